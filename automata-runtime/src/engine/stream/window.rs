//! Chunks in, symbols out, each with the bytes round it that assertions look at.
//!
//! A window is a short slice of the input, so the code that reads a whole input reads it as well, and
//! the two agree on invalid UTF-8.

use automata_program::text::Unit;
use automata_program::{Classes, WINDOW_BYTES};

use crate::engine::decoder::{Decoded, Decoder};

/// A character behind the position, and one ahead.
const KEPT: usize = WINDOW_BYTES - 2;

/// What is left of a chunk.
#[derive(Debug)]
pub(crate) struct Input<'a> {
    pub(crate) rest: &'a [u8],
    /// Whether no chunk follows.
    pub(crate) ends: bool,
}

impl Input<'_> {
    pub(crate) const END: Self = Self { rest: &[], ends: true };

    #[inline(always)]
    pub(super) fn take(&mut self) -> Option<u8> {
        self.rest.split_off_first().copied()
    }
}

/// The last bytes that were taken from the input.
#[derive(Clone, Copy, Debug)]
pub(super) struct Window {
    /// The newest is the least significant.
    recent: u64,
    len: u8,
    /// How many of them the machine has yet to read.
    ahead: u8,
}

impl Window {
    pub(super) const NEW: Self = Self { recent: 0, len: 0, ahead: 0 };

    pub(super) fn from_bytes([recent @ .., len, ahead]: [u8; WINDOW_BYTES]) -> Self {
        Self { recent: u64::from_le_bytes(recent), len, ahead }
    }

    pub(super) fn to_bytes(self) -> [u8; WINDOW_BYTES] {
        let [a, b, c, d, e, f, g, h] = self.recent.to_le_bytes();
        [a, b, c, d, e, f, g, h, self.len, self.ahead]
    }

    #[inline(always)]
    pub(super) fn ahead(&self) -> usize {
        self.ahead.into()
    }

    #[inline]
    pub(super) fn is_at_start(&self) -> bool {
        self.len == self.ahead
    }

    /// Takes bytes until the next `unit` is known. `None` if the chunk runs out first.
    #[inline(always)]
    pub(super) fn fill(&mut self, unit: Unit, input: &mut Input<'_>) -> Option<()> {
        while self.ahead == 0 || (matches!(unit, Unit::Char) && self.is_incomplete()) {
            let Some(byte) = input.take() else {
                return (input.ends && self.ahead > 0).then_some(());
            };
            self.recent = self.recent << 8 | u64::from(byte);
            (self.len, self.ahead) = ((self.len + 1).min(KEPT as u8), self.ahead + 1);
        }
        Some(())
    }

    /// Moves past the symbol that [`fill`](Self::fill) found, and returns its class.
    #[inline(always)]
    pub(super) fn advance(&mut self, classes: &Classes<'_>) -> usize {
        let (class, len) = if self.has_one_ascii_byte_ahead() {
            (classes.narrow.get(usize::from(self.recent as u8)), 1)
        } else {
            self.show(|bytes, at| {
                let (class, end) = classes.at(bytes, at);
                (class, end - at)
            })
        };
        self.ahead -= len as u8;
        class
    }

    /// Calls `look` with the bytes, and the machine's position in them.
    #[inline(always)]
    pub(super) fn show<T>(&self, look: impl FnOnce(&[u8], usize) -> T) -> T {
        let all = self.recent.to_be_bytes();
        let bytes = all.get(KEPT - usize::from(self.len)..).unwrap_or_default();
        look(bytes, bytes.len() - self.ahead())
    }

    #[inline(always)]
    fn has_one_ascii_byte_ahead(&self) -> bool {
        self.ahead == 1 && (self.recent as u8).is_ascii()
    }

    /// Whether the bytes ahead are the start of a character, and not all of it.
    #[inline]
    fn is_incomplete(&self) -> bool {
        let mut decoder = Decoder::NEW;
        !self.has_one_ascii_byte_ahead()
            && self.show(|bytes, at| {
                bytes.iter().skip(at).all(|&byte| matches!(decoder.push(byte), Decoded::Incomplete))
            })
    }
}
