//! A JSON lexer. It prints the tokens of its standard input, and says where any other text is.
//!
//! ```sh
//! echo '{"sizes": [1, 2.5e3], "ok": true}' | cargo run --example json
//! ```

use std::io::{self, Write};
use std::process::ExitCode;

use automata::Lexer;

#[derive(Lexer, Debug, PartialEq)]
#[lexer(skip = r"[ \t\r\n]+", skip = r"^\u{FEFF}")]
enum Token<'s> {
    #[token("{")]
    OpenObject,
    #[token("}")]
    CloseObject,
    #[token("[")]
    OpenArray,
    #[token("]")]
    CloseArray,
    #[token(":")]
    Colon,
    #[token(",")]
    Comma,
    #[token("null")]
    Null,
    #[token("true", |_| true)]
    #[token("false", |_| false)]
    Bool(bool),
    #[regex(r"-?(0|[1-9][0-9]*)(\.[0-9]+)?([eE][+-]?[0-9]+)?", |lexer| lexer.slice().parse().ok())]
    Number(f64),
    /// With its quotes and escapes.
    #[regex(r#""([^"\\\x00-\x1F]|\\["\\/bfnrt]|\\u[0-9a-fA-F]{4})*""#)]
    String(&'s str),
}

fn main() -> io::Result<ExitCode> {
    let text = io::read_to_string(io::stdin())?;
    let (mut output, mut status) = (io::stdout().lock(), ExitCode::SUCCESS);
    for (item, span) in Token::lexer(&text).spanned() {
        match item {
            Ok(token) => writeln!(output, "{span:?}\t{token:?}")?,
            Err(error) => {
                eprintln!("{error}: {:?}", &text[span]);
                status = ExitCode::FAILURE;
            }
        }
    }
    Ok(status)
}
