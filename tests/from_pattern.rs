//! `derive(FromPattern)`, and named fields in a lexer.

use std::hint::black_box;
use std::net::IpAddr;
use std::str::FromStr;

use automata::ParseErrorKind::{
    Empty, Invalid, InvalidDigit, NoMatch, NotUtf8, TooLarge, TooSmall,
};
use automata::{FromPattern, Lexer, ParseError};

#[derive(FromPattern, Debug, PartialEq)]
#[pattern(r"(?<ip>\S+) (?<status>[0-9]{3})(?: (?<size>[0-9]+))? (GET|PUT) (?<type>.*)")]
struct Entry<'a> {
    r#type: &'a str,
    size: Option<u64>,
    ip: IpAddr,
    status: u16,
}

fn failure<T: std::fmt::Debug>(result: Result<T, ParseError>) -> String {
    result.unwrap_err().to_string()
}

#[test]
fn a_struct_takes_the_whole_input() {
    let entry = |size, r#type| Ok(Entry { r#type, size, ip: "::1".parse().unwrap(), status: 200 });
    assert_eq!(Entry::parse("::1 200 512 GET é"), entry(Some(512), "é"));
    assert_eq!(Entry::parse("::1 200 PUT "), entry(None, ""));
    let error = Entry::parse("::1 200 GET a\n").unwrap_err();
    assert_eq!((error.kind(), error.field(), error.span()), (NoMatch, None, None));
    assert_eq!(
        failure(Entry::parse("::1 200 99999999999999999999 GET a")),
        "field `size` at 8..28: number too large to fit in target type"
    );
    let all: Vec<_> = Entry::parse_iter("a\n::x 200 GET a\n::1 200 GET b\n").collect();
    assert_eq!(
        (all[0].as_ref().unwrap_err().span(), &all[1], all.len()),
        (Some(2..5), &entry(None, "b"), 2)
    );
}

#[derive(FromPattern, Debug, PartialEq)]
#[pattern(let n = "[0-9]+")]
enum Shape {
    #[pattern("dot"i)]
    #[pattern(r"\.")]
    Dot,
    #[pattern("a|ab")]
    Short {},
    #[cfg(any())]
    #[pattern(".*")]
    Absent,
    #[pattern("((?&n))x((?&n))?")]
    Box(u8, Option<u8>),
    #[pattern(r"(?<q>['`])(?<text>.*?)\k<q>")]
    Quoted { q: char, text: String },
    #[pattern(r"(?<_sign>-)?(?=(?<first>.))(?<word>\w++)")]
    Word { first: char, word: String },
}

#[test]
fn the_first_variant_that_matches_wins() {
    let word = |first, word: &str| Shape::Word { first, word: word.into() };
    for (input, right) in [
        ("DOT", Shape::Dot),
        (".", Shape::Dot),
        ("ab", Shape::Short {}),
        ("abc", word('a', "abc")),
        ("3x", Shape::Box(3, None)),
        ("3x4", Shape::Box(3, Some(4))),
        ("-3x4", word('3', "3x4")),
        ("'a`b'", Shape::Quoted { q: '\'', text: "a`b".into() }),
    ] {
        assert_eq!(input.parse(), Ok(right), "{input}");
    }
    assert_eq!(
        failure(Shape::parse("1x256")),
        "field `1` at 2..5: number too large to fit in target type"
    );
    assert!(Shape::parse_iter("ab .").eq([Shape::Short {}, word('b', "b"), Shape::Dot].map(Ok)));
}

/// Each form of a group, into each type, on words at the edges of their ranges.
#[test]
fn integers_are_those_of_the_standard_library() {
    let mut words = ["", "-", "+", "+-1", "-0", "007", "1_0", "٣", "@", "`", "g", "1 ", "9z"]
        .map(String::from)
        .to_vec();
    for edge in [
        0,
        99,
        999,
        1 << 7,
        1 << 8,
        1 << 15,
        1 << 16,
        1 << 32,
        1 << 63,
        1 << 64,
        1 << 127,
        u128::MAX,
    ] {
        for number in [edge.saturating_sub(1), edge, edge.saturating_add(1)] {
            words.extend(["", "-", "+"].iter().flat_map(|sign| {
                [
                    format!("{sign}{number}"),
                    format!("{sign}{number:x}"),
                    format!("{sign}{number:X}0"),
                ]
            }));
        }
    }
    macro_rules! compare {
        ($pattern:literal, $radix:literal: $($kind:ty)*) => {$({
            #[derive(FromPattern)]
            #[pattern($pattern)]
            struct Number(#[pattern(radix = $radix)] $kind);
            for word in words.iter().filter(|word| automata::regex!($pattern).accepts(word)) {
                let ours = Number::parse(word).map(|number| number.0).map_err(|error| error.kind());
                let right = <$kind>::from_str_radix(word, black_box($radix)).map_err(|error| match error.kind() {
                    std::num::IntErrorKind::Empty => Empty,
                    std::num::IntErrorKind::PosOverflow => TooLarge,
                    std::num::IntErrorKind::NegOverflow => TooSmall,
                    _ => InvalidDigit,
                });
                assert_eq!(ours, right, "{word:?} by {} into {}", $pattern, stringify!($kind));
            }
        })*};
    }
    compare!("(.*)", 10: u8 i8 u16 u64 i64 u128 i128);
    compare!("(.*)", 16: u8 i8 u128);
    compare!("(.*)", 36: i16);
    compare!("([0-9]{1,3})", 10: u8 i8 u16);
    compare!("(-?[0-9]{1,3})", 10: i8 u16 i16);
    compare!("(-?(?:12[0-8]|[0-9]{1,2}))", 10: u8 i8);
    compare!("([0-9a-fA-F]{1,2})", 16: u8 i8);
}

#[derive(Debug, PartialEq)]
struct Wordless;

impl FromStr for Wordless {
    type Err = ();

    fn from_str(text: &str) -> Result<Self, ()> {
        if text == "ok" { Ok(Self) } else { Err(()) }
    }
}

fn even(bytes: &[u8]) -> Result<usize, String> {
    if bytes.len().is_multiple_of(2) { Ok(bytes.len()) } else { Err("é".repeat(bytes.len())) }
}

type Port = u16;

#[derive(FromPattern, Debug, PartialEq)]
#[pattern(r"(?-u)([^,]*),([^,]*),([^,]*),([^,]*),([^,]*),([^,]+)?,([0-9]{2})", bytes)]
struct Row<'a, 'b>(
    &'a str,
    &'b [u8],
    Wordless,
    #[pattern(with = even)] usize,
    #[pattern(with = |bytes| bytes.first().copied())] u8,
    #[pattern(with = <[u8]>::len)] Option<usize>,
    Port,
);

#[test]
fn each_kind_of_field_converts_from_bytes() {
    assert_eq!(
        Row::parse(b"a,\xFF,ok,..,z,,80"),
        Ok(Row("a", b"\xFF", Wordless, 2, b'z', None, 80))
    );
    assert_eq!(Row::parse(b",,ok,,z,abc,80").unwrap().5, Some(3));
    let error = |input: &[u8]| {
        Row::parse(input)
            .map(drop)
            .map_err(|error| (error.field().unwrap(), error.kind(), error.cause().to_owned()))
    };
    assert_eq!(error(b"\xFF,,ok,,z,,80"), Err(("0", NotUtf8, "the bytes are not UTF-8".into())));
    assert_eq!(error(b",,no,,z,,80"), Err(("2", Invalid, "invalid value".into())));
    assert_eq!(error(b",,ok,...,z,,80"), Err(("3", Invalid, "ééé".into())));
    assert_eq!(
        error(format!(",,ok,{},z,,80", ".".repeat(41)).as_bytes()),
        Err(("3", Invalid, "é".repeat(37) + "…"))
    );
    assert_eq!(error(b",,ok,,,,80"), Err(("4", Invalid, "invalid value".into())));
}

mod elsewhere {
    pub use automata as machines;
}

#[derive(FromPattern, Debug, PartialEq)]
#[pattern(crate = elsewhere::machines, use include_str!("patterns/parts.txt"); r"(?<a>[^=]+)=(?<b>.+)?")]
struct Pair<A, B: Copy = u8, const N: usize = 0>
where
    A: Clone,
{
    a: A,
    b: Option<B>,
}

#[derive(FromPattern, Clone, Debug, PartialEq)]
#[pattern(r"(\d{4})-(\d{2})")]
struct Month(String, #[pattern(with = str::parse::<u8>)] u8);

#[derive(FromPattern, Debug, PartialEq)]
#[pattern("[ab]*a([ab]{30})")]
struct Large<'a>(&'a str);

#[test]
fn types_may_be_generic_and_hold_each_other() {
    fn generic<'h, T: FromPattern<'h, Haystack = str>>(input: &'h str) -> Option<T> {
        T::parse(input).ok()
    }
    assert_eq!(generic("2026-12=7"), Some(Pair::<_> { a: Month("2026".into(), 12), b: Some(7) }));
    assert_eq!(generic("٢٠٢٦-12"), Some(Month("٢٠٢٦".into(), 12)));
    assert_eq!("1.5=".parse(), Ok(Pair::<f32, bool, 3> { a: 1.5, b: None }));
    assert_eq!(Pair::<u8>::parse("1=x").unwrap_err().field(), Some("b"));
    assert_eq!(generic::<Large<'_>>(&"ab".repeat(20)), None);
    assert_eq!(generic(&"ba".repeat(20)), Some(Large(&"ba".repeat(15))));
}

#[derive(Lexer, Debug, PartialEq)]
#[lexer(skip = " ")]
enum Token<'s> {
    #[regex(r"(?<number>[0-9]+)(?<unit>px|p)?\b")]
    #[regex(r"(?<unit>\$)(?<number>[0-9]+)")]
    Length { number: u8, unit: Option<&'s str> },
    #[regex("#(?<red>[0-9a-f]{2})(?<rest>[0-9a-f]{4})")]
    Colour {
        #[pattern(radix = 16)]
        red: u8,
        rest: &'s [u8],
    },
    #[regex(r"(?<name>[a-z]|[a-z]{2,})(?=\()")]
    Call { name: String },
    #[token("(")]
    Open,
}

#[test]
fn a_lexer_fills_named_fields() {
    let length = |number, unit| Ok(Token::Length { number, unit });
    let tokens: Vec<_> = Token::lexer("12px 7 $3 #ff0080 max( 300p")
        .map(|token| token.map_err(|error| error.span()))
        .collect();
    let (colour, call) =
        (Token::Colour { red: 255, rest: b"0080" }, Token::Call { name: "max".into() });
    assert_eq!(
        tokens,
        [
            length(12, Some("px")),
            length(7, None),
            length(3, Some("$")),
            Ok(colour),
            Ok(call),
            Ok(Token::Open),
            Err(23..27)
        ]
    );
}

#[derive(Clone, Debug, Default, PartialEq)]
struct Mistake(Option<ParseError>);

impl From<ParseError> for Mistake {
    fn from(error: ParseError) -> Self {
        Self(Some(error))
    }
}

#[derive(Lexer, Debug, PartialEq)]
#[lexer(error = Mistake, utf8 = false, skip = " ")]
enum Byte {
    #[regex("=(?<value>[0-9]+)")]
    Is { value: u8 },
}

#[test]
fn a_lexers_error_can_hold_that_of_a_field() {
    let tokens: Vec<_> = Byte::lexer(b"=1 =256?")
        .map(|token| token.map_err(|error| error.0.map(|error| error.to_string())))
        .collect();
    let too_large = "field `value` at 4..7: number too large to fit in target type";
    assert_eq!(tokens, [Ok(Byte::Is { value: 1 }), Err(Some(too_large.into())), Err(None)]);
}

/// Checks three groups of each pattern against `regex`, on every word of up to six of the `symbols`.
macro_rules! as_in_regex {
    ($symbols:expr; $($pattern:literal)*) => {$(
        as_in_regex!($symbols; $pattern, speed);
        as_in_regex!($symbols; $pattern, size);
    )*};
    ($symbols:expr; $pattern:literal, $codegen:ident) => {{
        #[derive(FromPattern)]
        #[pattern($pattern, codegen = $codegen)]
        struct Groups<'a>(Option<&'a str>, Option<&'a str>, Option<&'a str>);

        let right = regex::Regex::new(concat!("^(?:", $pattern, ")$")).unwrap();
        let (mut words, mut matches) = (vec![String::new()], 0);
        for _ in 0..=6 {
            for word in &words {
                let ours = Groups::parse(word).ok().map(|Groups(a, b, c)| [a, b, c]);
                let right = right.captures(word).map(|found| [1, 2, 3].map(|index| found.get(index).map(|group| group.as_str())));
                assert_eq!(ours, right, "{} on {word:?}", $pattern);
                matches += usize::from(ours.is_some());
            }
            words = words.iter().flat_map(|word| $symbols.chars().map(move |symbol| format!("{word}{symbol}"))).collect();
        }
        assert!(matches > 1, "{}", $pattern);
    }};
}

#[test]
fn the_groups_are_those_of_regex() {
    as_in_regex!("ab,";
        "(a*)(a*?)(ab)?" "(a|ab)(b*),?(b|,a)*" "(?:(a)|(b)|(,))*" "((a+)b)*(a*)" "ab(,ab)*,(a)?(b+)?"
        "(.*),(.*),(.*)" "(.*?)a(.)(.*)b" "(?:aba|b(a)b)(b{1,2})(,)?" "([ac-eg,]+)(b)?([,b]*)" "(ab)+(,,)*()"
        // Too large to be code.
        "(a{1,420})(b+)?(,)?"
    );
    as_in_regex!("aé 中"; r"(\w+) (\p{Han}*)(.?)" r"(.*?)\b(é+)\b(.*)" r"([^ ]+)( é)?( \pL)?");
}
