//! A derive's code takes its caller's edition. In 2015, a path such as `::core` starts from the crate's root.

#[macro_use]
extern crate automata;

use automata::compat::logos::Logos;

#[derive(Clone, Debug, Default, PartialEq)]
struct Fault;

#[derive(Logos, Debug, PartialEq)]
#[logos(error = Fault, use include_str!("parts.txt"))]
enum Moved<'s> {
    #[regex("(?&word)")]
    Word(&'s str),
    #[token("1", |_| true)]
    One,
}

#[derive(Lexer, Debug, PartialEq)]
#[lexer(error(Fault, |_| Fault), skip = env!("CARGO_PKG_NAME"))]
enum Own {
    #[regex(r"\pL")]
    Letter(String),
}

regex! { Pair = "(?<key>a)=(b)" }

fn main() {
    assert!(Moved::lexer("a1?").eq(vec![Ok(Moved::Word("a")), Ok(Moved::One), Err(Fault)]));
    assert!(Own::lexer("a?").eq(vec![Ok(Own::Letter("a".into())), Err(Fault)]));
    assert_eq!(Pair.captures("a=b").unwrap().key, "a");
    assert_eq!(automata::compat::regex_if!("(?<n>a)", "a", n), Some("a"));
    print!("ok");
}
