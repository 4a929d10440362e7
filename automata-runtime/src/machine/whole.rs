//! The minimal DFA of a pattern's language, and the loops that run it over a whole input.
//!
//! Accepting states are numbered first, and the dead state last.

use super::bulk::{self, ByteRange};
use super::cells::Table;
use super::classes::Classes;
use super::nfa::Nfa;
use super::{shift, utf8};

/// The states of a DFA that mean something.
#[derive(Clone, Copy, Debug)]
pub struct Landmarks {
    pub start: usize,
    /// The states below this accept.
    pub accepting: usize,
    pub dead: usize,
}

/// A DFA as a table.
#[derive(Clone, Copy, Debug)]
pub struct Tabled {
    pub classes: Classes,
    pub table: Table,
    pub landmarks: Landmarks,
}

/// What one step of a machine reads.
#[derive(Clone, Copy, Debug)]
pub enum Unit {
    Byte,
    Char,
}

/// The machine behind the methods that are not `const`.
#[derive(Clone, Copy, Debug)]
pub enum Whole {
    Table(&'static Tabled),
    Match { step: fn(usize, u32) -> usize, unit: Unit, landmarks: Landmarks },
    Nfa(&'static Nfa),
}

/// A state that stays as it is on every byte in `ranges`.
#[derive(Clone, Copy, Debug)]
pub struct SelfLoop {
    pub state: usize,
    pub ranges: &'static [ByteRange],
}

/// How a machine takes its steps.
#[derive(Clone, Copy, Debug)]
pub enum Steps {
    /// One load for each symbol.
    Table,
    /// One load for two bytes, from a table with a column for each pair of classes.
    Pairs(Table),
    /// One shift for each symbol, of a row from [`Tabled::shift_rows`].
    Shift(&'static [u64]),
}

/// The bits of a shift row that hold one next state.
pub(super) const SHIFT: usize = 6;
/// The bytes read between looks at the state.
const BLOCK: usize = 32;

impl Unit {
    /// The symbol at `at` and its end; `None` at the end of the input or of its valid part.
    #[inline(always)]
    pub const fn read(self, input: &[u8], at: usize) -> Option<(u32, usize)> {
        match self {
            _ if at >= input.len() => None,
            Self::Char if input[at] >= 0x80 => utf8::decode(input, at),
            _ => Some((input[at] as u32, at + 1)),
        }
    }
}

impl Whole {
    /// The length of the longest prefix that the machine accepts.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn longest_prefix(&self, input: &[u8], scratch: &mut [usize]) -> Option<usize> {
        match *self {
            Self::Table(dfa) => dfa.landmarks.longest_prefix(|state, at| {
                let (class, end) = dfa.classes.at(input, at);
                (at < input.len()).then(|| (dfa.table.next(state, class), end))
            }),
            Self::Match { step, unit, landmarks } => landmarks.longest_prefix(|state, at| {
                unit.read(input, at).map(|(symbol, end)| (step(state, symbol), end))
            }),
            Self::Nfa(nfa) => nfa.longest_prefix(input, scratch),
        }
    }
}

impl Landmarks {
    #[inline(always)]
    pub const fn accepts(self, state: usize) -> bool {
        state < self.accepting
    }

    #[inline(always)]
    fn longest_prefix(
        self,
        step: impl Fn(usize, usize) -> Option<(usize, usize)>,
    ) -> Option<usize> {
        let (mut state, mut at, mut longest) = (self.start, 0, None);
        while state != self.dead {
            if state < self.accepting {
                longest = Some(at);
            }
            let Some(next) = step(state, at) else { break };
            (state, at) = next;
        }
        longest
    }
}

impl Tabled {
    /// The smallest loop.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub const fn accepts_plainly(&self, input: &[u8]) -> bool {
        let (mut state, mut at) = (self.landmarks.start, 0);
        while at < input.len() && state != self.landmarks.dead {
            let class;
            (class, at) = self.classes.at(input, at);
            state = self.table.next(state, class);
        }
        state < self.landmarks.accepting
    }

    /// Runs a block at a time.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub const fn accepts(&self, steps: Steps, loops: &[SelfLoop], input: &[u8]) -> bool {
        let scale = if matches!(steps, Steps::Shift(_)) { SHIFT } else { 1 };
        let (mut state, mut rest) = (self.landmarks.start * scale, input);
        while rest.len() > BLOCK {
            (state, rest) = self.run(steps, state, rest, BLOCK);
            if state == self.landmarks.dead * scale {
                return false;
            }
            let mut i = 0;
            while i < loops.len() {
                if state == loops[i].state * scale {
                    rest = bulk::skip_blocks::<{ 2 * BLOCK }>(loops[i].ranges, rest);
                }
                i += 1;
            }
        }
        if let (Steps::Shift(rows), None) = (steps, &self.classes.wide)
            && let Some(rows) = rows.first_chunk()
        {
            return shift::over_short(rows, state, rest) < self.landmarks.accepting * scale;
        }
        self.run(steps, state, rest, rest.len()).0 < self.landmarks.accepting * scale
    }

    /// For a machine that reads bytes, never dies on those in `ranges`, and whose state depends on the
    /// last `memory` of them alone.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub const fn accepts_forgetfully(
        &self,
        ranges: &[ByteRange],
        memory: usize,
        input: &[u8],
    ) -> bool {
        let start = self.landmarks.start;
        let state = if input.len() >= memory {
            self.run(Steps::Table, start, input.split_at(input.len() - memory).1, memory).0
        } else {
            self.run(Steps::Table, start, input, input.len()).0
        };
        (state < self.landmarks.accepting) & bulk::all_inside(ranges, input)
    }

    /// Reads the symbols that start in the first `len` bytes, and returns the state and the rest.
    #[cfg_attr(not(debug_assertions), inline(always))]
    const fn run<'a>(
        &self,
        steps: Steps,
        state: usize,
        input: &'a [u8],
        len: usize,
    ) -> (usize, &'a [u8]) {
        let (mut state, mut at) = (state, 0);
        let len = if len < input.len() { len } else { input.len() };
        match steps {
            Steps::Table => {
                while at < len {
                    let class;
                    (class, at) = self.classes.at(input, at);
                    state = self.table.next(state, class);
                }
            }
            Steps::Pairs(pairs) => {
                // Taking an odd byte's step either way spares a branch that would often be wrong.
                let odd = self.table.next(state, self.classes.at(input, 0).0);
                (state, at) = ([state, odd][len % 2], len % 2);
                while at + 1 < len {
                    let first = self.classes.narrow.get(input[at] as usize);
                    let second = self.classes.narrow.get(input[at + 1] as usize);
                    state = pairs.next(state, first * self.classes.count + second);
                    at += 2;
                }
            }
            Steps::Shift(rows) => {
                let mut bits = state as u64;
                while at < len {
                    let (byte, class) = (input[at] as usize, self.classes.at(input, at));
                    let row = if self.classes.wide.is_some() && byte >= 128 {
                        128 + class.0
                    } else {
                        byte
                    };
                    // The shift ignores all but the low bits of its count, so the mask can wait.
                    bits = if row < rows.len() { rows[row].wrapping_shr(bits as u32) } else { 0 };
                    at = class.1;
                }
                state = bits as usize % (1 << SHIFT);
            }
        }
        match input.split_at_checked(at) {
            Some((_, rest)) => (state, rest),
            None => (state, &[]),
        }
    }

    /// For a machine of at most ten states: a row for each byte, or for each ASCII byte and then each
    /// class. Bits `6s..6s + 6` of a row hold six times the state that follows `s`.
    pub const fn shift_rows<const ROWS: usize, const CLASSES: usize>(&self) -> [u64; ROWS] {
        let (mut by_class, mut cell) = ([0; CLASSES], 0);
        while cell < CLASSES * self.table.states {
            let next = (self.table.cells.get(cell) * SHIFT) as u64;
            by_class[cell / self.table.states] |= next << (cell % self.table.states * SHIFT);
            cell += 1;
        }
        let narrow = if self.classes.wide.is_some() { 128 } else { 256 };
        let (mut rows, mut row) = ([0; ROWS], 0);
        while row < ROWS {
            rows[row] =
                by_class[if row < narrow { self.classes.narrow.get(row) } else { row - narrow }];
            row += 1;
        }
        rows
    }
}

/// The cells of a [`Table`], computed from `step` and one symbol of each class. A macro, because a
/// `const fn` cannot take a function.
#[doc(hidden)]
#[macro_export]
macro_rules! __tabulate {
    ($step:ident, $states:literal, $symbols:literal) => {{
        let (mut cells, mut class) = ([0u8; $states * $symbols.len()], 0);
        while class < $symbols.len() {
            let mut state = 0;
            while state < $states {
                cells[class * $states + state] = $step(state, $symbols[class] as _) as u8;
                state += 1;
            }
            class += 1;
        }
        cells
    }};
}

/// Runs `step` once for each symbol of `input`.
#[doc(hidden)]
#[macro_export]
macro_rules! __run_match {
    ($step:ident, $unit:expr, $landmarks:expr, $input:ident) => {{
        let (mut state, mut at) = ($landmarks.start, 0);
        while let ::core::option::Option::Some((symbol, end)) = $unit.read($input, at) {
            (state, at) = ($step(state, symbol), end);
            if state == $landmarks.dead {
                break;
            }
        }
        at == $input.len() && state < $landmarks.accepting
    }};
}
