//! One match.

use core::fmt;
use core::ops::Range;

use crate::Haystack;
use automata_program::text::Span;

/// Where a pattern or a group matched. Offsets are in bytes.
///
/// ```
/// let found = automata::regex!(r"\d+").find("room 101").unwrap();
/// assert_eq!((found.range(), found.as_str()), (5..8, "101"));
/// ```
#[derive(PartialEq, Eq)]
pub struct Match<'h, H: ?Sized = str> {
    haystack: &'h H,
    span: Span,
}

impl<'h, H: Haystack + ?Sized> Match<'h, H> {
    #[inline]
    pub(crate) fn new(haystack: &'h H, span: Span) -> Self {
        Self { haystack, span }
    }

    /// Another span of the same haystack.
    #[inline]
    pub(crate) fn moved(self, span: Span) -> Self {
        Self { span, ..self }
    }

    #[inline]
    pub(crate) fn span(&self) -> Span {
        self.span
    }

    #[inline]
    pub(crate) fn part(&self) -> &'h H {
        self.haystack.part(self.range())
    }

    /// As [`part`](Self::part), with no check that text is cut between characters.
    #[inline(always)]
    pub(crate) fn bytes(&self) -> &'h [u8] {
        self.haystack.as_ref().get(self.range()).unwrap_or_default()
    }

    /// The offset of the first byte.
    #[inline]
    pub fn start(&self) -> usize {
        self.span.start
    }

    /// The offset just past the last byte.
    #[inline]
    pub fn end(&self) -> usize {
        self.span.end
    }

    /// `start()..end()`.
    #[inline]
    pub fn range(&self) -> Range<usize> {
        self.span.start..self.span.end
    }

    /// The length in bytes.
    #[inline]
    pub fn len(&self) -> usize {
        self.span.end - self.span.start
    }

    /// Whether the match is empty.
    #[inline]
    pub fn is_empty(&self) -> bool {
        self.span.start == self.span.end
    }

    /// The matched bytes.
    #[inline]
    pub fn as_bytes(&self) -> &'h [u8] {
        self.bytes()
    }
}

impl<'h> Match<'h> {
    /// The matched text.
    #[inline]
    pub fn as_str(&self) -> &'h str {
        self.part()
    }
}

impl<H: ?Sized> Clone for Match<'_, H> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<H: ?Sized> Copy for Match<'_, H> {}

impl<H: Haystack + ?Sized> fmt::Debug for Match<'_, H> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Match")
            .field("start", &self.start())
            .field("end", &self.end())
            .field("string", &self.part())
            .finish()
    }
}

impl<'h> From<Match<'h>> for &'h str {
    fn from(found: Match<'h>) -> Self {
        found.part()
    }
}

impl<'h> From<Match<'h, [u8]>> for &'h [u8] {
    fn from(found: Match<'h, [u8]>) -> Self {
        found.part()
    }
}

impl<H: Haystack + ?Sized> From<Match<'_, H>> for Range<usize> {
    fn from(found: Match<'_, H>) -> Self {
        found.range()
    }
}
