//! The answer to which patterns of a set match.

use core::fmt;
use core::iter::FusedIterator;
use core::ops::Range;

use crate::engine::bits;

/// Implemented by every kind of set.
#[allow(missing_docs, reason = "only generated code sees these items")]
pub trait Marking {
    /// A bit for each pattern.
    type Marks: Clone + AsRef<[usize]>;
}

/// Which patterns of a set matched.
///
/// ```
/// let found = automata::regex_set!["[a-z]", "[A-Z]", "[0-9]"].matches("r2d2");
/// assert!(found.matched(0) && !found.matched_all());
/// ```
pub struct SetMatches<P: Marking> {
    pub(in crate::api) bits: P::Marks,
    pub(in crate::api) patterns: usize,
}

impl<P: Marking> Clone for SetMatches<P> {
    fn clone(&self) -> Self {
        Self { bits: self.bits.clone(), patterns: self.patterns }
    }
}

impl<P: Marking<Marks: Copy>> Copy for SetMatches<P> {}

#[allow(clippy::len_without_is_empty, reason = "it would be mistaken for `!matched_any()`")]
impl<P: Marking> SetMatches<P> {
    /// Whether the pattern at `index` matched. Past the last pattern, none did.
    #[inline]
    pub fn matched(&self, index: usize) -> bool {
        bits::has(self.bits.as_ref(), index)
    }

    /// Whether any pattern matched.
    #[inline]
    pub fn matched_any(&self) -> bool {
        self.bits.as_ref().iter().any(|&word| word != 0)
    }

    /// Whether every pattern matched.
    pub fn matched_all(&self) -> bool {
        self.iter().count() == self.len()
    }

    /// The number of patterns in the set, matched or not, as in the `regex` crate.
    pub fn len(&self) -> usize {
        self.patterns
    }

    /// The indices of the patterns that matched, in order.
    #[inline]
    pub fn iter(&self) -> SetMatchesIter<P> {
        self.clone().into_iter()
    }
}

impl<P: Marking> fmt::Debug for SetMatches<P> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_set().entries(self).finish()
    }
}

impl<P: Marking> IntoIterator for SetMatches<P> {
    type Item = usize;
    type IntoIter = SetMatchesIter<P>;

    fn into_iter(self) -> Self::IntoIter {
        SetMatchesIter { left: 0..self.len(), matches: self }
    }
}

impl<P: Marking> IntoIterator for &SetMatches<P> {
    type Item = usize;
    type IntoIter = SetMatchesIter<P>;

    fn into_iter(self) -> Self::IntoIter {
        self.iter()
    }
}

/// The iterator of [`SetMatches::iter`].
///
/// ```
/// assert!(automata::regex_set!["[a-z]", "[A-Z]", "[0-9]"].matches("r2d2").iter().eq([0, 2]));
/// ```
#[derive(Clone, Debug)]
pub struct SetMatchesIter<P: Marking> {
    matches: SetMatches<P>,
    left: Range<usize>,
}

impl<P: Marking> Iterator for SetMatchesIter<P> {
    type Item = usize;

    #[inline]
    fn next(&mut self) -> Option<usize> {
        let index = bits::lowest(self.matches.bits.as_ref(), self.left.start);
        self.left.start = index.map_or(self.left.end, |index| index + 1);
        index.filter(|&index| index < self.left.end)
    }
}

impl<P: Marking> DoubleEndedIterator for SetMatchesIter<P> {
    fn next_back(&mut self) -> Option<usize> {
        self.left.rfind(|&index| self.matches.matched(index))
    }
}

impl<P: Marking> FusedIterator for SetMatchesIter<P> {}
