//! The algebra of regular languages: known answers, and each operation beside brute force.

mod brute;
mod decisions;
mod definitions;
mod expressions;
mod laws;
mod operations;
mod printed;
mod steps;
mod structure;

use automata_core::{Automaton, Dfa, Limits, Nfa, Pattern, Relation};

fn limits() -> Limits {
    Limits::default()
}

/// The NFA of an operand: textbook notation, or `/regex syntax/`.
fn nfa(text: &str) -> Nfa {
    let pattern = match text.strip_prefix('/').and_then(|text| text.strip_suffix('/')) {
        Some(regex) => Pattern::regex(regex),
        None => Pattern::textbook(text, None),
    };
    pattern.and_then(|pattern| pattern.to_nfa(limits())).unwrap_or_else(|error| panic!("{error}"))
}

fn dfa(text: &str) -> Dfa {
    nfa(text).determinize(limits()).unwrap().minimize()
}

/// A shortest word in one language only.
fn difference(left: &dyn Automaton, right: &dyn Automaton) -> Option<String> {
    Relation::Equivalent.counterexample(left, right, limits()).unwrap().map(|found| found.word)
}
