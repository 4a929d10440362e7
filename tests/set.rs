//! `regex_set!`, beside `regex::RegexSet`.
#![forbid(unsafe_code)]
#![deny(warnings, clippy::pedantic)]

use automata::{Engine, bytes, regex_set};

/// Compares a set, as a DFA and on the fallback, with `regex`'s, from every offset.
macro_rules! agrees {
    ([$($pattern:literal),*] on $inputs:expr) => {
        agrees!(regex_set!([$($pattern),*]), Engine::Dfa, $inputs);
        agrees!(regex_set!([$($pattern),*], state_limit = 0), Engine::Nfa, $inputs);
    };
    ($set:expr, $engine:expr, $inputs:expr) => {{
        let set = $set;
        assert_eq!(set.engine(), $engine);
        let oracle = regex::RegexSet::new(set.patterns()).unwrap();
        for input in $inputs {
            for at in (0..=input.len()).filter(|&at| input.is_char_boundary(at)) {
                let (ours, right) = (set.matches_at(input, at), oracle.matches_at(input, at));
                assert!(ours.iter().eq(right.iter()), "{input:?} from {at}: {ours:?}");
                assert!(ours.iter().rev().eq(right.iter().rev()));
                assert_eq!(ours.matched_all(), right.matched_all());
                assert_eq!(set.is_match_at(input, at), right.matched_any());
            }
            assert!(!set.is_match_at(input, input.len() + 1));
        }
    }};
}

#[test]
fn sets_agree_with_regex() {
    agrees!([r"\d+", "foo", "foo", "o+?b"] on ["", "foo", "٣ foob", "fo"]);
    agrees!(["^a", "a$", r"\bé\b", "(?m)^b$", ""] on ["a", "ba", "é a", "aé", "a\nb\n", ""]);
    agrees!(["^ab", "^a", "a.*z"] on ["ab", "az", "bab", "abz"]);
}

#[test]
fn a_set_past_the_default_limit_still_answers() {
    let inputs = ["a0123456789abcdefg", "a", "xa0123456789abcdefgz"];
    agrees!(regex_set!["a.{17}$", "z"], Engine::Nfa, inputs);
}

#[test]
fn the_empty_set_matches_nothing() {
    let set = regex_set![];
    assert!(set.is_empty() && !set.is_match("") && !set.matches("a").matched_any());
}

#[test]
fn patterns_past_the_first_word_of_bits_are_told_apart() {
    macro_rules! eight_times {
        ($($pattern:literal)*) => {
            regex_set![$($pattern, $pattern, $pattern, $pattern, $pattern, $pattern, $pattern, $pattern,)*]
        };
    }
    let matches = eight_times!("a" "b" "c" "d" "e" "f" "g" "h" "i").matches("ia");
    assert!(matches.into_iter().eq((0..8).chain(64..72)));
    assert_eq!((matches.len(), matches.matched(71), matches.matched(1000)), (72, true, false));
}

bytes::regex_set! {
    /// Raw bytes beside a Unicode word boundary, which no DFA here decides.
    Mixed = [r"(?-u)\xFF", r"\bé\b"]
}

#[test]
fn a_named_set_reads_bytes() {
    assert!(Mixed.matches(b"\xFF \xC3\xA9").matched_all());
    assert!(!Mixed.is_match(b"a\xC3\xA9\xFE"));
    assert_eq!(format!("{:?}", Mixed.matches(b"\xFF")), "{0}");
}
