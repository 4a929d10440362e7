//! Symbols, sets of them, and alphabets that are split into classes.
//!
//! A symbol is a number. Up to `char::MAX` it is a character (or a byte, in an automaton that reads
//! bytes). The numbers above stand for bytes that are no part of a character.

mod alphabet;
mod set;

pub use alphabet::Alphabet;
pub use set::SymbolSet;

/// In an expression, `RAW + b` is the byte `b`, where `b` is not ASCII.
pub(crate) const RAW: u32 = 0x11_0000;
/// What a machine that reads characters sees for each byte of invalid UTF-8.
pub(crate) const INVALID: u32 = RAW;
/// A spare continuation byte after a word character. The `regex` crate, looking back from the end
/// of such a byte, finds the character; these two symbols let Unicode `\b` agree with it.
pub(crate) const STRAY_AFTER_WORD: u32 = RAW + 1;
/// A spare continuation byte after any other character.
pub(crate) const STRAY_AFTER_OTHER: u32 = RAW + 2;
