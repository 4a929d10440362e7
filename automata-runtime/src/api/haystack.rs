//! The two kinds of input, so that each method is written once.

use core::fmt::Debug;
use core::ops::Range;

use automata_program::text::utf8;

/// What a matcher searches: `str`, or `[u8]` for `bytes::regex!`.
///
/// No other type can implement it.
///
/// ```
/// use automata::{Haystack, Matcher, bytes, regex};
///
/// fn count<H: Haystack + ?Sized>(matcher: &dyn Matcher<H>, haystack: &H) -> usize {
///     matcher.find_iter(haystack).count()
/// }
/// assert_eq!(count(&regex!("a"), "banana"), 3);
/// assert_eq!(count(&bytes::regex!(r"(?-u)\xFF"), &[0xFF, 0][..]), 1);
/// ```
pub trait Haystack: Sealed + Debug + Eq + AsRef<[u8]> + 'static {}

impl Haystack for str {}
impl Haystack for [u8] {}

pub trait Sealed: 'static {
    const EMPTY: &'static Self;
    const IS_TEXT: bool;

    /// The longest start of `bytes` that is of this type.
    fn valid_part(bytes: &[u8]) -> &Self;
    /// The part at `range`, which a machine has found and so is in bounds and on boundaries.
    fn part(&self, range: Range<usize>) -> &Self;
    /// The first position from `at` on where a match may start.
    fn boundary_from(&self, at: usize) -> usize;
    fn as_text(&self) -> Option<&str>;
}

impl Sealed for str {
    const EMPTY: &'static Self = "";
    const IS_TEXT: bool = true;

    #[inline]
    fn valid_part(bytes: &[u8]) -> &Self {
        str::from_utf8(bytes)
            .unwrap_or_else(|_| bytes.utf8_chunks().next().map_or("", |chunk| chunk.valid()))
    }

    #[cfg_attr(not(debug_assertions), inline)]
    fn part(&self, range: Range<usize>) -> &Self {
        debug_assert!(self.get(range.clone()).is_some());
        self.get(range).unwrap_or_default()
    }

    #[cfg_attr(not(debug_assertions), inline)]
    fn boundary_from(&self, at: usize) -> usize {
        utf8::ceil(self.as_bytes(), at)
    }

    #[inline(always)]
    fn as_text(&self) -> Option<&str> {
        Some(self)
    }
}

impl Sealed for [u8] {
    const EMPTY: &'static Self = &[];
    const IS_TEXT: bool = false;

    #[inline]
    fn valid_part(bytes: &[u8]) -> &Self {
        bytes
    }

    #[cfg_attr(not(debug_assertions), inline)]
    fn part(&self, range: Range<usize>) -> &Self {
        debug_assert!(self.get(range.clone()).is_some());
        self.get(range).unwrap_or_default()
    }

    #[cfg_attr(not(debug_assertions), inline)]
    fn boundary_from(&self, at: usize) -> usize {
        at
    }

    #[inline(always)]
    fn as_text(&self) -> Option<&str> {
        str::from_utf8(self).ok()
    }
}
