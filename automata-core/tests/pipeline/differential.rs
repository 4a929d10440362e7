//! Seeded random patterns against `regex`, on inputs drawn from each and then mutated.

use automata_core::Pattern;
use automata_harness::{Call, Mode, Oracle, inputs};

use crate::dfas;
use crate::naive::assert_minimal;

#[test]
fn random_patterns_accept_what_regex_matches_whole() {
    let calls = (10_000..).map(Call::random).filter(|call| call.mode == Mode::Text);
    let mut answers = [0, 0];
    for Call { pattern, mode, .. } in calls.take(300) {
        let oracle = Oracle::new(&pattern, mode).unwrap();
        let [dfa, minimal] = dfas(&Pattern::regex(&pattern).unwrap());
        assert_minimal(&dfa, &minimal, &pattern);
        for input in inputs(&pattern, mode, 3) {
            let (word, right) = (str::from_utf8(&input).unwrap(), oracle.accepts(&input));
            assert_eq!(minimal.accepts(word), right, "{pattern:?} on {word:?}");
            answers[usize::from(right)] += 1;
        }
    }
    assert!(answers.iter().all(|&count| count > 1000), "the inputs are one-sided: {answers:?}");
}
