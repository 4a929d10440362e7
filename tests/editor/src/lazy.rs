//! lazy-regex's macros, without a flag and with one.

use automata::compat::*;

static WORD: Lazy<Regex> = lazy_regex!("[a-z]+"i);

fn text() {
    assert!(regex_is_match!("a", "ab") && lazy_regex!("a").is_match("ab"));
    assert_eq!(regex_find!("a", "ab").unwrap().len(), 1);
    let (_, _, b): (_, _, &str) = regex_captures!("(a)(b)", "ab").unwrap();
    assert_eq!(regex_captures_iter!("(a)", "ab").count(), b.len());
    assert_eq!(regex_replace!("a", "ab", "").len(), 1);
    assert_eq!(regex_replace_all!("(a)", "ab", |_, a| a.repeat(2)).len(), 3);
    assert_eq!(regex_remove!("a", "ab"), regex_remove_all!("a", "ab"));
    assert_eq!(regex_if!("(?<n>a)", "ab", n.len()), Some(1));
    assert_eq!(regex_switch!("ab", "c" => 0, "(?<n>a)" => n.len(), "d" => 2), Some(1));
}

fn text_with_flags() {
    assert!(regex_is_match!("a"i, "ab") && lazy_regex!("a"i).is_match("ab"));
    assert_eq!(regex_find!("a"i, "ab").unwrap().len(), 1);
    let (_, _, b): (_, _, &str) = regex_captures!("(a)(b)"i, "ab").unwrap();
    assert_eq!(regex_captures_iter!("(a)"i, "ab").count(), b.len());
    assert_eq!(regex_replace!("a"i, "ab", "").len(), 1);
    assert_eq!(regex_replace_all!("(a)"i, "ab", |_, a| a.repeat(2)).len(), 3);
    assert_eq!(regex_remove!("a"i, "ab"), regex_remove_all!("a"i, "ab"));
    assert_eq!(regex_if!("(?<n>a)"i, "ab", n.len()), Some(1));
    assert_eq!(regex_switch!("ab", "c" => 0, "(?<n>a)"i => n.len(), "d"i => 2), Some(1));
}

fn bytes() {
    assert!(bytes_regex_is_match!("a", b"ab") && bytes_lazy_regex!("a").is_match(b"ab"));
    assert_eq!(bytes_regex_find!("a", b"ab").unwrap().len(), 1);
    let (_, _, b): (_, _, &[u8]) = bytes_regex_captures!("(a)(b)", b"ab").unwrap();
    assert_eq!(bytes_regex_captures_iter!("(a)", b"ab").count(), b.len());
    assert_eq!(bytes_regex_replace!("a", b"ab", b"").len(), 1);
    assert_eq!(bytes_regex_replace_all!("(a)", b"ab", |_, a| a.repeat(2)).len(), 3);
    assert_eq!(bytes_regex_remove!("a", b"ab"), bytes_regex_remove_all!("a", b"ab"));
    assert_eq!(bytes_regex_if!("(?<n>a)", b"ab", n.len()), Some(1));
    assert_eq!(bytes_regex_switch!(b"ab", "c" => 0, "(?<n>a)" => n.len(), "d" => 2), Some(1));
}

fn bytes_with_flags() {
    assert!(bytes_regex_is_match!("a"i, b"ab") && bytes_lazy_regex!("a"i).is_match(b"ab"));
    assert_eq!(bytes_regex_find!("a"i, b"ab").unwrap().len(), 1);
    let (_, _, b): (_, _, &[u8]) = bytes_regex_captures!("(a)(b)"i, b"ab").unwrap();
    assert_eq!(bytes_regex_captures_iter!("(a)"i, b"ab").count(), b.len());
    assert_eq!(bytes_regex_replace!("a"i, b"ab", b"").len(), 1);
    assert_eq!(bytes_regex_replace_all!("(a)"i, b"ab", |_, a| a.repeat(2)).len(), 3);
    assert_eq!(bytes_regex_remove!("a"i, b"ab"), bytes_regex_remove_all!("a"i, b"ab"));
    assert_eq!(bytes_regex_if!("(?<n>a)"i, b"ab", n.len()), Some(1));
    assert_eq!(bytes_regex_switch!(b"ab", "c" => 0, "(?<n>a)"i => n.len(), "d"i => 2), Some(1));
}

pub fn check() {
    assert!(WORD.is_match("A") && bytes_regex!("a"i).is_match(b"A"));
    assert_eq!(regex_if!(use include_str!("parts.txt"); "(?&year)", "2026", year), Some("2026"));
    text();
    text_with_flags();
    bytes();
    bytes_with_flags();
}
