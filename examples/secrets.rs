//! Scans a folder for secrets: `cargo run --example secrets -- FOLDER`.
//!
//! Each line of `secrets.txt` is a rule. Its one group is the secret, and that group's name says what kind.
//! The exit status is 1 if a secret was found, and 2 if something could not be read.

use std::fs::File;
use std::io::{self, Read, Write};
use std::path::Path;
use std::process::ExitCode;

use automata::Piece;

automata::bytes::regex_set! {
    Rules = include_str!("secrets.txt").lines()
}

/// The line, the kind and the length of each secret. The secret itself is not to reach a log.
fn findings(input: impl Read) -> io::Result<Vec<(usize, &'static str, usize)>> {
    let (mut buffer, mut findings, mut line) = (vec![0; 1 << 20], Vec::new(), 1);
    Rules.chunked(&mut buffer).read(input, |piece| {
        if let Piece::Match(found) = &piece {
            let groups = found.captures();
            let kind =
                Rules.regex(found.index()).capture_names().flatten().next().unwrap_or("secret");
            findings.push((line, kind, groups.get(1).unwrap_or(groups.get_match()).len()));
        }
        line += piece.as_bytes().iter().filter(|&&byte| byte == b'\n').count();
        Ok(())
    })?;
    Ok(findings)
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
        for (line, kind, bytes) in findings(File::open(path)?)? {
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
    assert_eq!(
        findings(text.as_bytes()).unwrap(),
        [(2, "password", 10), (4, "password_in_url", 7)]
    );
    assert_eq!(findings(&b"password = read()\xFF"[..]).unwrap(), []);
}
