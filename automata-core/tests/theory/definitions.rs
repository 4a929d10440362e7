//! Five-tuples, grammars and runs keep what they were given, and refuse what makes no sense.

use std::collections::BTreeSet;

use automata_core::{Error, ErrorKind, FiveTuple, RightLinearGrammar, StateId};

use crate::brute::{samples, words};
use crate::{dfa, difference, limits, nfa};

fn two_states() -> FiveTuple {
    FiveTuple::new(["p", "q"], 'a'..='b', "q", ["p"]).unwrap()
}

#[test]
fn mistakes_are_named() {
    let message = |error: Error| {
        assert_eq!(error.kind(), ErrorKind::Definition);
        error.message().to_owned()
    };
    let new = |states: [&str; 2], start, accept| {
        message(FiveTuple::new(states, 'a', start, [accept]).unwrap_err())
    };
    assert_eq!(new(["p", "p"], "p", "p"), "two states are named `p`");
    assert_eq!(new(["p", "q"], "r", "p"), "there is no state `r`");
    assert_eq!(new(["p", "q"], "p", "s\n"), r"there is no state `s\n`");

    let mut tuple = two_states();
    assert_eq!(message(tuple.add_move("p", 'a', "r").unwrap_err()), "there is no state `r`");
    assert_eq!(
        message(tuple.add_move("p", 'a'..='c', "q").unwrap_err()),
        "`p` has a move on `c`, which is not in the alphabet"
    );
    tuple.add_move("p", 'a'..='b', "q").unwrap().add_move("p", 'b', "q").unwrap();
    assert!(tuple.to_dfa(limits()).is_ok());
    tuple.add_move("p", 'b', "p").unwrap();
    let error = tuple.to_dfa(limits()).unwrap_err();
    assert_eq!(message(error), "this is not a DFA: `p` has two moves on `b`");
    let error = two_states().add_empty_move("q", "p").unwrap().to_dfa(limits()).unwrap_err();
    assert_eq!(message(error), "this is not a DFA: `q` has an empty move");
}

#[test]
fn a_partial_table_gains_a_dead_state() {
    let mut tuple = two_states();
    let dfa = tuple.add_move("q", 'a'..='b', "p").unwrap().to_dfa(limits()).unwrap();
    assert_eq!(
        dfa.states().map(|state| dfa.state_name(state)).collect::<Vec<_>>(),
        ["p", "q", "∅"]
    );
    assert_eq!(dfa.dead_states(), [StateId::new(2)]);
    assert_eq!(dfa.moves(dfa.start()), [(('a'..='b').into(), StateId::new(0))]);
    let run: Vec<_> = dfa.run("abxa").map(|now| (now.state.index(), now.rest)).collect();
    assert_eq!(run, [(1, "abxa"), (0, "bxa"), (2, "xa")]);
    let complete = tuple.add_move("p", 'a'..='b', "p").unwrap().to_dfa(limits()).unwrap();
    assert_eq!(complete.state_count(), 2);
}

#[test]
fn runs_and_subsets_hold_the_states_that_paths_reach() {
    let numbers = |set: &[StateId]| set.iter().map(|state| state.index()).collect::<Vec<_>>();
    for sample in samples(1, 40) {
        let nfa = sample.nfa();
        let subsets = nfa.subset_construction(limits()).unwrap();
        let distinct: BTreeSet<_> =
            subsets.dfa().states().map(|state| subsets.set(state)).collect();
        assert_eq!(distinct.len(), subsets.dfa().state_count());
        for word in words(sample.symbols) {
            let expected = sample.states_after(&word);
            assert_eq!(numbers(&nfa.run(&word).last().unwrap().state), expected);
            let end = subsets.dfa().run(&word).last().unwrap().state;
            assert_eq!(numbers(subsets.set(end)), expected);
        }
    }
}

#[test]
fn subsets_are_named_for_their_members() {
    let mut tuple = two_states();
    tuple.add_empty_move("q", "p").unwrap().add_move("p", 'a', "p").unwrap();
    let subsets = tuple.to_nfa().subset_construction(limits()).unwrap();
    let names: Vec<_> = subsets.dfa().states().map(|s| subsets.dfa().state_name(s)).collect();
    assert_eq!(names, ["{p,q}", "{p}", "∅"]);
}

#[test]
fn a_grammar_may_have_words_unit_rules_and_idle_variables() {
    let mut grammar = RightLinearGrammar::new("S");
    grammar.add("S", "ab".chars(), Some("S")).add("S", "".chars(), Some("q1"));
    grammar.add("q1", "cc".chars(), None).add("q1", "".chars(), None).add("S", ['d'], Some("X"));
    let built = grammar.to_nfa();
    assert_eq!(difference(&built, &nfa("(ab)*(cc+ε)")), None);
    let names: BTreeSet<_> = built.states().map(|state| built.state_name(state)).collect();
    assert_eq!(names.len(), built.state_count());
}

#[test]
fn variables_differ_from_terminals_and_from_each_other() {
    let grammar = dfa("SA^{60}").to_nfa().to_grammar();
    let heads: BTreeSet<_> = grammar.productions().iter().map(|rule| rule.head.as_str()).collect();
    assert_eq!((grammar.start(), heads.len()), ("B", 62));
    assert!(!heads.contains("S") && !heads.contains("A") && heads.contains("A₂"));
    assert_eq!(dfa("a∅").to_nfa().to_grammar(), RightLinearGrammar::new("S"));
}
