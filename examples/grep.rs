//! Prints the lines that match `^u.*ity$`, from the files in the arguments or from standard input.
//!
//! The status is 0 if a line matched, 1 if none did, and 2 after an error.

use std::fs::File;
use std::io::{self, BufRead, BufReader, ErrorKind, Write};
use std::process::ExitCode;

use automata::Piece;
use automata::bytes::regex;

/// Returns whether any line matched.
fn search(mut input: impl BufRead, out: &mut impl Write) -> io::Result<bool> {
    let start = input.fill_buf()?;
    if start.starts_with(b"\xFF\xFE") || start.starts_with(b"\xFE\xFF") {
        return Err(io::Error::new(ErrorKind::InvalidData, "this is UTF-16; save it as UTF-8"));
    } else if start.starts_with("\u{FEFF}".as_bytes()) {
        input.consume(3);
    }
    // With the flag `R`, a line ends in a line feed, a carriage return or both. Only one that could match is kept.
    let (mut buffer, mut found) = (vec![0; 1 << 20], false);
    regex!("(?mR)^u.*ity$").chunked(&mut buffer).read(input, |piece| {
        let Piece::Match(line) = piece else { return Ok(()) };
        found = true;
        out.write_all(line.as_bytes())?;
        out.write_all(b"\n")
    })?;
    Ok(found)
}

fn main() -> ExitCode {
    let mut paths: Vec<_> = std::env::args_os().skip(1).collect();
    if paths.is_empty() {
        paths.push("-".into());
    }
    let (mut found, mut failed, mut out) = (false, false, io::stdout().lock());
    for path in paths {
        let result = if path == "-" {
            search(io::stdin().lock(), &mut out)
        } else {
            File::open(&path).and_then(|file| search(BufReader::new(file), &mut out))
        };
        match result {
            Ok(any) => found |= any,
            Err(error) if error.kind() == ErrorKind::BrokenPipe => return ExitCode::SUCCESS,
            Err(error) => {
                eprintln!("grep: {}: {error}", path.display());
                failed = true;
            }
        }
    }
    ExitCode::from(if failed { 2 } else { u8::from(!found) })
}

#[test]
fn files_read_alike_however_they_were_saved() {
    for saved in [
        "unity\ncity\nutility",
        "unity\rcity\rutility\r",
        "\u{FEFF}unity\r\ncity\r\n\r\nutility\r\n",
    ] {
        let mut out = Vec::new();
        assert!(search(saved.as_bytes(), &mut out).unwrap());
        assert_eq!(out, b"unity\nutility\n");
    }
    assert!(!search(&b"\xFFunity\n"[..], &mut Vec::new()).unwrap());
    assert!(search(&b"\xFF\xFEu\0"[..], &mut Vec::new()).is_err());
}
