//! Scans a folder for secrets: `cargo run --example secrets -- FOLDER`.
//!
//! Each line of `secrets.txt` is a rule. Its one group is the secret, and that group's name says what kind.
//! The exit status is 1 if a secret was found, and 2 if something could not be read.

use std::io::{self, Write};
use std::path::Path;
use std::process::ExitCode;

automata::bytes::regex_set! {
    Rules = include_str!("secrets.txt").lines()
}

/// The line, the kind and the length of each secret. The secret itself is not to reach a log.
fn findings(text: &[u8]) -> Vec<(usize, &'static str, usize)> {
    let (mut found, mut line, mut counted) = (Vec::new(), 1, 0);
    for (index, whole) in Rules.find_iter(text) {
        line += text[counted..whole.start()].iter().filter(|&&byte| byte == b'\n').count();
        counted = whole.start();
        let rule = Rules.regex(index);
        let secret = rule.captures_at(text, whole.start()).and_then(|groups| groups.get(1));
        let kind = rule.capture_names().flatten().next().unwrap_or("secret");
        found.push((line, kind, secret.unwrap_or(whole).len()));
    }
    found
}

/// Reports on a file, or on all the files under a folder, and returns the exit status.
fn scan(path: &Path, out: &mut dyn Write) -> u8 {
    try_scan(path, out).unwrap_or_else(|error| {
        eprintln!("{}: {error}", path.display());
        2
    })
}

fn try_scan(path: &Path, out: &mut dyn Write) -> io::Result<u8> {
    let mut status = 0;
    if path.is_dir() {
        let mut entries = path.read_dir()?.collect::<io::Result<Vec<_>>>()?;
        entries.sort_by_key(std::fs::DirEntry::file_name);
        for entry in entries {
            // A link could lead in a circle, and a pipe could never end.
            let kind = entry.file_type()?;
            if (kind.is_dir() || kind.is_file()) && entry.file_name() != ".git" {
                status = status.max(scan(&entry.path(), out));
            }
        }
    } else {
        for (line, kind, bytes) in findings(&std::fs::read(path)?) {
            writeln!(out, "{}:{line}: {kind} ({bytes} bytes)", path.display())?;
            status = 1;
        }
    }
    Ok(status)
}

fn main() -> ExitCode {
    let folder = std::env::args_os().nth(1).unwrap_or_else(|| ".".into());
    scan(Path::new(&folder), &mut io::stdout().lock()).into()
}

#[test]
fn secrets_are_found_with_their_lines() {
    // In parts, so that no scanner finds a secret in this file.
    let text =
        ["# notes\nPASS", "WORD = 'opensesame'\n\ndb: postgres:", "//app:hunter2@db\n"].concat();
    assert_eq!(findings(text.as_bytes()), [(2, "password", 10), (4, "password_in_url", 7)]);
    assert_eq!(findings(b"password = read()\xFF"), []);
}
