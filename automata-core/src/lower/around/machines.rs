//! The tables of a pattern with look-around in, its machines and the ways to start them out.

use automata_program::{Behind, Deferred, Dfa, Opening};

use crate::StateId;
use crate::construct::around::{Stepper, Subsets};
use crate::dfa::table::Table;
use crate::intern::Interner;
use crate::lower::arena::{Arena, Numbering};
use crate::lower::dfa::{Builder, starts};

/// The DFA of the look-behinds.
pub(in crate::lower) struct Pasts<'a> {
    arena: &'a Arena,
    behind: &'a Behind<'a>,
    columns: usize,
}

impl<'a> Pasts<'a> {
    pub(in crate::lower) fn new(arena: &'a Arena, stepper: &Stepper<'_>) -> Self {
        let (next, columns) = (&stepper.next_past, stepper.columns);
        let table = arena.table(next, columns, &Numbering::by_rank(stepper.past_count(), &|_| 0));
        Self { arena, behind: arena.keep(Behind { table, memory: memory(next, columns) }), columns }
    }

    /// Whether the past that the input starts with never comes again.
    pub(super) fn starts_apart(&self) -> bool {
        let table = &self.behind.table;
        (0..table.states * (self.columns - 1)).all(|cell| table.cells.get(cell) != 0)
    }

    /// The way to the start for each past, or else to the only start.
    pub(super) fn opening(&self, states: &[u32]) -> Opening<'a> {
        if states.iter().all(|&state| state == states[0]) {
            return Opening::Near(starts(self.arena, states));
        } else if self.behind.memory != Some(1) {
            return Opening::Far { behind: self.behind, starts: self.arena.cells(states) };
        }
        let mut by_column = Vec::new();
        for column in 0..self.columns {
            by_column.push(states[self.behind.table.next(0, column)]);
        }
        Opening::Near(starts(self.arena, &by_column))
    }

    /// Numbers a minimal table. Also returns the output of each state that has one.
    pub(super) fn dfa(
        &self,
        builder: Builder<'a, '_>,
        table: Table,
    ) -> (&'a Dfa<'a>, Opening<'a>, Vec<u32>) {
        let old = table.starts[table.columns..].to_vec();
        let (numbered, mut states) = (builder.number(table), Vec::new());
        for state in old {
            states.push(numbered.names[state.index()]);
        }
        (numbered.dfa, self.opening(&states), numbered.outputs)
    }

    /// The table must be minimal.
    pub(in crate::lower) fn deferred(
        &self,
        builder: Builder<'a, '_>,
        Subsets { table, actions }: Subsets,
    ) -> &'a Deferred<'a> {
        let (dfa, opening, outputs) = self.dfa(Builder { tuning: None, ..builder }, table);
        let mut cells = Vec::new();
        for output in outputs {
            cells.extend_from_slice(actions.get(output as usize));
        }
        self.arena.keep(Deferred { dfa, opening, actions: self.arena.cells(&cells) })
    }
}

/// The number of symbols after which a DFA's state is the same wherever it started, if there is one.
fn memory(next: &[StateId], columns: usize) -> Option<usize> {
    // Each round merges the states that one more symbol makes equal, so the table shrinks.
    let (mut cells, mut rounds) = (Vec::new(), 0);
    for row in next.chunks(columns) {
        for to in &row[..columns - 1] {
            cells.push(to.0);
        }
    }
    while cells.len() >= columns {
        let (mut rows, mut merged) = (Interner::new(), Vec::new());
        for row in cells.chunks(columns - 1) {
            merged.push(rows.intern(row) as u32);
        }
        if rows.len() == merged.len() {
            return None;
        }
        cells.clear();
        for &to in rows.all() {
            cells.push(merged[to as usize]);
        }
        rounds += 1;
    }
    Some(rounds)
}
