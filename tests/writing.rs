//! The ways to write a pattern: flags, Rust's own macros, files and named parts.

mod elsewhere;

use automata::{assert_disjoint, assert_equivalent, bytes, dfa, regex, regex_set};

#[test]
fn a_suffix_gives_flags() {
    assert!(regex!("a|b"i).is_match("B"));
    assert!(regex!("^b$"m).is_match("a\nb\n"));
    assert!(regex!("a.b"s).accepts("a\nb"));
    assert!(regex!(r"a b # comment"x).accepts("ab"));
    assert_eq!(regex!("a+"U).find("aaa").unwrap().as_str(), "a");
    assert!(regex!("^a$"mR).is_match("a\r\n") && !regex!("^a$"m).is_match("a\r\n"));
    assert!(bytes::regex!("a"i).is_match(b"A"));
    assert!(regex!("[a-z]"i - "a").accepts("A"));
    assert!(regex_set!["a"i, "a"].matches("A").iter().eq([0]));
    assert_eq!(regex!("a"i).as_str(), "a");
    assert_equivalent!(regex("a"i), regex("[aA]"));
}

#[test]
fn rusts_macros_give_their_text() {
    macro_rules! same {
        ($($text:expr),*) => { $(assert_eq!(regex!($text).as_str(), $text);)* };
    }
    same!(
        concat!("a", 'b', 0x10, -1, 2.50, 1_0.5E3f32, true, std::concat!(r"\d", "+"),),
        ::core::stringify!(one two),
        concat!("^", env!("CARGO_PKG_NAME"))
    );
    assert!(dfa!(concat!("(0+1)", "*")).accepts("01"));
}

#[test]
fn a_file_gives_its_text() {
    assert!(regex!(concat!("(?x)", include_str!("patterns/month.txt"))).accepts("2026-12"));
    assert_eq!(regex!(include_str!("patterns/word.txt")).as_str(), "[a-z]+\n");
    assert_eq!(regex!(include_str!("patterns/word.txt").trim()).as_str(), "[a-z]+");
    let word =
        regex!(include_str!(concat!(env!("CARGO_MANIFEST_DIR"), "/tests/patterns/word.txt")));
    assert!(word.accepts("word\n"));
    let rules = regex_set!(let number = "[0-9]+"; include_str!("patterns/rules.txt").lines(), "z");
    assert_eq!(rules.patterns(), ["^GET ", "(?:[0-9]+)", "(?i)error", "z"]);
}

#[test]
fn a_path_in_a_macro_starts_from_the_macro_or_else_from_its_call() {
    assert_eq!(elsewhere::beside_the_macro!().as_str(), "[a-z]+\n");
    let (ours, rusts) = elsewhere::beside_the_call!();
    assert_eq!(ours.as_str(), rusts);
}

regex! {
    let octet = r"25[0-5]|2[0-4][0-9]|1?[0-9]?[0-9]";
    pub(crate) Address = r"(?&octet)(?:\.(?&octet)){3}";
    Network = r"(?<address>(?&Address))/(?<bits>[0-9]{1,2})", codegen = size;
}

#[test]
fn items_share_parts_and_are_parts() {
    assert!(Address.accepts("10.0.0.255") && !Address.accepts("10.0.0.256"));
    let network = Network.captures("at 10.0.0.0/8").unwrap();
    assert_eq!((network.address, network.bits, network.len()), ("10.0.0.0", "8", 3));
}

#[test]
fn a_part_is_a_group_of_its_own() {
    assert!(regex!(let ab = "a|b"; "x(?&ab)+y").accepts("xaby"));
    let flagged = regex!(let a = "a"i; let b = "(?i)b"; "(?&a)(?&b)c");
    assert!(flagged.accepts("ABc") && !flagged.accepts("ABC"));
    assert!(regex!(let a = "a"; "(?&a)"i).accepts("A"));
    assert!(regex!(let a = "a # (a comment"x; "(?&a) b").accepts("a b"));
    assert!(regex!(let both = "(?&r)(?&r)"; let r#r = "r"; "(?&both)").accepts("rr"));
    assert!(regex!(let word = "[a-z]+"; "(?&word)" - "if").accepts("it"));
    assert_disjoint!(let d = "[0-9]"; regex(let x = "a"; "(?&x)(?&d)"), regex(let x = "b"; "(?&x)"));
}

#[test]
fn what_only_looks_like_a_reference_is_left_alone() {
    assert!(regex!(r"[(?&a)]+").accepts("(?&a)"));
    assert!(regex!(r"[][:alpha:](?&a)]+").accepts("]&"));
    assert!(regex!(r"(\(?&a)").accepts("(&a"));
    assert!(regex!("(?x) a # (?&a)").accepts("a"));
    assert!(regex!(let a = "a"; "(?x: b )#(?&a)").accepts("b#a"));
}

#[test]
fn a_condition_removes_the_whole_item() {
    regex! {
        #[cfg_attr(all(), allow(unused), cfg_attr(all(), cfg(any())))]
        Twin = "a";
        #[cfg_attr(any(), cfg(any()))]
        Twin = "b";
    }
    regex_set! { #[cfg_attr(all(), cfg(any()))] Gone = ["a"] }
    assert!(Twin.accepts("b"));
}
