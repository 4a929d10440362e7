//! What a search in chunks gives out.

use core::fmt;

use automata_program::text::Span;

use super::subject::{Grouped, Several, Subject};
use crate::api::haystack::Sealed;
use crate::strategy::chunks::Start;
use crate::{Captures, Match};

/// A part of the input of a search [in chunks](super::Chunked). The pieces, joined, are the input.
///
/// ```
/// use automata::{Piece, regex};
///
/// let mut shown = Vec::new();
/// regex!("[0-9]+").chunked(&mut [0; 64]).feed("pin 1234.", |piece| match piece {
///     Piece::Gap(bytes) => shown.extend(bytes),
///     Piece::Match(_) => shown.push(b'*'),
/// })?;
/// assert_eq!(shown, b"pin *.");
/// # Ok::<(), automata::ChunkError>(())
/// ```
pub enum Piece<'w, S: Subject> {
    /// Bytes that no match can touch. It is never empty, and for a text pattern it is whole characters.
    Gap(&'w [u8]),
    /// A match that no further input can change.
    Match(ChunkMatch<'w, S>),
}

/// A match of a search [in chunks](super::Chunked).
///
/// ```
/// use automata::{Piece, regex};
///
/// let mut buffer = [0; 64];
/// let mut search = regex!("(?<key>[a-z]+)=(?<value>[0-9]+);").chunked(&mut buffer);
/// search.feed("1. size=4", |_| {})?;
/// search.feed("2;", |piece| {
///     let Piece::Match(found) = piece else { panic!("the gap came with the first chunk") };
///     assert_eq!((found.offset(), found.as_str(), found.captures().value), (3, "size=42;", "42"));
/// })?;
/// # Ok::<(), automata::ChunkError>(())
/// ```
pub struct ChunkMatch<'w, S: Subject> {
    pub(super) handle: S::Handle,
    pub(super) window: &'w S::Text,
    /// The offset of the window in the whole input.
    pub(super) base: u64,
    pub(super) rule: usize,
    pub(super) span: Span,
    /// A search from here finds this match.
    pub(super) start: Start,
}

impl<'w, S: Subject> ChunkMatch<'w, S> {
    /// The offset of its first byte in the whole input.
    pub fn offset(&self) -> u64 {
        self.base + self.span.start as u64
    }

    /// The bytes that have matched.
    pub fn as_bytes(&self) -> &'w [u8] {
        Match::new(self.window, self.span).bytes()
    }
}

impl<'w, S: Subject<Text = str>> ChunkMatch<'w, S> {
    /// The text that has matched.
    pub fn as_str(&self) -> &'w str {
        self.window.part(self.span.start..self.span.end)
    }
}

impl<S: Several> ChunkMatch<'_, S> {
    /// The index of the set's pattern that has matched.
    pub fn index(&self) -> usize {
        self.rule
    }
}

impl<'w, S: Grouped> ChunkMatch<'w, S> {
    /// The groups, which each call finds anew. Their offsets count from no fixed place; see [`offset_of`](Self::offset_of).
    pub fn captures(&self) -> S::Captures<'w> {
        S::with_fields(self.bare())
    }

    /// The offset in the whole input of one of this match's groups.
    pub fn offset_of(&self, group: Match<'w, S::Text>) -> u64 {
        self.base + group.start() as u64
    }

    pub(super) fn bare(&self) -> Captures<'w, S::Text, S::Slots> {
        S::bare(self.handle, self.rule, self.window, self.start)
            .expect("the same search has just matched")
    }
}

impl<'w, S: Subject> Piece<'w, S> {
    /// The bytes of the gap or of the match.
    pub fn as_bytes(&self) -> &'w [u8] {
        match self {
            Self::Gap(bytes) => bytes,
            Self::Match(found) => found.as_bytes(),
        }
    }
}

impl<S: Subject> fmt::Debug for ChunkMatch<'_, S> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let text = self.window.part(self.span.start..self.span.end);
        f.debug_struct("ChunkMatch").field("offset", &self.offset()).field("text", &text).finish()
    }
}

impl<S: Subject> fmt::Debug for Piece<'_, S> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Gap(bytes) => f.debug_tuple("Gap").field(bytes).finish(),
            Self::Match(found) => f.debug_tuple("Match").field(found).finish(),
        }
    }
}
