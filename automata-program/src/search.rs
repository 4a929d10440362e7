//! The ways to search for the leftmost match.

use crate::classes::Classes;
use crate::describe::data;
use crate::dfa::{Dfa, Starts};
use crate::nfa::Nfa;
use crate::prefilter::Prefilter;

data!(
    pub struct Search<'a> {
        pub classes: &'a Classes<'a>,
        /// The fewest bytes in a match.
        pub min_len: usize,
        /// The bits that an iteration keeps between matches so as to stay linear.
        pub memo_bits: usize,
        pub strategy: Strategy<'a>,
        pub code: Code,
    }
);

data!(
    /// Where the code of a pattern's searches is.
    #[derive(Debug, PartialEq, Eq)]
    pub enum Code {
        /// In the caller, with the program's constants folded in.
        Inlined,
        /// In one copy for all patterns, which reads the program as data.
        Shared,
    }
);

data!(
    /// Each has a file of its name in the core's `lower/strategy` and in the run time's `strategy`.
    pub enum Strategy<'a> {
        /// Every match starts where the input does.
        AtStart(&'a Dfa<'a>),
        /// Every match ends where the input does, and this machine reads back from there.
        AtEnd(&'a Dfa<'a>),
        Forward(&'a Forward<'a>),
        Fallback(&'a Fallback<'a>),
    }
);

data!(
    /// A DFA tries the places that a prefilter names.
    pub struct Forward<'a> {
        pub prefilter: Option<Prefilter<'a>>,
        pub dfa: &'a Dfa<'a>,
        /// Without this, every place is tried in turn.
        pub unanchored: Option<Unanchored<'a>>,
    }
);

data!(
    /// For a pattern that has no DFA of a size that pays.
    pub struct Fallback<'a> {
        pub anchor: Anchor,
        pub prefilter: Option<Prefilter<'a>>,
        pub nfa: &'a Nfa<'a>,
    }
);

data!(
    /// Where a match can start.
    #[derive(PartialEq, Eq)]
    pub enum Anchor {
        Anywhere,
        Start,
    }
);

data!(
    pub struct Unanchored<'a> {
        /// States of the forward DFA.
        pub starts: Starts<'a>,
        pub start_of_match: StartOfMatch<'a>,
    }
);

data!(
    pub enum StartOfMatch<'a> {
        /// Every match has `min_len` bytes.
        FixedLength,
        Reverse(&'a Dfa<'a>),
    }
);

impl<'a> Strategy<'a> {
    #[inline(always)]
    pub const fn prefilter(&self) -> Option<&'a Prefilter<'a>> {
        match *self {
            Self::AtStart(_) | Self::AtEnd(_) => None,
            Self::Forward(Forward { prefilter, .. })
            | Self::Fallback(Fallback { prefilter, .. }) => prefilter.as_ref(),
        }
    }
}
