//! Runs a tagged DFA from the start of a match, which leaves the positions of groups in registers.

use super::dfa::Starts;
use super::groups::{ABSENT, START};
use crate::machine::cells::Cells;
use crate::machine::classes::Classes;
use crate::machine::nfa::UNSET;

/// The action of a transition that changes nothing, not even the state.
const STAY: usize = START;
/// The action of a transition that runs a program.
const PROGRAM: usize = ABSENT;
/// In a program, the source that is the current position.
const POSITION: usize = ABSENT;

/// Its tables have a row for each state, and a state is the index of its row's first cell.
#[derive(Clone, Copy, Debug)]
pub struct Tagged {
    pub next: Cells,
    pub starts: Starts,
    /// The states below this have no thread left to run.
    pub finals: usize,
    /// For each transition: `STAY`, `PROGRAM`, or a register to set to the position.
    pub actions: Cells,
    /// For each transition, where its program starts, or a second register to set; if any has one.
    pub operands: Option<Cells>,
    /// Pairs of a register and its source; a program ends at the register `ABSENT`.
    pub programs: &'static [u8],
    /// For each row, one more than the layout of the best match so far; zero if there is none.
    pub layouts: Cells,
}

impl Tagged {
    /// Runs from `start` until no thread is left or it has read up to `limit`, which may be past the end.
    /// Returns the layout of the match, if there is one, and how far it read.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn run(
        &self,
        classes: &Classes,
        input: &[u8],
        start: usize,
        limit: usize,
        registers: &mut [usize],
    ) -> (Option<usize>, usize) {
        set(registers, START, start);
        let (mut state, mut at) = (self.starts.at(classes, input, start), start);
        let window = input.get(..limit).unwrap_or(input);
        'states: while state >= self.finals {
            // While the state stays as it is, the CPU need not wait for the table to know the next.
            let (cell, end) = loop {
                if at >= window.len() {
                    if limit > input.len() {
                        state = self.step(state + classes.count, at, registers);
                    }
                    break 'states;
                }
                let (class, end) = classes.at(window, at);
                if self.actions.get(state + class) != STAY {
                    break (state + class, end);
                }
                at = end;
            };
            (state, at) = (self.step(cell, at, registers), end);
        }
        (self.layouts.get(state / (classes.count + 1)).checked_sub(1), at)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn step(&self, cell: usize, at: usize, registers: &mut [usize]) -> usize {
        let (next, action) = (self.next.get(cell), self.actions.get(cell));
        match self.operands.map(|operands| operands.get(cell)) {
            Some(program) if !self.programs.is_empty() && action == PROGRAM => {
                let steps = self.programs.get(program..).unwrap_or_default().as_chunks().0;
                for &[register, source] in steps.iter().take_while(|step| step[0] != ABSENT as u8) {
                    let value = match usize::from(source) {
                        POSITION => at,
                        source => registers.get(source).copied().unwrap_or(UNSET),
                    };
                    set(registers, register.into(), value);
                }
            }
            // A needless store to the spare register is cheaper than a branch at each group's edge.
            second => {
                set(registers, action, at);
                second.into_iter().for_each(|register| set(registers, register, at));
            }
        }
        next
    }
}

#[inline(always)]
fn set(registers: &mut [usize], register: usize, value: usize) {
    if let Some(register) = registers.get_mut(register) {
        *register = value;
    }
}
