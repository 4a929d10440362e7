//! What a generated type tells the run time. Each machine is a constant of its own, so a binary holds
//! only those that its calls reach.

use automata_program::{Classes, Ends, Groups, Search, Whole};

use super::captures::Captures;
use super::haystack::Haystack;
use crate::engine::doomed::Memo;

/// An array of a length that the macro chose. All zeros is the start, so that a `static` needs no
/// initial value in flash.
pub trait Memory: Copy + Send + Sync + AsRef<[u8]> + AsMut<[u8]> + 'static {
    const START: Self;
}

impl<const N: usize> Memory for [u8; N] {
    const START: Self = [0; N];
}

/// An array of a length that the macro chose.
pub trait Words:
    Copy + core::fmt::Debug + Memo + AsRef<[usize]> + AsMut<[usize]> + 'static
{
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
pub trait Compiled: Copy + 'static {
    type Haystack: Haystack + ?Sized;
    /// What a search remembers between matches.
    type Memo: Words;
    /// What a stream and a scanner remember between chunks.
    type StreamMemory: Memory;
    type ScannerMemory: Memory;

    const PATTERN: &'static str;
    const CLASSES: &'static Classes<'static>;
    const SEARCH: &'static Search<'static>;
    const WHOLE: Whole<'static>;
    const ENDS: Ends<'static>;

    fn decide(input: &[u8]) -> bool;
}

/// Implemented by the matchers of `regex!`.
pub trait Capturing: Compiled {
    type Registers: Words;
    /// The captures, with a field for each named group.
    type Captures<'h>;

    const GROUPS: &'static Groups<'static>;

    fn with_fields(captures: Captures<'_, Self::Haystack, Self::Registers>) -> Self::Captures<'_>;
}

/// What [`captures`](crate::Regex::captures) returns for the matcher `P`.
///
/// It has a field for each named group: a `&str` if the group takes part in every match, and
/// otherwise an `Option<&str>`. A reference to it coerces to [`&Captures`](Captures), whose methods
/// it has.
pub type CapturesOf<'h, P> = <P as Capturing>::Captures<'h>;
