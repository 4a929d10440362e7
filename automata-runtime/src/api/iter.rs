//! The iterators that searches return, for typed and erased patterns alike.

use core::fmt;
use core::iter::FusedIterator;

use super::found::Match;
use super::haystack::Sealed;
use super::searcher::{Bare, Finding, Grouping, Progress, SearcherOf};

/// The matches in a haystack, from [`find_iter`](crate::Language::find_iter).
#[must_use = "iterators are lazy"]
pub struct Matches<'h, P: Finding> {
    handle: P::Handle,
    searcher: SearcherOf<'h, P>,
    progress: Progress,
}

impl<'h, P: Finding> Matches<'h, P> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn new(handle: P::Handle, haystack: &'h P::Text) -> Self {
        Self { handle, searcher: P::searcher(haystack), progress: Progress::START }
    }

    #[inline]
    pub(crate) fn haystack(&self) -> &'h P::Text {
        self.searcher.haystack
    }
}

impl<'h, P: Grouping> Matches<'h, P> {
    #[inline]
    pub(crate) fn next_captures(&mut self) -> Option<Bare<'h, P>> {
        P::captures(self.handle, &mut self.searcher, &mut self.progress)
    }
}

impl<'h, P: Finding> Iterator for Matches<'h, P> {
    type Item = Match<'h, P::Text>;

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        let search = |from| P::find(self.handle, &mut self.searcher, from);
        let span = self.progress.next(search)?;
        Some(Match::new(self.haystack(), span))
    }
}

impl<P: Finding> Clone for Matches<'_, P> {
    fn clone(&self) -> Self {
        Self { searcher: self.searcher.clone(), ..*self }
    }
}

impl<P: Finding> fmt::Debug for Matches<'_, P> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Matches")
            .field("pattern", &P::pattern(self.handle))
            .field("haystack", &self.haystack())
            .finish_non_exhaustive()
    }
}

/// The captures of each match, from [`captures_iter`](crate::Regex::captures_iter).
#[derive(Clone, Debug)]
#[must_use = "iterators are lazy"]
pub struct CaptureMatches<'h, P: Grouping>(Matches<'h, P>);

impl<'h, P: Grouping> CaptureMatches<'h, P> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn new(handle: P::Handle, haystack: &'h P::Text) -> Self {
        Self(Matches::new(handle, haystack))
    }
}

impl<'h, P: Grouping> Iterator for CaptureMatches<'h, P> {
    type Item = P::Item<'h>;

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        P::items(self.0.next_captures())
    }
}

/// The parts between matches, from [`split`](crate::Regex::split) and
/// [`splitn`](crate::Regex::splitn).
#[derive(Clone, Debug)]
#[must_use = "iterators are lazy"]
pub struct Split<'h, P: Finding> {
    matches: Matches<'h, P>,
    start: usize,
    parts_left: usize,
}

impl<'h, P: Finding> Split<'h, P> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn new(handle: P::Handle, haystack: &'h P::Text, limit: usize) -> Self {
        Self { matches: Matches::new(handle, haystack), start: 0, parts_left: limit }
    }
}

impl<'h, P: Finding> Iterator for Split<'h, P> {
    type Item = &'h P::Text;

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
}

impl<P: Finding> FusedIterator for Matches<'_, P> {}
impl<P: Grouping> FusedIterator for CaptureMatches<'_, P> {}
impl<P: Finding> FusedIterator for Split<'_, P> {}
