//! Patterns that come at run time. `cargo test --features runtime` runs these.

use std::panic::{RefUnwindSafe, UnwindSafe};
use std::thread;

use automata::compat::{
    Error, Regex, RegexBuilder, RegexSet, RegexSetBuilder, bytes, fancy, regex, regex_set,
};

/// Long enough to take a pattern to its later stage.
fn long() -> String {
    "\0".repeat(1 << 16)
}

fn on_a_small_stack(work: impl FnOnce() + Send + 'static) {
    thread::Builder::new().stack_size(256 * 1024).spawn(work).unwrap().join().unwrap();
}

#[test]
fn both_kinds_of_value_have_one_type() {
    fn is_shareable<T: Send + Sync + UnwindSafe + RefUnwindSafe + Unpin + 'static>(_: &T) {}
    let rules = [regex!(r"\d+").clone(), Regex::new("[a-z]+").unwrap(), "=".parse().unwrap()];
    assert!(rules.iter().map(|rule| rule.find("a=1").unwrap().start()).eq([2, 0, 1]));
    assert_eq!(format!("{} {:?}", rules[1], rules[2]), r#"[a-z]+ Regex("=")"#);
    assert!(rules[1].accepts("ab") && !rules[1].accepts("ab!"));
    let sets = [regex_set!["a", "b"].clone(), RegexSet::new(["a", "b"]).unwrap()];
    assert!(sets.iter().all(|set| set.patterns() == ["a", "b"] && set.first("cb") == Some(1)));
    is_shareable(&rules);
    is_shareable(&sets);
    is_shareable(&rules[1].captures("a"));
    is_shareable(&fancy::Regex::new("a"));
}

#[test]
fn what_a_search_gives_outlives_its_pattern() {
    for count in [1, 5, 6, 16, 17, 300] {
        let pattern = format!("(?<first>a)(x)?{}(?<last>c)", "(b)".repeat(count));
        let text = format!("a{}c", "b".repeat(count));
        for warm_up in [String::new(), long()] {
            let regex = Regex::new(&pattern).unwrap();
            assert!(!regex.is_match(&warm_up));
            let (groups, mut locations) =
                (regex.captures(&text).unwrap(), regex.capture_locations());
            regex.captures_read(&mut locations, &text);
            drop(regex);
            assert_eq!((&groups["first"], &groups["last"], groups.len()), ("a", "c", count + 4));
            assert_eq!(groups.iter().flatten().count(), count + 3);
            assert_eq!((locations.get(2), locations.get(3)), (None, Some((1, 2))));
        }
    }
    let (_, [a, b]) = Regex::new("(a)(b)").unwrap().captures("ab").unwrap().extract();
    assert_eq!((a, b), ("a", "b"));
    let found = RegexSet::new(["a", "b"]).unwrap().find_iter("ba");
    assert!(found.map(|(index, _)| index).eq([1, 0]));
}

#[test]
fn an_iteration_keeps_its_stage() {
    let (regex, set) = (Regex::new("a.*b|a").unwrap(), RegexSet::new(["a.*b", "a"]).unwrap());
    let text = "a".repeat(2000);
    let (mut matches, mut of_set) = (regex.find_iter(&text), set.find_iter(&text));
    assert_eq!(
        (matches.by_ref().take(1000).count(), of_set.by_ref().take(1000).count()),
        (1000, 1000)
    );
    assert!(!regex.is_match(&long()) && !set.is_match(&long()));
    assert_eq!((matches.count(), of_set.count()), (1000, 1000));
}

#[test]
fn every_option_does_what_it_does_in_regex() {
    let patterns = [r"^\w.*?$", r"a b # c", r"\141+", r"[\w.]+\b", "(?m)^.$", "k+?|É"];
    let text = "a b\r\nAB;ab\nK\u{212A}é;x;\r\n aa";
    macro_rules! build {
        ($builder:expr, $bits:ident) => {{
            let on = |bit: u32| $bits >> bit & 1 == 1;
            let mut builder = $builder;
            builder
                .case_insensitive(on(0))
                .multi_line(on(1))
                .dot_matches_new_line(on(2))
                .crlf(on(3));
            builder.swap_greed(on(4)).ignore_whitespace(on(5)).octal(on(6)).unicode(!on(7));
            builder
                .line_terminator(if on(8) { b';' } else { b'\n' })
                .build()
                .map_err(|error| format!("{error:?}"))
        }};
    }
    let mut rng = fastrand::Rng::with_seed(1);
    for bits in (0..9).map(|bit| 1 << bit).chain((0..40).map(|_| rng.u32(..512))) {
        for pattern in patterns {
            let ours =
                build!(RegexBuilder::new(pattern), bits).map(|ours| ours.replace_all(text, "<$0>"));
            let right = build!(regex::RegexBuilder::new(pattern), bits)
                .map(|right| right.replace_all(text, "<$0>"));
            assert_eq!(ours, right, "{pattern} with {bits:b}");
        }
        let (patterns, text) = (&patterns[3..], text.as_bytes());
        let ours = build!(bytes::RegexSetBuilder::new(patterns), bits)
            .map(|set| Vec::from_iter(set.matches(text)));
        let right = build!(regex::bytes::RegexSetBuilder::new(patterns), bits)
            .map(|set| Vec::from_iter(set.matches(text)));
        assert_eq!(ours, right, "with {bits:b}");
    }
}

#[test]
fn an_error_is_that_of_regex() {
    let deep = format!("{}a{}", "(".repeat(300), ")".repeat(300));
    for pattern in [
        "a(b",
        "[z-a]",
        "(?=a)",
        r"(a)\1",
        r"\p{Nope}",
        r"(?-u)\xFF",
        "a\n(?x)\n*{",
        &deep,
        "a{9999}{9999}",
    ] {
        let (ours, right) =
            (Regex::new(pattern).unwrap_err(), regex::Regex::new(pattern).unwrap_err());
        assert_eq!(format!("{ours} {ours:?}"), format!("{right} {right:?}"));
        assert_eq!(RegexSet::new(["a", pattern]).unwrap_err(), ours);
    }
}

#[test]
fn the_limits_hold() {
    let limited = |pattern, limit| RegexBuilder::new(pattern).size_limit(limit).build().err();
    assert_eq!(limited("a{5000}", 10_000), Some(Error::CompiledTooBig(10_000)));
    assert_eq!(limited("a{5000}", 1_000_000), None);
    assert_eq!(limited(r"\w", 100), Some(Error::CompiledTooBig(100)));
    assert!(matches!(limited("(", 0), Some(Error::Syntax(_))));
    let many = RegexSetBuilder::new(["a"; 1000]).size_limit(100_000).build();
    assert_eq!(many.err(), Some(Error::CompiledTooBig(100_000)));

    let nested = |limit| RegexBuilder::new("((a))").nest_limit(limit).build().is_ok();
    assert!(nested(2) && !nested(1));

    let without_dfas = RegexBuilder::new("x[ab]*a[ab]{8}").dfa_size_limit(0).build().unwrap();
    assert_eq!(without_dfas.find(&(long() + "xabbbbbbbb")).unwrap().len(), 10);
}

#[test]
fn deep_and_large_patterns_fit_a_small_stack() {
    on_a_small_stack(|| {
        for depth in [7, 8, 11, 12, 23, 24, 80, 600] {
            for (open, close) in
                [("(", ")"), ("(?:b|", ")*"), ("(?i:x?", "){1,1}y?"), ("[", "&&a]")]
            {
                let pattern = format!("{}a{}", open.repeat(depth), close.repeat(depth));
                let regex = RegexBuilder::new(&pattern).nest_limit(u32::MAX).build().unwrap();
                assert!(regex.captures("a").is_some() && regex.captures(&(long() + "a")).is_some());
            }
        }
        for depth in [7, 11, 20, 60] {
            let pattern = format!("{}a{}", "(?=b?".repeat(depth), ")".repeat(depth));
            let regex = fancy::Regex::new(&pattern).unwrap();
            assert!(regex.is_match("a").unwrap() && regex.is_match(&(long() + "a")).unwrap());
        }
        for pattern in
            ["[ab]*a[ab]{100000}|c".into(), "(?:ab|c){1,30000}".into(), "(c)?".repeat(9000)]
        {
            let regex = Regex::new(&pattern).unwrap();
            assert!(regex.accepts("c"));
            assert_eq!(&regex.captures("c").unwrap()[0], "c");
        }
    });
}

#[test]
fn what_would_take_too_much_is_refused() {
    let distinct =
        |form: fn(char) -> String| ('\u{4E00}'..'\u{9FFF}').map(form).collect::<String>();
    for pattern in [
        r"\w".repeat(20_000),
        r"(?i)\p{Any}".repeat(2000),
        "a".repeat(3 << 20),
        distinct(|c| format!("[^{c}]")),
    ] {
        assert_eq!(Regex::new(&pattern).err(), Some(Error::CompiledTooBig(10 << 20)));
    }
}

#[test]
fn many_threads_share_one_pattern() {
    let mut rng = fastrand::Rng::with_seed(1);
    let text: String = (0..20_000).map(|_| ['a', 'b', 'b', ' '][rng.usize(..4)]).collect();
    let pattern = "[ab ]{0,40}a[ab ]{20}  ";
    let (ours, right) = (
        Regex::new(pattern).unwrap(),
        regex::Regex::new(pattern).unwrap().find_iter(&text).count(),
    );
    thread::scope(|scope| {
        for _ in 0..40 {
            scope.spawn(|| assert_eq!(ours.clone().find_iter(&text).count(), right));
        }
    });
}

/// The lazy DFA's cache outlives a pattern, whose address the next one gets.
#[test]
fn a_new_pattern_does_not_meet_the_states_of_an_old_one() {
    for count in 1..200 {
        let regex = Regex::new(&format!("^(?:a|bc){{{}}}$", count % 7)).unwrap();
        assert!((0..7).all(|length| regex.is_match(&"a".repeat(length)) == (length == count % 7)));
    }
}

#[test]
fn perls_syntax_has_its_own_new() {
    let pieces = fancy::Regex::new(r"\p{N}{1,3}+|\s+(?!\S)|(?<q>['`]).*?\k<q>").unwrap();
    for _ in 0..2 {
        assert!(
            pieces
                .find_iter("12345 'a`b'")
                .map(|found| found.unwrap().as_str())
                .eq(["123", "45", "'a`b'"])
        );
        assert!(!pieces.is_match(&long()).unwrap());
    }
    let spaced = fancy::RegexBuilder::new(r"(?<= k ) (a) \1 # twice")
        .case_insensitive(true)
        .verbose_mode(true)
        .build();
    assert_eq!(spaced.unwrap().find("KaA").unwrap().unwrap().range(), 1..3);
    let error = fancy::Regex::new(r"(\w+) \1").unwrap_err();
    assert!(
        matches!(error, fancy::Error::ParseError(6, _)) && error.to_string().contains("^^"),
        "{error}"
    );
    let error = fancy::RegexBuilder::new("a{5000}").delegate_size_limit(1000).build().unwrap_err();
    assert!(matches!(error, fancy::Error::CompileError(_)));
}
