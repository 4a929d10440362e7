//! Counts the tokens of standard input, which it reads in chunks. The lexing uses no heap: its memory
//! is one buffer, which must hold the longest token.
//!
//! `echo 'size = 42 "größe"' | cargo run --example chunks`

use std::io::{self, Read};

use automata::Lexer;

/// It lexes bytes, because a chunk can end inside a character.
#[derive(Lexer, Clone, Copy, Debug, PartialEq)]
#[lexer(utf8 = false, skip = r"\s+", skip = "#.*")]
enum Token {
    #[regex(r"\p{XID_Start}\p{XID_Continue}*")]
    Name,
    #[regex(r"[0-9]+(\.[0-9]+)?")]
    Number,
    #[regex(r#""[^"\n]*""#)]
    Text,
    #[regex(r#"[[:punct:]&&[^"\#]]|[=!<>]="#)]
    Sign,
}

/// Gives `visit` each token, or `None` for an error, with its bytes.
fn lex(
    mut reader: impl Read,
    buffer: &mut [u8],
    mut visit: impl FnMut(Option<Token>, &[u8]),
) -> io::Result<()> {
    let mut kept = 0;
    while kept < buffer.len() {
        let added = match reader.read(&mut buffer[kept..]) {
            Err(error) if error.kind() == io::ErrorKind::Interrupted => continue,
            result => result?,
        };
        let chunk = &buffer[..kept + added];
        let mut lexer = if added == 0 { Token::lexer(chunk) } else { Token::lexer_partial(chunk) };
        while let Some(item) = lexer.next() {
            visit(item.ok(), lexer.slice());
        }
        if added == 0 {
            return Ok(());
        }
        let rest = lexer.span().end..chunk.len();
        kept = rest.len();
        buffer.copy_within(rest, 0);
    }
    Err(io::ErrorKind::OutOfMemory.into())
}

fn main() -> std::process::ExitCode {
    let (mut buffer, mut counts, mut errors) = ([0; 4096], [0_u64; 4], 0_u64);
    let result = lex(io::stdin().lock(), &mut buffer, |token, _| match token {
        Some(token) => counts[token as usize] += 1,
        None => errors += 1,
    });
    let [names, numbers, texts, signs] = counts;
    match &result {
        Ok(()) => {
            println!(
                "{names} names, {numbers} numbers, {texts} texts, {signs} signs, {errors} errors"
            );
        }
        Err(error) if error.kind() == io::ErrorKind::OutOfMemory => {
            eprintln!("a token does not fit in the buffer of {} bytes", buffer.len());
        }
        Err(error) => eprintln!("cannot read standard input: {error}"),
    }
    u8::from(result.is_err()).into()
}

#[test]
fn the_size_of_a_chunk_changes_no_token() {
    let input = "größe <= 1.5 # né\n\"a b\" 7. 語 ¿x\u{2003}y!=\"z".as_bytes();
    let whole = Token::lexer(input).spanned().map(|(item, span)| (item.ok(), input[span].to_vec()));
    let whole: Vec<_> = whole.collect();
    for size in 9..input.len() + 2 {
        let mut items = Vec::new();
        lex(input, &mut vec![0; size], |token, bytes| items.push((token, bytes.to_vec()))).unwrap();
        assert_eq!(items, whole, "{size}");
    }
    assert_eq!(lex(input, &mut [0; 4], |_, _| ()).unwrap_err().kind(), io::ErrorKind::OutOfMemory);
}
