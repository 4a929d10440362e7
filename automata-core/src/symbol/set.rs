//! Sets of symbols, as ranges that are sorted, disjoint and never adjacent.

use std::ops::RangeInclusive;

/// A set of characters.
///
/// ```
/// use automata_core::SymbolSet;
///
/// let set: SymbolSet = "cab".chars().collect();
/// assert_eq!(set, SymbolSet::from('a'..='c'));
/// ```
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct SymbolSet {
    spans: Vec<(u32, u32)>,
}

impl SymbolSet {
    /// Every Unicode character.
    pub fn unicode() -> Self {
        Self::from('\0'..=char::MAX)
    }

    pub(crate) fn span(first: u32, last: u32) -> Self {
        Self { spans: vec![(first, last)] }
    }

    /// The union of inclusive spans, given in any order.
    pub(crate) fn from_spans(mut spans: Vec<(u32, u32)>) -> Self {
        spans.sort();
        spans.dedup_by(|next, kept| {
            let touches = next.0 <= kept.1 + 1;
            if touches {
                kept.1 = kept.1.max(next.1);
            }
            touches
        });
        Self { spans }
    }

    /// The union of ranges of characters. The surrogates inside a range are left out, so that equal
    /// sets of characters are equal values.
    pub(crate) fn from_ranges(ranges: impl IntoIterator<Item = (char, char)>) -> Self {
        let mut spans = Vec::new();
        for (first, last) in ranges {
            let (first, last) = (first as u32, last as u32);
            if first < 0xD800 && last > 0xDFFF {
                spans.extend([(first, 0xD7FF), (0xE000, last)]);
            } else if first <= last {
                spans.push((first, last));
            }
        }
        Self::from_spans(spans)
    }

    pub(crate) fn spans(&self) -> &[(u32, u32)] {
        &self.spans
    }

    /// The characters as ranges, in order.
    pub fn ranges(&self) -> impl Iterator<Item = RangeInclusive<char>> + '_ {
        self.spans.iter().filter_map(|&(first, last)| {
            Some(char::from_u32(first)?..=char::from_u32(last).unwrap_or(char::MAX))
        })
    }

    /// The characters, in order.
    pub fn chars(&self) -> impl Iterator<Item = char> + '_ {
        self.ranges().flatten()
    }

    /// The number of symbols.
    pub fn len(&self) -> usize {
        self.spans.iter().map(|&(first, last)| (last - first) as usize + 1).sum()
    }

    /// Whether there are no symbols.
    pub fn is_empty(&self) -> bool {
        self.spans.is_empty()
    }

    /// Whether `symbol` is in the set.
    pub fn contains(&self, symbol: char) -> bool {
        self.has(symbol as u32)
    }

    pub(crate) fn has(&self, symbol: u32) -> bool {
        let after = self.spans.partition_point(|span| span.0 <= symbol);
        after > 0 && symbol <= self.spans[after - 1].1
    }

    /// Whether it has a byte outside UTF-8. That can be the start of a character, and so overlap with any.
    pub(crate) fn has_raw(&self) -> bool {
        self.spans.last().is_some_and(|span| span.1 > super::RAW)
    }

    /// Whether some symbol is in both sets.
    pub(crate) fn meets(&self, other: &Self) -> bool {
        let (mut ours, mut theirs) = (self.spans.as_slice(), other.spans.as_slice());
        while let ([a, our_rest @ ..], [b, their_rest @ ..]) = (ours, theirs) {
            if a.1 < b.0 {
                ours = our_rest;
            } else if b.1 < a.0 {
                theirs = their_rest;
            } else {
                return true;
            }
        }
        false
    }

    /// The fewest and the most bytes that a symbol takes in the input.
    pub(crate) fn utf8_widths(&self) -> (usize, usize) {
        let width = |symbol| char::from_u32(symbol).map_or(1, char::len_utf8);
        match (self.spans.first(), self.spans.last()) {
            (Some(first), Some(last)) => (width(first.0), width(last.1)),
            _ => (1, 1),
        }
    }

    /// The symbols in either set.
    #[must_use]
    pub fn union(&self, other: &Self) -> Self {
        Self::from_spans([self.spans(), other.spans()].concat())
    }

    /// The symbols in both sets.
    #[must_use]
    pub fn intersection(&self, other: &Self) -> Self {
        self.difference(&self.difference(other))
    }

    /// The symbols in this set and not in `other`.
    #[must_use]
    pub fn difference(&self, other: &Self) -> Self {
        let mut spans = Vec::new();
        let mut holes = other.spans();
        for &(mut first, last) in &self.spans {
            while let [hole, rest @ ..] = holes
                && hole.0 <= last
            {
                if first < hole.0 {
                    spans.push((first, hole.0 - 1));
                }
                first = first.max(hole.1 + 1);
                if hole.1 > last {
                    break;
                }
                holes = rest;
            }
            if first <= last {
                spans.push((first, last));
            }
        }
        Self { spans }
    }
}

impl From<char> for SymbolSet {
    fn from(symbol: char) -> Self {
        Self::span(symbol as u32, symbol as u32)
    }
}

impl From<RangeInclusive<char>> for SymbolSet {
    fn from(range: RangeInclusive<char>) -> Self {
        Self::from_ranges([range.into_inner()])
    }
}

impl FromIterator<char> for SymbolSet {
    fn from_iter<I: IntoIterator<Item = char>>(symbols: I) -> Self {
        Self::from_ranges(symbols.into_iter().map(|c| (c, c)))
    }
}

impl FromIterator<RangeInclusive<char>> for SymbolSet {
    fn from_iter<I: IntoIterator<Item = RangeInclusive<char>>>(ranges: I) -> Self {
        Self::from_ranges(ranges.into_iter().map(RangeInclusive::into_inner))
    }
}
