//! An NFA in; out, the states that every match passes, each with the bytes that can come before it.

use std::collections::VecDeque;

use super::spellings::COMMON;
use crate::StateId;
use crate::analysis::bytes::{ByteSet, Frequencies};
use crate::analysis::source::{FEW, wide_symbols};
use crate::nfa::{Graph, Label};

pub(crate) struct Cut {
    pub(crate) state: StateId,
    /// Every byte that a match can read before it first comes to `state`.
    pub(crate) lead: ByteSet,
}

/// The cuts that come just after something vague or variable: there a good landmark may begin that an
/// earlier cut could not see.
pub(crate) fn after_wide_parts(graph: &Graph, frequencies: &Frequencies) -> Vec<Cut> {
    let bytes: Vec<_> = graph.sets.iter().map(ByteSet::within).collect();
    let is_wide = |(set, &bytes)| wide_symbols(set) > FEW || frequencies.of(bytes) > COMMON;
    let wide: Vec<_> = graph.sets.iter().zip(&bytes).map(is_wide).collect();
    let path = some_match(graph);
    let mut rank = vec![None; graph.states.len()];
    for (index, state) in path.iter().enumerate() {
        rank[state.index()] = Some(index);
    }

    // A state of the path is a cut unless a detour from an earlier one gets further.
    let mut seen = vec![false; graph.states.len()];
    let (mut cuts, mut lead, mut furthest, mut vague) = (Vec::new(), ByteSet::default(), 0, false);
    for (index, &state) in path.iter().enumerate() {
        let is_narrow = |label| !matches!(label, Label::Set(set) if wide[set.index()]);
        let edges = &graph.states[state.index()].edges;
        let reads = edges.len() != 1 || matches!(edges[0].label, Label::Set(_));
        if furthest <= index && vague && reads && edges.iter().all(|edge| is_narrow(edge.label)) {
            cuts.push(Cut { state, lead });
            vague = false;
        }
        let mut work = vec![state];
        while let Some(from) = work.pop() {
            let from = &graph.states[from.index()];
            if from.accept.is_some() {
                return cuts;
            }
            vague |= from.edges.len() > 1;
            for edge in &from.edges {
                if let Label::Set(set) = edge.label {
                    lead = lead.union(bytes[set.index()]);
                    vague |= wide[set.index()];
                }
                match rank[edge.to.index()] {
                    Some(rank) => furthest = furthest.max(rank),
                    None if !std::mem::replace(&mut seen[edge.to.index()], true) => {
                        work.push(edge.to)
                    }
                    None => {}
                }
            }
        }
    }
    cuts
}

/// The states of a shortest path from the start to acceptance.
fn some_match(graph: &Graph) -> Vec<StateId> {
    let mut parents = vec![None; graph.states.len()];
    let mut queue = VecDeque::from([Graph::START]);
    while let Some(state) = queue.pop_front() {
        if graph.states[state.index()].accept.is_some() {
            let mut path: Vec<_> =
                std::iter::successors(Some(state), |s| parents[s.index()]).collect();
            path.reverse();
            return path;
        }
        for edge in &graph.states[state.index()].edges {
            if edge.to != Graph::START && parents[edge.to.index()].is_none() {
                parents[edge.to.index()] = Some(state);
                queue.push_back(edge.to);
            }
        }
    }
    Vec::new()
}
