//! A parsed pattern, and the driver that takes it to its minimal DFA.

use crate::construct::around;
use crate::syntax::regex::{GroupNames, Input};
use crate::syntax::{self, Expr};
use crate::{Dfa, Error, Limits, Nfa, SymbolSet};

/// A regular expression in either notation, with its alphabet.
#[derive(Clone, Debug)]
pub struct Pattern {
    pub(crate) expr: Expr,
    pub(crate) universe: SymbolSet,
    pub(crate) groups: GroupNames,
}

impl Pattern {
    /// Parses textbook notation, where `+` is union. Without an `alphabet`, the alphabet is the
    /// symbols that occur.
    ///
    /// # Errors
    /// If the text is malformed or ambiguous, or passes a fixed limit of [`Limits`].
    pub fn textbook(text: &str, alphabet: Option<&SymbolSet>) -> Result<Self, Error> {
        let (expr, universe) = syntax::textbook::parse(text, alphabet)?;
        Ok(Self { expr, universe, groups: vec![None] })
    }

    /// Parses the `regex` crate's syntax. The alphabet is all of Unicode, and the language is the
    /// words that the pattern matches whole.
    ///
    /// # Errors
    /// If the text is malformed, or passes a fixed limit of [`Limits`].
    pub fn regex(text: &str) -> Result<Self, Error> {
        Self::regex_for(text, Input::Text)
    }

    #[doc(hidden)]
    pub fn regex_for(text: &str, input: Input) -> Result<Self, Error> {
        let (expr, groups) = syntax::regex::parse(text, input)?;
        Ok(Self { expr, universe: SymbolSet::unicode(), groups })
    }

    /// The name of each group, the whole match first.
    #[doc(hidden)]
    pub fn group_names(&self) -> &[Option<String>] {
        &self.groups
    }

    /// The NFA, by Thompson's construction. Assertions such as `\b` are built into its states.
    ///
    /// # Errors
    /// If a complement or an intersection needs a DFA that passes the `limits`.
    pub fn to_nfa(&self, limits: Limits) -> Result<Nfa, Error> {
        let mut nfa = self.thompson(limits)?.without_assertions();
        // Whoever follows the subset construction by hand must find every state in its subsets.
        nfa.graph.states.iter_mut().for_each(|state| state.kin = None);
        Ok(nfa)
    }

    /// The minimal DFA.
    ///
    /// # Errors
    /// If a construction passes the `limits`.
    pub fn to_dfa(&self, limits: Limits) -> Result<Dfa, Error> {
        let nfa = self.thompson(limits)?;
        let dfa = nfa.determinize(limits)?.minimize();
        // The construction allows for a spare start and a dead state, which may both have been live.
        limits.budget(nfa.state_count()).spend(dfa.live_states(), 0)?;
        Ok(dfa)
    }

    fn thompson(&self, limits: Limits) -> Result<Nfa, Error> {
        let graph = around::with_bodies(&self.expr, &self.universe, limits)?;
        around::language(graph, &self.universe, limits)
    }
}
