//! Which of several patterns match, in one pass.

use core::fmt;
use core::iter::FusedIterator;
use core::marker::PhantomData;
use core::ops::Range;

use automata_program::SetMachine;

use crate::Haystack;
use crate::api::compiled::Words;
use crate::api::haystack::Sealed;
use crate::strategy::set;

const BITS: usize = usize::BITS as usize;

/// Implemented by the types that `regex_set!` makes.
#[allow(missing_docs, reason = "only generated code sees these items")]
pub trait SetProgram: Copy + 'static {
    type Haystack: Haystack + ?Sized;
    /// A bit for each pattern.
    type Bits: Words;

    const PATTERNS: &'static [&'static str];
    const MACHINE: &'static SetMachine<'static>;
}

/// The methods of a `regex_set!`, which makes a type of no size that dereferences
/// to this one. That type also has `const ENGINE` and `const fn engine(&self)`, its
/// [`Engine`](crate::Engine).
#[derive(Debug)]
pub struct RegexSet<P>(PhantomData<P>);

/// What a set dereferences to.
pub const fn set_methods<P: SetProgram>() -> &'static RegexSet<P> {
    &RegexSet(PhantomData)
}

impl<P: SetProgram> RegexSet<P> {
    /// Whether any pattern matches somewhere in the haystack.
    #[inline]
    pub fn is_match(&self, haystack: &P::Haystack) -> bool {
        self.is_match_at(haystack, 0)
    }

    /// As [`is_match`](Self::is_match), from the offset `start`. Assertions still see what comes before
    /// it. A `start` past the end finds nothing.
    #[inline]
    pub fn is_match_at(&self, haystack: &P::Haystack, start: usize) -> bool {
        Self::search(haystack, start, 1).matched_any()
    }

    /// The patterns that match somewhere in the haystack.
    #[inline]
    pub fn matches(&self, haystack: &P::Haystack) -> SetMatches<P> {
        self.matches_at(haystack, 0)
    }

    /// As [`matches`](Self::matches), from the offset `start`.
    #[inline]
    pub fn matches_at(&self, haystack: &P::Haystack, start: usize) -> SetMatches<P> {
        Self::search(haystack, start, self.len())
    }

    /// The patterns, in order.
    pub fn patterns(&self) -> &'static [&'static str] {
        P::PATTERNS
    }

    /// The number of patterns.
    pub fn len(&self) -> usize {
        P::PATTERNS.len()
    }

    /// Whether there are no patterns.
    pub fn is_empty(&self) -> bool {
        P::PATTERNS.is_empty()
    }

    #[inline]
    fn search(haystack: &P::Haystack, start: usize, wanted: usize) -> SetMatches<P> {
        let mut bits = P::Bits::filled(0);
        let from = haystack.boundary_from(start);
        set::search(P::MACHINE, haystack.as_ref(), from, wanted, bits.as_mut());
        SetMatches(bits)
    }
}

/// Which patterns of a set matched.
#[derive(Clone, Copy)]
pub struct SetMatches<P: SetProgram>(P::Bits);

#[allow(clippy::len_without_is_empty, reason = "it would be mistaken for `!matched_any()`")]
impl<P: SetProgram> SetMatches<P> {
    /// Whether the pattern at `index` matched. Past the last pattern, none did.
    #[inline]
    pub fn matched(&self, index: usize) -> bool {
        self.0.as_ref().get(index / BITS).is_some_and(|word| word >> (index % BITS) & 1 == 1)
    }

    /// Whether any pattern matched.
    #[inline]
    pub fn matched_any(&self) -> bool {
        self.0.as_ref().iter().any(|&word| word != 0)
    }

    /// Whether every pattern matched.
    pub fn matched_all(&self) -> bool {
        self.iter().count() == self.len()
    }

    /// The number of patterns in the set, matched or not, as in the `regex` crate.
    pub fn len(&self) -> usize {
        P::PATTERNS.len()
    }

    /// The indices of the patterns that matched, in order.
    #[inline]
    pub fn iter(&self) -> SetMatchesIter<P> {
        SetMatchesIter { matches: *self, left: 0..self.len() }
    }
}

impl<P: SetProgram> fmt::Debug for SetMatches<P> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_set().entries(self).finish()
    }
}

impl<P: SetProgram> IntoIterator for SetMatches<P> {
    type Item = usize;
    type IntoIter = SetMatchesIter<P>;

    fn into_iter(self) -> Self::IntoIter {
        self.iter()
    }
}

impl<P: SetProgram> IntoIterator for &SetMatches<P> {
    type Item = usize;
    type IntoIter = SetMatchesIter<P>;

    fn into_iter(self) -> Self::IntoIter {
        self.iter()
    }
}

/// The iterator of [`SetMatches::iter`].
#[derive(Clone, Debug)]
pub struct SetMatchesIter<P: SetProgram> {
    matches: SetMatches<P>,
    left: Range<usize>,
}

impl<P: SetProgram> Iterator for SetMatchesIter<P> {
    type Item = usize;

    #[inline]
    fn next(&mut self) -> Option<usize> {
        self.left.find(|&index| self.matches.matched(index))
    }
}

impl<P: SetProgram> DoubleEndedIterator for SetMatchesIter<P> {
    fn next_back(&mut self) -> Option<usize> {
        self.left.rfind(|&index| self.matches.matched(index))
    }
}

impl<P: SetProgram> FusedIterator for SetMatchesIter<P> {}
