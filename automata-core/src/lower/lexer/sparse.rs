//! A lexer's transitions and verdicts in; out, tables that keep only the unusual cells of each row.
//!
//! This is the scheme of lex, with `base`, `default`, `next` and `check` (Aho and others, "Compilers",
//! section 3.9.8). The cells of all rows are interleaved in one list, and each names its owner.

use automata_program::Sparse;

use super::mealy::{DEAD, Mealy};
use crate::lower::arena::Arena;
use crate::lower::classes::trim_zeros;

#[derive(Default)]
struct Rows {
    bases: Vec<u32>,
    cells: Vec<u32>,
    owners: Vec<u32>,
    parents: Vec<u32>,
    usual: Vec<u32>,
}

/// The state of a keyword's prefix differs from that of a name in a cell or two, so it has that state
/// for its parent. A parent mostly leads to itself, and so has no parent of its own.
pub(super) fn moves<'a>(arena: &'a Arena, machine: &Mealy) -> Sparse<'a> {
    let (mut counts, mut followers) = (vec![0; machine.len()], Vec::new());
    for state in 0..machine.len() as u32 {
        counts[DEAD as usize] = -(machine.columns as i32);
        followers.push(commonest(machine.row(state), &mut counts));
    }
    let mut table = Rows::default();
    for state in 0..machine.len() as u32 {
        let (row, parent) = (machine.row(state), followers[state as usize]);
        let usual = commonest(row, &mut counts);
        let own = differences(row, &vec![usual; row.len()]);
        let inherited = differences(row, machine.row(parent));
        if parent != state && followers[parent as usize] == parent && inherited.len() < own.len() {
            table.push(row, &inherited, parent, DEAD);
        } else {
            table.push(row, &own, DEAD, usual);
        }
    }
    table.finish(arena)
}

/// Only assertions make the verdicts of one state differ.
pub(super) fn verdicts<'a>(arena: &'a Arena, machine: &Mealy) -> Sparse<'a> {
    let mut table = Rows::default();
    for state in 0..machine.len() as u32 {
        let (row, next) = (machine.verdicts(state), machine.row(state));
        let (usual, mut unusual) = (row[row.len() - 1], Vec::new());
        for column in 0..row.len() {
            // A verdict does not matter if the next symbol is sure to bring another.
            if row[column] != usual && !machine.is_sure[next[column] as usize] {
                unusual.push(column);
            }
        }
        table.push(row, &unusual, DEAD, usual);
    }
    table.finish(arena)
}

/// `counts` gives each value of `row` a head start, and is left zero there.
fn commonest(row: &[u32], counts: &mut [i32]) -> u32 {
    let mut best = row[0];
    for &value in row {
        counts[value as usize] += 1;
        if counts[value as usize] > counts[best as usize] {
            best = value;
        }
    }
    for &value in row {
        counts[value as usize] = 0;
    }
    best
}

fn differences(row: &[u32], other: &[u32]) -> Vec<usize> {
    let (mut columns, mut column) = (Vec::new(), 0);
    while column < row.len() {
        if row[column] != other[column] {
            columns.push(column);
        }
        column += 1;
    }
    columns
}

impl Rows {
    /// Adds a row, of which the `kept` columns are stored. They take the first gaps that fit, among the
    /// last few rows' cells, so that the time to pack a table is linear.
    fn push(&mut self, row: &[u32], kept: &[usize], parent: u32, usual: u32) {
        let mut base =
            if kept.is_empty() { 0 } else { self.cells.len().saturating_sub(3 * row.len()) };
        let mut fitting = 0;
        while fitting < kept.len() {
            let cell = base + kept[fitting];
            if cell < self.owners.len() && self.owners[cell] != DEAD {
                (base, fitting) = (base + 1, 0);
            } else {
                fitting += 1;
            }
        }
        for &column in kept {
            let len = self.cells.len().max(base + column + 1);
            self.cells.resize(len, 0);
            self.owners.resize(len, DEAD);
            self.cells[base + column] = row[column];
            self.owners[base + column] = self.bases.len() as u32;
        }
        self.bases.push(base as u32);
        self.parents.push(parent);
        self.usual.push(usual);
    }

    /// The run time reads zeros past the end of a list.
    fn finish(mut self, arena: &Arena) -> Sparse<'_> {
        trim_zeros(&mut self.bases);
        trim_zeros(&mut self.parents);
        trim_zeros(&mut self.usual);
        Sparse {
            bases: arena.cells(&self.bases),
            cells: arena.cells(&self.cells),
            owners: arena.cells(&self.owners),
            parents: arena.cells(&self.parents),
            usual: arena.cells(&self.usual),
        }
    }
}
