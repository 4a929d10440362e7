//! Myhill–Nerode: a DFA in, the classes of words that no suffix tells apart out.

use super::paths::Paths;
use crate::construct::lazy::Sealed;
use crate::{Dfa, Error, Limits, Relation, StateId};

/// The Myhill–Nerode classes of a language. Each is a state of the minimal complete DFA.
#[derive(Clone, Debug)]
pub struct NerodeClasses {
    dfa: Dfa,
    paths: Paths,
}

impl Dfa {
    /// The Myhill–Nerode classes of the language.
    pub fn nerode_classes(&self) -> NerodeClasses {
        let dfa = self.minimize();
        NerodeClasses { paths: dfa.paths_from(dfa.start()), dfa }
    }
}

impl NerodeClasses {
    /// The minimal DFA, whose states are the classes.
    pub fn dfa(&self) -> &Dfa {
        &self.dfa
    }

    /// A shortest word of `class`.
    pub fn representative(&self, class: StateId) -> String {
        self.paths.word(class)
    }

    /// The class of `word`, or `None` if it has a symbol outside the alphabet.
    pub fn class_of(&self, word: &str) -> Option<StateId> {
        self.dfa.run(word).last().filter(|end| end.rest.is_empty()).map(|end| end.state)
    }

    /// A shortest suffix that takes the words of exactly one of two classes into the language.
    /// `None` if they are the same class.
    ///
    /// # Errors
    /// If the search through pairs of classes passes the `limits`.
    pub fn distinguishing_suffix(
        &self,
        a: StateId,
        b: StateId,
        limits: Limits,
    ) -> Result<Option<String>, Error> {
        let (mut left, mut right) = (self.dfa.view(), self.dfa.view());
        (left.start, right.start) = (a, b);
        Ok(Relation::Equivalent.refute(left, right, limits)?.map(|found| found.word))
    }
}
