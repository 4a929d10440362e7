//! The methods that `regex!` adds to those of a language.

use core::marker::PhantomData;
use core::ops::Deref;

use crate::api::compiled::Capturing;
use crate::api::searcher;
use crate::{CaptureMatches, CapturesOf, Haystack, Language, Split};

/// The methods of a matcher from `regex!` or `bytes::regex!`,
/// with the names and the results of the `regex` crate's.
///
/// The matcher dereferences to this type, and this type to [`Language`]. An offset past the end of a
/// haystack finds nothing.
///
/// ```
/// automata::regex! { Version = r"(?<major>\d+)\.(?<minor>\d+)" }
///
/// assert!(Version.is_match("rustc 1.89"));
/// assert_eq!(Version.captures("rustc 1.89").unwrap().minor, "89");
/// assert_eq!(Version.replace("rustc 1.89", "$major.x"), "rustc 1.x");
/// ```
#[derive(Debug)]
pub struct Regex<P>(PhantomData<P>);

impl<H: Haystack + ?Sized, P: Capturing<Haystack = H>> Regex<P> {
    /// Whether there is a match anywhere. For the whole input, call `accepts`.
    #[inline]
    pub fn is_match(&self, haystack: &H) -> bool {
        self.is_match_at(haystack, 0)
    }

    /// As [`is_match`](Self::is_match), from the offset `start`.
    #[inline]
    pub fn is_match_at(&self, haystack: &H, start: usize) -> bool {
        searcher::is_match::<P>(haystack, start)
    }

    /// The earliest offset at which some match ends.
    ///
    /// ```
    /// assert_eq!(automata::regex!("a+").shortest_match("baaa"), Some(2));
    /// ```
    #[inline]
    pub fn shortest_match(&self, haystack: &H) -> Option<usize> {
        self.shortest_match_at(haystack, 0)
    }

    /// As [`shortest_match`](Self::shortest_match), from the offset `start`.
    #[inline]
    pub fn shortest_match_at(&self, haystack: &H, start: usize) -> Option<usize> {
        searcher::earliest_end::<P>(haystack, start)
    }

    /// The groups of the leftmost match. The value has a field for each named group, and the methods
    /// of [`Captures`](crate::Captures).
    ///
    /// ```
    /// let size = automata::regex!(r"(?<number>\d+)(?<unit>[kM])?").captures("12 of them").unwrap();
    /// assert_eq!((size.number, size.unit), ("12", None));
    /// assert_eq!(&size[1], "12");
    /// ```
    #[inline]
    pub fn captures<'h>(&self, haystack: &'h H) -> Option<CapturesOf<'h, P>> {
        self.captures_at(haystack, 0)
    }

    /// As [`captures`](Self::captures), from the offset `start`.
    #[inline]
    pub fn captures_at<'h>(&self, haystack: &'h H, start: usize) -> Option<CapturesOf<'h, P>> {
        searcher::captures_once::<P, ()>((), haystack, start).map(P::with_fields)
    }

    /// The groups of each match that [`find_iter`](Language::find_iter) gives.
    #[inline]
    pub fn captures_iter<'h>(&self, haystack: &'h H) -> CaptureMatches<'h, P> {
        CaptureMatches::new((), haystack)
    }

    /// The number of groups, the whole match included.
    pub fn captures_len(&self) -> usize {
        P::GROUPS.layouts.names.len()
    }

    /// The number of groups that take part in a match, if that is the same for every match.
    pub fn static_captures_len(&self) -> Option<usize> {
        P::GROUPS.layouts.static_len
    }

    /// The name of each group, starting with `None` for the whole match.
    pub fn capture_names(
        &self,
    ) -> impl ExactSizeIterator<Item = Option<&'static str>> + Clone + use<P, H> {
        P::GROUPS.layouts.names.iter().copied()
    }

    /// The parts of `haystack` between matches.
    ///
    /// ```
    /// assert!(automata::regex!(r",\s*").split("a, b,c").eq(["a", "b", "c"]));
    /// ```
    pub fn split<'h>(&self, haystack: &'h H) -> Split<'h, P> {
        Split::new((), haystack, usize::MAX)
    }

    /// As [`split`](Self::split), with at most `limit` parts. The last is the rest of the haystack.
    pub fn splitn<'h>(&self, haystack: &'h H, limit: usize) -> Split<'h, P> {
        Split::new((), haystack, limit)
    }
}

impl<P: Capturing> Deref for Regex<P> {
    type Target = Language<P>;

    #[inline]
    fn deref(&self) -> &Language<P> {
        Language::REF
    }
}

/// The target of a regex's `Deref`.
#[inline]
pub const fn regex<P: Capturing>() -> &'static Regex<P> {
    &Regex(PhantomData)
}
