//! Runs a DFA over a short input in the fewest cycles.
//!
//! On a short input, the time goes into waiting for each load of a state, and into the mispredicted branch that ends a
//! loop.

use automata_program::{Quick, QuickSteps};

use super::shift;

/// Whether the machine accepts. `None` if another machine must judge.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) const fn accepts(machine: &Quick<'_>, input: &[u8]) -> Option<bool> {
    if last_state(machine, input) < machine.accepting {
        Some(true)
    } else if machine.ascii_only && !input.is_ascii() {
        None
    } else {
        Some(false)
    }
}

#[cfg_attr(not(debug_assertions), inline(always))]
const fn last_state(machine: &Quick<'_>, input: &[u8]) -> usize {
    let (mut state, mut rest) = (machine.start, input);
    match machine.steps {
        QuickSteps::Shift(rows) => {
            while rest.len() > 24 && is_open(machine, state) {
                let (head, tail) = rest.split_at(8);
                (state, rest) = (shift::over_short(rows, state, head), tail);
            }
            if rest.len() > 24 { state } else { shift::over_short(rows, state, rest) }
        }
        QuickSteps::Pairs { firsts, seconds, cells } => {
            // Taking an odd byte's step either way spares a branch that would often be wrong.
            if let [byte, ..] = *rest {
                state = [state, cell(cells, offset(seconds, byte), state)][rest.len() % 2];
                rest = rest.split_at(rest.len() % 2).1;
            }
            while let [first, second, tail @ ..] = rest
                && is_open(machine, state)
            {
                state = cell(cells, offset(firsts, *first) + offset(seconds, *second), state);
                rest = tail;
            }
            state
        }
        QuickSteps::Singles { offsets, cells } => {
            while let [byte, tail @ ..] = rest
                && is_open(machine, state)
            {
                (state, rest) = (cell(cells, offset(offsets, *byte), state), tail);
            }
            state
        }
    }
}

#[inline(always)]
const fn is_open(machine: &Quick<'_>, state: usize) -> bool {
    state.wrapping_sub(machine.settled) >= machine.unsettled - machine.settled
}

#[inline(always)]
const fn offset(offsets: &[u8; 512], byte: u8) -> usize {
    u16::from_le_bytes([offsets[2 * byte as usize], offsets[2 * byte as usize + 1]]) as usize
}

/// The column is found first, so that only one load lies between a state and the next. The table ends
/// in enough padding for any state.
#[inline(always)]
const fn cell(cells: &[u8], column: usize, state: usize) -> usize {
    match cells.split_at_checked(column) {
        Some((_, column)) if column.len() >= 256 => column[state % 256] as usize,
        _ => 0,
    }
}
