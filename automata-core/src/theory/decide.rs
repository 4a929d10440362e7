//! Emptiness and universality: an automaton in, a shortest word that it accepts or rejects out.

use crate::{Dfa, Error, Limits, Nfa, Relation};

impl Dfa {
    /// A shortest word in the language, or `None` if the language is empty.
    pub fn shortest_accepted(&self) -> Option<String> {
        self.paths_from(self.start()).nearest(|state| self.is_accepting(state))
    }

    /// A shortest word over the alphabet that is not in the language, or `None` if the language is
    /// universal.
    pub fn shortest_rejected(&self) -> Option<String> {
        self.paths_from(self.start()).nearest(|state| !self.is_accepting(state))
    }
}

impl Nfa {
    /// A shortest word in the language, or `None` if the language is empty. No DFA is built.
    pub fn shortest_accepted(&self) -> Option<String> {
        self.paths().nearest(|state| self.is_accepting(state))
    }

    /// A shortest word over the alphabet that is not in the language, or `None` if the language is
    /// universal. The NFA is determinised only as far as that word.
    ///
    /// # Errors
    /// If the search passes the `limits` before it has an answer.
    pub fn shortest_rejected(&self, limits: Limits) -> Result<Option<String>, Error> {
        let every_word = Dfa::universal(&self.alphabet.symbols());
        Ok(Relation::Subset.counterexample(&every_word, self, limits)?.map(|found| found.word))
    }
}
