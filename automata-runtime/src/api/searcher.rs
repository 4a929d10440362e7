//! The bridge from a pattern to the strategies: it owns a search's memory, and keeps the `regex` crate's
//! rule for successive matches.
//!
//! The iterators and replacement are written once, over [`Finding`] and [`Grouping`]. A typed matcher
//! implements those with constants, and an erased one with a pointer.

use automata_program::text::Span;
use automata_program::{Code, Entry, Groups, Search, UNSET};

use super::captures::Captures;
use super::compiled::{Capturing, Compiled};
use super::definition::Words;
use super::found::Match;
use super::haystack::{Haystack, Sealed};
use crate::engine::goal::Goal;
use crate::engine::memo::Memo;
use crate::strategy::job::{Checked, Cursor, Job};
use crate::strategy::{groups, search, short};

/// Whether a typed matcher calls the shared code. In firmware it never does: there are few patterns, and that code has
/// every engine.
const fn is_shared(search: &Search<'_>) -> bool {
    matches!(search.code, Code::Shared) && !cfg!(target_os = "none")
}

/// Calls a search as `P`'s program asks. The other way is never compiled for `P`.
macro_rules! by_code {
    ($searcher:ident.$method:ident $arguments:tt) => {
        if const { is_shared(P::SEARCH) } {
            $searcher.$method::<true> $arguments
        } else {
            $searcher.$method::<false> $arguments
        }
    };
}

/// Searches of one haystack for one pattern, each from no earlier than the last.
pub struct Searcher<'h, H: ?Sized, M> {
    pub(crate) haystack: &'h H,
    cursor: Cursor,
    memo: M,
}

impl<'h, H: Haystack + ?Sized, M: Memo> Searcher<'h, H, M> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn new(haystack: &'h H, memo: M) -> Self {
        Self { haystack, cursor: Cursor::NEW, memo }
    }

    /// Spares the next search its precheck.
    #[inline(always)]
    pub(crate) fn after(&mut self, checked: Checked) -> &mut Self {
        self.cursor.checked = checked;
        self
    }

    /// Says whether `\G` holds where the next search starts.
    #[inline(always)]
    pub(crate) fn set_origin(&mut self, holds: bool) {
        self.cursor.was_stuck = !holds;
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn job(&mut self, search: &Search<'_>) -> Job<'_> {
        Job::new(search, self.haystack.as_ref(), &mut self.cursor, &mut self.memo)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn find<const SHARED: bool>(
        &mut self,
        search: &Search<'_>,
        from: usize,
    ) -> Option<Span> {
        self.find_for::<SHARED>(search, from, Goal::Leftmost)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn find_for<const SHARED: bool>(
        &mut self,
        search: &Search<'_>,
        from: usize,
        goal: Goal,
    ) -> Option<Span> {
        let from = self.haystack.boundary_from(from);
        search::find::<SHARED>(search, &mut self.job(search), from, goal)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn is_match<const SHARED: bool>(
        &mut self,
        search: &Search<'_>,
        from: usize,
    ) -> bool {
        self.find_for::<SHARED>(search, from, Goal::Any).is_some()
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn earliest_end<const SHARED: bool>(
        &mut self,
        search: &Search<'_>,
        from: usize,
    ) -> Option<usize> {
        let from = self.haystack.boundary_from(from);
        search::earliest_end::<SHARED>(search, &mut self.job(search), from)
    }

    /// Fills `registers`, which must be unset. Returns the next match and the layout of its groups.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn captures<'p, const SHARED: bool>(
        &mut self,
        search: &Search<'_>,
        groups: &Groups<'p>,
        progress: &mut Progress,
        registers: &mut [usize],
    ) -> Option<(Match<'h, H>, &'p [Entry])> {
        loop {
            let from = self.haystack.boundary_from(progress.from);
            let found =
                groups::find::<SHARED>(groups, search, &mut self.job(search), from, registers);
            if progress.keeps(found.map(|(span, _)| span)) {
                return found.map(|(span, layout)| (Match::new(self.haystack, span), layout));
            }
            registers.fill(UNSET);
        }
    }
}

impl<H: ?Sized, M: Clone> Clone for Searcher<'_, H, M> {
    fn clone(&self) -> Self {
        Self { memo: self.memo.clone(), ..*self }
    }
}

/// The type of a pattern, as far as it shapes a search's memory.
pub trait Searched {
    type Text: Haystack + ?Sized;
    /// Where a search keeps its memo.
    type Room: Memo + Clone;

    fn searcher(haystack: &Self::Text) -> SearcherOf<'_, Self>;
}

/// A *handle*: what tells a pattern from others of the type `P`, and finds its matches. A typed matcher's is `()`.
///
/// It is a parameter of the iterators, and no associated type, so that they are covariant in its lifetime.
pub trait Finding<P: Searched>: Copy {
    fn pattern(&self) -> &str;
    /// `None` if the pattern is cold, and a short input lacks what every match has. Most single searches
    /// for such a pattern end here, so they ask before they set up a [`Searcher`].
    fn precheck(self, input: &[u8], from: usize) -> Option<Checked>;
    fn find(self, searcher: &mut SearcherOf<'_, P>, from: usize) -> Option<Span>;
}

/// A handle that also finds groups.
pub trait Grouping<P: Searched>: Finding<P> {
    type Slots: AsRef<[usize]>;
    /// The captures as users get them.
    type Item<'h>;

    /// The groups of the next match. It moves `progress` on itself, since a loop around it would have to copy the
    /// captures.
    fn captures<'h>(
        self,
        searcher: &mut SearcherOf<'h, P>,
        progress: &mut Progress,
    ) -> Option<Bare<'h, P, Self>>;

    /// It takes an `Option` so that captures which need no change are not moved.
    fn items<'h>(captures: Option<Bare<'h, P, Self>>) -> Option<Self::Item<'h>>;
}

pub(crate) type SearcherOf<'h, P> = Searcher<'h, <P as Searched>::Text, <P as Searched>::Room>;
/// The captures of `P`, before they are given fields.
pub(crate) type Bare<'h, P, R = ()> =
    Captures<'h, <P as Searched>::Text, <R as Grouping<P>>::Slots>;

#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn find_once<P: Searched, R: Finding<P>>(
    handle: R,
    haystack: &P::Text,
    from: usize,
) -> Option<Match<'_, P::Text>> {
    let checked = handle.precheck(haystack.as_ref(), from)?;
    Some(Match::new(haystack, handle.find(P::searcher(haystack).after(checked), from)?))
}

#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn captures_once<P: Searched, R: Grouping<P>>(
    handle: R,
    haystack: &P::Text,
    from: usize,
) -> Option<Bare<'_, P, R>> {
    let checked = handle.precheck(haystack.as_ref(), from)?;
    handle.captures(P::searcher(haystack).after(checked), &mut Progress::at(from))
}

#[inline]
pub(crate) fn is_match<P: Compiled>(haystack: &P::Haystack, from: usize) -> bool {
    // A function of its own, so that a short input does not pay for setting up a search.
    #[inline(never)]
    fn by_search<P: Compiled>(haystack: &P::Haystack, from: usize) -> bool {
        let Some(checked) = Finding::<P>::precheck((), haystack.as_ref(), from) else {
            return false;
        };
        let from = haystack.boundary_from(from);
        if const { is_shared(P::SEARCH) }
            && let Some(answer) = short::by_search_dfa(P::SEARCH, haystack.as_ref(), from, checked)
        {
            return answer;
        }
        let mut searcher = P::searcher(haystack);
        searcher.after(checked);
        by_code!(searcher.is_match(P::SEARCH, from))
    }
    short::is_match::<false>(P::SHORT.as_ref(), haystack.as_ref(), from)
        .unwrap_or_else(|| by_search::<P>(haystack, from))
}

#[inline]
pub(crate) fn earliest_end<P: Compiled>(haystack: &P::Haystack, from: usize) -> Option<usize> {
    let mut searcher = P::searcher(haystack);
    by_code!(searcher.earliest_end(P::SEARCH, from))
}

impl<P: Compiled> Searched for P {
    type Text = P::Haystack;
    type Room = P::Memo;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn searcher(haystack: &P::Haystack) -> SearcherOf<'_, P> {
        Searcher::new(haystack, P::Memo::filled(0))
    }
}

impl<P: Compiled> Finding<P> for () {
    fn pattern(&self) -> &str {
        P::PATTERN
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn precheck(self, input: &[u8], from: usize) -> Option<Checked> {
        if const { is_shared(P::SEARCH) } {
            search::precheck::<true>(P::SEARCH, input, from)
        } else {
            Some(Checked::Unread)
        }
    }

    #[inline]
    fn find(self, searcher: &mut SearcherOf<'_, P>, from: usize) -> Option<Span> {
        by_code!(searcher.find(P::SEARCH, from))
    }
}

impl<P: Capturing> Grouping<P> for () {
    type Slots = P::Registers;
    type Item<'h> = P::Captures<'h>;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn captures<'h>(
        self,
        searcher: &mut SearcherOf<'h, P>,
        progress: &mut Progress,
    ) -> Option<Bare<'h, P>> {
        #[inline]
        fn by_search<'h, P: Capturing>(
            searcher: &mut SearcherOf<'h, P>,
            progress: &mut Progress,
        ) -> Option<Bare<'h, P>> {
            let mut registers = P::Registers::filled(UNSET);
            let (whole, layout) =
                by_code!(searcher.captures(P::SEARCH, P::GROUPS, progress, registers.as_mut()))?;
            Some(Captures::new(whole, P::GROUPS.layouts, layout, registers))
        }
        // Tried here, a record's offsets stay in the CPU's registers, and no search is set up.
        if const { P::GROUPS.record.is_some() && matches!(P::SEARCH.code, Code::Inlined) } {
            let (haystack, mut registers) = (searcher.haystack, P::Registers::filled(UNSET));
            if let Some((span, layout)) =
                groups::at_once(P::GROUPS, haystack.as_ref(), progress.from, registers.as_mut())
                && progress.keeps(Some(span))
            {
                let whole = Match::new(haystack, span);
                return Some(Captures::new(whole, P::GROUPS.layouts, layout, registers));
            }
        }
        by_search::<P>(searcher, progress)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn items<'h>(captures: Option<Bare<'h, P>>) -> Option<P::Captures<'h>> {
        captures.map(P::with_fields)
    }
}

/// How far an iteration has come.
#[derive(Clone, Copy, Debug)]
pub struct Progress {
    from: usize,
    last_end: Option<usize>,
}

impl Progress {
    pub(crate) const START: Self = Self::at(0);

    #[inline(always)]
    pub(crate) const fn at(from: usize) -> Self {
        Self { from, last_end: None }
    }

    /// In an input of `len` bytes, the positions at which a further match could start.
    #[inline]
    pub(crate) fn positions_left(&self, len: usize) -> usize {
        (len + 1).saturating_sub(self.from)
    }

    /// The next result of `search`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn next(&mut self, mut search: impl FnMut(usize) -> Option<Span>) -> Option<Span> {
        loop {
            let found = search(self.from);
            if self.keeps(found) {
                return found;
            }
        }
    }

    /// Moves past the result of a search. An empty match that touches the one before it is not kept.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn keeps(&mut self, found: Option<Span>) -> bool {
        let Some(span) = found else {
            self.from = usize::MAX;
            return true;
        };
        let touches = self.last_end == Some(span.end);
        // After an empty match, the same search would find it again.
        (self.from, self.last_end) =
            (span.end + usize::from(span.start == span.end), Some(span.end));
        !touches
    }
}
