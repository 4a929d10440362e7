//! One rule of a guarded NFA in, a plain NFA with the same priorities out.
//!
//! A new state is a past, an old state and a condition. A thread that accepts reads on, with no old state,
//! until its condition is settled.

use super::condition::{ALWAYS, Condition, NEVER};
use super::step::{ACCEPTED, Stepper, Thread};
use crate::id::TagId;
use crate::intern::Interner;
use crate::nfa::{Graph, Label};
use crate::syntax::look::Look;
use crate::{ClassId, Error, StateId};

#[derive(Clone, Copy)]
pub(crate) enum Accepting<'a> {
    /// Only where a match ends with the input.
    AtEnd,
    /// Once a match is sure, which is after its end. These tags are kept.
    OnceSure(&'a [TagId]),
}

/// The NFA may have this many times the states of a DFA, since it takes less room for each.
const ALLOWANCE: usize = 2;

impl Stepper<'_> {
    /// The first `pasts` states of the graph are the starts for those pasts. Its classes are the old ones.
    pub(crate) fn product(
        &mut self,
        rule: usize,
        pasts: usize,
        accepting: Accepting<'_>,
    ) -> Result<Graph, Error> {
        let (mut keys, mut budget) = (Interner::new(), self.budget);
        for past in 0..pasts {
            keys.intern(&[past as u32, self.entry(rule).state, ALWAYS.0]);
        }
        let mut rows = Vec::new();
        while rows.len() < keys.len() {
            let from = keys.get(rows.len()).to_vec();
            rows.push(self.row(&from, accepting, &mut keys));
            self.spend(&mut budget, keys.len() / ALLOWANCE)?;
        }

        let (alphabet, mut graph) = (&self.nfa.alphabet, Graph::default());
        let (mut unions, mut labels) = (Interner::new(), Vec::new());
        for class in alphabet.classes() {
            unions.intern(&[class.0]);
            labels.push(graph.label(alphabet.class(class)));
        }
        unions.intern(&[self.columns as u32 - 1]);
        labels.push(Label::Look(Look::End));
        graph.states.resize(rows.len(), Default::default());
        for (state, row) in rows.iter().enumerate() {
            if row.accepts {
                graph.set_accepting(StateId::new(state));
            }
            for (edge, columns) in row.ranks.iter().flatten() {
                let union = unions.intern(columns);
                if union == labels.len() {
                    let classes: Vec<_> = columns.iter().map(|&column| ClassId(column)).collect();
                    labels.push(graph.label(&alphabet.symbols_of(&classes)));
                }
                let mut from = StateId::new(state);
                for &tag in &edge[2..] {
                    let to = graph.add_state();
                    graph.add_edge(from, Label::Tag(TagId(tag)), to);
                    from = to;
                }
                graph.add_edge(from, labels[union], StateId(edge[0]));
            }
        }
        Ok(graph)
    }

    fn row(&mut self, from: &[u32], accepting: Accepting<'_>, keys: &mut Interner) -> Row {
        let mut row = Row { accepts: from[1..] == [ACCEPTED, ALWAYS.0], ranks: Vec::new() };
        for column in 0..if row.accepts { 0 } else { self.columns } {
            let (cell, is_edge) =
                (from[0] as usize * self.columns + column, column + 1 == self.columns);
            let condition = self.derive(Condition(from[2]), cell, 0);
            let thread = Thread { state: from[1], condition, rule: 0, last_tag: 0 };
            let threads = match thread.state {
                _ if condition == NEVER => continue,
                ACCEPTED => vec![thread],
                _ => self.step(&[thread], cell),
            };
            for (rank, thread) in threads.iter().enumerate() {
                let tracked = match accepting {
                    Accepting::OnceSure(tracked) => tracked,
                    Accepting::AtEnd if thread.state == ACCEPTED => {
                        row.accepts |= is_edge;
                        continue;
                    }
                    Accepting::AtEnd => &[],
                };
                let is_sure = thread.state == ACCEPTED && thread.condition == ALWAYS;
                let past = if is_sure { 0 } else { self.next_past[cell].0 };
                let to = keys.intern(&[past, thread.state, thread.condition.0]);
                let (mut edge, mut link) = (vec![to as u32, is_edge.into()], thread.last_tag);
                while link > 0 {
                    let tag;
                    (tag, link) = self.trail[link - 1];
                    if tracked.contains(&tag) {
                        edge.push(tag.0);
                    }
                }
                self.steps += row.add(rank, edge, column as u32);
                if is_sure {
                    break;
                }
            }
        }
        row
    }
}

/// The edges of a new state.
struct Row {
    accepts: bool,
    /// By their place in the order of a column. An edge is its target, whether it is taken at the end of the
    /// input, and its tags. With it are its columns.
    ranks: Vec<Vec<(Vec<u32>, Vec<u32>)>>,
}

impl Row {
    /// Returns the work done.
    fn add(&mut self, rank: usize, edge: Vec<u32>, column: u32) -> usize {
        while self.ranks.len() <= rank {
            self.ranks.push(Vec::new());
        }
        let edges = &mut self.ranks[rank];
        match edges.iter().rposition(|known| known.0 == edge) {
            Some(index) => edges[index].1.push(column),
            None => edges.push((edge, vec![column])),
        }
        4 + edges.len()
    }
}
