//! An NFA with its look-arounds' bodies in, a plain NFA of the words that it matches whole out.
//!
//! A new state is a past, an old state and a condition.

use super::condition::{ALWAYS, Condition, NEVER};
use super::step::{ACCEPTED, Stepper, Thread};
use crate::intern::Interner;
use crate::nfa::Graph;
use crate::order::group_by_number;
use crate::{ClassId, Error, StateId};

/// The NFA may have this many times the states of a DFA, since it takes less room for each.
const ALLOWANCE: usize = 2;

impl Stepper<'_> {
    /// Its classes are the old ones.
    pub(crate) fn product(&mut self) -> Result<Graph, Error> {
        let (mut keys, mut budget, mut rows) = (Interner::new(), self.budget, Vec::new());
        keys.intern(&[0, self.entry(0).state, ALWAYS.0]);
        while rows.len() < keys.len() {
            let (from, mut moves, mut accepts) = (keys.get(rows.len()).to_vec(), Vec::new(), false);
            for column in 0..self.columns {
                let cell = from[0] as usize * self.columns + column;
                let condition = self.derive(Condition(from[2]), cell, 0);
                if condition == NEVER {
                    continue;
                }
                for thread in self.step(&[Thread { state: from[1], condition, rule: 0 }], cell) {
                    if thread.state == ACCEPTED {
                        accepts |= column + 1 == self.columns;
                    } else {
                        let to = keys.intern(&[
                            self.next_past[cell].0,
                            thread.state,
                            thread.condition.0,
                        ]);
                        moves.push((to, column as u32));
                    }
                }
            }
            self.steps += 4 * moves.len();
            rows.push((accepts, group_by_number(moves)));
            self.spend(&mut budget, keys.len() / ALLOWANCE)?;
        }

        let (alphabet, mut graph) = (&self.nfa.alphabet, Graph::default());
        let (mut unions, mut labels) = (Interner::new(), Vec::new());
        for class in alphabet.classes() {
            unions.intern(&[class.0]);
            labels.push(graph.label(alphabet.class(class)));
        }
        for (accepts, moves) in rows {
            let state = graph.add_state();
            if accepts {
                graph.set_accepting(state);
            }
            for (to, mut columns) in moves {
                columns.dedup();
                let union = unions.intern(&columns);
                if union == labels.len() {
                    let classes: Vec<_> = columns.iter().map(|&column| ClassId(column)).collect();
                    labels.push(graph.label(&alphabet.symbols_of(&classes)));
                }
                graph.add_edge(state, labels[union], StateId::new(to));
            }
        }
        Ok(graph)
    }
}
