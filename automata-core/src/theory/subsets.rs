//! An NFA in, the DFA that a textbook's subset construction gives out, with each state's set.
//!
//! The compiler's construction tells states apart by their sets before the ε-closure. Here those
//! with equal closures are merged.

use std::sync::Arc;

use crate::construct::subset::{self, Semantics};
use crate::intern::Interner;
use crate::{Dfa, Error, Limits, Nfa, StateId};

/// A DFA whose states are sets of an NFA's states, and are named as in `{p,q}`.
#[derive(Clone, Debug)]
pub struct SubsetDfa {
    dfa: Dfa,
    sets: Vec<Vec<StateId>>,
}

impl SubsetDfa {
    /// The DFA.
    pub fn dfa(&self) -> &Dfa {
        &self.dfa
    }

    /// The NFA's states that `state` stands for, in order. The set is closed under empty moves.
    pub fn set(&self, state: StateId) -> &[StateId] {
        &self.sets[state.index()]
    }
}

impl Nfa {
    /// As [`determinize`](Self::determinize), but remembers the set behind each state.
    ///
    /// # Errors
    /// If the DFA passes the `limits`.
    pub fn subset_construction(&self, limits: Limits) -> Result<SubsetDfa, Error> {
        let budget = limits.budget(self.state_count());
        let subsets = subset::construct(self, Semantics::LANGUAGE, &[self.start], budget)?;
        let mut distinct = Interner::new();
        let (mut sets, mut kept, mut renamed) = (Vec::new(), Vec::new(), Vec::new());
        for state in subsets.table.states() {
            let set = self.epsilon_closure(subsets.kernel(state));
            let number = distinct.intern(&set.iter().map(|member| member.0).collect::<Vec<_>>());
            renamed.push(StateId::new(number));
            if number == sets.len() {
                sets.push(set);
                kept.push(state);
            }
        }
        let names = sets.iter().map(|set| self.set_name(set)).collect();
        let table = subsets.table.select(&kept, &renamed);
        Ok(SubsetDfa { dfa: Dfa { alphabet: Arc::clone(&self.alphabet), table, names }, sets })
    }

    fn set_name(&self, set: &[StateId]) -> String {
        let names: Vec<_> = set.iter().map(|&state| self.state_name(state)).collect();
        if names.is_empty() { "∅".to_owned() } else { format!("{{{}}}", names.join(",")) }
    }
}
