//! An automaton and a word in, the configurations that it passes through out.

use std::iter::successors;

use crate::{Dfa, Nfa, StateId};

/// A moment in a run: where the automaton is, and what it has yet to read.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Configuration<'w, S> {
    /// A DFA's state, or an NFA's set of states in order.
    pub state: S,
    /// The rest of the word.
    pub rest: &'w str,
}

/// The configurations from `start`, until the word ends or `step` has no move.
fn run<S>(
    start: S,
    word: &str,
    mut step: impl FnMut(&S, char) -> Option<S>,
) -> impl Iterator<Item = Configuration<'_, S>> {
    successors(Some(Configuration { state: start, rest: word }), move |now| {
        let mut rest = now.rest.chars();
        Some(Configuration { state: step(&now.state, rest.next()?)?, rest: rest.as_str() })
    })
}

impl Dfa {
    /// The configurations on `word`, the first included. The run stops short at a symbol outside the
    /// alphabet.
    pub fn run<'w>(&self, word: &'w str) -> impl Iterator<Item = Configuration<'w, StateId>> {
        run(self.start(), word, |&state, c| Some(self.next(state, self.alphabet.class_of(c)?)))
    }
}

impl Nfa {
    /// The configurations on `word`, the first included. Each set of states is closed under empty
    /// moves. The run stops short at a symbol outside the alphabet.
    pub fn run<'w>(&self, word: &'w str) -> impl Iterator<Item = Configuration<'w, Vec<StateId>>> {
        run(self.epsilon_closure([self.start]), word, |states, c| {
            self.alphabet.class_of(c)?;
            let moves = states.iter().flat_map(|&state| self.moves(state));
            Some(self.epsilon_closure(moves.filter_map(|(set, to)| set?.contains(c).then_some(to))))
        })
    }

    /// Whether `word` is in the language.
    pub fn accepts(&self, word: &str) -> bool {
        self.run(word).last().is_some_and(|end| {
            end.rest.is_empty() && end.state.iter().any(|&state| self.is_accepting(state))
        })
    }
}
