//! Nondeterministic automata.
//!
//! The order of a state's edges is their priority, and a state prefers every edge to accepting. A
//! search that honours this order is leftmost-first; a language ignores it.

pub(crate) mod closure;
mod thompson;

use std::collections::BTreeMap;
use std::sync::Arc;

use crate::dfa::subset::{self, Semantics};
use crate::expr::look::{Context, Look, Side};
use crate::id::{RuleId, SetId, TagId};
use crate::{Alphabet, ClassId, Dfa, Error, Limits, StateId, SymbolSet};
pub(crate) use thompson::thompson;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Label {
    Epsilon,
    Set(SetId),
    /// An empty move that may be taken where the assertion holds.
    Look(Look),
    /// An empty move that records its position.
    Tag(TagId),
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Edge {
    pub(crate) label: Label,
    pub(crate) to: StateId,
}

#[derive(Clone, Debug, Default)]
pub(crate) struct State {
    pub(crate) edges: Vec<Edge>,
    pub(crate) accept: Option<RuleId>,
}

/// States and edges, before the alphabet is split into classes. State 0 is the start.
#[derive(Clone, Debug, Default)]
pub(crate) struct Graph {
    pub(crate) states: Vec<State>,
    pub(crate) sets: Vec<SymbolSet>,
    set_ids: BTreeMap<SymbolSet, SetId>,
}

impl Graph {
    pub(crate) const START: StateId = StateId(0);

    pub(crate) fn add_state(&mut self) -> StateId {
        self.states.push(State::default());
        StateId::new(self.states.len() - 1)
    }

    /// Adds an edge, of lower priority than those that `from` has.
    pub(crate) fn add_edge(&mut self, from: StateId, label: Label, to: StateId) {
        self.states[from.index()].edges.push(Edge { label, to });
    }

    /// The label that reads one symbol of `set`.
    pub(crate) fn label(&mut self, set: &SymbolSet) -> Label {
        Label::Set(self.set_ids.get(set).copied().unwrap_or_else(|| {
            let id = SetId::new(self.sets.len());
            self.sets.push(set.clone());
            self.set_ids.insert(set.clone(), id);
            id
        }))
    }

    /// The distinct assertions on the edges.
    pub(crate) fn looks(&self) -> Vec<Look> {
        let mut looks = Vec::new();
        for state in &self.states {
            for edge in &state.edges {
                if let Label::Look(look) = edge.label
                    && !looks.contains(&look)
                {
                    looks.push(look);
                }
            }
        }
        looks
    }

    /// Splits `universe` into the classes that the edges tell apart.
    pub(crate) fn finish(self, universe: &SymbolSet) -> Nfa {
        let looks = self.looks();
        let mut sets = self.sets.clone();
        sets.extend(looks.iter().flat_map(|look| look.distinctions()));
        let (alphabet, mut members) = Alphabet::split(universe, &sets);
        members.truncate(self.sets.len());
        let contexts = [Side::Before, Side::After].map(|side| {
            let least = alphabet.classes().map(|class| alphabet.class(class).spans()[0].0);
            let edge = Context::Edge.coarsened(side, &looks);
            least.map(|symbol| Context::of(symbol, side, &looks)).chain([edge]).collect()
        });
        Nfa { graph: self, alphabet: Arc::new(alphabet), members, contexts }
    }
}

/// A nondeterministic finite automaton, with empty moves.
#[derive(Clone, Debug)]
pub struct Nfa {
    pub(crate) graph: Graph,
    pub(crate) alphabet: Arc<Alphabet>,
    /// The classes that make up each of the graph's sets.
    pub(crate) members: Vec<Vec<ClassId>>,
    contexts: [Vec<Context>; 2],
}

impl Nfa {
    /// The alphabet.
    pub fn alphabet(&self) -> &Alphabet {
        &self.alphabet
    }

    /// The number of states.
    pub fn state_count(&self) -> usize {
        self.graph.states.len()
    }

    /// An equivalent DFA, by the subset construction.
    ///
    /// # Errors
    /// If the DFA passes the `limits`.
    pub fn determinize(&self, limits: Limits) -> Result<Dfa, Error> {
        let budget = limits.budget(self.state_count());
        let subsets = subset::construct(self, Semantics::LANGUAGE, &[Graph::START], budget)?;
        Ok(Dfa { alphabet: Arc::clone(&self.alphabet), table: subsets.table })
    }

    /// The context that each class gives on one side of a position, and last that of the input's
    /// edge.
    pub(crate) fn contexts(&self, side: Side) -> &[Context] {
        &self.contexts[side as usize]
    }
}
