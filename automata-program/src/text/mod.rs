//! Input: its symbols, and spans of it.

pub mod utf8;

use crate::describe::data;

data!(
    /// What one step of a machine reads.
    #[derive(Debug, PartialEq, Eq)]
    pub enum Unit {
        Byte,
        Char,
    }
);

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

/// The bytes from `start` up to `end`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Span {
    pub start: usize,
    pub end: usize,
}
