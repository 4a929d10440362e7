//! Pattern files of the outside data in, a macro call for each out. Also looks for Hyperscan.

use std::path::Path;
use std::process::Command;

use crate::write;

/// Each file's lines are the alternatives of one pattern.
const FILES: [(&str, &str); 4] = [
    ("veryl", "wild/parol-veryl.txt"),
    ("ucd", "wild/ucd-parse.txt"),
    ("log", "wild/unstructured-to-json.txt"),
    ("dictionary", "dictionary/english/length-15.txt"),
];

pub fn generate() {
    println!("cargo::rerun-if-env-changed=AUTOMATA_DATA");
    let data = std::env::var_os("AUTOMATA_DATA");
    for (name, file) in FILES {
        // The package must build without the data. `search` then stops at its first haystack.
        let text = data.as_ref().map_or_else(String::new, |data| {
            let path = Path::new(data).join("rebar/benchmarks/regexes").join(file);
            println!("cargo::rerun-if-changed={}", path.display());
            std::fs::read_to_string(&path).unwrap_or_else(|error| {
                panic!("cannot read {}: {error}; is AUTOMATA_DATA absolute?", path.display())
            })
        });
        let pattern = format!("(?-u){}", text.lines().collect::<Vec<_>>().join("|"));
        write(&format!("{name}.rs"), &format!("automata::bytes::regex!({pattern:?})"));
    }

    let libdir = Command::new("pkg-config").args(["--variable=libdir", "libhs"]).output();
    if let Some(libdir) = libdir.ok().filter(|output| output.status.success()) {
        println!("cargo::rustc-cfg=hyperscan");
        println!("cargo::rustc-link-search={}", String::from_utf8_lossy(&libdir.stdout).trim());
    }
}
