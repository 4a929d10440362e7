//! The bridge from a pattern's type to the run time: it owns a search's memory, and keeps the
//! `regex` crate's rule for successive matches.

use core::fmt;

use crate::captures::Captures;
use crate::haystack::Sealed;
use crate::machine::nfa::UNSET;
use crate::machine::program::{Capturing, Program, Words};
use crate::search::{Cursor, Goal, Job, Span};
use crate::{Haystack, Match};

/// The captures of `P`, before they are given fields.
pub(crate) type Bare<'h, P> = Captures<'h, <P as Program>::Haystack, <P as Capturing>::Registers>;

/// Searches of one haystack, each from no earlier than the last.
pub(crate) struct Searcher<'h, P: Program> {
    pub(crate) haystack: &'h P::Haystack,
    cursor: Cursor,
    memo: P::Memo,
}

impl<'h, P: Program> Searcher<'h, P> {
    #[inline]
    pub(crate) fn new(haystack: &'h P::Haystack) -> Self {
        Self { haystack, cursor: Cursor::NEW, memo: P::Memo::filled(0) }
    }

    #[inline(always)]
    fn job<'a>(&'a mut self, scratch: &'a mut P::SearchScratch) -> Job<'a> {
        let (input, scratch) = (self.haystack.as_ref(), scratch.as_mut());
        Job { input, cursor: &mut self.cursor, memo: self.memo.as_mut(), scratch }
    }

    #[inline]
    pub(crate) fn find(&mut self, from: usize) -> Option<Match<'h, P::Haystack>> {
        let (from, mut scratch) = (self.haystack.boundary_from(from), P::SearchScratch::filled(0));
        let span = P::SEARCH.find(&mut self.job(&mut scratch), from, Goal::Leftmost)?;
        Some(Match::new(self.haystack, span))
    }

    #[inline]
    pub(crate) fn is_match(&mut self, from: usize) -> bool {
        let (from, mut scratch) = (self.haystack.boundary_from(from), P::SearchScratch::filled(0));
        P::SEARCH.find(&mut self.job(&mut scratch), from, Goal::Any).is_some()
    }

    #[inline]
    pub(crate) fn earliest_end(&mut self, from: usize) -> Option<usize> {
        let (from, mut scratch) = (self.haystack.boundary_from(from), P::SearchScratch::filled(0));
        P::SEARCH.earliest_end(&mut self.job(&mut scratch), from)
    }
}

impl<'h, P: Capturing> Searcher<'h, P> {
    #[inline]
    pub(crate) fn captures(&mut self, from: usize) -> Option<Bare<'h, P>> {
        let (from, mut scratch) = (self.haystack.boundary_from(from), P::SearchScratch::filled(0));
        let (mut registers, mut more) = (P::Registers::filled(UNSET), P::GroupScratch::filled(0));
        let job = &mut self.job(&mut scratch);
        let (span, layout) =
            P::GROUPS.find(P::SEARCH, job, from, registers.as_mut(), more.as_mut())?;
        Some(Captures::new(Match::new(self.haystack, span), P::GROUPS.layouts, layout, registers))
    }
}

impl<P: Program> Clone for Searcher<'_, P> {
    fn clone(&self) -> Self {
        Self { ..*self }
    }
}

impl<P: Program> fmt::Debug for Searcher<'_, P> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Searcher").field(&P::PATTERN).field(&self.haystack).finish()
    }
}

/// How far an iteration has come.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Progress {
    from: usize,
    last_end: Option<usize>,
}

impl Progress {
    pub(crate) const START: Self = Self { from: 0, last_end: None };

    /// The next result of `search`, leaving out an empty match that touches the one before it.
    #[inline(always)]
    pub(crate) fn next<'h, H: Haystack + ?Sized, T>(
        &mut self,
        mut search: impl FnMut(usize) -> Option<(Match<'h, H>, T)>,
    ) -> Option<(Match<'h, H>, T)> {
        loop {
            let Some((found, extra)) = search(self.from) else {
                self.from = usize::MAX;
                return None;
            };
            if self.keeps(Span { start: found.start(), end: found.end() }) {
                return Some((found, extra));
            }
        }
    }

    #[inline]
    fn keeps(&mut self, span: Span) -> bool {
        let touches = self.last_end == Some(span.end);
        // After an empty match, the same search would find it again.
        (self.from, self.last_end) =
            (span.end + usize::from(span.start == span.end), Some(span.end));
        !touches
    }
}
