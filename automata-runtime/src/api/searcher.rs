//! The bridge from a pattern's type to the run time: it owns a search's memory, and keeps the
//! `regex` crate's rule for successive matches.

use core::fmt;

use automata_program::text::Span;
use automata_program::{Code, UNSET};

use crate::api::captures::Captures;
use crate::api::compiled::{Capturing, Compiled, Words};
use crate::api::haystack::Sealed;
use crate::engine::goal::Goal;
use crate::strategy::job::{Cursor, Job};
use crate::strategy::{groups, search};
use crate::{Haystack, Match};

/// Calls a search as `P`'s program asks. The other way is never compiled for `P`.
macro_rules! by_code {
    ($module:ident::$function:ident $arguments:tt) => {
        if const { matches!(P::SEARCH.code, Code::Shared) } {
            $module::$function::<true> $arguments
        } else {
            $module::$function::<false> $arguments
        }
    };
}

/// The captures of `P`, before they are given fields.
pub(crate) type Bare<'h, P> = Captures<'h, <P as Compiled>::Haystack, <P as Capturing>::Registers>;

/// Searches of one haystack, each from no earlier than the last.
pub(crate) struct Searcher<'h, P: Compiled> {
    pub(crate) haystack: &'h P::Haystack,
    cursor: Cursor,
    memo: P::Memo,
}

impl<'h, P: Compiled> Searcher<'h, P> {
    #[inline]
    pub(crate) fn new(haystack: &'h P::Haystack) -> Self {
        Self { haystack, cursor: Cursor::NEW, memo: P::Memo::filled(0) }
    }

    #[inline(always)]
    fn job(&mut self) -> Job<'_> {
        Job { input: self.haystack.as_ref(), cursor: &mut self.cursor, memo: &mut self.memo }
    }

    #[inline]
    pub(crate) fn find(&mut self, from: usize) -> Option<Match<'h, P::Haystack>> {
        let from = self.haystack.boundary_from(from);
        let span = by_code!(search::find(P::SEARCH, &mut self.job(), from, Goal::Leftmost))?;
        Some(Match::new(self.haystack, span))
    }

    #[inline]
    pub(crate) fn is_match(&mut self, from: usize) -> bool {
        let from = self.haystack.boundary_from(from);
        by_code!(search::is_match(P::SEARCH, &mut self.job(), from))
    }

    #[inline]
    pub(crate) fn earliest_end(&mut self, from: usize) -> Option<usize> {
        let from = self.haystack.boundary_from(from);
        by_code!(search::earliest_end(P::SEARCH, &mut self.job(), from))
    }
}

impl<'h, P: Capturing> Searcher<'h, P> {
    #[inline]
    pub(crate) fn captures(&mut self, from: usize) -> Option<Bare<'h, P>> {
        let from = self.haystack.boundary_from(from);
        let mut registers = P::Registers::filled(UNSET);
        let job = &mut self.job();
        let (span, layout) =
            by_code!(groups::find(P::GROUPS, P::SEARCH, job, from, registers.as_mut()))?;
        Some(Captures::new(Match::new(self.haystack, span), P::GROUPS.layouts, layout, registers))
    }
}

impl<P: Compiled> Clone for Searcher<'_, P> {
    fn clone(&self) -> Self {
        Self { ..*self }
    }
}

impl<P: Compiled> fmt::Debug for Searcher<'_, P> {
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
