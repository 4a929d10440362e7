//! An NFA in, bounds on the bytes that its paths read out. Every assertion is taken to hold.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use crate::StateId;
use crate::nfa::{Graph, Label};

pub(crate) struct Lengths {
    /// The fewest bytes in a match; zero if nothing matches.
    pub(crate) shortest: usize,
    /// The most bytes in a match, unless there is no bound.
    pub(crate) longest: Option<usize>,
    /// The most bytes that are read on the way to each state.
    before: Vec<Option<usize>>,
}

impl Lengths {
    pub(crate) fn of(graph: &Graph) -> Self {
        let widths: Vec<_> = graph.sets.iter().map(|set| set.utf8_widths()).collect();
        let width = |label| match label {
            Label::Set(set) => widths[set.index()],
            _ => (0, 0),
        };
        let before = longest_paths(graph, |label| width(label).1);
        let ends = graph.states.iter().zip(&before).filter(|(state, _)| state.accept.is_some());
        let longest = ends.into_iter().try_fold(0, |most, (_, &length)| Some(length?.max(most)));
        Self { shortest: shortest_path(graph, |label| width(label).0), longest, before }
    }

    pub(crate) fn most_before(&self, state: StateId) -> Option<usize> {
        self.before[state.index()]
    }
}

/// Dijkstra's algorithm.
fn shortest_path(graph: &Graph, width: impl Fn(Label) -> usize) -> usize {
    let mut done = vec![false; graph.states.len()];
    let mut queue = BinaryHeap::from([Reverse((0, Graph::START.index()))]);
    while let Some(Reverse((length, state))) = queue.pop() {
        if std::mem::replace(&mut done[state], true) {
            continue;
        }
        if graph.states[state].accept.is_some() {
            return length;
        }
        for edge in &graph.states[state].edges {
            queue.push(Reverse((length + width(edge.label), edge.to.index())));
        }
    }
    0
}

/// Kahn's topological order, which never reaches the states in a cycle or after one.
fn longest_paths(graph: &Graph, width: impl Fn(Label) -> usize) -> Vec<Option<usize>> {
    let mut waiting = vec![0; graph.states.len()];
    for edge in graph.states.iter().flat_map(|state| &state.edges) {
        waiting[edge.to.index()] += 1;
    }
    let mut longest = vec![0; graph.states.len()];
    let mut ready: Vec<_> = (0..waiting.len()).filter(|&state| waiting[state] == 0).collect();
    while let Some(state) = ready.pop() {
        for edge in &graph.states[state].edges {
            let to = edge.to.index();
            longest[to] = longest[to].max(longest[state] + width(edge.label));
            waiting[to] -= 1;
            if waiting[to] == 0 {
                ready.push(to);
            }
        }
    }
    longest.into_iter().zip(waiting).map(|(length, left)| (left == 0).then_some(length)).collect()
}
