//! Deterministic automata.

pub(crate) mod table;

use std::sync::Arc;

use crate::id::OutputId;
use crate::names::Names;
use crate::order::{group_by_number, sort_by_number};
use crate::{Alphabet, ClassId, StateId, SymbolSet};
use table::Table;

/// A complete deterministic finite automaton: every state has a move on every class.
///
/// A word with a symbol outside the alphabet is not accepted.
#[derive(Clone, Debug)]
pub struct Dfa {
    pub(crate) alphabet: Arc<Alphabet>,
    /// One column for each class, and one start.
    pub(crate) table: Table,
    pub(crate) names: Names,
}

impl Dfa {
    pub(crate) fn new(alphabet: Arc<Alphabet>, table: Table) -> Self {
        Self { alphabet, table, names: Names::default() }
    }

    /// The DFA of every word over `symbols`.
    pub(crate) fn universal(symbols: &SymbolSet) -> Self {
        let (alphabet, _) = Alphabet::split(symbols, &[]);
        let (columns, only) = (alphabet.class_count(), StateId(0));
        let outputs = vec![OutputId::accepting(true)];
        let table = Table { columns, next: vec![only; columns], outputs, starts: vec![only] };
        Self::new(Arc::new(alphabet), table)
    }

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

    /// The states, in order.
    pub fn states(&self) -> impl Iterator<Item = StateId> + use<> {
        self.table.states()
    }

    /// The states from which no word is accepted, in order.
    pub fn dead_states(&self) -> Vec<StateId> {
        let live = self.table.live();
        self.states().filter(|state| !live[state.index()]).collect()
    }

    /// The name that `state` was given, or else `q` and its number.
    pub fn state_name(&self, state: StateId) -> String {
        self.names.get(state)
    }

    /// The start state.
    pub fn start(&self) -> StateId {
        self.table.starts[0]
    }

    /// The state after reading a symbol of `class` in `state`.
    pub fn next(&self, state: StateId, class: ClassId) -> StateId {
        self.table.row(state)[class.index()]
    }

    /// The moves out of `state`, one for each target, in the order of their least symbols.
    pub fn moves(&self, state: StateId) -> Vec<(SymbolSet, StateId)> {
        let targets = self.table.row(state).iter().map(|to| to.index());
        let mut groups = group_by_number(targets.zip(self.alphabet.classes()).collect());
        // Classes are numbered by their least symbols.
        sort_by_number(&mut groups, &|(_, classes)| classes[0].0.into());
        groups
            .iter()
            .map(|(to, classes)| (self.alphabet.symbols_of(classes), StateId::new(*to)))
            .collect()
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

    /// The DFA of the words over this alphabet that are not in the language.
    #[must_use]
    pub fn complement(&self) -> Self {
        let mut complement = self.clone();
        for output in &mut complement.table.outputs {
            *output = OutputId::accepting(*output == OutputId::NONE);
        }
        complement
    }
}
