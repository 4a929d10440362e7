//! A few seeds of the suites that `conformance search` and `conformance sets` run at length.

use automata_core::Pattern;
use automata_core::lower::{Arena, Input, Options, Plan};
use automata_harness::programs::{
    Variant, check_search, check_set_program, random_pattern, random_set, set_inputs,
};
use automata_harness::{Mode, inputs};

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
