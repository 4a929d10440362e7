//! An automaton in, its shortest paths from the start and to acceptance out.

use std::collections::VecDeque;

use crate::compare::example;
use crate::{Dfa, Nfa, StateId, SymbolSet};

/// A shortest path from one root to each state that it can reach.
#[derive(Clone, Debug)]
pub(super) struct Paths {
    arrivals: Vec<Option<Arrival>>,
    /// The states reached, nearest first.
    pub(super) order: Vec<StateId>,
}

#[derive(Clone, Copy, Debug)]
struct Arrival {
    length: usize,
    /// The state before, and the symbol read since. The root has none.
    via: Option<(StateId, Option<char>)>,
}

impl Paths {
    /// Walks breadth first through `count` states. An empty move adds no length.
    fn new<'a, I>(count: usize, root: StateId, moves: impl Fn(StateId) -> I) -> Self
    where
        I: Iterator<Item = (Option<&'a SymbolSet>, StateId)>,
    {
        let mut paths = Self { arrivals: vec![None; count], order: Vec::new() };
        let mut queue = VecDeque::from([(root, 0, None)]);
        while let Some((state, length, via)) = queue.pop_front() {
            if paths.arrivals[state.index()].is_some() {
                continue;
            }
            let via = via.map(|(from, set): (_, Option<_>)| (from, set.map(example)));
            paths.arrivals[state.index()] = Some(Arrival { length, via });
            paths.order.push(state);
            for (set, to) in moves(state).filter(|(_, to)| paths.arrivals[to.index()].is_none()) {
                match set {
                    Some(_) => queue.push_back((to, length + 1, Some((state, set)))),
                    None => queue.push_front((to, length, Some((state, set)))),
                }
            }
        }
        paths
    }

    pub(super) fn length(&self, state: StateId) -> Option<usize> {
        Some(self.arrivals[state.index()]?.length)
    }

    /// The word that leads from the root to `state`, which was reached.
    pub(super) fn word(&self, mut state: StateId) -> String {
        let mut word = Vec::new();
        while let Some(Arrival { via: Some((from, symbol)), .. }) = self.arrivals[state.index()] {
            word.extend(symbol);
            state = from;
        }
        word.iter().rev().collect()
    }

    /// The word that leads to the nearest state that is `wanted`.
    pub(super) fn nearest(&self, wanted: impl Fn(StateId) -> bool) -> Option<String> {
        self.order.iter().find(|&&state| wanted(state)).map(|&state| self.word(state))
    }
}

impl Nfa {
    pub(super) fn paths(&self) -> Paths {
        Paths::new(self.state_count(), self.start, |state| self.moves(state))
    }

    /// For each state, whether it lies on a path from the start to acceptance.
    pub(super) fn useful(&self) -> Vec<bool> {
        let (mut useful, mut work) = (vec![false; self.state_count()], Vec::new());
        let mut sources = vec![Vec::new(); self.state_count()];
        for state in self.paths().order {
            self.moves(state).for_each(|(_, to)| sources[to.index()].push(state));
            work.extend(self.is_accepting(state).then_some(state));
        }
        while let Some(state) = work.pop() {
            useful[state.index()] = true;
            work.append(&mut sources[state.index()]);
        }
        useful
    }
}

impl Dfa {
    pub(super) fn paths_from(&self, root: StateId) -> Paths {
        Paths::new(self.state_count(), root, |state| {
            let classes = self.alphabet.classes();
            classes.map(move |class| (Some(self.alphabet.class(class)), self.next(state, class)))
        })
    }

    /// For each state, the length of the shortest word that it accepts.
    pub(super) fn distances_to_acceptance(&self) -> Vec<Option<usize>> {
        let incoming = self.table.incoming();
        let mut distances = vec![None; self.state_count()];
        let accepting = self.states().filter(|&state| self.is_accepting(state));
        let mut queue: VecDeque<_> = accepting.map(|state| (state.index(), 0)).collect();
        while let Some((state, distance)) = queue.pop_front() {
            if distances[state].is_none() {
                distances[state] = Some(distance);
                let sources = incoming.of(state).iter();
                queue.extend(sources.map(|&(source, _)| (source as usize, distance + 1)));
            }
        }
        distances
    }
}
