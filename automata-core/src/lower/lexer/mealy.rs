//! A lexer's minimal DFA in; out, the same machine with its outputs on the transitions.
//!
//! A state of the DFA tells of a match one symbol late. Here each transition carries a *verdict*
//! instead: the action of the rule that wins if the token ends before the transition's symbol.

use crate::dfa::table::Table;
use crate::intern::Interner;

/// The state from which no rule can match.
pub(super) const DEAD: u32 = 0;

pub(super) struct Mealy {
    /// One for each class, and a last one for the end of the input.
    pub(super) columns: usize,
    /// One row after another.
    pub(super) next: Vec<u32>,
    /// One more than the action, or zero if no rule matches.
    pub(super) verdicts: Vec<u32>,
    /// The verdicts from this on stand for far look-arounds, and their transitions lead to tests.
    pub(super) first_test: u32,
    /// By the column of the symbol before the token.
    pub(super) starts: Vec<u32>,
    /// Whether every column of a state has a verdict, so that a token there never has to back up.
    pub(super) is_sure: Vec<bool>,
}

impl Mealy {
    /// The dead state is the last of `table`.
    pub(super) fn new(table: &Table, first_test: u32) -> Self {
        let (columns, mut rows) = (table.columns, Interner::new());
        let mut row = vec![table.len() as u32 - 1; columns];
        rows.intern(&row);
        let mut names = Vec::new();
        for state in table.states() {
            for (cell, to) in row.iter_mut().zip(table.row(state)) {
                *cell = to.0;
            }
            names.push(rows.intern(&row) as u32);
        }
        let (mut next, mut verdicts, mut is_sure) = (Vec::new(), Vec::new(), Vec::new());
        for state in 0..rows.len() {
            for &to in rows.get(state) {
                next.push(names[to as usize]);
                verdicts.push(table.outputs[to as usize].0);
            }
            is_sure.push(!verdicts[state * columns..].contains(&0));
        }
        for cell in (0..verdicts.len()).filter(|&cell| verdicts[cell] >= first_test) {
            (is_sure[cell / columns], is_sure[next[cell] as usize]) = (false, false);
        }
        let mut starts = Vec::new();
        for start in &table.starts {
            starts.push(names[start.index()]);
        }
        Self { columns, next, verdicts, first_test, starts, is_sure }
    }

    pub(super) fn has_tests(&self) -> bool {
        self.verdicts.iter().any(|&verdict| verdict >= self.first_test)
    }

    pub(super) fn len(&self) -> usize {
        self.is_sure.len()
    }

    pub(super) fn row(&self, state: u32) -> &[u32] {
        &self.next[state as usize * self.columns..][..self.columns]
    }

    pub(super) fn verdicts(&self, state: u32) -> &[u32] {
        &self.verdicts[state as usize * self.columns..][..self.columns]
    }

    /// Whether a scan can read any distance past its last match, or with `from_start` past the start of
    /// a token, and find no match. That takes a cycle of transitions without verdicts.
    pub(super) fn can_overshoot(&self, from_start: bool) -> bool {
        let mut work = if from_start { self.starts.clone() } else { Vec::new() };
        for cell in 0..self.next.len() {
            if self.verdicts[cell] != 0 && !self.is_sure[self.next[cell] as usize] {
                work.push(self.next[cell]);
            }
        }
        let (mut reached, mut entries) = (vec![false; self.len()], vec![0_usize; self.len()]);
        while let Some(state) = work.pop() {
            if !std::mem::replace(&mut reached[state as usize], true) {
                for to in self.silent_moves(state) {
                    entries[to as usize] += 1;
                    work.push(to);
                }
            }
        }
        // States that nothing enters are removed until only cycles, and what they lead to, are left.
        for state in 0..self.len() {
            if reached[state] && entries[state] == 0 {
                work.push(state as u32);
            }
        }
        while let Some(state) = work.pop() {
            for to in self.silent_moves(state) {
                entries[to as usize] -= 1;
                if entries[to as usize] == 0 {
                    work.push(to);
                }
            }
        }
        entries != vec![0; self.len()]
    }

    /// The live targets of the transitions that have no verdict.
    fn silent_moves(&self, state: u32) -> Vec<u32> {
        let (row, verdicts, mut moves) = (self.row(state), self.verdicts(state), Vec::new());
        for column in 0..self.columns {
            if row[column] != DEAD && verdicts[column] == 0 {
                moves.push(row[column]);
            }
        }
        moves
    }
}
