//! Nondeterministic automata.
//!
//! The order of a state's edges is their priority, and a state prefers every edge to accepting. A
//! search that honours this order is leftmost-first; a language ignores it.

pub(crate) mod closure;

use std::collections::BTreeMap;
use std::sync::Arc;

use crate::id::{RuleId, SetId, TagId};
use crate::names::Names;
use crate::order::sort_by_number;
use crate::syntax::look::{Around, Context, Look, Neighbour, Side};
use crate::syntax::{Expr, Greed};
use crate::{Alphabet, ClassId, StateId, SymbolSet};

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
    /// The state's rule, if that keeps its priorities under `Priority::FirstIfLazy`.
    pub(crate) lazy: Option<RuleId>,
    pub(crate) kin: Option<Kin>,
}

/// Where the states of one repetition are, so that a pass can take them as a whole.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Repetition {
    pub(crate) min: u32,
    pub(crate) max: Option<u32>,
    pub(crate) greed: Greed,
    /// The first state, the state that follows the repetition, and the first state of its last copy.
    pub(crate) entry: StateId,
    pub(crate) exit: StateId,
    pub(crate) body: StateId,
    /// Whether what is repeated is one set.
    pub(crate) is_of_set: bool,
    /// For a long count, a state that only the last copy leads to.
    pub(crate) again: Option<StateId>,
}

impl Repetition {
    /// A count is long from this many copies on.
    pub(crate) const LONG: u32 = 8;

    pub(crate) fn copies(&self) -> u32 {
        self.max.unwrap_or(self.min)
    }
}

/// A state's place among the optional copies of a count. Of the states in one `family`, one with a lower
/// `copy` has more copies left, and so can do all that the others can.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Kin {
    /// The same state in the last copy.
    pub(crate) family: StateId,
    pub(crate) copy: u32,
}

/// States and edges, before the alphabet is split into classes. State 0 is the start.
#[derive(Clone, Debug, Default)]
pub(crate) struct Graph {
    pub(crate) states: Vec<State>,
    pub(crate) sets: Vec<SymbolSet>,
    /// Each comes after those inside it.
    pub(crate) repetitions: Vec<Repetition>,
    pub(crate) set_ids: BTreeMap<SymbolSet, SetId>,
    /// The kind and the body of each look-around.
    pub(crate) arounds: Vec<(Around, Expr)>,
    /// For each side, the sets that the near look-arounds ask about.
    pub(crate) near_sets: [Vec<SymbolSet>; 2],
}

impl Graph {
    pub(crate) const START: StateId = StateId(0);

    /// Whether some edge reads a byte outside UTF-8.
    pub(crate) fn names_bytes(&self) -> bool {
        self.sets.iter().any(SymbolSet::has_raw)
    }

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

    /// Adds an edge that reads one symbol of `set`.
    pub(crate) fn add_move(&mut self, from: StateId, set: &SymbolSet, to: StateId) {
        let label = self.label(set);
        self.add_edge(from, label, to);
    }

    pub(crate) fn set_accepting(&mut self, state: StateId) {
        self.states[state.index()].accept = Some(RuleId(0));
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
        sets.extend(self.near_sets.iter().flatten().cloned());
        let (alphabet, mut members) = Alphabet::split(universe, &sets);
        members.truncate(self.sets.len());
        let contexts = [Side::Before, Side::After].map(|side| {
            let least = alphabet.classes().map(|class| alphabet.class(class).spans()[0].0);
            let near = &self.near_sets[side as usize];
            let neighbour = |symbol| Neighbour {
                context: Context::of(symbol, side, &looks),
                sets: Some(
                    near.iter().rev().fold(0, |bits, set| bits << 1 | u8::from(set.has(symbol))),
                ),
            };
            let edge = Neighbour { context: Context::Edge.coarsened(side, &looks), sets: Some(0) };
            least.map(neighbour).chain([edge]).collect()
        });
        let alphabet = Arc::new(alphabet);
        Nfa {
            graph: self,
            alphabet,
            members,
            contexts,
            start: Self::START,
            names: Names::default(),
        }
    }
}

/// A nondeterministic finite automaton, with empty moves.
#[derive(Clone, Debug)]
pub struct Nfa {
    pub(crate) graph: Graph,
    pub(crate) alphabet: Arc<Alphabet>,
    /// The classes that make up each of the graph's sets.
    pub(crate) members: Vec<Vec<ClassId>>,
    contexts: [Vec<Neighbour>; 2],
    pub(crate) start: StateId,
    pub(crate) names: Names,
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

    /// The states, in order.
    pub fn states(&self) -> impl Iterator<Item = StateId> + use<> {
        (0..self.state_count()).map(StateId::new)
    }

    /// The name that `state` was given, or else `q` and its number.
    pub fn state_name(&self, state: StateId) -> String {
        self.names.get(state)
    }

    /// The start state.
    pub fn start(&self) -> StateId {
        self.start
    }

    /// Whether `state` accepts.
    pub fn is_accepting(&self, state: StateId) -> bool {
        self.graph.states[state.index()].accept.is_some()
    }

    /// The moves out of `state`: the symbols that each reads, or `None` for an empty move, and its
    /// target. No set of symbols is empty.
    pub fn moves(&self, state: StateId) -> impl Iterator<Item = (Option<&SymbolSet>, StateId)> {
        self.graph.states[state.index()].edges.iter().filter_map(|edge| match edge.label {
            Label::Set(set) if self.members[set.index()].is_empty() => None,
            Label::Set(set) => Some((Some(&self.graph.sets[set.index()]), edge.to)),
            // An NFA that leaves the crate has no assertions.
            Label::Epsilon | Label::Tag(_) | Label::Look(_) => Some((None, edge.to)),
        })
    }

    /// The context that each class gives on one side of a position, and last that of the input's
    /// edge.
    pub(crate) fn contexts(&self, side: Side) -> &[Neighbour] {
        &self.contexts[side as usize]
    }

    /// The same, each only once.
    pub(crate) fn distinct_contexts(&self, side: Side) -> Vec<Neighbour> {
        let mut distinct = Vec::new();
        for context in self.contexts(side) {
            if !distinct.contains(context) {
                distinct.push(*context);
            }
        }
        sort_by_number(&mut distinct, &|context| context.code().into());
        distinct
    }
}
