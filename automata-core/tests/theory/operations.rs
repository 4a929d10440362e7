//! Each construction gives the language that its definition gives.

use automata_core::{ErrorKind, Operation, Pattern};
use fastrand::Rng;

use crate::brute::{self, Sample, language, pairs, samples};
use crate::{dfa, difference, limits, nfa};

#[test]
fn regular_operations() {
    for (left, right) in pairs(1, 40) {
        let (a, b, x, y) = (left.nfa(), right.nfa(), left.language(), right.language());
        for (name, built, expected) in [
            ("union", a.union(&b), &x | &y),
            ("concat", a.concat(&b), brute::concat(&x, &y)),
            ("star", a.star(), brute::star(&x)),
            ("reverse", a.reverse(), brute::reverse(&x)),
        ] {
            let dfa = built.determinize(limits()).unwrap();
            assert_eq!(language(|w| dfa.accepts(w)), expected, "{name} of {left:?}, {right:?}");
        }
    }
}

#[test]
fn products_and_complement() {
    for (left, right) in pairs(2, 60) {
        let (a, b) = (left.nfa().determinize(limits()).unwrap(), right.nfa());
        let (x, y) = (left.language(), right.language());
        let apply = |operation: Operation| operation.apply(&a, &b, limits()).unwrap();
        for (built, expected) in [
            (apply(Operation::Union), &x | &y),
            (apply(Operation::Intersection), &x & &y),
            (apply(Operation::Difference), &x - &y),
            (apply(Operation::SymmetricDifference), &x ^ &y),
            (a.complement(), &brute::words(left.symbols).into_iter().collect() - &x),
        ] {
            assert_eq!(language(|w| built.accepts(w)), expected, "{left:?}, {right:?}");
        }
    }
}

#[test]
fn a_product_stops_at_the_limit() {
    let (a, b) = (dfa("(a^{31})*"), dfa("(a^{37})*"));
    let product = |states| Operation::Union.apply(&a, &b, limits().with_states(states));
    assert_eq!(product(31 * 37).unwrap().state_count(), 31 * 37);
    assert_eq!(product(1000).unwrap_err().kind(), ErrorKind::StateLimit);
}

#[test]
fn every_operator_of_textbook_notation() {
    let mut rng = Rng::with_seed(3);
    let alphabet = "ab".chars().collect();
    for _ in 0..150 {
        let (text, expected) = brute::expression(&mut rng, 4);
        let dfa = Pattern::textbook(&text, Some(&alphabet)).unwrap().to_dfa(limits()).unwrap();
        assert_eq!(language(|w| dfa.accepts(w)), expected, "{text}");
    }
}

#[test]
fn conversions_keep_the_language() {
    for sample in samples(4, 60) {
        let (nfa, expected) = (sample.nfa(), sample.language());
        let plain = nfa.remove_empty_moves(limits()).unwrap();
        assert!(plain.states().all(|state| plain.moves(state).all(|(set, _)| set.is_some())));
        assert_eq!(plain.state_count(), nfa.state_count());
        assert_eq!(language(|w| nfa.accepts(w)), expected, "{sample:?}");
        let subsets = nfa.subset_construction(limits()).unwrap();
        for other in [plain, nfa.to_grammar().to_nfa(), subsets.dfa().to_nfa()] {
            let dfa = other.determinize(limits()).unwrap();
            assert_eq!(language(|w| dfa.accepts(w)), expected, "{sample:?}");
        }
    }
}

#[test]
fn minimising_a_partial_dfa_keeps_its_language() {
    let mut rng = Rng::with_seed(5);
    for _ in 0..150 {
        let sample = Sample::partial(&mut rng);
        let minimal = sample.tuple().to_dfa(limits()).unwrap().minimize();
        assert_eq!(language(|w| minimal.accepts(w)), sample.language(), "{sample:?}");
    }
}

#[test]
fn assertions_are_built_into_the_states() {
    let mut rng = Rng::with_seed(6);
    let mut words = brute::words("aé \n");
    words.retain(|word| word.chars().count() <= 3);
    for _ in 0..40 {
        let text = brute::regex(&mut rng, 2);
        let oracle = regex::Regex::new(&format!("^(?:{text})$")).unwrap();
        let nfa = nfa(&format!("/{text}/"));
        let (reversed, twice) = (nfa.reverse(), nfa.concat(&nfa));
        for word in &words {
            let halves = |cut| word.split_at_checked(cut);
            let mut splits = (0..=word.len()).filter_map(halves);
            let doubled = splits.any(|(x, y)| oracle.is_match(x) && oracle.is_match(y));
            let backwards: String = word.chars().rev().collect();
            assert_eq!(
                [nfa.accepts(word), reversed.accepts(&backwards), twice.accepts(word)],
                [oracle.is_match(word), oracle.is_match(word), doubled],
                "{text} on {word:?}"
            );
        }
    }
    assert_eq!(nfa(r"/a\bb|a^/").shortest_accepted(), None);
    assert_eq!(difference(&nfa(r"/\b(.)\b/"), &nfa(r"/\w/")), None);
}
