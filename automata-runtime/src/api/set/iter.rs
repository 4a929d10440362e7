//! The matches of all the patterns of a set, from left to right.

use core::fmt;
use core::iter::FusedIterator;

use automata_program::RuleSet;
use automata_program::text::Span;

use crate::api::searcher::Progress;
use crate::strategy::set;
use crate::{Haystack, Match};

/// Implemented by every kind of set.
#[allow(missing_docs, reason = "only generated code sees these items")]
pub trait Iterating {
    type Text: Haystack + ?Sized;
    /// A word and a bit for each pattern.
    type Room: Clone + AsMut<[usize]>;
    type Rules: HasRules;
}

/// Keeps the rules of a set alive.
pub trait HasRules: Clone {
    fn rules(&self) -> &RuleSet<'_>;
}

impl HasRules for &RuleSet<'_> {
    #[inline(always)]
    fn rules(&self) -> &RuleSet<'_> {
        self
    }
}

/// What an iteration keeps, beside its table.
#[derive(Clone)]
pub(in crate::api) struct Walk {
    matches: Progress,
    rules: set::Progress,
}

impl Walk {
    #[inline(always)]
    pub(in crate::api) fn new() -> Self {
        Self { matches: Progress::START, rules: set::Progress::new() }
    }

    pub(in crate::api) fn next(
        &mut self,
        set: &RuleSet<'_>,
        input: &[u8],
        table: &mut [usize],
    ) -> Option<(usize, Span)> {
        let mut rule = 0;
        let span = self.matches.next(|from| {
            let span;
            (rule, span) = set::next(set, input, from, &mut self.rules, table)?;
            Some(span)
        })?;
        Some((rule, span))
    }
}

/// The matches of a set, each with the index of its pattern, from
/// [`RegexSet::find_iter`](crate::RegexSet::find_iter).
///
/// ```
/// let found = automata::regex_set!["[a-z]+", "[0-9]+"].find_iter("7 up");
/// assert!(found.map(|(index, found)| (index, found.as_str())).eq([(1, "7"), (0, "up")]));
/// ```
#[must_use = "iterators are lazy"]
pub struct SetFindIter<'h, P: Iterating> {
    set: P::Rules,
    haystack: &'h P::Text,
    walk: Walk,
    table: P::Room,
}

impl<'h, P: Iterating> SetFindIter<'h, P> {
    /// The `table` is all zeros.
    #[inline(always)]
    pub(in crate::api) fn new(set: P::Rules, haystack: &'h P::Text, table: P::Room) -> Self {
        Self { set, haystack, walk: Walk::new(), table }
    }
}

impl<'h, H: Haystack + ?Sized, P: Iterating<Text = H>> Iterator for SetFindIter<'h, P> {
    type Item = (usize, Match<'h, H>);

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        let (rule, span) =
            self.walk.next(self.set.rules(), self.haystack.as_ref(), self.table.as_mut())?;
        Some((rule, Match::new(self.haystack, span)))
    }
}

impl<P: Iterating> FusedIterator for SetFindIter<'_, P> {}

impl<P: Iterating> Clone for SetFindIter<'_, P> {
    fn clone(&self) -> Self {
        Self { set: self.set.clone(), walk: self.walk.clone(), table: self.table.clone(), ..*self }
    }
}

impl<P: Iterating> fmt::Debug for SetFindIter<'_, P> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("SetFindIter").field(&self.haystack).finish()
    }
}
