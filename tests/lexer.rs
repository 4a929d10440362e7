//! `derive(Lexer)`: which rule wins, what a token carries, and what happens to bad input.
#![forbid(unsafe_code)]
#![deny(warnings, clippy::pedantic)]

use std::num::ParseIntError;

use automata::lexer::{Filter, FilterResult, Skip};
use automata::{LexError, Lexer, regex};

/// Checks the items of each input, written as `Variant:slice` or `?:slice`, with and without direct code.
macro_rules! lexes {
    ($(#[$settings:meta])* { $($rules:tt)* } $($input:expr => $items:expr;)*) => {
        lexes!(@with speed, [$(#[$settings])*] { $($rules)* } $($input => $items;)*);
        lexes!(@with size, [$(#[$settings])*] { $($rules)* } $($input => $items;)*);
    };
    (@with $codegen:ident, [$($settings:tt)*] $rules:tt $($input:expr => $items:expr;)*) => {{
        #[derive(Lexer, Debug)]
        #[lexer(codegen = $codegen)]
        $($settings)*
        enum Token $rules
        $(assert_eq!(describe::<Token>($input), $items, stringify!($codegen));)*
    }};
}

fn describe<'s, T>(input: &'s str) -> String
where
    T: automata::lexer::Token<'s, Source = str, Extras = ()> + std::fmt::Debug,
{
    let items = Lexer::<T>::new(input).spanned().map(|(item, span)| match item {
        Ok(token) => format!("{token:?}:{}", &input[span]),
        Err(_) => format!("?:{}", &input[span]),
    });
    items.collect::<Vec<_>>().join(" ")
}

#[test]
fn a_failed_attempt_goes_back() {
    lexes!({ #[token("AB")] Ab, #[token("C")] C, #[regex("A[BC]+D")] Long }
        "ABC" => "Ab:AB C:C";
        "ABCD" => "Long:ABCD";
    );
    lexes!({ #[regex("[0-9]+(e[0-9]+)?")] Number, #[token("em")] Em }
        "40em" => "Number:40 Em:em";
        "40e1em4e" => "Number:40e1 Em:em Number:4 ?:e";
    );
}

#[test]
fn the_longest_wins_then_a_token_then_the_earlier_rule() {
    lexes!(#[lexer(skip = r"\s+")] {
        #[regex("[a-f]+")] Hex,
        #[regex(r"\w+")] Name,
        #[token("if")] #[token("add")] Keyword,
        #[token("\n")] Newline,
        #[regex("<|<=")] Less,
    }
        "if iffy add adda i ifé" => "Keyword:if Name:iffy Keyword:add Hex:adda Name:i Name:ifé";
        "<=\n<\n\n" => "Less:<= Newline:\n Less:<";
        "" => "";
    );
}

#[test]
fn a_token_is_literal_and_may_ignore_case() {
    lexes!({ #[token(r"a.*\ #(")] Odd, #[token("ask", ignore(case))] Ask, #[regex("é+", ignore(case))] E }
        r"a.*\ #(ASKaſKÉé" => r"Odd:a.*\ #( Ask:ASK Ask:aſK E:Éé";
        "ab" => "?:a ?:b";
    );
}

#[test]
fn a_lazy_repeat_stops_early_in_its_own_rule_only() {
    lexes!({ #[regex(r"/\*.*?\*/")] Comment, #[regex(r"/\*[a-z*/]*!")] Loud, #[regex(".")] Other }
        "/*a*/b*/" => "Comment:/*a*/ Other:b Other:* Other:/";
        "/*a*/b!" => "Loud:/*a*/b!";
        "/*/" => "Other:/ Other:* Other:/";
    );
}

#[test]
fn assertions_see_past_the_token() {
    lexes!({ #[regex(r"\bif\b")] If, #[regex("(?m)^#")] Directive, #[regex("x$")] Last, #[regex("(?s).")] Any }
        "if;éif" => "If:if Any:; Any:é Any:i Any:f";
        "ifé—if" => "Any:i Any:f Any:é Any:— If:if";
        "##\n#xx" => "Directive:# Any:# Any:\n Directive:# Any:x Last:x";
    );
}

#[test]
fn cycles_with_two_entries_and_long_paths_are_followed() {
    let hash = "0123456789abcdef".repeat(4);
    lexes!({ #[regex("(x(ab)*a|y(ba)*)(c(ab)*a)*;")] Cycle, #[regex("[0-9a-f]{64}")] Hash }
        "xabacaba;ybaca;" => "Cycle:xabacaba; Cycle:ybaca;";
        &format!("{hash}0") => format!("Hash:{hash} ?:0");
    );
}

#[test]
fn keywords_are_told_from_names_at_every_length_and_near_the_end() {
    lexes!(#[lexer(skip = " +")] {
        #[token("in")] #[token("int")] #[token("interface_class")] #[token("localparameter_type")] Key,
        #[token("not in")] NotIn,
        #[token("as", ignore(case))] As,
        #[regex(r#"br?"[^"]*""#)] Bytes,
        #[regex(r"\w+(::\w+)*")] Name,
    }
        "in int inte i interface_class interface_classy localparameter_type in"
            => "Key:in Key:int Name:inte Name:i Key:interface_class Name:interface_classy \
                Key:localparameter_type Key:in";
        "not in not i iné in::x in:: aS aſ" => "NotIn:not in Name:not Name:i Name:iné Name:in::x Key:in ?:: ?:: As:aS As:aſ";
        r#"br"a" b br"" bra"" b""# => r#"Bytes:br"a" Name:b Bytes:br"" Name:bra ?:" ?:" Name:b ?:""#;
    );
    lexes!(#[lexer(skip = " ")] {
        #[token("select", ignore(case))] #[token("as", ignore(case))] #[token("a_1", ignore(case))] Key,
        #[regex("[a-zA-Z][a-zA-Z0-9_]*")] Name,
    }
        "SeLeCT selects AS aſ A_1 A_Q a" => "Key:SeLeCT Name:selects Key:AS Key:aſ Key:A_1 Name:A_Q Name:a";
    );
}

#[test]
fn a_partial_lexer_stops_before_what_more_input_could_change() {
    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(skip = " +", error = ())]
    enum Token {
        #[token(".")]
        Dot,
        #[token("...")]
        Dots,
        #[regex(r"x\b")]
        X,
    }
    let lex = |chunk| {
        let mut lexer = Token::lexer_partial(chunk);
        (lexer.by_ref().collect::<Vec<_>>(), lexer.remainder())
    };
    assert_eq!(lex(". .."), (vec![Ok(Token::Dot)], ".."));
    assert_eq!(lex("..?..."), (vec![Ok(Token::Dot), Ok(Token::Dot), Err(()), Ok(Token::Dots)], ""));
    assert_eq!(lex("x x"), (vec![Ok(Token::X)], "x"));
    assert_eq!(lex("...  "), (vec![Ok(Token::Dots)], "  "));
    assert_eq!(Token::lexer_partial("/").morph::<Code>().next(), None);
}

#[derive(Lexer, Clone, Copy, Debug, PartialEq)]
#[lexer(skip r" +", skip = r"(?s)/\*.*?\*/")]
enum Code<'source> {
    #[token("/")]
    Slash,
    #[token("*")]
    Star,
    #[regex(r#""([^\\"]|\\.)*""#)]
    Text(&'source str),
}

#[test]
fn an_error_is_one_character_and_lexing_goes_on() {
    let mut lexer = Code::lexer("😀 \"é*");
    assert_eq!(lexer.next(), Some(Err(LexError::new(0..4))));
    assert_eq!((lexer.span(), lexer.slice(), lexer.remainder()), (0..4, "😀", " \"é*"));
    let rest = [Err(LexError::new(5..6)), Err(LexError::new(6..8)), Ok(Code::Star)];
    assert!(lexer.clone().eq(rest) && lexer.by_ref().eq(rest));
    assert_eq!((lexer.next(), lexer.span()), (None, 9..9));
}

/// Quadratic time would take hours on these, and recursion would overflow the stack.
#[test]
fn a_megabyte_that_never_closes_is_lexed() {
    const COUNT: usize = 350_000;
    assert_eq!(Code::lexer(&"/* ".repeat(COUNT)).flatten().count(), 2 * COUNT);
    let quotes = format!("\"{}", "\\\"".repeat(COUNT / 4));
    assert_eq!(Code::lexer(&quotes).filter(Result::is_err).count(), quotes.len());
    let text = format!("\"{}\"", "é\\n".repeat(COUNT));
    assert!(Code::lexer(&text).eq([Ok(Code::Text(&text))]));
    assert_eq!(Code::lexer(&"/**/ ".repeat(COUNT)).next(), None);
}

/// The code passes all the spaces at once, and the table finds them one at a time.
#[test]
fn blanks_before_what_the_table_reads_are_passed_once() {
    #[derive(Lexer)]
    #[lexer(skip = " ")]
    enum Token {
        #[regex("<[a-z]*>")]
        Tag,
    }
    let blanks = " ".repeat(100_000);
    let text = format!("{blanks}<{}{blanks}<>{blanks}", "a".repeat(100));
    assert_eq!(Token::lexer(&text).flatten().count(), 1);
    assert_eq!(Token::lexer_partial(&text).flatten().count(), 1);
}

#[derive(Debug, Default, PartialEq)]
enum Fault {
    #[default]
    Unknown,
    Number,
}

impl From<ParseIntError> for Fault {
    fn from(_: ParseIntError) -> Self {
        Self::Number
    }
}

/// Its name is that of a local in the generated code.
fn lexer(lexer: &Lexer<Value>) -> usize {
    lexer.slice().len()
}

fn pair<A: Default, B: Default>(_: &mut Lexer<Value>) -> (A, B) {
    Default::default()
}

#[derive(Lexer, Debug, PartialEq)]
#[lexer(error = Fault, extras = u32, skip(" ", |lexer| lexer.extras += 1))]
enum Value {
    #[regex("[0-9]+", |lexer| lexer.slice().parse())]
    #[regex("#[0-9]+", callback = |lexer| lexer.slice()[1..].parse().ok())]
    Byte(u8),
    #[regex("a+", lexer, ignore(case))]
    Length(usize),
    #[token("p", pair::<u8, bool>)]
    Pair((u8, bool)),
    #[regex("o+")]
    Owned(String),
    #[regex("b+", |lexer| lexer.slice().len() == 2)]
    #[token("s", automata::lexer::skip)]
    #[token("S", |_| Ok::<_, Fault>(Skip))]
    #[token("z", |_| Value::Byte(0))]
    #[regex("f+", |lexer| if lexer.slice() == "f" { Filter::Skip } else { Filter::Emit(()) })]
    #[token("e", |_| FilterResult::<(), _>::Error(Fault::Number))]
    Plain,
    #[token("<", |lexer| {
        let tag = regex!(r"\w+").longest_prefix(lexer.remainder())?;
        lexer.bump(tag.len());
        Some(lexer.span())
    })]
    Tag(std::ops::Range<usize>),
}

#[test]
fn callbacks_make_values_errors_and_skips() {
    use Value::{Byte, Length, Owned, Pair, Plain, Tag};
    let mut lexer = Value::lexer_with_extras("<é 7 256 #8 #256 aA p oo bb b sSz f ff e < !", 100);
    #[rustfmt::skip]
    let items = [
        Ok(Tag(0..3)), Ok(Byte(7)), Err(Fault::Number), Ok(Byte(8)), Err(Fault::Unknown),
        Ok(Length(2)), Ok(Pair((0, false))), Ok(Owned("oo".into())), Ok(Plain), Err(Fault::Unknown),
        Ok(Byte(0)), Ok(Plain), Err(Fault::Number), Err(Fault::Unknown), Err(Fault::Unknown),
    ];
    assert_eq!(lexer.by_ref().collect::<Vec<_>>(), items);
    assert_eq!(lexer.extras, 115);
}

#[test]
#[cfg(not(target_family = "wasm"))]
#[should_panic(expected = "`bump` ends inside a character")]
fn bump_keeps_to_boundaries() {
    Code::lexer("é").bump(1);
}

#[test]
#[cfg(not(target_family = "wasm"))]
#[should_panic(expected = "`bump` passes the end of the source")]
fn bump_keeps_to_the_source() {
    Code::lexer("a").bump(usize::MAX);
}

mod front {
    pub use automata as engine;
}

/// It has no `Default`.
struct Limit(usize);

#[derive(Lexer, Debug, PartialEq)]
#[lexer(utf8 = false, crate = front::engine, extras = Limit)]
#[lexer(error(&'a [u8], |lexer| lexer.slice()))]
enum Packet<'a, T: From<u8>> {
    #[token(b"\xFF.")]
    Start,
    #[regex(b"\x01[\x80-\xFE]", |lexer| T::from(lexer.slice()[1]))]
    Reading(T),
    #[regex(r"\pL+", |lexer| Some(lexer.slice()).filter(|word| word.len() <= lexer.extras.0))]
    Word(&'a [u8]),
}

#[test]
fn bytes_need_not_be_text() {
    let lexer = Packet::<u32>::lexer_with_extras(b"\xFF.\x01\x90\xC3\xA9\xC3\xFFlong", Limit(3));
    let tokens = [Packet::Start, Packet::Reading(0x90), Packet::Word("é".as_bytes())];
    assert!(lexer.eq(tokens.map(Ok).into_iter().chain([&b"\xC3"[..], b"\xFF", b"long"].map(Err))));
}

#[test]
fn morph_changes_the_rules_in_place() {
    #[derive(Lexer, Debug, PartialEq)]
    #[lexer(error = ())]
    enum Inner {
        #[regex("[^;]+")]
        Raw,
    }
    let mut outer = Code::lexer("* /é;");
    assert_eq!(outer.next(), Some(Ok(Code::Star)));
    assert!(outer.morph::<Inner>().spanned().eq([(Ok(Inner::Raw), 1..5), (Err(()), 5..6)]));
}
