//! Searches with known answers: the kinds of fault that other engines have shipped, on every engine.

use std::ops::Range;

use automata::{Engine, Matcher, bytes, regex};

/// Runs `$check` with `$matcher` bound to the pattern under each `codegen`, and on the fallback.
macro_rules! on_every_engine {
    ($macro:path, $pattern:literal, |$matcher:ident| $check:expr) => {{
        use $macro as compile;
        let $matcher = compile!($pattern);
        $check;
        let $matcher = compile!($pattern, codegen = match);
        $check;
        let $matcher = compile!($pattern, codegen = size);
        $check;
        let $matcher = compile!($pattern, state_limit = 0);
        $check;
    }};
}

macro_rules! finds {
    ($($name:ident: $pattern:literal in $input:literal at [$($range:expr),*];)*) => {$(
        #[test]
        fn $name() {
            let expected: &[Range<usize>] = &[$($range),*];
            on_every_engine!(automata::regex, $pattern, |re| {
                assert_eq!(re.find_iter($input).map(|m| m.range()).collect::<Vec<_>>(), expected);
                assert_eq!(re.is_match($input), !expected.is_empty());
            });
        }
    )*};
}

finds! {
    a_loop_whose_body_can_be_empty: r#""(?:[^"\\]*(?:\\")?)*""# in "\"" at [];
    an_empty_group_under_a_star: "x()*" in "xx" at [0..1, 1..2];
    iteration_over_empty_matches: "a|(ab)?" in "aab" at [0..1, 1..2, 3..3];
    empty_matches_inside_a_character: ".*?" in "ΛΘΓ" at [0..0, 2..2, 4..4, 6..6];
    context_between_matches: r"\b..\b" in "az,,b" at [0..2, 2..4];
    a_repeated_assertion: r"(?:\b|%)+" in "z%" at [0..0, 1..1];
    folding_under_negation: "(?i)[^x]" in "xXyz" at [2..3, 3..4];
    folding_beyond_ascii: "(?i)k" in "\u{212A}K" at [0..3, 3..4];
    a_suffix_shortcut_that_is_not_leftmost: "(?:..acbb|b)a(?:c|d)" in "xzbacbbac bad" at [1..9, 10..13];
    unicode_words: r"\b\w{2}\b" in "на ёж, три ab" at [0..4, 5..9, 18..20];
    crlf_lines: r"(?mR)^\w*$" in "a\r\n\r\nb" at [0..1, 3..3, 5..6];
    anchored_at_the_end: r"(?:^a|a*$)" in "abaa" at [0..1, 2..4];
}

#[test]
fn whole_inputs() {
    on_every_engine!(automata::regex, "(ab*)*", |re| assert!(
        !re.accepts("bb") && re.accepts("abba")
    ));
    on_every_engine!(automata::regex, "(.|QM){1}", |re| assert!(re.accepts("QM")));
    on_every_engine!(automata::regex, ".", |re| assert!(!re.accepts_bytes(b"\xED\xA0\x80")));
}

#[test]
fn the_stack_does_not_grow_with_the_input() {
    let string = format!("\"{}\"", "a\\\"é".repeat((1 << 20) / 5));
    on_every_engine!(automata::regex, r#""([^\\"]|\\.)*""#, |re| {
        assert!(re.accepts(&string));
        assert_eq!(&re.captures(&string).unwrap()[1], "é");
    });
}

#[test]
fn the_fallback_is_visible_and_right() {
    let re = regex!("[ab]*a[ab]{30}");
    assert_eq!((re.engine(), regex!("[a-q][^u-z]{13}x").engine()), (Engine::Nfa, Engine::Dfa));
    let input = format!("x ba{}", "b".repeat(35));
    assert_eq!(re.find(&input).unwrap().range(), 2..34);
    assert_eq!(re.longest_prefix(&input[2..]).unwrap().len(), 32);
    assert!(re.accepts(&input[2..34]) && !re.accepts(&input[2..]));
}

#[test]
fn a_long_count_compiles_and_keeps_its_bound() {
    let re = regex!("<a>(?s:.{0,8000}?)</a>");
    let element = |chars| format!("<a>{}</a>", "é".repeat(chars));
    assert_eq!(re.find(&element(8000).repeat(2)).unwrap().range(), 0..16007);
    assert_eq!(re.find(&element(8001)), None);
}

#[test]
fn offsets_keep_their_context_and_never_panic() {
    on_every_engine!(automata::regex, r"\bb*", |re| {
        assert_eq!(re.find_at("ab b", 1).unwrap().range(), 2..2);
        assert_eq!(re.find_at("éé b", 1).unwrap().range(), 4..4);
        assert_eq!(re.find_at("ab", 3), None);
        assert!(!re.is_match_at("ab", usize::MAX));
        assert!(re.captures_at("ab", usize::MAX).is_none());
    });
}

#[test]
fn the_shortest_match_may_start_later() {
    on_every_engine!(automata::regex, "a.*z|bc", |re| {
        assert_eq!(re.shortest_match("a bc z"), Some(4));
        assert_eq!(re.shortest_match_at("a bc az", 3), Some(7));
        assert_eq!(re.shortest_match("a b"), None);
    });
}

#[test]
fn splitting() {
    let (ours, theirs) = (regex!(",|x*"), ::regex::Regex::new(",|x*").unwrap());
    for input in ["", ",", "a,b,", "éxxb"] {
        assert!(ours.split(input).eq(theirs.split(input)), "{input:?}");
        for limit in 0..8 {
            assert!(ours.splitn(input, limit).eq(theirs.splitn(input, limit)), "{input:?} {limit}");
        }
    }
}

#[test]
fn bytes_may_be_invalid() {
    on_every_engine!(automata::bytes::regex, r"\w+|(?-u:\xFF)", |re| {
        let found: Vec<_> = re.find_iter(b"\xC3\xA9\xC3\xFFa").map(|m| m.as_bytes()).collect();
        assert_eq!(found, [&b"\xC3\xA9"[..], b"\xFF", b"a"]);
    });
    assert_eq!(bytes::regex!("").find_iter("é".as_bytes()).count(), 3);
    let matcher: &dyn Matcher<[u8]> = &bytes::regex!("a+");
    assert!(matcher.find_iter(b"aa\xFFa").map(|m| m.range()).eq([0..2, 3..4]));
}

/// Scans that overshoot leave failed states behind; the matches must not change.
#[test]
fn long_failures_do_not_hide_matches() {
    macro_rules! agree {
        ($($pattern:literal),*) => {$({
            let theirs = ::regex::Regex::new($pattern).unwrap();
            for tail in ["", "!", "\nAB!", "Z"] {
                let input = "AB".repeat(150) + "é" + &"A".repeat(301) + tail;
                let expected: Vec<_> = theirs.find_iter(&input).map(|m| m.range()).collect();
                on_every_engine!(automata::regex, $pattern, |re| {
                    assert_eq!(re.find_iter(&input).map(|m| m.range()).collect::<Vec<_>>(), expected);
                    assert!(re.captures_iter(&input).map(|c| c.get_match().range()).eq(expected.clone()));
                });
            }
        })*};
    }
    agree!(".*[^A-Zé]|([A-Z])", "(?:..)*!|(A+?)", r"A.*Z|(B)|é", r"(?:\w{3})+\b!|");
}

/// Overlapping attempts never let the lazy DFA go idle, so it has to work out where a far match starts.
#[test]
fn a_match_far_into_overlapping_attempts_keeps_its_start() {
    macro_rules! agree {
        ($($pattern:literal),*) => {$({
            let (ours, theirs) = (regex!($pattern, state_limit = 0), ::regex::Regex::new($pattern).unwrap());
            let line = "a".repeat(60) + "\n";
            for lines in [0, 5, 13, 14, 15, 16, 17, 18, 90, 400] {
                let input = format!("Result <{} Result {}", line.repeat(lines), line.repeat(2));
                let expected: Vec<_> = theirs.find_iter(&input).map(|m| m.range()).collect();
                assert!(lines == 0 || !expected.is_empty());
                assert_eq!(ours.find_iter(&input).map(|m| m.range()).collect::<Vec<_>>(), expected);
            }
        })*};
    }
    agree!(
        r"[A-Za-z]{10}\s+(?s:.){0,100}Result(?s:.){0,100}\s+[A-Za-z]{10}",
        // Here the match does start long before the last checkpoint.
        r"(?:[a-z]{10}\s+(?s:.){0,100}!|a{10}\n[a\s]*)Result(?s:.){0,100}\s+[A-Za-z]{10}"
    );
}
