//! Either kind of automaton in, a deterministic view of it out. An NFA's subsets are built only as
//! they are visited.

use super::subset::OnDemand;
use crate::{Alphabet, ClassId, Dfa, Nfa, StateId};

/// An [`Nfa`] or a [`Dfa`], for the operations that take either.
pub trait Automaton: Sealed {}

impl Automaton for Dfa {}
impl Automaton for Nfa {}

/// No other crate can name this trait, so none can implement [`Automaton`].
pub trait Sealed {
    #[doc(hidden)]
    fn view(&self) -> View<'_>;
}

impl Sealed for Dfa {
    fn view(&self) -> View<'_> {
        let source = Source::Table { dfa: self, live: self.table.live() };
        View { alphabet: &self.alphabet, size: self.state_count(), start: self.start(), source }
    }
}

impl Sealed for Nfa {
    fn view(&self) -> View<'_> {
        let source = Source::Subsets { subsets: Box::new(OnDemand::new(self)), rows: Vec::new() };
        View { alphabet: &self.alphabet, size: self.state_count(), start: StateId(0), source }
    }
}

pub struct View<'a> {
    pub(crate) alphabet: &'a Alphabet,
    /// The number of states in the automaton itself.
    pub(crate) size: usize,
    pub(crate) start: StateId,
    source: Source<'a>,
}

enum Source<'a> {
    Table { dfa: &'a Dfa, live: Vec<bool> },
    Subsets { subsets: Box<OnDemand<'a>>, rows: Vec<Row> },
}

/// A subset's moves. Until it is visited it has none.
#[derive(Clone, Default)]
struct Row {
    accepts: bool,
    next: Vec<StateId>,
}

impl View<'_> {
    /// Readies `state` for [`Self::next`]. Returns whether it accepts, and the work that took.
    pub(super) fn visit(&mut self, state: StateId) -> (bool, usize) {
        match &mut self.source {
            Source::Table { dfa, .. } => (dfa.is_accepting(state), 0),
            Source::Subsets { subsets, rows } => {
                rows.resize(rows.len().max(state.index() + 1), Row::default());
                let (row, mut steps) = (&mut rows[state.index()], 0);
                if row.next.is_empty() {
                    (row.accepts, row.next, steps) = subsets.expand(state);
                }
                (row.accepts, steps)
            }
        }
    }

    /// The move of a visited state, or `None` if it is known to lead to no accepted word.
    pub(super) fn next(&self, state: StateId, class: ClassId) -> Option<StateId> {
        match &self.source {
            Source::Table { dfa, live } => {
                Some(dfa.next(state, class)).filter(|to| live[to.index()])
            }
            Source::Subsets { subsets, rows } => {
                Some(rows[state.index()].next[class.index()]).filter(|&to| !subsets.is_empty(to))
            }
        }
    }
}
