//! Lists of numbers, kept in byte strings because one literal costs the compiler almost nothing.

/// Little-endian numbers of one width.
#[derive(Clone, Copy, Debug)]
pub enum Cells {
    U8(&'static [u8]),
    U16(&'static [u8]),
    U32(&'static [u8]),
}

impl Cells {
    #[inline(always)]
    pub(crate) const fn count(self) -> usize {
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

/// A transition table, one column after another. The class's offset does not depend on the state, so
/// no multiplication lies between one step and the next.
#[derive(Clone, Copy, Debug)]
pub struct Table {
    pub states: usize,
    pub cells: Cells,
}

impl Table {
    #[inline(always)]
    pub const fn next(&self, state: usize, class: usize) -> usize {
        self.cells.get(class * self.states + state)
    }
}
