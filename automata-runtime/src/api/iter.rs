//! The iterators that searches return, for typed and erased patterns alike.

use core::fmt;
use core::iter::FusedIterator;

use super::found::Match;
use super::haystack::Haystack;
use super::searcher::{Bare, Finding, Grouping, Progress, Searched, SearcherOf};

/// The matches in a haystack, from [`find_iter`](crate::Language::find_iter) of the matcher `P`. Leave the last
/// parameter at its default.
///
/// ```
/// automata::regex! { Number = r"\d+" }
///
/// let numbers: automata::Matches<'_, Number> = Number.find_iter("3 by 14");
/// assert!(numbers.map(|found| found.range()).eq([0..1, 5..7]));
/// ```
#[must_use = "iterators are lazy"]
pub struct Matches<'h, P: Searched, R = ()> {
    handle: R,
    searcher: SearcherOf<'h, P>,
    progress: Progress,
}

impl<'h, P: Searched, R> Matches<'h, P, R> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn new(handle: R, haystack: &'h P::Text) -> Self {
        Self { handle, searcher: P::searcher(haystack), progress: Progress::START }
    }

    #[inline]
    pub(crate) fn haystack(&self) -> &'h P::Text {
        self.searcher.haystack
    }
}

impl<'h, P: Searched, R: Grouping<P>> Matches<'h, P, R> {
    #[inline]
    pub(crate) fn next_captures(&mut self) -> Option<Bare<'h, P, R>> {
        self.handle.captures(&mut self.searcher, &mut self.progress)
    }
}

impl<'h, H: Haystack + ?Sized, P: Searched<Text = H>, R: Finding<P>> Iterator
    for Matches<'h, P, R>
{
    type Item = Match<'h, H>;

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        let span = self.progress.next(|from| self.handle.find(&mut self.searcher, from))?;
        Some(Match::new(self.haystack(), span))
    }

    /// At most one match starts at each position that is left.
    #[inline]
    fn size_hint(&self) -> (usize, Option<usize>) {
        (0, Some(self.progress.positions_left(self.haystack().as_ref().len())))
    }
}

/// The captures of each match, from [`captures_iter`](crate::Regex::captures_iter) of the matcher `P`. Leave the last
/// parameter at its default.
///
/// ```
/// let pairs = automata::regex!(r"(?<key>\w+)=(?<value>\w+)").captures_iter("a=1 b=2");
/// assert!(pairs.map(|pair| (pair.key, pair.value)).eq([("a", "1"), ("b", "2")]));
/// ```
#[must_use = "iterators are lazy"]
pub struct CaptureMatches<'h, P: Searched, R = ()>(Matches<'h, P, R>);

impl<'h, P: Searched, R> CaptureMatches<'h, P, R> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn new(handle: R, haystack: &'h P::Text) -> Self {
        Self(Matches::new(handle, haystack))
    }
}

impl<'h, P: Searched, R: Grouping<P>> Iterator for CaptureMatches<'h, P, R> {
    type Item = R::Item<'h>;

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        R::items(self.0.next_captures())
    }

    #[inline]
    fn size_hint(&self) -> (usize, Option<usize>) {
        self.0.size_hint()
    }
}

/// The parts between matches, from [`split`](crate::Regex::split) and [`splitn`](crate::Regex::splitn) of the
/// matcher `P`. Leave the last parameter at its default.
///
/// ```
/// assert!(automata::regex!(" +").splitn("a b  c", 2).eq(["a", "b  c"]));
/// ```
#[must_use = "iterators are lazy"]
pub struct Split<'h, P: Searched, R = ()> {
    matches: Matches<'h, P, R>,
    start: usize,
    parts_left: usize,
}

impl<'h, P: Searched, R> Split<'h, P, R> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn new(handle: R, haystack: &'h P::Text, limit: usize) -> Self {
        Self { matches: Matches::new(handle, haystack), start: 0, parts_left: limit }
    }
}

impl<'h, H: Haystack + ?Sized, P: Searched<Text = H>, R: Finding<P>> Iterator for Split<'h, P, R> {
    type Item = &'h H;

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        self.parts_left = self.parts_left.checked_sub(1)?;
        let (haystack, start) = (self.matches.haystack(), self.start);
        let separator = if self.parts_left > 0 { self.matches.next() } else { None };
        let Some(separator) = separator else {
            self.parts_left = 0;
            return Some(haystack.part(start..haystack.as_ref().len()));
        };
        self.start = separator.end();
        Some(haystack.part(start..separator.start()))
    }

    #[inline]
    fn size_hint(&self) -> (usize, Option<usize>) {
        (0, self.matches.size_hint().1.map(|matches| self.parts_left.min(matches + 1)))
    }
}

impl<P: Searched, R: Copy> Clone for Matches<'_, P, R> {
    fn clone(&self) -> Self {
        Self { searcher: self.searcher.clone(), ..*self }
    }
}

impl<P: Searched, R: Copy> Clone for CaptureMatches<'_, P, R> {
    fn clone(&self) -> Self {
        Self(self.0.clone())
    }
}

impl<P: Searched, R: Copy> Clone for Split<'_, P, R> {
    fn clone(&self) -> Self {
        Self { matches: self.matches.clone(), ..*self }
    }
}

impl<P: Searched, R: Finding<P>> fmt::Debug for Matches<'_, P, R> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Matches")
            .field("pattern", &self.handle.pattern())
            .field("haystack", &self.haystack())
            .finish_non_exhaustive()
    }
}

impl<P: Searched, R: Finding<P>> fmt::Debug for CaptureMatches<'_, P, R> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("CaptureMatches").field(&self.0).finish()
    }
}

impl<P: Searched, R: Finding<P>> fmt::Debug for Split<'_, P, R> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Split").field("matches", &self.matches).finish_non_exhaustive()
    }
}

impl<P: Searched, R: Finding<P>> FusedIterator for Matches<'_, P, R> {}
impl<P: Searched, R: Grouping<P>> FusedIterator for CaptureMatches<'_, P, R> {}
impl<P: Searched, R: Finding<P>> FusedIterator for Split<'_, P, R> {}
