//! An NFA and two sets of its states in, what a match can read between them out.

use super::bytes::ByteSet;
use super::lengths::longest_paths;
use super::variants::reach;
use crate::StateId;
use crate::nfa::{Graph, Label};

/// The bytes that a part of a match can hold, and how many.
#[derive(Clone, Copy)]
pub(crate) struct Extent {
    pub(crate) bytes: ByteSet,
    /// `usize::MAX` stands for no bound.
    pub(crate) most: usize,
}

impl Extent {
    pub(super) const ANY: Self = Self { bytes: ByteSet::ALL, most: usize::MAX };

    /// Of the paths from the states `from`, each up to the first state in `to` or to its end.
    pub(super) fn between(graph: &Graph, from: &[StateId], to: &[StateId]) -> Self {
        let mut graph = graph.clone();
        to.iter().for_each(|state| graph.states[state.index()].edges.clear());
        let (reached, mut bytes) = (reach(&graph.states, from.to_vec()), ByteSet::default());
        for (state, is_reached) in graph.states.iter_mut().zip(reached) {
            state.edges.retain(|_| is_reached);
            for edge in &state.edges {
                if let Label::Set(set) = edge.label {
                    bytes = bytes.union(ByteSet::within(&graph.sets[set.index()]));
                }
            }
        }
        let widths: Vec<_> = graph.sets.iter().map(|set| set.utf8_widths().1).collect();
        let lengths = longest_paths(&graph, &widths).into_iter();
        Self { bytes, most: lengths.fold(0, |most, each| each.unwrap_or(usize::MAX).max(most)) }
    }
}
