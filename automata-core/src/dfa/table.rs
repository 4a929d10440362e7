//! The transition table under every deterministic machine, and its canonical numbering.

use crate::StateId;
use crate::id::OutputId;

/// A complete Moore machine. What its columns and outputs mean is up to whoever built it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct Table {
    pub(crate) columns: usize,
    /// One row after another.
    pub(crate) next: Vec<StateId>,
    pub(crate) outputs: Vec<OutputId>,
    pub(crate) starts: Vec<StateId>,
}

/// For each state, the `(state, column)` of every transition into it.
pub(crate) struct Incoming {
    ends: Vec<usize>,
    sources: Vec<(u32, u32)>,
}

impl Incoming {
    pub(crate) fn of(&self, state: usize) -> &[(u32, u32)] {
        &self.sources[self.ends[state]..self.ends[state + 1]]
    }
}

impl Table {
    pub(crate) fn len(&self) -> usize {
        self.outputs.len()
    }

    pub(crate) fn states(&self) -> impl Iterator<Item = StateId> + use<> {
        (0..self.len()).map(StateId::new)
    }

    pub(crate) fn row(&self, state: StateId) -> &[StateId] {
        &self.next[state.index() * self.columns..][..self.columns]
    }

    pub(crate) fn incoming(&self) -> Incoming {
        let next = self.next.as_slice();
        let mut ends = vec![0; self.len() + 1];
        let mut sources = vec![(0, 0); next.len()];
        let (counts, slots) = (ends.as_mut_slice(), sources.as_mut_slice());
        let mut cell = 0;
        while cell < next.len() {
            counts[next[cell].index()] += 1;
            cell += 1;
        }
        for state in 1..counts.len() {
            counts[state] += counts[state - 1];
        }
        while cell > 0 {
            cell -= 1;
            let to = next[cell].index();
            counts[to] -= 1;
            slots[counts[to]] = ((cell / self.columns) as u32, (cell % self.columns) as u32);
        }
        Incoming { ends, sources }
    }

    /// For each state, whether it can reach a state with an output.
    pub(crate) fn live(&self) -> Vec<bool> {
        self.live_by(&self.incoming())
    }

    pub(crate) fn live_by(&self, incoming: &Incoming) -> Vec<bool> {
        let mut live: Vec<_> = self.outputs.iter().map(|&out| out != OutputId::NONE).collect();
        let mut work: Vec<_> = (0..live.len()).filter(|&state| live[state]).collect();
        let marks = live.as_mut_slice();
        while let Some(state) = work.pop() {
            for &(source, _) in incoming.of(state) {
                if !marks[source as usize] {
                    marks[source as usize] = true;
                    work.push(source as usize);
                }
            }
        }
        live
    }

    /// The machine whose rows are those of `order`, with each state `s` called `renamed[s]`.
    pub(crate) fn select(&self, order: &[StateId], renamed: &[StateId]) -> Self {
        let mut next = Vec::with_capacity(order.len() * self.columns);
        for &state in order {
            next.extend_from_slice(self.row(state));
        }
        let (cells, mut cell) = (next.as_mut_slice(), 0);
        while cell < cells.len() {
            cells[cell] = renamed[cells[cell].index()];
            cell += 1;
        }
        Self {
            columns: self.columns,
            next,
            outputs: order.iter().map(|state| self.outputs[state.index()]).collect(),
            starts: self.starts.iter().map(|state| renamed[state.index()]).collect(),
        }
    }
}
