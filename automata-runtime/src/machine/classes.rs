//! Input in, class numbers out.

use super::cells::Cells;
use super::run_lengths::RunLengths;
use super::utf8;
use super::whole::Unit;

/// The map from symbols to the classes that a machine tells apart.
#[derive(Clone, Copy, Debug)]
pub struct Classes {
    /// The number of classes, and so the column that stands for the edge of the input.
    pub count: usize,
    /// The class of each byte; with `wide`, of each ASCII byte.
    pub narrow: Cells,
    /// Present if the machine reads characters.
    pub wide: Option<Wide>,
}

/// The classes of everything outside ASCII.
#[derive(Clone, Copy, Debug)]
pub struct Wide {
    pub map: WideMap,
    /// The class of a byte that is no part of a character.
    pub invalid: usize,
    /// For Unicode `\b`: the class of a spare continuation byte, by that of the character before it.
    pub strays: Option<Cells>,
}

#[derive(Clone, Copy, Debug)]
pub enum WideMap {
    /// A character has the class `classes[n]`, where `n` of the `cuts` are at or below it.
    Ranges { cuts: &'static [u32], classes: Cells },
    /// Three levels of 6 bits, with equal blocks shared. A leaf entry has `bits` bits and indexes
    /// `palette`. The classes of the two-byte characters, which most alphabets use, are also in `near`.
    Trie { near: Cells, top: Cells, middle: Cells, leaves: Cells, bits: usize, palette: Cells },
    /// The smallest form, and the slowest.
    Runs(RunLengths),
}

/// [`Classes::at`] behind a pointer, for code that all patterns share. Inlined there it is kilobytes at
/// each call, and this way a program whose machines read bytes holds no decoder at all.
#[derive(Clone, Copy)]
pub(crate) struct Reader<'a> {
    classes: &'a Classes,
    read: fn(&Classes, &[u8], usize) -> (usize, usize),
}

impl Reader<'_> {
    #[inline(always)]
    pub(crate) fn at(self, input: &[u8], at: usize) -> (usize, usize) {
        (self.read)(self.classes, input, at)
    }
}

impl WideMap {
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
            Self::Trie { near, .. } if scalar < 0x800 => {
                near.get((scalar as usize).wrapping_sub(0x80))
            }
            Self::Trie { top, middle, leaves, bits, palette, .. } => {
                let entry = leaf(top, middle, scalar) * 64 + scalar as usize % 64;
                palette.get(if bits < 8 {
                    leaves.get(entry * bits / 8) >> (entry * bits % 8) & ((1 << bits) - 1)
                } else {
                    leaves.get(entry)
                })
            }
        }
    }

    /// A character above `scalar`, such that all those between the two have the class of `scalar`.
    #[inline(always)]
    pub(crate) fn next_cut(&self, scalar: u32) -> u32 {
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

#[inline(always)]
const fn leaf(top: Cells, middle: Cells, scalar: u32) -> usize {
    middle.get(top.get((scalar >> 12) as usize) * 64 + (scalar >> 6) as usize % 64)
}

impl Classes {
    #[inline(always)]
    pub(crate) const fn unit(&self) -> Unit {
        if self.wide.is_some() { Unit::Char } else { Unit::Byte }
    }

    /// The class of a byte; with `wide`, of a character.
    #[inline(always)]
    pub(crate) const fn of(&self, symbol: u32) -> usize {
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
    pub(crate) fn reader(&self) -> Reader<'_> {
        let bytes =
            |classes: &Self, input: &[u8], at| Self { wide: None, ..*classes }.at(input, at);
        Reader { classes: self, read: if self.wide.is_some() { Self::at } else { bytes } }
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
    const fn invalid(&self, wide: &Wide, input: &[u8], at: usize) -> usize {
        match wide.strays {
            None => wide.invalid,
            Some(strays) => match self.character_before_stray(wide, input, at) {
                Some(class) => strays.get(class),
                None => wide.invalid,
            },
        }
    }

    #[cold]
    const fn character_before_stray(&self, wide: &Wide, input: &[u8], at: usize) -> Option<usize> {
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
