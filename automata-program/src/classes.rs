//! Input in, class numbers out.

use crate::cells::Cells;
use crate::describe::data;
use crate::run_lengths::RunLengths;
use crate::text::{Unit, utf8};

data!(
    /// The map from symbols to the classes that a machine tells apart.
    pub struct Classes<'a> {
        /// The number of classes, and so the column that stands for the edge of the input.
        pub count: usize,
        /// The class of each byte; with `wide`, of each ASCII byte.
        pub narrow: Cells<'a>,
        /// Present if the machine reads characters.
        pub wide: Option<Wide<'a>>,
    }
);

data!(
    /// The classes of everything outside ASCII.
    pub struct Wide<'a> {
        pub map: WideMap<'a>,
        /// The class of a byte that is no part of a character.
        pub invalid: usize,
        /// A continuation byte that is no part of a character is a *stray*. For Unicode `\b` its class depends on that
        /// of the character before it, which indexes this list.
        pub strays: Option<Cells<'a>>,
    }
);

data!(
    pub enum WideMap<'a> {
        /// A character has the class `classes[n]`, where `n` of the `cuts` are at or below it.
        Ranges { cuts: &'a [u32], classes: Cells<'a> },
        /// Three levels of 6 bits, with equal blocks shared. A leaf entry has `bits` bits and indexes
        /// `palette`. The classes of the two-byte characters, which most alphabets use, are also in `near`,
        /// unless that is empty.
        Trie {
            near: Cells<'a>,
            top: Cells<'a>,
            middle: Cells<'a>,
            leaves: Cells<'a>,
            bits: usize,
            palette: Cells<'a>,
        },
        /// The smallest form, and the slowest.
        Runs(RunLengths<'a>),
    }
);

/// Reads symbols as [`Classes::at`] and [`Classes::before`] do, in code that all patterns share. Those would add
/// kilobytes at each call there. So this looks up a symbol of one byte itself, and calls through a pointer for any
/// other. A program whose machines read only bytes then links no decoder of UTF-8.
#[derive(Clone, Copy)]
pub struct Reader<'a> {
    /// The class of each byte that is a symbol on its own, as far as one byte holds it.
    pub narrow: &'a [u8],
    classes: &'a Classes<'a>,
    read: fn(&Classes<'_>, &[u8], usize, Side) -> (usize, usize),
}

#[derive(Clone, Copy)]
pub enum Side {
    Before,
    After,
}

/// The class of the symbol on one side of `at`, and the position past it. This holds a decoder for each direction, and
/// so is never inlined.
#[inline(never)]
const fn wide(classes: &Classes<'_>, input: &[u8], at: usize, side: Side) -> (usize, usize) {
    classes.beside(input, at, side)
}

impl Reader<'_> {
    #[inline(always)]
    pub fn at(self, input: &[u8], at: usize) -> (usize, usize) {
        match input.get(at).map(|&byte| self.narrow.get(usize::from(byte))) {
            Some(Some(&class)) => (class.into(), at + 1),
            Some(None) => (self.read)(self.classes, input, at, Side::After),
            None => (self.classes.count, at + 1),
        }
    }

    #[inline(always)]
    pub fn before(self, input: &[u8], at: usize) -> (usize, usize) {
        match input.get(at.wrapping_sub(1)).and_then(|&byte| self.narrow.get(usize::from(byte))) {
            Some(&class) => (class.into(), at - 1),
            None if at == 0 => (self.classes.count, 0),
            None => (self.read)(self.classes, input, at, Side::Before),
        }
    }
}

impl WideMap<'_> {
    #[inline(always)]
    pub const fn class(&self, scalar: u32) -> usize {
        match *self {
            Self::Ranges { cuts, classes } => {
                let mut below = 0;
                while below < cuts.len() && cuts[below] <= scalar {
                    below += 1;
                }
                classes.get(below)
            }
            Self::Runs(runs) => runs.find(scalar).0,
            Self::Trie { near, .. } if scalar < 0x800 && near.count() > 0 => {
                near.get((scalar as usize).wrapping_sub(0x80))
            }
            Self::Trie { top, middle, leaves, bits, palette, .. } => {
                let (cell, shift) = leaf_entry(leaf(top, middle, scalar), bits, scalar);
                let cell = leaves.get(cell);
                palette.get(if bits < 8 { cell >> shift & ((1 << bits) - 1) } else { cell })
            }
        }
    }

    /// A character above `scalar`, such that all those between the two have the class of `scalar`.
    #[inline(always)]
    pub fn next_cut(&self, scalar: u32) -> u32 {
        match *self {
            Self::Ranges { cuts, .. } => {
                cuts.iter().copied().find(|&cut| cut > scalar).unwrap_or(u32::MAX)
            }
            Self::Runs(runs) => runs.find(scalar).1,
            Self::Trie { top, middle, palette, .. } => {
                // The first leaves, one for each entry of the palette, hold one class each.
                let is_uniform = leaf(top, middle, scalar) < palette.count();
                if is_uniform { (scalar | 63) + 1 } else { scalar + 1 }
            }
        }
    }
}

/// The cell that holds the entry of `scalar` in a leaf, and its first bit there. No step passes the
/// number of cells, so this is right wherever `usize` can index the table.
#[inline(always)]
const fn leaf_entry(leaf: usize, bits: usize, scalar: u32) -> (usize, usize) {
    let bit = (scalar % 64) as usize * bits;
    (leaf * (8 * bits) + bit / 8, bit % 8)
}

#[inline(always)]
const fn leaf(top: Cells<'_>, middle: Cells<'_>, scalar: u32) -> usize {
    middle.get(top.get((scalar >> 12) as usize) * 64 + ((scalar >> 6) % 64) as usize)
}

impl<'a> Classes<'a> {
    #[inline(always)]
    pub const fn unit(&self) -> Unit {
        if self.wide.is_some() { Unit::Char } else { Unit::Byte }
    }

    /// The class of a byte; with `wide`, of a character.
    #[inline(always)]
    pub const fn of(&self, symbol: u32) -> usize {
        match &self.wide {
            Some(wide) if symbol >= 0x80 => wide.map.class(symbol),
            _ => self.narrow.get(symbol as usize),
        }
    }

    /// The class of the symbol that starts at `at`, and its end. Past the input, the edge's column.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub const fn at(&self, input: &[u8], at: usize) -> (usize, usize) {
        if at >= input.len() {
            return (self.count, at + 1);
        }
        match &self.wide {
            Some(wide) if input[at] >= 0x80 => match utf8::decode(input, at) {
                Some((scalar, end)) => (wide.map.class(scalar), end),
                None => (self.invalid(wide, input, at), at + 1),
            },
            _ => (self.narrow.get(input[at] as usize), at + 1),
        }
    }

    #[inline(always)]
    pub fn reader(&'a self) -> Reader<'a> {
        #[inline(never)]
        fn bytes(classes: &Classes<'_>, input: &[u8], at: usize, side: Side) -> (usize, usize) {
            Classes { wide: None, ..*classes }.beside(input, at, side)
        }
        let narrow = if let Cells::U8(narrow) = self.narrow { narrow } else { &[] };
        Reader { narrow, classes: self, read: if self.wide.is_some() { wide } else { bytes } }
    }

    /// [`before`](Self::before) or [`at`](Self::at), for `const` code that all patterns share.
    #[inline(always)]
    pub const fn next_to(&self, input: &[u8], at: usize, side: Side) -> (usize, usize) {
        let (index, past) = match side {
            Side::Before => (at.wrapping_sub(1), at.wrapping_sub(1)),
            Side::After => (at, at + 1),
        };
        if index < input.len() && input[index] < 0x80 {
            (self.narrow.get(input[index] as usize), past)
        } else {
            wide(self, input, at, side)
        }
    }

    #[inline(always)]
    const fn beside(&self, input: &[u8], at: usize, side: Side) -> (usize, usize) {
        match side {
            Side::Before => self.before(input, at),
            Side::After => self.at(input, at),
        }
    }

    /// The class of the symbol that ends at `at`, and its start. At zero, the edge's column.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub const fn before(&self, input: &[u8], at: usize) -> (usize, usize) {
        if at == 0 || at > input.len() {
            return (self.count, 0);
        }
        let last = at - 1;
        match &self.wide {
            Some(wide) if input[last] >= 0x80 => {
                let start = utf8::floor(input, last);
                match utf8::decode(input, start) {
                    Some((scalar, end)) if end == at => (wide.map.class(scalar), start),
                    _ => (self.invalid(wide, input, last), last),
                }
            }
            _ => (self.narrow.get(input[last] as usize), last),
        }
    }

    #[inline(always)]
    const fn invalid(&self, wide: &Wide<'_>, input: &[u8], at: usize) -> usize {
        match wide.strays {
            None => wide.invalid,
            Some(strays) => match self.character_before_stray(wide, input, at) {
                Some(class) => strays.get(class),
                None => wide.invalid,
            },
        }
    }

    #[cold]
    const fn character_before_stray(
        &self,
        wide: &Wide<'_>,
        input: &[u8],
        at: usize,
    ) -> Option<usize> {
        let start = utf8::floor(input, at);
        if start < at && start < input.len() && input[start] < 0x80 {
            return Some(self.narrow.get(input[start] as usize));
        }
        match utf8::decode(input, start) {
            // A search that starts inside a character meets its last byte in the same way.
            Some((scalar, end)) if end <= at + 1 => Some(wide.map.class(scalar)),
            _ => None,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::leaf_entry;

    /// Numbering the bits of all the leaves would overflow here, as it would in a table of 8 KiB where
    /// `usize` has 16 bits.
    #[test]
    fn the_last_leaf_that_a_usize_can_index_is_found() {
        for bits in [1, 2, 4, 8] {
            let last = usize::MAX / (8 * bits);
            assert_eq!(leaf_entry(last, bits, 0x1_00FF), (usize::MAX, 8 - bits));
        }
    }
}
