//! Sets of bytes as ranges, which many bytes can be checked against at once.

use crate::describe::data;

data!(
    /// The bytes from `first` to `first + span`.
    #[derive(Debug, PartialEq, Eq)]
    pub struct ByteRange {
        pub first: u8,
        pub span: u8,
    }
);

data!(
    /// One range of bytes for each position of a word. A position that allows several ranges needs as many planes.
    pub struct Plane<'a> {
        pub firsts: &'a [u8],
        pub spans: &'a [u8],
    }
);

data!(
    /// The words of `len` bytes, at least 8, in which each byte is in the range that one of the planes has for its
    /// position.
    pub struct Planes<'a> {
        pub len: usize,
        pub planes: &'a [Plane<'a>],
    }
);

impl ByteRange {
    /// Fills a list of ranges that would be empty. Text never has this byte.
    pub const NEVER: Self = Self { first: 0xFF, span: 0 };

    #[inline]
    pub const fn last(self) -> u8 {
        self.first + self.span
    }
}
