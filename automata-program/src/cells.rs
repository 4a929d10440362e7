//! Lists of numbers, kept in byte strings because one literal costs the compiler almost nothing.

use crate::describe::data;

/// The bytes in which numbers up to `most` are kept.
#[inline(always)]
pub const fn width_for(most: usize) -> usize {
    match most as u64 {
        0..0x100 => 1,
        0x100..0x1_0000 => 2,
        _ => 4,
    }
}

/// The words that hold this many bits.
#[inline(always)]
pub const fn words_for(bits: usize) -> usize {
    bits.div_ceil(usize::BITS as usize)
}

/// The bit with this index, where each byte holds eight, the lowest first. Past the end it is clear.
#[inline(always)]
pub const fn has_bit(bytes: &[u8], bit: usize) -> bool {
    bit / 8 < bytes.len() && bytes[bit / 8] >> (bit % 8) & 1 == 1
}

data!(
    /// Little-endian numbers of one width.
    pub enum Cells<'a> {
        U8(&'a [u8]),
        U16(&'a [u8]),
        U32(&'a [u8]),
    }
);

impl Cells<'_> {
    #[inline(always)]
    pub const fn count(self) -> usize {
        match self {
            Self::U8(bytes) => bytes.len(),
            Self::U16(bytes) => bytes.len() / 2,
            Self::U32(bytes) => bytes.len() / 4,
        }
    }

    /// The number at `index`. No machine reads past the end; zero there keeps panics out of binaries.
    #[inline(always)]
    pub const fn get(self, index: usize) -> usize {
        match self {
            Self::U8(bytes) if index < bytes.len() => bytes[index] as usize,
            Self::U16(bytes) if index < bytes.len() / 2 => {
                u16::from_le_bytes(bytes.as_chunks().0[index]) as usize
            }
            Self::U32(bytes) if index < bytes.len() / 4 => {
                u32::from_le_bytes(bytes.as_chunks().0[index]) as usize
            }
            _ => 0,
        }
    }
}

data!(
    /// A transition table, one column after another. The class's offset does not depend on the state, so
    /// no multiplication lies between one step and the next.
    pub struct Table<'a> {
        pub states: usize,
        pub cells: Cells<'a>,
    }
);

impl Table<'_> {
    #[inline(always)]
    pub const fn cell(&self, state: usize, class: usize) -> usize {
        class * self.states + state
    }

    #[inline(always)]
    pub const fn next(&self, state: usize, class: usize) -> usize {
        self.cells.get(self.cell(state, class))
    }
}
