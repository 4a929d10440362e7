//! Rule files of the outside data in; out, a macro call for each file whole and for even samples of it.

use crate::{data_file, write};

/// A name, a file, and the sizes of its samples.
const FILES: [(&str, &str, [usize; 2]); 3] = [
    ("agents", "rules/agent-patterns.txt", [10, 80]),
    ("secrets", "rules/secret-patterns.txt", [10, 30]),
    ("noseyparker", "rebar/benchmarks/regexes/wild/noseyparker.txt", [10, 30]),
];

pub fn generate() {
    if std::env::var_os("CARGO_FEATURE_SETS").is_none() {
        return;
    }
    for (name, file, [few, more]) in FILES {
        let text = data_file(file);
        let all: Vec<_> = text.lines().collect();
        let calls = [few, more, all.len()].map(|size| {
            let sample: Vec<_> = (0..size).filter_map(|i| all.get(i * all.len() / size)).collect();
            format!("automata::compat::regex_set!({sample:?})")
        });
        write(&format!("{name}.rs"), &format!("[{}]", calls.join(",\n")));
    }
}
