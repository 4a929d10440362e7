//! Both derives.

use automata::Lexer;
use automata::compat::logos::{self, Logos};

#[derive(Lexer, Debug, PartialEq)]
#[lexer(use include_str!("parts.txt"), subpattern letter = "[a-z]"i, skip = " +")]
enum Own<'s> {
    #[token("if"i)]
    If,
    #[regex("(?&letter)+")]
    Name(&'s str),
    #[regex("(?&digit)+", |lexer| lexer.slice().parse().ok())]
    Number(u8),
}

#[derive(Logos, Debug, PartialEq)]
#[logos(utf8 = false, extras = usize, error = u8, type S = &[u8])]
enum Moved<S> {
    #[regex(b" +", logos::skip)]
    #[token(b"\n", |lexer| lexer.extras += 1)]
    Line,
    #[regex("[a-z]+", ignore(case), priority = 3)]
    Word(S),
}

macro_rules! declare {
    ($($pattern:tt)*) => {
        #[derive(Lexer, Debug, PartialEq)]
        enum Declared {
            #[regex($($pattern)*)]
            Only,
        }
    };
}
declare!("a"i);

pub fn check() {
    let tokens: Vec<Own<'_>> = Own::lexer("IF x 1").flatten().collect();
    assert_eq!(tokens, [Own::If, Own::Name("x"), Own::Number(1)]);
    assert_eq!(Moved::lexer(b" A\n").count(), 2);
    assert_eq!(Declared::lexer("A").next(), Some(Ok(Declared::Only)));
}
