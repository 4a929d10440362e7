//! Which of several patterns match, in one pass.

mod iter;
mod matches;

use core::marker::PhantomData;

use automata_program::{Chunks, RuleSet, SetMachine};
#[cfg(feature = "__direct")]
pub(super) use iter::Walk;
pub use iter::{HasRules, Iterating, SetFindIter};
pub use matches::{Marking, SetMatches, SetMatchesIter};

use crate::api::definition::Words;
use crate::strategy::set::{self, Want};
use crate::{Chunked, Haystack};

pub(crate) const NO_RULES: &RuleSet<'static> = &RuleSet {
    union: None,
    searches: &[],
    is_text: false,
    filter: None,
    unfiltered: automata_program::Cells::U8(&[]),
    shared: 0,
    groups: &[],
};

/// Implemented by the types that `regex_set!` makes.
#[allow(missing_docs, reason = "only generated code sees these items")]
pub trait SetProgram: Copy + 'static {
    type Haystack: Haystack + ?Sized;
    /// A bit for each pattern.
    type Bits: Words;
    /// A word and a bit for each pattern.
    type Table: Words;
    /// The `compat::Regex` for the haystack.
    type Regex: 'static;

    const PATTERNS: &'static [&'static str];
    const MACHINE: SetMachine<'static>;
    const BY_RULE: &'static RuleSet<'static>;
    /// These two are linked only if they are used.
    const CHUNKS: &'static [Option<&'static Chunks<'static>>];
    const REGEXES: &'static [Self::Regex];
}

impl<P: SetProgram> Marking for P {
    type Marks = P::Bits;
}

impl<P: SetProgram> Iterating for P {
    type Text = P::Haystack;
    type Room = P::Table;
    type Rules = &'static RuleSet<'static>;
}

/// The methods of a `regex_set!`, which makes a type of no size that dereferences
/// to this one. That type also has `const ENGINE` and `const fn engine(&self)`, its
/// [`Engine`](crate::Engine): that is `Nfa` if some pattern has neither a rare literal nor a DFA within
/// the state limit.
///
/// ```
/// automata::regex_set! { Levels = ["(?i)error", "(?i)warn"] }
///
/// assert_eq!(Levels.first("Warning: low battery"), Some(1));
/// assert!(!Levels.is_match("all is well"));
/// ```
#[derive(Debug)]
pub struct RegexSet<P>(PhantomData<P>);

/// What a set dereferences to.
pub const fn set_methods<P: SetProgram>() -> &'static RegexSet<P> {
    &RegexSet(PhantomData)
}

impl<H: Haystack + ?Sized, P: SetProgram<Haystack = H>> RegexSet<P> {
    /// Whether any pattern matches somewhere in the haystack.
    #[inline]
    pub fn is_match(&self, haystack: &H) -> bool {
        self.is_match_at(haystack, 0)
    }

    /// As [`is_match`](Self::is_match), from the offset `start`. Assertions still see what comes before
    /// it. A `start` past the end finds nothing.
    #[inline]
    pub fn is_match_at(&self, haystack: &H, start: usize) -> bool {
        set::first(P::MACHINE, haystack.as_ref(), haystack.boundary_from(start), Want::Any)
            .is_some()
    }

    /// The lowest index of a pattern that matches somewhere in the haystack.
    ///
    /// ```
    /// let rules = automata::regex_set![r"Edge/(\d+)", r"Chrome/(\d+)"];
    /// let agent = "Chrome/120 Edge/18";
    /// let index = rules.first(agent).unwrap();
    /// assert_eq!(&rules.regex(index).captures(agent).unwrap()[1], "18");
    /// ```
    #[inline]
    pub fn first(&self, haystack: &H) -> Option<usize> {
        set::first(P::MACHINE, haystack.as_ref(), 0, Want::Lowest)
    }

    /// The pattern at `index`, as a [`compat::Regex`](crate::compat::text::Regex), or for a set on bytes as
    /// a [`compat::bytes::Regex`](crate::compat::bytes::Regex).
    ///
    /// # Panics
    /// If `index` is not below [`len`](Self::len).
    #[track_caller]
    pub fn regex(&self, index: usize) -> &'static P::Regex {
        &P::REGEXES[index]
    }

    /// The matches that do not overlap, from left to right, each with the index of its pattern. Of those
    /// that start at one place, the earliest pattern's is taken.
    ///
    /// ```
    /// let set = automata::regex_set!["if", "[a-z]+", "[0-9]+"];
    /// let found: Vec<_> = set.find_iter("if x1").map(|(index, m)| (index, m.as_str())).collect();
    /// assert_eq!(found, [(0, "if"), (1, "x"), (2, "1")]);
    /// ```
    #[inline]
    pub fn find_iter<'h>(&self, haystack: &'h H) -> SetFindIter<'h, P> {
        SetFindIter::new(P::BY_RULE, haystack, P::Table::filled(0))
    }

    /// As [`find_iter`](Self::find_iter), for input that comes in chunks.
    pub fn chunked<'b>(&self, buffer: &'b mut [u8]) -> Chunked<'b, Self> {
        Chunked::new((), buffer)
    }

    /// The patterns that match somewhere in the haystack.
    #[inline]
    pub fn matches(&self, haystack: &H) -> SetMatches<P> {
        self.matches_at(haystack, 0)
    }

    /// As [`matches`](Self::matches), from the offset `start`.
    #[inline]
    pub fn matches_at(&self, haystack: &H, start: usize) -> SetMatches<P> {
        let (mut bits, from) = (P::Bits::filled(0), haystack.boundary_from(start));
        set::matches(P::MACHINE, self.len(), haystack.as_ref(), from, bits.as_mut());
        SetMatches { bits, patterns: self.len() }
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
}
