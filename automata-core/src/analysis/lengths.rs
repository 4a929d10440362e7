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
    /// The fewest and the most bytes that are read on the way to each state.
    least: Vec<usize>,
    most: Vec<Option<usize>>,
}

impl Lengths {
    pub(crate) fn of(graph: &Graph) -> Self {
        let (narrowest, widest): (Vec<_>, Vec<_>) =
            graph.sets.iter().map(|set| set.utf8_widths()).unzip();
        let (least, most) = (shortest_paths(graph, &narrowest), longest_paths(graph, &widest));
        let (mut shortest, mut longest) = (UNREACHED, Some(0));
        for (index, state) in graph.states.iter().enumerate() {
            if state.accept.is_some() {
                shortest = shortest.min(least[index]);
                longest = longest.zip(most[index]).map(|(a, b)| a.max(b));
            }
        }
        Self { shortest: if shortest == UNREACHED { 0 } else { shortest }, longest, least, most }
    }

    pub(crate) fn before(&self, state: StateId) -> (usize, Option<usize>) {
        (self.least[state.index()], self.most[state.index()])
    }
}

pub(crate) const UNREACHED: usize = usize::MAX;

fn weight(label: Label, of_sets: &[usize]) -> usize {
    if let Label::Set(set) = label { of_sets[set.index()] } else { 0 }
}

/// The least weight of a path to each state, by Dijkstra's algorithm. Each set has a weight.
pub(crate) fn shortest_paths(graph: &Graph, weights: &[usize]) -> Vec<usize> {
    let mut least = vec![UNREACHED; graph.states.len()];
    let mut queue = BinaryHeap::from([Reverse((0, Graph::START.index()))]);
    while let Some(Reverse((length, state))) = queue.pop() {
        if least[state] == UNREACHED {
            least[state] = length;
            for edge in &graph.states[state].edges {
                queue.push(Reverse((length + weight(edge.label, weights), edge.to.index())));
            }
        }
    }
    least
}

/// Kahn's topological order, which never reaches the states in a cycle or after one.
pub(crate) fn longest_paths(graph: &Graph, weights: &[usize]) -> Vec<Option<usize>> {
    let mut waiting = vec![0; graph.states.len()];
    for edge in graph.states.iter().flat_map(|state| &state.edges) {
        waiting[edge.to.index()] += 1;
    }
    let mut longest = vec![0; graph.states.len()];
    let mut ready: Vec<_> = (0..waiting.len()).filter(|&state| waiting[state] == 0).collect();
    while let Some(state) = ready.pop() {
        for edge in &graph.states[state].edges {
            let to = edge.to.index();
            longest[to] = longest[to].max(longest[state] + weight(edge.label, weights));
            waiting[to] -= 1;
            if waiting[to] == 0 {
                ready.push(to);
            }
        }
    }
    longest.into_iter().zip(waiting).map(|(length, left)| (left == 0).then_some(length)).collect()
}
