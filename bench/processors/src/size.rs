//! What one pattern adds to a `.wasm` file.

use automata_bench::{figure, markdown};

use crate::package::{self, sure};
use crate::target::Target;

const PATTERN: &str = r#"r"[\w.+-]+@[\w.-]+\.[\w.-]+""#;

pub fn table() -> String {
    let kibibytes = |name: &str, answer: String| {
        let source = format!(
            "use std::hint::black_box;\nfn main() {{ let text = black_box(\"\"); black_box({answer}); }}\n"
        );
        package::write(&format!("src/bin/{name}.rs"), &source);
        sure(Target::SIMD128.build(name).metadata()).len() as f64 / 1024.0
    };
    let empty = kibibytes("empty", "text.len()".into());
    let mut lines = vec![["`find` in", "adds, KiB"].map(String::from).to_vec()];
    for (name, matcher) in [
        ("automata", format!("automata::regex!({PATTERN})")),
        ("regex-lite", format!("regex_lite::Regex::new({PATTERN}).unwrap()")),
        ("regex", format!("regex::Regex::new({PATTERN}).unwrap()")),
    ] {
        let answer = format!("{matcher}.find(text).map(|found| found.range())");
        lines.push(vec![name.into(), figure(kibibytes(&format!("with-{name}"), answer) - empty)]);
    }
    format!("### What an e-mail pattern adds to a `.wasm` file\n\n{}", markdown(&lines))
}
