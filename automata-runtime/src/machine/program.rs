//! What a generated type tells the run time. Each machine is a constant of its own, so a binary holds
//! only those that its calls reach.

use super::whole::Whole;
use crate::Haystack;
use crate::captures::Captures;
use crate::search::Search;
use crate::search::groups::Groups;
use crate::stream::Memory;
use crate::stream::ends::Ends;

/// The words that hold this many bits.
pub const fn words_for(bits: usize) -> usize {
    bits.div_ceil(usize::BITS as usize)
}

/// An array of a length that the macro chose.
pub trait Words: Copy + core::fmt::Debug + AsRef<[usize]> + AsMut<[usize]> + 'static {
    fn filled(word: usize) -> Self;

    /// Forgets the length of a capture's registers.
    fn erase<'a, 'h, H: ?Sized>(captures: &'a Captures<'h, H, Self>) -> &'a Captures<'h, H>;
}

impl<const N: usize> Words for [usize; N] {
    #[inline(always)]
    fn filled(word: usize) -> Self {
        [word; N]
    }

    #[inline(always)]
    fn erase<'a, 'h, H: ?Sized>(captures: &'a Captures<'h, H, Self>) -> &'a Captures<'h, H> {
        captures
    }
}

/// Implemented by every matcher.
pub trait Program: Copy + 'static {
    type Haystack: Haystack + ?Sized;
    /// What a search remembers between matches.
    type Memo: Words;
    /// The fallback's memory in a search, and over a whole input. Empty where there is a DFA.
    type SearchScratch: Words;
    type WholeScratch: Words;
    /// What a stream and a scanner remember between chunks.
    type StreamMemory: Memory;
    type ScannerMemory: Memory;

    const PATTERN: &'static str;
    const SEARCH: &'static Search;
    const WHOLE: Whole;
    const ENDS: Ends;

    fn decide(input: &[u8]) -> bool;
}

/// Implemented by the matchers of `regex!`.
pub trait Capturing: Program {
    type Registers: Words;
    /// The fallback's memory while it finds groups.
    type GroupScratch: Words;
    /// The captures, with a field for each named group.
    type Captures<'h>;

    const GROUPS: &'static Groups;

    fn with_fields(captures: Captures<'_, Self::Haystack, Self::Registers>) -> Self::Captures<'_>;
}
