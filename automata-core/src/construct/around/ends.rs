//! An NFA with its look-arounds' bodies in; out, the table that tells of the end of each match, one symbol late.

use super::condition::{ALWAYS, NEVER};
use super::step::{ACCEPTED, Stepper};
use crate::StateId;
use crate::dfa::table::Table;
use crate::id::OutputId;
use crate::intern::Interner;

/// A key is a past, an output, and then the threads.
const HEADER: usize = 2;

impl Stepper<'_> {
    /// `None` if it has more than `most` states, or a match can wait longer for a look-ahead.
    pub(crate) fn ends(&mut self, most: usize) -> Option<Table> {
        let (mut budget, mut keys, columns) =
            (self.budget.optional(most), Interner::new(), self.columns);
        let starts = vec![StateId::new(keys.intern(&[0; HEADER])); columns];
        let mut table = Table { columns, next: Vec::new(), outputs: Vec::new(), starts };
        while table.len() < keys.len() {
            let from = keys.get(table.len()).to_vec();
            for cell in from[0] as usize * columns..(from[0] as usize + 1) * columns {
                let mut threads = self.resume(&from[HEADER..], cell, None);
                threads.push(self.entry(0));
                let (mut running, mut accepts) = (self.step(&threads, cell), NEVER);
                for thread in running.iter().filter(|thread| thread.state == ACCEPTED) {
                    accepts = self.conditions.or(accepts, thread.condition);
                }
                if accepts != NEVER && accepts != ALWAYS {
                    return None;
                }
                running.retain(|thread| thread.state != ACCEPTED);
                let mut key =
                    vec![self.next_past[cell].0, OutputId::accepting(accepts == ALWAYS).0];
                self.suspend(&mut running, &mut key);
                table.next.push(StateId::new(keys.intern(&key)));
                self.spend(&mut budget, keys.len()).ok()?;
            }
            table.outputs.push(OutputId(from[1]));
        }
        Some(table)
    }
}
