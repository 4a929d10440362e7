//! Runs a tagged DFA from the start of a match, which leaves the positions of groups in registers.

use automata_program::register::{ABSENT, POSITION, PROGRAM, START, STAY};
use automata_program::{Cells, Classes, Table, Tagged, UNSET};

use super::dfa::start_at;
use super::shareable::shareable;
use super::steps;

shareable!(
    /// Runs from `start` until no thread is left or it has read up to `limit`, which may be past the end.
    /// Returns the layout of the match, if there is one, and how far it read.
    pub(crate) fn run(
        tagged: &Tagged<'_>,
        classes: &Classes<'_>,
        input: &[u8],
        start: usize,
        limit: usize,
        registers: &mut [usize],
    ) -> (Option<usize>, usize) {
        // Shared code has a loop for each usual form of the tables, in which their widths are constants.
        macro_rules! with {
            ($next:expr, $actions:expr, $operands:expr) => {{
                let tagged = Tagged {
                    table: Table { cells: $next, ..tagged.table },
                    actions: Cells::U8($actions),
                    operands: $operands,
                    ..*tagged
                };
                read::<SHARED>(&tagged, classes, input, (start, limit), registers)
            }};
        }
        match (tagged.table.cells, tagged.actions, tagged.operands) {
            (Cells::U8(next), Cells::U8(actions), None) if SHARED => {
                with!(Cells::U8(next), actions, None)
            }
            (Cells::U16(next), Cells::U8(actions), None) if SHARED => {
                with!(Cells::U16(next), actions, None)
            }
            (Cells::U8(next), Cells::U8(actions), Some(Cells::U8(operands))) if SHARED => {
                with!(Cells::U8(next), actions, Some(Cells::U8(operands)))
            }
            (Cells::U16(next), Cells::U8(actions), Some(Cells::U8(operands))) if SHARED => {
                with!(Cells::U16(next), actions, Some(Cells::U8(operands)))
            }
            _ => read::<SHARED>(tagged, classes, input, (start, limit), registers),
        }
    }
);

#[cfg_attr(not(debug_assertions), inline(always))]
fn read<const SHARED: bool>(
    tagged: &Tagged<'_>,
    classes: &Classes<'_>,
    input: &[u8],
    (start, limit): (usize, usize),
    registers: &mut [usize],
) -> (Option<usize>, usize) {
    set(registers, START.into(), start);
    let (mut state, mut at) = (start_at::<SHARED>(tagged.starts, classes, input, start), start);
    let reader = classes.reader();
    let window = input.get(..limit).unwrap_or(input);
    'states: while state >= tagged.finals {
        // While the state stays as it is, the CPU need not wait for the table to know the next.
        let (cell, end) = loop {
            if at >= window.len() {
                if limit > input.len() {
                    state = step(tagged, tagged.table.cell(state, classes.count), at, registers);
                }
                break 'states;
            }
            let (class, end) = if SHARED { reader.at(window, at) } else { classes.at(window, at) };
            let cell = tagged.table.cell(state, class);
            if tagged.actions.get(cell) != usize::from(STAY) {
                break (cell, end);
            }
            at = end;
        };
        (state, at) = (step(tagged, cell, at, registers), end);
    }
    steps::count(at - start);
    (tagged.layouts.get(state).checked_sub(1), at)
}

#[cfg_attr(not(debug_assertions), inline(always))]
fn step(tagged: &Tagged<'_>, cell: usize, at: usize, registers: &mut [usize]) -> usize {
    let (next, action) = (tagged.table.cells.get(cell), tagged.actions.get(cell));
    match tagged.operands.map(|operands| operands.get(cell)) {
        Some(program) if !tagged.programs.is_empty() && action == usize::from(PROGRAM) => {
            let moves = tagged.programs.get(program..).unwrap_or_default().as_chunks().0;
            for &[register, source] in moves.iter().take_while(|each| each[0] != ABSENT) {
                let value = match source {
                    POSITION => at,
                    source => registers.get(usize::from(source)).copied().unwrap_or(UNSET),
                };
                set(registers, register.into(), value);
            }
        }
        // A transition with nothing to set names the spare register. That needless store is cheaper than a branch at
        // each edge of a group.
        second => {
            set(registers, action, at);
            second.into_iter().for_each(|register| set(registers, register, at));
        }
    }
    next
}

#[inline(always)]
fn set(registers: &mut [usize], register: usize, value: usize) {
    if let Some(register) = registers.get_mut(register) {
        *register = value;
    }
}
