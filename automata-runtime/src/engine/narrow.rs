//! The inner loops of a DFA's scans. They read only symbols of one byte, and stop before any state that needs more than
//! noting a match.
//!
//! The whole scan has more values than the processor has registers, and jumps several times for each symbol.
//! So each loop here is compiled apart, for each form of table.

use core::hint::select_unpredictable;

use automata_program::{Cells, Classes, Dfa, UNSET};

const CHUNK: usize = 8;

/// What a forward pass reads and notes, beside its state and its position.
pub(super) struct Pass<'a> {
    pub(super) dfa: &'a Dfa<'a>,
    /// The pass stops before a state below `special`. The exceptions are the first `growing` states from `dfa.finals`
    /// on, which only say that a match has ended and a longer one may follow.
    pub(super) special: usize,
    pub(super) growing: usize,
    /// The end of the last match.
    pub(super) end: Option<usize>,
}

/// A table whose cells have `WIDTH` bytes, and the classes of the first `N` bytes.
#[derive(Clone, Copy)]
struct Steps<'a, const WIDTH: usize, const N: usize> {
    cells: &'a [[u8; WIDTH]],
    classes: &'a [u8; N],
    states: usize,
}

impl<const WIDTH: usize, const N: usize> Steps<'_, WIDTH, N> {
    #[inline(always)]
    fn next(self, state: usize, byte: u8) -> Option<usize> {
        let class = usize::from(*self.classes.get(usize::from(byte))?);
        let cell = self.cells.get(class * self.states + state)?;
        Some(cell.iter().rev().fold(0, |number, &byte| number << 8 | usize::from(byte)))
    }
}

/// Evaluates `$work` with the [`Steps`] of a DFA, or else `$otherwise` if its tables have no such form.
macro_rules! with_steps {
    ($dfa:ident, $classes:ident, |$steps:ident| $work:expr, $otherwise:expr) => {
        match ($dfa.table.cells, $classes.narrow) {
            (Cells::U8(cells), Cells::U8(narrow)) => {
                with_steps!(@ cells.as_chunks::<1>().0, narrow, $dfa, $steps, $work, $otherwise)
            }
            (Cells::U16(cells), Cells::U8(narrow)) => {
                with_steps!(@ cells.as_chunks::<2>().0, narrow, $dfa, $steps, $work, $otherwise)
            }
            _ => $otherwise,
        }
    };
    (@ $cells:expr, $narrow:ident, $dfa:ident, $steps:ident, $work:expr, $otherwise:expr) => {
        if let Some(classes) = $narrow.first_chunk::<256>() {
            let $steps = Steps { cells: $cells, classes, states: $dfa.table.states };
            $work
        } else if let Some(classes) = $narrow.first_chunk::<128>() {
            let $steps = Steps { cells: $cells, classes, states: $dfa.table.states };
            $work
        } else {
            $otherwise
        }
    };
}

/// The first steps of a scan, to the end of a short `stretch` or to a symbol of several bytes. Returns the state and
/// its position, and notes a match in `end`. It also stops after a state below `ending`, and then returns [`UNSET`] for
/// the state.
#[inline(always)]
pub(super) fn begin(
    dfa: &Dfa<'_>,
    classes: &Classes<'_>,
    stretch: &[u8],
    (mut state, mut at, ending): (usize, usize, usize),
    end: &mut Option<usize>,
) -> (usize, usize) {
    let mut last = UNSET;
    with_steps!(
        dfa,
        classes,
        |steps| while let Some(next) = stretch.get(at).and_then(|&byte| steps.next(state, byte)) {
            last = select_unpredictable(dfa.is_match(next), at, last);
            (state, at) = (next, at + 1);
            if next < ending {
                state = UNSET;
                break;
            }
        },
        ()
    );
    *end = (last != UNSET).then_some(last);
    (state, at)
}

/// Takes a state and its position on, for as long as `pass` allows.
#[inline(always)]
pub(super) fn forward(
    pass: &mut Pass<'_>,
    classes: &Classes<'_>,
    input: &[u8],
    (state, at): (usize, usize),
) -> (usize, usize) {
    let dfa = pass.dfa;
    if input.get(at).is_none_or(|byte| !byte.is_ascii() && classes.wide.is_some()) {
        return (state, at);
    }
    with_steps!(dfa, classes, |steps| over(&steps, pass, input, state, at), (state, at))
}

/// Passes the states from `special` on, a chunk in each round, with no branch that is taken.
#[inline(always)]
fn chunks<const WIDTH: usize, const N: usize>(
    steps: Steps<'_, WIDTH, N>,
    input: &[u8],
    (mut state, mut at): (usize, usize),
    special: usize,
) -> (usize, usize) {
    while let Some(chunk) = input.get(at..).and_then(<[u8]>::first_chunk::<CHUNK>) {
        for (offset, &byte) in chunk.iter().enumerate() {
            match steps.next(state, byte) {
                Some(next) if next >= special => state = next,
                _ => return (state, at + offset),
            }
        }
        at += CHUNK;
    }
    (state, at)
}

#[inline(never)]
fn over<const WIDTH: usize, const N: usize>(
    &steps: &Steps<'_, WIDTH, N>,
    pass: &mut Pass<'_>,
    input: &[u8],
    mut state: usize,
    mut at: usize,
) -> (usize, usize) {
    let Pass { dfa, special, growing, .. } = *pass;
    loop {
        (state, at) = chunks(steps, input, (state, at), special);
        loop {
            let Some(next) = input.get(at).and_then(|&byte| steps.next(state, byte)) else {
                return (state, at);
            };
            if next.wrapping_sub(dfa.finals) < growing {
                (pass.end, state, at) = (Some(at), next, at + 1);
            } else if next < special {
                return (state, at);
            } else {
                (state, at) = (next, at + 1);
                break;
            }
        }
    }
}

/// Runs a reverse DFA back from the end of `input`, but not past `low`. It stops before a state that is below `ending`,
/// or among the first `skipping` accelerated ones. Returns the state and its position, and notes a match in `start`.
#[inline(always)]
pub(super) fn backward(
    dfa: &Dfa<'_>,
    classes: &Classes<'_>,
    (input, low): (&[u8], usize),
    (state, ending, skipping): (usize, usize, usize),
    start: &mut usize,
) -> (usize, usize) {
    let stretch = input.get(low..).unwrap_or_default();
    let unmoved = (state, input.len());
    with_steps!(
        dfa,
        classes,
        |steps| back(steps, dfa, stretch, unmoved, (ending, skipping), start),
        unmoved
    )
}

#[inline(always)]
fn back<const WIDTH: usize, const N: usize>(
    steps: Steps<'_, WIDTH, N>,
    dfa: &Dfa<'_>,
    stretch: &[u8],
    (mut state, mut at): (usize, usize),
    (ending, skipping): (usize, usize),
    start: &mut usize,
) -> (usize, usize) {
    let Dfa { matching, first_accelerated, .. } = *dfa;
    for &byte in stretch.iter().rev() {
        let Some(next) = steps.next(state, byte) else { break };
        if next < ending || next.wrapping_sub(first_accelerated) < skipping {
            break;
        }
        *start = select_unpredictable(next < matching, at, *start);
        (state, at) = (next, at - 1);
    }
    (state, at)
}
