//! The ways to write a lexer's enum: within macros, with generic parameters, and beside other names.
#![deny(warnings, clippy::pedantic)]

use std::str::Chars;

use automata::Lexer;
use automata::lexer::{Filter, FilterResult};

#[test]
#[allow(non_upper_case_globals, dead_code, non_camel_case_types)]
fn the_callers_names_do_not_reach_the_generated_code() {
    static haystack: &str = "a";
    static source: u8 = 0;
    const input: u8 = 1;
    const at: u8 = 2;
    const byte: u8 = 3;
    const symbol: u8 = 4;
    const extras: u8 = 5;
    const lexer: u8 = 6;
    const rule: u8 = 7;
    const value: u8 = 8;
    const start: u8 = 9;
    const last: u8 = 10;
    const word: u8 = 11;
    const class: u8 = 12;
    struct end;
    struct rt(u8);

    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(extras = rt)]
    enum Token {
        #[regex(r"\pL+(\.\pL)?", |it| at + lexer + rule + value + it.extras.0)]
        Name(u8),
        #[token("if")]
        #[token("else")]
        #[token("while")]
        Keyword,
    }
    assert!(Token::lexer_with_extras(haystack, rt(100)).eq([Ok(Token::Name(123))]));
}

#[test]
fn a_macro_may_pass_on_any_part() {
    macro_rules! declare {
        ($(#[$setting:meta])* $vis:vis $name:ident, $pattern:literal, $field:ty, $callback:expr) => {
            #[derive(Lexer, Debug, PartialEq)]
            $(#[$setting])*
            $vis enum $name {
                #[regex($pattern, $callback)]
                #[token("x", callback = $callback, priority = 1)]
                Value($field),
            }
        };
    }
    fn length(lexer: &Lexer<Named>) -> usize {
        lexer.slice().len()
    }
    declare!(#[lexer(skip = " ")] pub Closed, "[0-9]+", u8, |lexer| lexer.slice().parse().ok());
    declare!(Named, "[0-9]+", usize, length);
    assert!(Closed::lexer("7 x").map(Result::ok).eq([Some(Closed::Value(7)), None]));
    assert!(Named::lexer("123").eq([Ok(Named::Value(3))]));
}

#[test]
fn generic_parameters_keep_their_bounds_and_lose_their_defaults() {
    const fn size<A, B>() -> u8 {
        if size_of::<A>() < size_of::<B>() { 3 } else { 4 }
    }
    #[derive(Lexer, Debug, PartialEq)]
    #[repr(u8)]
    enum Token<'a, T: Iterator<Item = char> + From<Chars<'a>> = Chars<'a>, const N: usize = 2>
    where
        fn(T) -> Option<T>: Copy,
    {
        #[regex("[a-z]+", |lexer| T::from(lexer.slice().chars()).count() * N)]
        Count(usize) = size::<u8, u16>(),
        #[token("<")]
        Less(&'a str) = 1 << 4,
        _Unused(std::marker::PhantomData<T>),
    }
    let counts = <Token>::lexer("abc<").map(|token| match token {
        Ok(Token::Count(count)) => count,
        Ok(Token::Less(text)) => text.len(),
        _ => 0,
    });
    assert!(counts.eq([6, 1]));
}

#[test]
fn a_type_and_the_sources_lifetime_can_be_chosen() {
    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(type S = &str, type N = Vec<(u8, u8)>, extras = Option<S>)]
    enum Typed<S: Copy, N> {
        #[regex("[a-z]+")]
        Name(S),
        #[token("0", |_| vec![(0, 0)])]
        Zero(N),
    }
    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(lifetime = 'source, extras = &'s str)]
    enum Second<'s, 'source> {
        #[regex("[a-z]+")]
        Name(&'source str),
        #[token("?", |lexer| lexer.extras)]
        Kept(&'s str),
    }
    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(lifetime = none)]
    enum Apart<'s> {
        #[token("a", |_| "fixed")]
        Fixed(&'s str),
    }
    assert!(Typed::lexer("ab0").flatten().eq([Typed::Name("ab"), Typed::Zero(vec![(0, 0)])]));
    let tokens = Second::lexer_with_extras("a?", "kept").flatten();
    assert!(tokens.eq([Second::Name("a"), Second::Kept("kept")]));
    let token: Option<Apart<'static>> = Apart::lexer(&String::from("a")).flatten().next();
    assert_eq!(token, Some(Apart::Fixed("fixed")));
}

#[test]
fn a_higher_priority_wins_a_tie_but_not_against_a_longer_match() {
    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(skip = " ")]
    enum Token {
        #[regex("[a-z0-9]+")]
        Name,
        #[regex("[a-f0-9]+", priority = 1)]
        Hex,
        #[regex("[0-9]+", priority = 2)]
        Number,
    }
    assert!(Token::lexer("12 1f 1fx").flatten().eq([Token::Number, Token::Hex, Token::Name]));
}

#[test]
fn a_rule_takes_subpatterns_flags_and_the_macros_that_give_text() {
    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(utf8 = false, subpattern digit = "[0-9]", subpattern high = b"[\x80-\xFF]")]
    #[lexer(subpattern pair = "(?&digit){2}|é", skip = concat!("[", ' ', "]"))]
    enum Token {
        #[regex("(?&pair)+(?&high)")]
        Pairs,
        #[regex(b"\xFF(?&pair)")]
        Marked,
        #[token("a b"ix)]
        Spaced,
        #[token(stringify!(..))]
        Dots,
    }
    let tokens = Token::lexer(b"12\xC3\xA9\x80 \xFF\xC3\xA9 A B ..").map(Result::unwrap);
    assert!(tokens.eq([Token::Pairs, Token::Marked, Token::Spaced, Token::Dots]));
}

#[test]
fn a_filter_may_hold_the_token_or_leave_its_type_open() {
    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(error = u8, skip("-", |_| Filter::Skip))]
    enum Token {
        #[regex("a+", |it| if it.slice() == "a" { Filter::Skip } else { Filter::Emit(Token::Other) })]
        #[token("b", |_| FilterResult::<_, u8>::Emit(Token::Other))]
        #[token("c", |_| Filter::Skip)]
        #[token("d", |_| FilterResult::Error(7_u8))]
        #[token("e", |_| match Filter::Emit(()) { Filter::Emit(()) => true, Filter::Skip => false })]
        Plain,
        Other,
    }
    let items = [Ok(Token::Other), Ok(Token::Other), Err(7), Ok(Token::Plain)];
    assert!(Token::lexer("a-aabcde").eq(items));
}

#[test]
fn a_rule_may_be_redundant_and_an_enum_may_have_none() {
    fn count<'s, T: automata::lexer::Token<'s, Source = str, Extras = ()>>(text: &'s str) -> usize {
        T::lexer(text).flatten().count()
    }
    #[derive(Lexer)]
    enum Twice {
        #[regex("[a-z]")]
        #[regex("x")]
        Letter,
    }
    #[derive(Lexer)]
    enum Empty {}
    assert_eq!((count::<Twice>("xy"), count::<Empty>("xy")), (2, 0));
    assert_eq!(Empty::lexer("xy").count(), 2);
}
