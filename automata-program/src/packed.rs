//! Transition functions in few bytes of flash, for `codegen = size`.
//!
//! They read *keys*: a byte, or for a character outside ASCII, 128 plus its class. Neither has a row for
//! the dead state, so no caller steps from there.

use crate::cells::Cells;
use crate::classes::Classes;
use crate::describe::data;

data!(
    /// For a machine with few live moves: each state lists its own.
    pub struct EdgeLists<'a> {
        /// The edges of state `s` are those from `starts[s]` up to `starts[s + 1]`.
        pub starts: Cells<'a>,
        /// The first key, the number of further keys, and the target of each edge.
        pub edges: Cells<'a>,
        pub dead: usize,
    }
);

data!(
    /// For a machine with few columns: a table, and a list in place of the map from keys to columns.
    pub struct Grid<'a> {
        /// The last key and the column of each run of keys, in order.
        pub runs: &'a [u8],
        /// One column after another. A cell counts back from the dead state, so those past the end are dead.
        pub cells: Cells<'a>,
        /// Whether each byte holds two cells.
        pub halved: bool,
        pub dead: usize,
    }
);

impl Classes<'_> {
    #[inline(always)]
    pub const fn key(&self, symbol: u32) -> u8 {
        match &self.wide {
            Some(wide) if symbol >= 0x80 => 0x80 | wide.map.class(symbol) as u8,
            _ => symbol as u8,
        }
    }
}

impl EdgeLists<'_> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub const fn step(&self, state: usize, key: u8) -> usize {
        let (mut edge, end) = (self.starts.get(state), self.starts.get(state + 1));
        while edge < end && edge < self.edges.count() / 3 {
            if (key as usize).wrapping_sub(self.edges.get(3 * edge)) <= self.edges.get(3 * edge + 1)
            {
                return self.edges.get(3 * edge + 2);
            }
            edge += 1;
        }
        self.dead
    }
}

impl Grid<'_> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub const fn step(&self, state: usize, key: u8) -> usize {
        let mut runs = self.runs;
        while let [last, column, rest @ ..] = runs {
            if key <= *last {
                let cell = *column as usize * self.dead + state;
                let back = if self.halved {
                    self.cells.get(cell / 2) >> (cell % 2 * 4) & 0xF
                } else {
                    self.cells.get(cell)
                };
                return self.dead - back;
            }
            runs = rest;
        }
        self.dead
    }
}
