//! Copies standard input to standard output, with stars in place of each password, token and key.
//!
//! It takes input of any length in 64 KiB, and passes a byte on as soon as no secret can hold it. A possible secret that is
//! longer than that stops it with an error, and is not written.

use std::io::{self, BufWriter, ErrorKind, Read, Write};
use std::process::ExitCode;

automata::bytes::regex! {
    Secret = r"(?i-u)(?<key>password|token|api_key)=[^\s&]+"
}

fn redact(input: impl Read, output: impl Write) -> io::Result<u64> {
    Secret.chunked(&mut [0; 1 << 16]).replace_all(input, output, b"$key=***")
}

fn main() -> ExitCode {
    match redact(io::stdin().lock(), BufWriter::new(io::stdout().lock())) {
        Err(error) if error.kind() != ErrorKind::BrokenPipe => {
            eprintln!("redact: {error}");
            ExitCode::FAILURE
        }
        _ => ExitCode::SUCCESS,
    }
}

#[test]
fn a_secret_that_two_reads_share_is_hidden() {
    let (input, mut output) =
        (b"GET /?user=ann&To".chain(&b"ken=abc"[..]).chain(&b"def&x=\xFF"[..]), Vec::new());
    assert_eq!(redact(input, &mut output).unwrap(), 1);
    assert_eq!(output, b"GET /?user=ann&Token=***&x=\xFF");
}
