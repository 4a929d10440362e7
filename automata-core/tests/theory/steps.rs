//! Each construction by hand ends in the same result as the fast algorithm.

use automata_core::{Construction, Dfa, Expression, Nfa, Operation, Pattern, Provenance, StateId};
use fastrand::Rng;

use crate::brute::{self, pairs, samples, words};
use crate::{difference, limits, nfa};

#[test]
fn the_subset_rows_are_the_subset_dfa() {
    for sample in samples(11, 200) {
        let nfa = sample.nfa();
        let fast = nfa.subset_construction(limits()).unwrap();
        let rows: Vec<_> = nfa.subset_rows().collect();
        assert_eq!(rows.len(), fast.dfa().state_count());
        let mut met = 1;
        for row in rows {
            assert_eq!(row.set, fast.set(row.state));
            for (class, cell) in nfa.alphabet().classes().zip(row.cells) {
                assert_eq!(cell.to, fast.dfa().next(row.state, class));
                assert_eq!(nfa.epsilon_closure(cell.moved), fast.set(cell.to));
                assert_eq!(cell.is_new, cell.to.index() == met);
                met += usize::from(cell.is_new);
            }
        }
    }
}

fn after(dfa: &Dfa, from: StateId, word: &str) -> StateId {
    word.chars().fold(from, |state, c| dfa.next(state, dfa.alphabet().class_of(c).unwrap()))
}

#[test]
fn the_rounds_end_in_the_minimal_dfa_and_their_words_are_right() {
    let mut longest = 0;
    for sample in samples(12, 300) {
        let tuple = sample.tuple();
        let dfa = tuple.to_dfa(limits()).or_else(|_| sample.nfa().determinize(limits())).unwrap();
        let rounds: Vec<_> = dfa.minimization_rounds().collect();
        for (number, round) in rounds.iter().enumerate() {
            assert_eq!(round.splits.is_empty(), number + 1 == rounds.len());
            for witness in round.splits.iter().flat_map(|split| &split.witnesses) {
                let accepts = |from| dfa.is_accepting(after(&dfa, from, &witness.word));
                assert!(accepts(witness.accepted_from) && !accepts(witness.rejected_from));
                assert_eq!(witness.word.len(), number);
                longest = longest.max(number);
            }
        }
        let (blocks, minimal) = (&rounds.last().unwrap().blocks, dfa.minimize());
        assert_eq!(blocks.len(), minimal.state_count());
        let mut classes = vec![None; blocks.len()];
        for word in words(sample.symbols) {
            let state = after(&dfa, dfa.start(), &word);
            let block = blocks.iter().position(|block| block.contains(&state)).unwrap();
            let class = after(&minimal, minimal.start(), &word);
            assert_eq!(*classes[block].get_or_insert(class), class);
        }
    }
    assert!(longest >= 3);
}

fn read(expression: &Expression) -> Nfa {
    nfa(&expression.to_textbook().unwrap())
}

#[test]
fn every_generalised_nfa_and_every_order_has_the_same_language() {
    let mut rng = Rng::with_seed(13);
    for sample in samples(13, 80) {
        let original = sample.nfa();
        let mut order: Vec<_> = original.states().collect();
        rng.shuffle(&mut order);
        let mut elimination = original.elimination(&order, limits()).unwrap();
        for &state in &order {
            assert_eq!(elimination.advance().unwrap(), Some(state));
            let automaton = elimination.automaton();
            assert!(!automaton.states.contains(&state));
            for arrow in automaton.arrows {
                assert!(
                    arrow.to != state && arrow.to != automaton.start && arrow.from != automaton.end
                );
                let Some(old) = arrow.bypass else { continue };
                let through =
                    read(&old.enter).concat(&read(&old.stay).star()).concat(&read(&old.leave));
                assert_eq!(
                    difference(&read(&arrow.label), &read(&old.direct).union(&through)),
                    None
                );
            }
        }
        let fast = read(&original.to_expression(limits()).unwrap());
        assert_eq!(difference(&read(&elimination.finish().unwrap()), &fast), None);
        let recurrence = original.recurrence(&order, limits()).unwrap();
        assert_eq!(difference(&read(&recurrence.finish().unwrap()), &fast), None);
    }
    assert!(nfa("a").elimination(&[StateId::new(0); 2], limits()).is_err());
    assert!(nfa("a").recurrence(&[StateId::new(9)], limits()).is_err());
}

#[test]
fn a_cell_of_the_recurrence_holds_the_paths_through_the_first_states() {
    let dfa = crate::dfa("(0+1(01*0)*1)*");
    let order = [2, 0, 1].map(StateId::new);
    let mut recurrence = dfa.to_nfa().recurrence(&order, limits()).unwrap();
    for k in 0..=3 {
        for (from, row) in order.iter().zip(recurrence.table()) {
            for (to, cell) in order.iter().zip(row.iter().map(read)) {
                for word in words("01") {
                    let is_allowed = |cut| order[..k].contains(&after(&dfa, *from, &word[..cut]));
                    let expected =
                        after(&dfa, *from, &word) == *to && (1..word.len()).all(is_allowed);
                    assert_eq!(cell.accepts(&word), expected, "{word} in table {k}");
                }
            }
        }
        assert_eq!(recurrence.advance().unwrap(), order.get(k).copied());
    }
}

#[test]
fn an_accepting_path_follows_the_moves() {
    for sample in samples(14, 60) {
        let nfa = sample.nfa();
        for word in words(sample.symbols).iter().take(40) {
            let path = nfa.accepting_path(word, limits()).unwrap();
            assert_eq!(path.is_some(), sample.accepts(word));
            let Some(path @ [first, ..]) = path.as_deref() else { continue };
            let last = path.last().unwrap();
            assert_eq!((first.state, first.rest, last.rest), (nfa.start(), &**word, ""));
            assert!(nfa.is_accepting(last.state));
            for pair in path.windows(2) {
                let read = pair[0].rest.strip_suffix(pair[1].rest).unwrap().parse::<char>().ok();
                let mut moves = nfa.moves(pair[0].state).filter(|step| step.1 == pair[1].state);
                assert!(moves.any(|(set, _)| {
                    read.map_or(set.is_none(), |c| set.is_some_and(|set| set.contains(c)))
                }));
            }
        }
    }
}

#[test]
fn thompsons_nfa_has_the_textbooks_shape() {
    let sizes = [("a", 2), ("ε", 2), ("∅", 2), ("a+b", 6), ("ab", 4), ("a*", 4), ("(a+b)*abb", 14)];
    for (text, states) in sizes {
        let built = Pattern::textbook(text, None).unwrap().thompson_construction(limits()).unwrap();
        assert_eq!(built.nfa.state_count(), states, "{text}");
        assert_eq!(built.pieces.last().unwrap().text, text);
    }
    let (mut rng, alphabet) = (Rng::with_seed(15), "ab".chars().collect());
    for round in 0..200 {
        let pattern = match round % 2 {
            0 => Pattern::textbook(&brute::expression(&mut rng, 4).0, Some(&alphabet)),
            _ => Pattern::regex(&brute::regex(&mut rng, 3)),
        };
        let pattern = pattern.unwrap();
        let nfa = pattern.thompson_construction(limits()).unwrap().nfa;
        assert_eq!(difference(&nfa, &pattern.to_nfa(limits()).unwrap()), None, "{pattern:?}");
        let accepting: Vec<_> = nfa.states().filter(|&state| nfa.is_accepting(state)).collect();
        assert_eq!(accepting, [StateId::new(nfa.state_count() - 1)]);
        assert_eq!(nfa.moves(accepting[0]).count(), 0);
        assert!(nfa.states().flat_map(|state| nfa.moves(state)).all(|step| step.1 != nfa.start()));
    }
}

#[test]
fn a_product_by_hand_has_the_language_of_the_fast_one() {
    use Operation::{Difference, Intersection, SymmetricDifference, Union};
    for (left, right) in pairs(16, 100) {
        let (left, right) = (left.nfa(), right.nfa());
        for operation in [Union, Intersection, Difference, SymmetricDifference] {
            let is_allowed = match operation {
                Difference => right.is_deterministic(),
                SymmetricDifference => left.is_deterministic() && right.is_deterministic(),
                _ => true,
            };
            let built = Construction::product(&left, operation, &right, limits());
            assert_eq!(built.is_ok(), is_allowed);
            let Ok(built) = built else { continue };
            let fast = operation.apply(&left, &right, limits()).unwrap();
            assert_eq!(difference(&built.nfa, &fast), None);
            assert_eq!(
                built.provenance[0],
                Provenance::Pair([Some(left.start()), Some(right.start())])
            );
        }
    }
}
