//! The texts to lex. None repeats itself, so the branch predictor cannot learn one.

use std::fmt::Write;

use automata_bench::{data, fail};
use fastrand::Rng;

const SIZE: usize = 1 << 20;

/// Objects as a web service sends them, with lines of subtitles for text.
pub fn records() -> String {
    let texts =
        ["en", "ru"].map(|name| data::haystack(&format!("opensubtitles/{name}-sampled.txt")));
    let lines = texts.each_ref().map(|text| text.lines().collect::<Vec<_>>());
    let (mut rng, mut json) = (Rng::with_seed(1), String::from("[\n"));
    let keys = ["id", "name", "created_at", "text", "in_reply_to", "score", "tags", "verified"];
    while json.len() < SIZE {
        json += "  {\n";
        for key in keys {
            let value = match rng.u8(..10) {
                0 => continue,
                1 => "null".into(),
                2 => rng.bool().to_string(),
                3 | 4 => (rng.u32(..) >> rng.u8(..32)).to_string(),
                5 => format!("[{:.3}, {}]", rng.f64(), rng.i8(..)),
                kind => {
                    let lines = &lines[usize::from(kind == 9)];
                    let line = lines[rng.usize(..lines.len())].replace(char::is_control, " ");
                    format!("\"{}\"", line.replace('\\', r"\\").replace('"', "\\\""))
                }
            };
            let _ = writeln!(json, "    \"{key}\": {value},");
        }
        json += "    \"end\": true\n  },\n";
    }
    json + "  {}\n]\n"
}

/// The outline of a map.
pub fn coordinates() -> String {
    let (mut rng, mut json) = (Rng::with_seed(2), String::from("["));
    while json.len() < SIZE {
        let [x, y] = [360.0, 180.0].map(|range| (rng.f64() - 0.5) * range);
        let digits = rng.usize(2..14);
        let _ = write!(json, "[{x:.digits$},{y:.digits$}],");
    }
    json + "[]]"
}

/// This project's own source.
pub fn rust_source() -> String {
    let root = data::project();
    let mut work = ["src", "automata-core/src", "automata-cli/src"].map(|s| root.join(s)).to_vec();
    let mut source = String::new();
    while let Some(path) = work.pop() {
        if let Ok(entries) = path.read_dir() {
            work.extend(entries.flatten().map(|entry| entry.path()));
            work.sort();
        } else if path.extension().is_some_and(|extension| extension == "rs") {
            source += &std::fs::read_to_string(&path)
                .unwrap_or_else(|error| fail(format!("{}: {error}", path.display())));
        }
    }
    source
}

/// Subtitles, with only what makes identifiers, numbers and a few operators.
pub fn words(language: &str) -> String {
    let text = data::haystack(&format!("opensubtitles/{language}-sampled.txt"));
    let is_kept = |c: char| c.is_alphabetic() || c.is_ascii_digit() || "\n.,!?-".contains(c);
    text.replace(|c| !is_kept(c), " ")
}
