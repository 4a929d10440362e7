//! Each question gets the right answer, and a witness that is shortest.

use automata_core::{AcceptedBy, ErrorKind, FiveTuple, Relation};

use crate::brute::{LONGEST, pairs, samples, words};
use crate::{dfa, difference, limits, nfa};

/// Checks that `found` is a shortest word over `symbols` that is `wanted`.
#[track_caller]
fn assert_shortest(found: Option<&str>, symbols: &str, wanted: impl Fn(&str) -> bool) {
    let shortest = words(symbols).into_iter().find(|word| wanted(word));
    assert_eq!(found.map(str::len).filter(|&n| n <= LONGEST), shortest.map(|word| word.len()));
    assert!(found.is_none_or(wanted), "{found:?}");
}

#[test]
fn comparisons() {
    for (left, right) in pairs(1, 150) {
        let (a, b) = (left.nfa(), right.nfa().determinize(limits()).unwrap());
        let side = |word: &str| match (left.accepts(word), right.accepts(word)) {
            (true, true) => Some(AcceptedBy::Both),
            (true, false) => Some(AcceptedBy::Left),
            (false, true) => Some(AcceptedBy::Right),
            (false, false) => None,
        };
        for (relation, offending) in [
            (Relation::Equivalent, &[AcceptedBy::Left, AcceptedBy::Right][..]),
            (Relation::Subset, &[AcceptedBy::Left]),
            (Relation::Disjoint, &[AcceptedBy::Both]),
        ] {
            let found = relation.counterexample(&a, &b, limits()).unwrap();
            let word = found.as_ref().map(|found| found.word.as_str());
            assert_shortest(word, "abc", |w| side(w).is_some_and(|side| offending.contains(&side)));
            assert_eq!(word.and_then(side), found.as_ref().map(|found| found.accepted_by));
        }
    }
}

#[test]
fn emptiness_and_universality() {
    for sample in samples(2, 200) {
        let nfa = sample.nfa();
        let dfa = nfa.determinize(limits()).unwrap();
        for found in [nfa.shortest_accepted(), dfa.shortest_accepted()] {
            assert_shortest(found.as_deref(), sample.symbols, |w| sample.accepts(w));
        }
        for found in [nfa.shortest_rejected(limits()).unwrap(), dfa.shortest_rejected()] {
            assert_shortest(found.as_deref(), sample.symbols, |w| !sample.accepts(w));
        }
    }
}

#[test]
fn finiteness() {
    for sample in samples(3, 200) {
        let dfa = sample.nfa().determinize(limits()).unwrap();
        let minimal = dfa.minimize();
        let loops = |word: &str| {
            let states: Vec<_> = minimal.run(word).map(|now| now.state).collect();
            sample.accepts(word) && (1..states.len()).any(|i| states[..i].contains(&states[i]))
        };
        let split = dfa.shortest_pumpable();
        assert_shortest(split.as_ref().map(|s| s.pumped(1)).as_deref(), sample.symbols, loops);
        assert_eq!(dfa.is_finite(), split.is_none(), "{sample:?}");
        assert!(split.is_none_or(|split| (0..4).all(|i| sample.accepts(&split.pumped(i)))));
    }
    assert_eq!(dfa("(a^{5000})*b").shortest_pumpable().unwrap().y.len(), 5000);
}

#[test]
fn comparisons_stop_at_the_first_difference() {
    let huge = nfa("(a+b)*a(a+b)^{40}+b");
    assert_eq!(difference(&huge, &nfa("(a+b)*a(a+b)^{40}")).as_deref(), Some("b"));
    assert_eq!(Relation::Subset.counterexample(&nfa("a^{41}a*"), &huge, limits()), Ok(None));
    assert_eq!(huge.shortest_rejected(limits()).unwrap().as_deref(), Some(""));
    let error = Relation::Equivalent.counterexample(&huge, &huge, limits().with_states(100));
    assert_eq!(error.unwrap_err().kind(), ErrorKind::StateLimit);
}

#[test]
fn antichains_find_a_shortest_counterexample_behind_a_huge_dfa() {
    // The plain search is lost in the first alternative long before it gets past the `d`s.
    let (huge, lead) = (nfa("(x+y)*x(x+y)^{20}"), nfa("d^{14}"));
    for (left, right) in pairs(4, 25) {
        let (left, right) = (left.nfa(), right.nfa());
        let [far_left, far_right] = [&left, &right].map(|own| huge.union(&lead.concat(own)));
        for relation in [Relation::Equivalent, Relation::Subset] {
            let near = relation.counterexample(&left, &right, limits()).unwrap();
            let far =
                relation.counterexample_by_antichains(&far_left, &far_right, limits()).unwrap();
            assert_eq!(
                far.as_ref().map(|far| far.word.len()),
                near.map(|near| near.word.len() + 14)
            );
            let Some(far) = far else { continue };
            let accepts = [&far_left, &far_right].map(|nfa| nfa.accepts(&far.word));
            assert_eq!(
                accepts,
                [AcceptedBy::Left, AcceptedBy::Right].map(|side| side == far.accepted_by)
            );
        }
        let both =
            Relation::Disjoint.counterexample_by_antichains(&left, &right, limits()).unwrap();
        let plain = Relation::Disjoint.counterexample(&left, &right, limits()).unwrap();
        assert_eq!(both.map(|found| found.word.len()), plain.map(|found| found.word.len()));
    }
}

#[test]
fn an_nfa_is_compared_with_its_own_expression() {
    let mut rng = fastrand::Rng::with_seed(5);
    let names: Vec<_> = (0..12).map(|state| state.to_string()).collect();
    let mut tuple = FiveTuple::new(&names, 'a'..='d', "0", ["3", "7"]).unwrap();
    for _ in 0..66 {
        tuple
            .add_move(&names[rng.usize(..12)], rng.char('a'..='d'), &names[rng.usize(..12)])
            .unwrap();
    }
    let original = tuple.to_nfa();
    let back = nfa(&original.to_expression(limits()).unwrap().to_textbook().unwrap());
    assert!(
        Relation::Equivalent.counterexample(&original, &back, limits().with_states(2_000)).is_err()
    );
    assert_eq!(
        Relation::Equivalent.counterexample_by_antichains(&original, &back, limits()),
        Ok(None)
    );
}

#[test]
fn witnesses_over_unicode_are_readable() {
    assert_eq!(difference(&nfa(r"/\d/"), &nfa("/[0-9]/")).as_deref(), Some("٠"));
    assert_eq!(difference(&nfa("/../"), &nfa("/a./")).as_deref(), Some("00"));
    assert_eq!(difference(&nfa("/(?s)./"), &nfa("/./")).as_deref(), Some("\n"));
}
