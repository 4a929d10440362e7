//! The iterators that searches return.

use core::iter::FusedIterator;

use crate::Match;
use crate::api::compiled::{Capturing, Compiled};
use crate::api::haystack::Sealed;
use crate::api::searcher::{Bare, Progress, Searcher};

/// The matches in a haystack, from [`find_iter`](crate::Language::find_iter).
#[derive(Clone, Debug)]
#[must_use = "iterators are lazy"]
pub struct Matches<'h, P: Compiled> {
    searcher: Searcher<'h, P>,
    progress: Progress,
}

impl<'h, P: Compiled> Matches<'h, P> {
    #[inline]
    pub(crate) fn new(haystack: &'h P::Haystack) -> Self {
        Self { searcher: Searcher::new(haystack), progress: Progress::START }
    }
}

impl<'h, P: Capturing> Matches<'h, P> {
    #[inline]
    pub(crate) fn next_captures(&mut self) -> Option<Bare<'h, P>> {
        let search = |from| self.searcher.captures(from).map(|found| (found.get_match(), found));
        self.progress.next(search).map(|(_, captures)| captures)
    }
}

impl<'h, P: Compiled> Iterator for Matches<'h, P> {
    type Item = Match<'h, P::Haystack>;

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        self.progress.next(|from| Some((self.searcher.find(from)?, ()))).map(|(found, ())| found)
    }
}

/// The captures of each match, from [`captures_iter`](crate::Regex::captures_iter).
#[derive(Clone, Debug)]
#[must_use = "iterators are lazy"]
pub struct CaptureMatches<'h, P: Capturing>(pub(crate) Matches<'h, P>);

impl<'h, P: Capturing> Iterator for CaptureMatches<'h, P> {
    type Item = P::Captures<'h>;

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        self.0.next_captures().map(P::with_fields)
    }
}

/// The parts between matches, from [`split`](crate::Regex::split) and
/// [`splitn`](crate::Regex::splitn).
#[derive(Clone, Debug)]
#[must_use = "iterators are lazy"]
pub struct Split<'h, P: Compiled> {
    matches: Matches<'h, P>,
    start: usize,
    parts_left: usize,
}

impl<'h, P: Compiled> Split<'h, P> {
    pub(crate) fn new(haystack: &'h P::Haystack, limit: usize) -> Self {
        Self { matches: Matches::new(haystack), start: 0, parts_left: limit }
    }
}

impl<'h, P: Compiled> Iterator for Split<'h, P> {
    type Item = &'h P::Haystack;

    fn next(&mut self) -> Option<Self::Item> {
        self.parts_left = self.parts_left.checked_sub(1)?;
        let (haystack, start) = (self.matches.searcher.haystack, self.start);
        let separator = if self.parts_left > 0 { self.matches.next() } else { None };
        let Some(separator) = separator else {
            self.parts_left = 0;
            return Some(haystack.part(start..haystack.as_ref().len()));
        };
        self.start = separator.end();
        Some(haystack.part(start..separator.start()))
    }
}

impl<P: Compiled> FusedIterator for Matches<'_, P> {}
impl<P: Capturing> FusedIterator for CaptureMatches<'_, P> {}
impl<P: Compiled> FusedIterator for Split<'_, P> {}
