//! The regular operations and reversal: NFAs in, an NFA of about their size out.
//!
//! The result's alphabet is the symbols of all the operands, and its states are numbered afresh.

use crate::nfa::{Graph, Label};
use crate::{Dfa, Nfa, StateId, SymbolSet};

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

/// An NFA under construction. Its start is a new state.
struct Assembly {
    graph: Graph,
    symbols: SymbolSet,
}

impl Assembly {
    fn new() -> Self {
        let mut graph = Graph::default();
        graph.add_state();
        Self { graph, symbols: SymbolSet::default() }
    }

    fn copy(&mut self, nfa: &Nfa, arrows: Arrows) -> Part {
        self.symbols = self.symbols.union(&nfa.alphabet.symbols());
        let copies: Vec<_> = nfa.states().map(|_| self.graph.add_state()).collect();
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
            }
        }
    }

    fn finish(mut self, entries: &[StateId], accepting: &[StateId]) -> Nfa {
        self.link(&[Graph::START], entries);
        for &state in accepting {
            self.graph.set_accepting(state);
        }
        self.graph.finish(&self.symbols)
    }
}

impl Nfa {
    /// The words in either language.
    #[must_use]
    pub fn union(&self, other: &Self) -> Self {
        let mut nfa = Assembly::new();
        let (left, right) = (nfa.copy(self, Arrows::Kept), nfa.copy(other, Arrows::Kept));
        nfa.finish(&[left.start, right.start], &[left.accepting, right.accepting].concat())
    }

    /// A word of this language, and then one of `other`.
    #[must_use]
    pub fn concat(&self, other: &Self) -> Self {
        let mut nfa = Assembly::new();
        let (first, second) = (nfa.copy(self, Arrows::Kept), nfa.copy(other, Arrows::Kept));
        nfa.link(&first.accepting, &[second.start]);
        nfa.finish(&[first.start], &second.accepting)
    }

    /// Any number of words of this language, one after another.
    #[must_use]
    pub fn star(&self) -> Self {
        let mut nfa = Assembly::new();
        let body = nfa.copy(self, Arrows::Kept);
        nfa.link(&body.accepting, &[Graph::START]);
        nfa.finish(&[body.start], &[Graph::START])
    }

    /// The words of this language, read backwards.
    #[must_use]
    pub fn reverse(&self) -> Self {
        let mut nfa = Assembly::new();
        let turned = nfa.copy(self, Arrows::Turned);
        nfa.finish(&turned.accepting, &[turned.start])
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
