//! Every macro, in a crate that has no prelude, shadows the usual names, and denies what it can.
#![no_std]
#![no_implicit_prelude]
#![forbid(unsafe_code)]
#![deny(warnings, missing_docs, missing_debug_implementations, missing_copy_implementations)]
#![deny(unreachable_pub, unused_qualifications, unused_results, rust_2018_idioms)]

use ::automata::compat::logos::Logos as _;
use ::automata::{automaton, bytes, compat, dfa, regex, regex_set};
use ::core::iter::Iterator as _;
use ::core::{assert, matches, option, primitive, result};

macro_rules! shadow {
    ($($name:ident)*) => {$(
        #[allow(dead_code, non_camel_case_types)]
        struct $name;
    )*};
}

shadow!(Option Some None Result Ok Err Default Clone Copy bool str u8 u32 u64 usize char);
shadow!(core std alloc rt Pattern Captures Lexer);

dfa! {
    /// The second symbol from the end is 1.
    pub SecondLast = "(0+1)*1(0+1)"
}

regex! {
    /// A year and perhaps a month.
    pub Date = r"(?<year>\d{4})(?:-(?<type>\d{2}))?"
}

regex_set! {
    /// Two patterns.
    pub Alarms = ["(?i)error", r"\bpanicked\b"]
}

automaton! {
    /// An even number of 1s.
    pub Even { start: even, accept: [even], even => { '1' => odd }, odd => { '1' => even } }
}

::automata::assert_equivalent!(dfa("(0+1)*1(0+1)"), regex("[01]*1[01]"));
::automata::assert_subset!(regex("[0-9]"), regex(r"\d"));
::automata::assert_disjoint!(regex("a+"), regex("b+"));

#[derive(::automata::Lexer)]
#[lexer(crate = ::automata, skip = r"\s+")]
enum Token<'s> {
    #[token("if")]
    If,
    #[regex(r"\pL+")]
    Name(&'s primitive::str),
    #[regex("[0-9]+", |digits| digits.slice().len())]
    Digits(primitive::usize),
    #[regex("%(?<share>[0-9]+)")]
    Percent { share: primitive::u8 },
}

#[derive(::automata::FromPattern)]
#[pattern(crate = ::automata)]
enum Setting<'s> {
    #[pattern("(?<name>[a-z]+)=(?<value>[0-9]+)?")]
    Pair { name: &'s primitive::str, value: option::Option<primitive::u8> },
    #[pattern("#([0-9a-f]{2})")]
    Shade(#[pattern(radix = 16)] primitive::u8),
}

#[derive(::automata::compat::logos::Logos)]
#[logos(crate = ::automata::compat::logos, skip " +")]
enum Moved {
    #[regex("[a-z]+")]
    Word,
}

regex! {
    let byte = "[0-9a-f]{2}";
    /// A colour, with a named part, a flag and look-around.
    pub Colour = "(?<=#)(?&byte){3}(?![0-9])"i
}

static SHARED: &compat::Regex = compat::regex!(r"(\w+)@(\w+)");
static RULES: &compat::RegexSet = compat::regex_set![r"Edge/(\d+)", r"Chrome/(\d+)"];

macro_rules! accepts {
    ($pattern:expr, $codegen:tt, $word:expr) => {
        regex!($pattern, codegen = $codegen).accepts($word)
    };
}

fn is_binary<T: ::core::convert::AsRef<[primitive::u8]>>(word: &T) -> primitive::bool {
    dfa!("(0+1)*").accepts_bytes(word.as_ref())
}

/// Runs each matcher.
///
/// # Panics
///
/// On a wrong answer.
pub fn check() {
    use option::Option::Some as Found;
    use result::Result::Ok as Lexed;

    const _: () = assert!(SecondLast.accepts("0110") && Even.accepts("11"));
    assert!(is_binary(&"01") && !is_binary(b"02"));
    assert!(accepts!(r"\w+", speed, "été") && accepts!(r"\w+", match, "été"));
    assert!(accepts!(r"\w+", size, "été") && accepts!("[A-Za-z]+", size, "Summer"));
    assert!(
        regex!("[a-z]+" - "if").accepts("iffy") && regex!("[0-9]{16}").accepts("0123456789012345")
    );
    assert!(regex!("[ab]*a[ab]{30}|(c)").captures("c").is_some());
    assert!(regex!("Holmes|Watson").find_iter("Holmes and Watson").count() == 2);
    assert!(bytes::regex!(r"(?-u)\xFF").is_match(b"a\xFF"));
    assert!(bytes::regex_set![r"(?-u)\xFF"].is_match(b"a\xFF") && Alarms.is_match("ERROR"));
    assert!(
        Date.captures("in 2026").is_some_and(|date| date.year == "2026" && date.r#type.is_none())
    );
    assert!(Date.scanner().feed(b"2026").eq([4]) && !SecondLast.stream().is_dead());

    assert!(Date.chunked(&mut [0; 16]).feed("in 2026.", |_| {}).is_ok());
    assert!(Alarms.chunked(&mut [0; 16]).feed("ERROR", |_| {}).is_ok());

    assert!(Colour.is_match("#FFaa00") && !Colour.is_match("#FFaa001"));
    assert!(SHARED.captures("to ann@home").is_some_and(|groups| &groups[2] == "home"));
    assert!(RULES.first("Chrome/120") == Found(1) && RULES.regex(0).is_match("Edge/18"));
    assert!(compat::regex_captures!(r"(\d+)x(\d+)", "4x3") == Found(("4x3", "4", "3")));
    assert!(matches!(Moved::lexer(" moved").next(), Found(Lexed(Moved::Word))));

    assert!(matches!(Setting::parse("a=7"), Lexed(Setting::Pair { name: "a", value: Found(7) })));
    assert!(matches!(Setting::parse("#ff"), Lexed(Setting::Shade(255))));

    let mut tokens = Token::lexer("if été 42 %5");
    assert!(matches!(tokens.next(), Found(Lexed(Token::If))));
    assert!(matches!(tokens.next(), Found(Lexed(Token::Name("été")))));
    assert!(matches!(tokens.next(), Found(Lexed(Token::Digits(2)))));
    assert!(matches!(tokens.next(), Found(Lexed(Token::Percent { share: 5 }))));
}
