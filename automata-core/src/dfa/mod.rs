//! Deterministic automata.

mod hopcroft;
pub(crate) mod subset;
pub(crate) mod table;

use std::sync::Arc;

use crate::id::OutputId;
use crate::{Alphabet, ClassId, StateId};
use table::Table;

/// A complete deterministic finite automaton: every state has a move on every class.
///
/// A word with a symbol outside the alphabet is not accepted.
#[derive(Clone, Debug)]
pub struct Dfa {
    pub(crate) alphabet: Arc<Alphabet>,
    /// One column for each class, and one start.
    pub(crate) table: Table,
}

impl Dfa {
    /// The alphabet.
    pub fn alphabet(&self) -> &Alphabet {
        &self.alphabet
    }

    /// The number of states, dead ones included.
    pub fn state_count(&self) -> usize {
        self.table.len()
    }

    /// The number of states from which some word is accepted.
    pub fn live_states(&self) -> usize {
        self.table.live().iter().filter(|&&live| live).count()
    }

    /// The start state.
    pub fn start(&self) -> StateId {
        self.table.starts[0]
    }

    /// The state after reading a symbol of `class` in `state`.
    pub fn next(&self, state: StateId, class: ClassId) -> StateId {
        self.table.row(state)[class.index()]
    }

    /// Whether `state` accepts.
    pub fn is_accepting(&self, state: StateId) -> bool {
        self.table.outputs[state.index()] != OutputId::NONE
    }

    /// Whether `word` is in the language.
    pub fn accepts(&self, word: &str) -> bool {
        word.chars()
            .try_fold(self.start(), |state, c| Some(self.next(state, self.alphabet.class_of(c)?)))
            .is_some_and(|state| self.is_accepting(state))
    }

    /// The equivalent DFA with the fewest states, by Hopcroft's algorithm.
    ///
    /// States are numbered in the order that a breadth-first walk from the start meets them, with
    /// the dead state last, so equal languages over one alphabet get equal numbers.
    #[must_use]
    pub fn minimize(&self) -> Self {
        Self { alphabet: Arc::clone(&self.alphabet), table: self.table.minimize() }
    }
}
