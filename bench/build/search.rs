//! Pattern files of the outside data in, a macro call for each out. Also looks for Hyperscan.

use std::process::Command;

use crate::{patterns, write};

/// Each file's lines are the alternatives of one pattern.
const FILES: [(&str, &str); 4] = [
    ("veryl", "wild/parol-veryl.txt"),
    ("ucd", "wild/ucd-parse.txt"),
    ("log", "wild/unstructured-to-json.txt"),
    ("dictionary", "dictionary/english/length-15.txt"),
];

pub fn generate() {
    for (name, file) in FILES {
        let text = patterns(file);
        let pattern = format!("(?-u){}", text.lines().collect::<Vec<_>>().join("|"));
        write(&format!("{name}.rs"), &format!("automata::bytes::regex!({pattern:?})"));
    }

    let libdir = Command::new("pkg-config").args(["--variable=libdir", "libhs"]).output();
    if let Some(libdir) = libdir.ok().filter(|output| output.status.success()) {
        println!("cargo::rustc-cfg=hyperscan");
        println!("cargo::rustc-link-search={}", String::from_utf8_lossy(&libdir.stdout).trim());
    }
}
