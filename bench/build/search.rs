//! Pattern files of the outside data in, a macro that has a job for each out. Also looks for Hyperscan.

use std::process::Command;

use crate::{patterns, write};

/// A name, flags, and a file whose lines are the alternatives of one pattern.
const FILES: [(&str, &str, &str); 7] = [
    ("veryl", "", "wild/parol-veryl.txt"),
    ("ucd", "", "wild/ucd-parse.txt"),
    ("log", "", "wild/unstructured-to-json.txt"),
    ("dictionary", "", "dictionary/english/length-15.txt"),
    ("date", "(?i)", "wild/date.txt"),
    ("url", "(?i)", "wild/url.txt"),
    ("noseyparker", "", "wild/noseyparker.txt"),
];

pub fn generate() {
    let mut arms = String::new();
    for (name, flags, file) in FILES {
        let text = patterns(file);
        // A flag at the start of a line is to hold for that line alone.
        let scoped =
            |line: &str| if line.starts_with("(?i") { format!("(?:{line})") } else { line.into() };
        let pattern = flags.to_owned() + &text.lines().map(scoped).collect::<Vec<_>>().join("|");
        arms += &format!("($job:ident, {name}) => {{ both!($job, {pattern:?}) }};\n");
    }
    write("files.rs", &format!("macro_rules! from_file {{ {arms} }}"));

    let libdir = Command::new("pkg-config").args(["--variable=libdir", "libhs"]).output();
    if let Some(libdir) = libdir.ok().filter(|output| output.status.success()) {
        println!("cargo::rustc-cfg=hyperscan");
        println!("cargo::rustc-link-search={}", String::from_utf8_lossy(&libdir.stdout).trim());
    }
}
