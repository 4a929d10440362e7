//! Look-around through each macro. `conformance/expansions/tests/around.rs` checks the programs at large.

use automata::{Lexer, bytes, compat, regex, regex_set};

regex!(Password = r"^(?=.*[0-9])(?=.*[a-z]).{8,20}$");
const _: () = assert!(Password.accepts("hunter2hunter") && !Password.accepts("hunterhunter"));

automata::assert_equivalent!(regex("(?=.*a)(?!.*c)[a-c]*"), regex("[ab]*a[ab]*"));

#[test]
fn a_search_sees_the_text_before_its_offset() {
    let price = regex!(r"(?<=\$ *)[0-9]+");
    assert_eq!(price.find_at("7 $  12", 5).unwrap().range(), 5..7);
    assert!(!price.is_match("7 12"));
    assert_eq!(price.replace_all("$1, 2, $ 3", "#"), "$#, 2, $ #");
    assert_eq!(
        bytes::regex!(r"(?-u)(?<=\xFF)a(?!\x00)").find(b"a\xFFa\0\xFFa").unwrap().start(),
        5
    );
}

#[test]
fn groups_inside_have_their_perl_values() {
    let found = regex!("(?<=(?<sign>[+-]))(?<n>[0-9]+)(?= *(?<unit>[a-z]+))(?!(?<no>x))");
    let groups = found.captures("1 m, -25 kg").unwrap();
    assert_eq!((groups.sign, groups.n, groups.unit, groups.no), ("-", "25", "kg", None));
    let pairs: &compat::Regex = compat::regex!("(?=([a-z]{2}))");
    assert!(pairs.captures_iter("abcd").map(|groups| groups[1].to_owned()).eq(["ab", "bc", "cd"]));
}

#[test]
fn streams_and_scanners_take_it() {
    let mut stream = Password.stream();
    stream.feed(b"hunter");
    stream.feed(b"2hunter");
    assert!(stream.is_accepting());
    let mut scanner = regex!("(?<=ab)c(?!d)").scanner();
    assert!(scanner.feed(b"abcd abc abc").eq([8]));
    assert_eq!(scanner.finish(), Some(12));
}

#[test]
fn sets_and_combinations_take_it() {
    let rules = regex_set!["(?<=key=)secret", "secret(?=.*!)", "plain"];
    let padding = " ".repeat(20_000);
    assert!(rules.matches(&format!("{padding}key=secret{padding}!")).iter().eq([0, 1]));
    assert!(!rules.is_match("a secret"));
    let name = regex!("(?!if$)[a-z]+" - "(?=e).*");
    assert!(name.accepts("iffy") && !name.accepts("if") && !name.accepts("else"));
}

#[derive(Lexer, Debug, PartialEq)]
#[lexer(skip = " +")]
enum Token {
    #[regex(r"[a-z]+(?= *\()")]
    Call,
    #[regex("(?<=let +)[a-z]+")]
    Binding,
    #[regex("[a-z]+")]
    Name,
    #[regex(r"[0-9]+\.(?!\.)[0-9]*")]
    Float,
    #[regex("[0-9]+")]
    Integer,
    #[regex(r"\.\.|\(")]
    Mark,
    #[regex("<.*?>(?!>)")]
    Tag,
}

#[test]
fn lexer_rules_take_it() {
    use Token::*;
    let tokens: Vec<_> = Token::lexer("let  x f  (1..2. y <a>> <b>").map(Result::unwrap).collect();
    assert_eq!(tokens, [Name, Binding, Call, Mark, Integer, Mark, Float, Name, Tag, Tag]);
    // Whether `g` is a call depends on what has not come yet.
    assert_eq!(
        Token::lexer_partial("f( g  ").map(Result::unwrap).collect::<Vec<_>>(),
        [Call, Mark]
    );
}
