//! `regex_set!`, beside `regex::RegexSet`.
#![forbid(unsafe_code)]
#![deny(warnings, clippy::pedantic)]

use automata::{Engine, bytes, compat, regex_set};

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
    let set = eight_times!("a" "b" "c" "d" "e" "f" "g" "h" "i");
    assert!(compat::RegexSet::from(set).find_iter("ia").map(|found| found.0).eq([64, 0]));
    let matches = set.matches("ia");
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

regex_set! {
    /// Too many for one DFA. Some have a literal at the start, inside or far in, and some have none.
    Rules = [
        r"(?i)[\w.-]{0,50}?token\s*=\s*([a-z0-9]{8})\b",
        r"\bghp_[0-9a-z]{6}\b",
        r"(Edge|OPR)/(\d+)",
        r"Chrome/(\d+).{0,40}Safari",
        r"(?s)BEGIN.*?END",
        r"\w+@example\.com$",
        r"(?i)ключ\d",
        r"[0-9]{5}",
        r"[A-Z]{3}[0-9]",
        r"ghp_[0-9]",
    ]
}

#[test]
fn many_rules_agree_with_regex_near_and_far_from_their_literals() {
    let each: Vec<_> =
        Rules.patterns().iter().map(|rule| regex::Regex::new(rule).unwrap()).collect();
    #[rustfmt::skip]
    let pieces = [
        "my.TO\u{212A}EN = abcd1234", "token=abcd12345", "ghp_123abc", "ghp_123abcd", "Edge/", "OPR/7",
        "Chrome/1 Edge/2 Safari", "BEGIN ghp_abcdef", "END", "КЛЮЧ1", "ABC12345", "a@example.com",
    ];
    for gap in [" ".to_owned(), "é ".repeat(300)] {
        for skipped in 0..=pieces.len() {
            let text = pieces[skipped..].join(&gap);
            let matching: Vec<_> = (0..each.len()).filter(|&i| each[i].is_match(&text)).collect();
            assert_eq!(Rules.matches(&text).iter().collect::<Vec<_>>(), matching);
            assert_eq!(Rules.first(&text), matching.first().copied());
            assert_eq!(Rules.is_match(&text), !matching.is_empty());

            let (mut ours, mut from) = (Rules.find_iter(&text), 0);
            while let Some((index, found)) = (0..each.len())
                .filter_map(|index| Some((index, each[index].find_at(&text, from)?)))
                .min_by_key(|(_, found)| found.start())
            {
                assert_eq!(ours.next().map(|(i, m)| (i, m.range())), Some((index, found.range())));
                from = found.end();
            }
            assert!(ours.next().is_none());
        }
    }
}

#[test]
fn each_rule_is_a_regex_with_its_groups() {
    let rule: &'static compat::Regex = Rules.regex(2);
    assert_eq!((rule.as_str(), &rule.captures("OPR/77").unwrap()[2]), (Rules.patterns()[2], "77"));
    assert!(Mixed.regex(0).accepts(b"\xFF"));
    assert!(regex_set!(["a+b"], codegen = size).regex(0).accepts("aab"));
}

#[test]
fn empty_matches_follow_the_rule_of_one_pattern() {
    let found = regex_set!["b", "", "a"].find_iter("abé").map(|(index, m)| (index, m.range()));
    assert_eq!(found.collect::<Vec<_>>(), [(1, 0..0), (0, 1..2), (1, 4..4)]);
}

#[test]
fn one_type_serves_every_set() {
    static WORDS: &compat::RegexSet = compat::regex_set!["one", "two"];
    let sets = [WORDS.clone(), Rules.into(), compat::RegexSet::empty()];
    let text = "two ghp_123abc";
    let matched = sets.each_ref().map(|set| set.matches(text).into_iter().collect::<Vec<_>>());
    assert_eq!(matched, [vec![1], vec![1, 9], vec![]]);
    assert_eq!(sets.each_ref().map(|set| set.first(text)), [Some(1), Some(1), None]);
    assert_eq!(sets.each_ref().map(|set| set.find_iter(text).count()), [1, 1, 0]);
    assert_eq!(format!("{WORDS:?}"), r#"RegexSet(["one", "two"])"#);
    assert!(compat::bytes::regex_set![r"(?-u)\xFF"].is_match(b"a\xFF"));
}
