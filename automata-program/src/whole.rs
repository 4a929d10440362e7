//! The minimal DFA of a pattern's language, and the ways to run it over a whole input.
//!
//! Accepting states are numbered first, and the dead state last.

use crate::bytes::{ByteRange, Planes};
use crate::cells::{Table, width_for};
use crate::classes::{Classes, Wide, WideMap};
use crate::describe::data;
use crate::nfa::Nfa;
use crate::packed::{EdgeLists, Grid};
use crate::text::Unit;

/// The bits of a shift row that hold one next state.
pub const SHIFT: usize = 6;
/// The bytes in which a stream keeps the input around its position.
pub const WINDOW_BYTES: usize = 10;

data!(
    /// Where a DFA starts, and which of its states accept or are dead.
    pub struct KeyStates {
        pub start: usize,
        /// The states below this accept.
        pub accepting: usize,
        pub dead: usize,
    }
);

data!(
    /// A DFA as a table.
    pub struct Tabled<'a> {
        pub classes: &'a Classes<'a>,
        pub table: Table<'a>,
        pub key_states: KeyStates,
    }
);

data!(
    /// The machine behind the methods that are not `const`.
    pub enum Whole<'a> {
        Table(&'a Tabled<'a>),
        Match { step: fn(usize, u32) -> usize, unit: Unit, key_states: KeyStates },
        Nfa(&'a Nfa<'a>),
    }
);

data!(
    /// A state that stays as it is on every byte in `ranges`.
    pub struct SelfLoop<'a> {
        pub state: usize,
        pub ranges: &'a [ByteRange],
    }
);

data!(
    /// How a machine takes its steps.
    pub enum Steps<'a> {
        /// One load for each symbol.
        Table,
        /// One load for two bytes, from a table with a column for each pair of classes.
        Pairs(Table<'a>),
        /// One shift for each symbol, of a row from [`Tabled::shift_rows`].
        Shift(&'a [u64]),
    }
);

data!(
    /// How `accepts` runs a DFA.
    pub enum Loop<'a> {
        /// The table, a symbol at a time.
        Plain,
        /// The table, a block at a time, with bulk checks in the states that loop.
        Blocks {
            steps: Steps<'a>,
            loops: &'a [SelfLoop<'a>],
        },
        /// No byte in `ranges` kills the machine, every other does, and its state depends on the last
        /// `memory` bytes alone.
        Forgetful {
            ranges: &'a [ByteRange],
            memory: usize,
        },
        /// Every word of single-byte symbols has as many of them, each from a set of its own.
        Fixed(Planes<'a>),
        /// The `machine` decides most short inputs. The table decides the others, with bulk checks in the `loops`.
        Quick {
            machine: &'a Quick<'a>,
            loops: &'a [SelfLoop<'a>],
        },
        EdgeLists(EdgeLists<'a>),
        Grid(Grid<'a>),
    }
);

data!(
    /// A DFA over bytes for short inputs. One comparison tells whether a state accepts, and one whether
    /// it can still change.
    pub struct Quick<'a> {
        pub steps: QuickSteps<'a>,
        pub start: usize,
        /// The states below this accept.
        pub accepting: usize,
        /// The states that nothing leaves are those from `settled` up to `unsettled`.
        pub settled: usize,
        pub unsettled: usize,
        /// Whether it rejects at any byte outside ASCII, which another machine must then judge.
        pub ascii_only: bool,
    }
);

data!(
    pub enum QuickSteps<'a> {
        /// As [`Steps::Shift`]. A state is its number times [`SHIFT`].
        Shift(&'a [u64; 256]),
        /// Two bytes for each load. `firsts` and `seconds` have a `u16` for each byte. Those of a pair and the state
        /// add up to the index of the next state in `cells`. For an odd byte, that of `seconds` is taken alone.
        Pairs { firsts: &'a [u8; 512], seconds: &'a [u8; 512], cells: &'a [u8] },
        /// One byte at a time, with the same offsets.
        Singles { offsets: &'a [u8; 512], cells: &'a [u8] },
    }
);

impl Quick<'_> {
    /// The most bytes in a short input.
    pub const LONGEST: usize = 96;
}

impl Whole<'_> {
    /// A stream cannot go back to a look-around, so it needs a machine that has them built in.
    pub const fn has_stream(&self) -> bool {
        !matches!(self, Self::Nfa(nfa) if nfa.looks_far())
    }

    /// The bytes that a stream keeps between chunks. A DFA keeps its state and the part of a character
    /// that it has read; the NFA keeps a window of the input and a set of states.
    pub const fn stream_bytes(&self, classes: &Classes<'_>) -> usize {
        let dead = match self {
            Self::Table(Tabled { key_states, .. }) | Self::Match { key_states, .. } => {
                key_states.dead
            }
            Self::Nfa(nfa) => return WINDOW_BYTES + nfa.set_bytes(),
        };
        let decoder = match classes.wide {
            None => 0,
            Some(Wide { map: WideMap::Ranges { cuts: [], .. }, .. }) => 1,
            Some(_) => 3,
        };
        width_for(dead) + decoder
    }
}

impl KeyStates {
    #[inline(always)]
    pub const fn accepts(self, state: usize) -> bool {
        state < self.accepting
    }
}

impl Tabled<'_> {
    /// The most states whose successors fit in one row of 64 bits.
    pub const SHIFT_STATES: usize = 64 / SHIFT;

    /// The number of shift rows: one for each byte, or for each ASCII byte and then each class.
    pub const fn shift_row_count(&self) -> usize {
        if self.classes.wide.is_some() { 128 + self.classes.count } else { 256 }
    }

    /// Fills the shift rows. Bits `6s..6s + 6` of a row hold six times the state that follows `s`.
    pub const fn fill_shift_rows(&self, rows: &mut [u64]) {
        let narrow = if self.classes.wide.is_some() { 128 } else { 256 };
        let (mut row, mut known, mut bits) = (0, usize::MAX, 0);
        while row < rows.len() {
            let class = if row < narrow { self.classes.narrow.get(row) } else { row - narrow };
            // Most neighbours share a class, and rustc's interpreter is slow.
            if class != known {
                let mut state = 0;
                (known, bits) = (class, 0);
                while state < self.table.states {
                    bits |= ((self.table.next(state, class) * SHIFT) as u64) << (state * SHIFT);
                    state += 1;
                }
            }
            rows[row] = bits;
            row += 1;
        }
    }

    pub const fn shift_rows<const ROWS: usize>(&self) -> [u64; ROWS] {
        let mut rows = [0; ROWS];
        self.fill_shift_rows(&mut rows);
        rows
    }
}
