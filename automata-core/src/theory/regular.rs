//! The regular operations and reversal: NFAs in, an NFA of about their size out.
//!
//! The result's alphabet is the symbols of all the operands, and its states are numbered afresh.

use crate::nfa::{Graph, Label};
use crate::{Dfa, Nfa, StateId, SymbolSet};

/// Where a state of a [`Construction`] came from.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Provenance {
    /// The construction added it.
    New,
    /// It copies this state of the first or only operand.
    Left(StateId),
    /// It copies this state of the second operand.
    Right(StateId),
    /// It pairs a state of each operand. `None` stands for an operand that had no move.
    Pair([Option<StateId>; 2]),
}

/// An automaton that was made from others by a textbook's construction, and how.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Construction {
    /// The automaton.
    pub nfa: Nfa,
    /// Where each of its states came from.
    pub provenance: Vec<Provenance>,
    /// The empty moves that the construction added.
    pub added: Vec<(StateId, StateId)>,
}

impl Construction {
    /// The words in either language: a new start has an empty move to each operand's.
    pub fn union(left: &Nfa, right: &Nfa) -> Self {
        let mut nfa = Assembly::default();
        let start = nfa.add_state(Provenance::New);
        let left = nfa.copy(left, Provenance::Left, Arrows::Kept);
        let right = nfa.copy(right, Provenance::Right, Arrows::Kept);
        nfa.link(&[start], &[left.start, right.start]);
        nfa.finish(start, &[left.accepting, right.accepting].concat())
    }

    /// A word of `left` and then one of `right`: each accepting state of `left` has an empty move
    /// to the start of `right`, and no longer accepts.
    pub fn concat(left: &Nfa, right: &Nfa) -> Self {
        let mut nfa = Assembly::default();
        let left = nfa.copy(left, Provenance::Left, Arrows::Kept);
        let right = nfa.copy(right, Provenance::Right, Arrows::Kept);
        nfa.link(&left.accepting, &[right.start]);
        nfa.finish(left.start, &right.accepting)
    }

    /// Any number of words of `body`: a new start accepts, and every accepting state has an empty
    /// move to the old start.
    pub fn star(body: &Nfa) -> Self {
        let mut nfa = Assembly::default();
        let start = nfa.add_state(Provenance::New);
        let body = nfa.copy(body, Provenance::Left, Arrows::Kept);
        let accepting = [vec![start], body.accepting].concat();
        nfa.link(&accepting, &[body.start]);
        nfa.finish(start, &accepting)
    }

    /// The words of `forward`, read backwards: every move is turned round, a new start has an empty
    /// move to each state that accepted, and only the old start accepts.
    pub fn reverse(forward: &Nfa) -> Self {
        let mut nfa = Assembly::default();
        let start = nfa.add_state(Provenance::New);
        let turned = nfa.copy(forward, Provenance::Left, Arrows::Turned);
        nfa.link(&[start], &turned.accepting);
        nfa.finish(start, &[turned.start])
    }
}

/// Which way the moves of a copy point.
#[derive(Clone, Copy)]
enum Arrows {
    Kept,
    Turned,
}

/// A copy of an NFA inside a graph, where none of its states accepts yet.
struct Part {
    start: StateId,
    accepting: Vec<StateId>,
}

/// An NFA under construction.
#[derive(Default)]
struct Assembly {
    graph: Graph,
    symbols: SymbolSet,
    provenance: Vec<Provenance>,
    added: Vec<(StateId, StateId)>,
}

impl Assembly {
    fn add_state(&mut self, provenance: Provenance) -> StateId {
        self.provenance.push(provenance);
        self.graph.add_state()
    }

    fn copy(&mut self, nfa: &Nfa, side: fn(StateId) -> Provenance, arrows: Arrows) -> Part {
        self.symbols = self.symbols.union(&nfa.alphabet.symbols());
        let copies: Vec<_> = nfa.states().map(|state| self.add_state(side(state))).collect();
        for state in nfa.states() {
            for (set, to) in nfa.moves(state) {
                let label = set.map_or(Label::Epsilon, |set| self.graph.label(set));
                let (from, to) = (copies[state.index()], copies[to.index()]);
                match arrows {
                    Arrows::Kept => self.graph.add_edge(from, label, to),
                    Arrows::Turned => self.graph.add_edge(to, label, from),
                }
            }
        }
        let accepting = nfa.states().filter(|&state| nfa.is_accepting(state));
        let accepting = accepting.map(|state| copies[state.index()]).collect();
        Part { start: copies[nfa.start.index()], accepting }
    }

    /// Adds an empty move from each of `sources` to each of `targets`.
    fn link(&mut self, sources: &[StateId], targets: &[StateId]) {
        for &from in sources {
            for &to in targets {
                self.graph.add_edge(from, Label::Epsilon, to);
                self.added.push((from, to));
            }
        }
    }

    fn finish(mut self, start: StateId, accepting: &[StateId]) -> Construction {
        for &state in accepting {
            self.graph.set_accepting(state);
        }
        let mut nfa = self.graph.finish(&self.symbols);
        nfa.start = start;
        Construction { nfa, provenance: self.provenance, added: self.added }
    }
}

impl Nfa {
    /// The words in either language.
    #[must_use]
    pub fn union(&self, other: &Self) -> Self {
        Construction::union(self, other).nfa
    }

    /// A word of this language, and then one of `other`.
    #[must_use]
    pub fn concat(&self, other: &Self) -> Self {
        Construction::concat(self, other).nfa
    }

    /// Any number of words of this language, one after another.
    #[must_use]
    pub fn star(&self) -> Self {
        Construction::star(self).nfa
    }

    /// The words of this language, read backwards.
    #[must_use]
    pub fn reverse(&self) -> Self {
        Construction::reverse(self).nfa
    }
}

impl Dfa {
    /// The same states, names and moves, as an NFA.
    pub fn to_nfa(&self) -> Nfa {
        let mut graph = Graph::default();
        for state in self.states() {
            graph.add_state();
            for (set, to) in self.moves(state) {
                graph.add_move(state, &set, to);
            }
            if self.is_accepting(state) {
                graph.set_accepting(state);
            }
        }
        let mut nfa = graph.finish(&self.alphabet.symbols());
        (nfa.start, nfa.names) = (self.start(), self.names.clone());
        nfa
    }
}
