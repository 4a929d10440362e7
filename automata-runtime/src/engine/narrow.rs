//! The inner loop of a forward scan in shared code: over symbols of one byte, through states that need
//! no more than a note.
//!
//! Where nothing is a constant, the whole scan has more values than the processor has registers, and the
//! state itself would be kept in memory. So this part is a function of its own for each width of a cell.

use automata_program::{Cells, Classes, Dfa};

use super::goal::Goal;

/// The end of the last match, and the last position with no match under way.
pub(super) type Marks<'a> = (&'a mut Option<usize>, &'a mut usize);

/// Takes a state and its position on, for as long as the next state is not below `special`, or is one
/// that only tells of a match which may yet grow.
#[inline(always)]
pub(super) fn pass(
    dfa: &Dfa<'_>,
    classes: &Classes<'_>,
    input: &[u8],
    from: (usize, usize),
    special: usize,
    goal: Goal,
    marks: Marks<'_>,
) -> (usize, usize) {
    let narrow = match classes.narrow {
        Cells::U8(narrow)
            if input.get(from.1).is_some_and(|&byte| usize::from(byte) < narrow.len()) =>
        {
            narrow
        }
        _ => return from,
    };
    let bounds = Bounds {
        dfa,
        special,
        growing: if goal == Goal::Leftmost { dfa.first_skipping - dfa.finals } else { 0 },
    };
    match dfa.table.cells {
        Cells::U8(cells) => over::<1>(cells.as_chunks().0, narrow, input, from, &bounds, marks),
        Cells::U16(cells) => over::<2>(cells.as_chunks().0, narrow, input, from, &bounds, marks),
        Cells::U32(_) => from,
    }
}

#[derive(Clone, Copy)]
struct Bounds<'a> {
    dfa: &'a Dfa<'a>,
    special: usize,
    /// The number of states from `finals` on that the loop passes.
    growing: usize,
}

#[inline(never)]
fn over<const WIDTH: usize>(
    cells: &[[u8; WIDTH]],
    narrow: &[u8],
    input: &[u8],
    (mut state, mut at): (usize, usize),
    bounds: &Bounds<'_>,
    (end, last_idle): Marks<'_>,
) -> (usize, usize) {
    let (Bounds { dfa, special, growing }, states) = (*bounds, bounds.dfa.table.states);
    let mut step = |state: &mut usize, at: usize, byte: u8| {
        let cell = cells.get(usize::from(*narrow.get(usize::from(byte))?) * states + *state)?;
        let next = cell.iter().rev().fold(0, |number, &byte| number << 8 | usize::from(byte));
        if next < special {
            *end = Some((next.wrapping_sub(dfa.finals) < growing).then_some(at)?);
        }
        *state = next;
        Some(())
    };
    // Any position with no match under way will do for the last, so only some are looked at.
    while let Some(chunk) = input.get(at..).and_then(<[u8]>::first_chunk::<4>) {
        for (offset, &byte) in chunk.iter().enumerate() {
            if step(&mut state, at + offset, byte).is_none() {
                return (state, at + offset);
            }
        }
        at += chunk.len();
        *last_idle = core::hint::select_unpredictable(
            state.wrapping_sub(dfa.first_idle) < dfa.idle - dfa.first_idle,
            at,
            *last_idle,
        );
    }
    while input.get(at).and_then(|&byte| step(&mut state, at, byte)).is_some() {
        at += 1;
    }
    (state, at)
}
