//! `derive(FromPattern)`, and named fields in a lexer.

use automata::{FromPattern, Lexer};

#[derive(FromPattern)]
#[pattern(let digits = "[0-9]+"; r"(?<name>\w+)=(?<value>(?&digits))?")]
struct Pair<'a, T: std::str::FromStr> {
    name: &'a str,
    value: Option<T>,
}

#[derive(FromPattern, PartialEq)]
#[pattern(bytes, codegen = size)]
enum Reply {
    #[pattern("ok"i)]
    Done,
    #[pattern("#([0-9A-F]{2})")]
    Code(#[pattern(radix = 16)] u8),
    #[pattern("=(?<len>.*)")]
    Text {
        #[pattern(with = <[u8]>::len)]
        len: usize,
    },
}

#[derive(Lexer, PartialEq)]
enum Token<'s> {
    #[regex("(?<number>[0-9]+)(?<unit>px)?")]
    Length { number: u8, unit: Option<&'s str> },
}

pub fn check() {
    let pair = Pair::<f32>::parse("a=1").unwrap();
    assert_eq!((pair.name, pair.value), ("a", Some(1.0)));
    assert!(Reply::parse_iter(b"OK #FF =ab").flatten().eq([
        Reply::Done,
        Reply::Code(255),
        Reply::Text { len: 2 }
    ]));
    assert!(Token::lexer("3").flatten().eq([Token::Length { number: 3, unit: None }]));
}
