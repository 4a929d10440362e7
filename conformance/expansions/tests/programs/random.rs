//! A few seeds of the suites that `conformance search` and `conformance sets` run at length.

use automata_core::Pattern;
use automata_core::lower::{Arena, Input, Options, Plan};
use automata_harness::programs::{
    Variant, check_search, check_set_program, random_pattern, random_set, set_inputs,
};
use automata_harness::{Mode, inputs};
use automata_runtime::__private::direct::Searches;

#[test]
fn every_strategy_agrees_with_regex() {
    let given = [r"^(a+)b", r"(\w)[ab]*c$", "ab.{0,20}c", "(?i-u)word"]
        .map(|text| (text.into(), Mode::Text));
    let mut unmet: Vec<_> = Variant::all().collect();
    for (pattern, mode) in given.into_iter().chain((0..8).map(random_pattern)) {
        let met = check_search(&pattern, mode, &inputs(&pattern, mode, 1)).unwrap();
        unmet.retain(|variant| !met.contains(variant));
    }
    assert_eq!(unmet, [], "give each of these a pattern that it applies to");
}

#[test]
fn a_dictionary_is_scanned_as_words() {
    let mut rng = fastrand::Rng::with_seed(1);
    let words: Vec<String> =
        (0..250).map(|index| (0..4 + index % 3).map(|_| rng.alphabetic()).collect()).collect();
    let pattern = words.join("|");
    let (arena, parsed) = (Arena::new(), Pattern::regex_for(&pattern, Input::Text).unwrap());
    let plan = Plan::for_regex(&arena, &parsed, Input::Text, Options::default()).unwrap();
    assert!(
        plan.summary().iter().any(|(_, how)| how.contains("many words")),
        "{:?}",
        plan.summary()
    );

    let text = words.iter().step_by(9).map(|word| format!("{} {word}{word}.", &word[..3]));
    check_search(&pattern, Mode::Text, &[text.collect::<String>().into()]).unwrap();
}

#[test]
fn sets_agree_with_regex() {
    for (patterns, mode) in (1..4).map(random_set) {
        check_set_program(&patterns, mode, &set_inputs(&patterns, mode)).unwrap();
    }
}

/// How the default plan of a pattern searches.
fn search_of(pattern: &str) -> String {
    let (arena, parsed) = (Arena::new(), Pattern::regex_for(pattern, Input::Text).unwrap());
    let plan = Plan::for_regex(&arena, &parsed, Input::Text, Options::default()).unwrap();
    plan.summary().into_iter().find(|line| line.0 == "find").unwrap().1
}

#[test]
fn a_long_count_keeps_its_bounds() {
    let pattern = "Agent ([^;/]{1,100}?)(?: Build|;)";
    let inputs =
        [0, 1, 99, 100, 101, 130].map(|n| format!("Agent {}; Agent x Build", "x".repeat(n)));
    check_search(pattern, Mode::Text, &inputs.map(Vec::from)).unwrap();
}

#[test]
fn a_rare_byte_that_turns_out_common_loses_no_match() {
    for pattern in [r"[a-z]+@[0-9]\d", "Quizzes"] {
        let gap = "-".repeat(1100);
        let input = format!("a@12 Quizzes{gap}{} b@34 Quizzes{gap}@Qz", "Q@z ".repeat(40));
        check_search(pattern, Mode::Text, &[input.into()]).unwrap();
    }
}

#[test]
fn a_pattern_that_cannot_match_reads_nothing() {
    assert_eq!(search_of("/^[a-z]+$/"), "a 0-state DFA");
    check_search("/^([a-z]+)$/", Mode::Text, &[b"/abc/".into(), Vec::new()]).unwrap();
}

#[test]
fn a_long_count_of_letters_compiles_beside_a_raw_byte() {
    let (arena, text) = (Arena::new(), r"a(?-u:\xA9){0,200}sAb é|(0k)\pL{1,100}?x");
    let program = Variant::Default.build(&arena, text, Mode::Bytes).unwrap().unwrap();
    let input = format!("0k{}x", "𝐀".repeat(100));
    let found = Searches::new(&program, input.as_bytes()).find_at(0).unwrap();
    assert_eq!((found.start, found.end), (0, input.len()));
}
