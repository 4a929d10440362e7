//! The ways to search for the leftmost match.

use crate::around::AroundSearch;
use crate::classes::Classes;
use crate::describe::data;
use crate::dfa::{Dfa, Starts};
use crate::finder::Finder;
use crate::nfa::Nfa;
use crate::prefilter::{Needle, Prefilter};
use crate::whole::Quick;

data!(
    pub struct Search<'a> {
        pub classes: &'a Classes<'a>,
        pub anchor: Anchor,
        /// The fewest and the most bytes in a match.
        pub min_len: usize,
        pub max_len: Option<usize>,
        /// The bits that an iteration keeps between matches so as to stay linear.
        pub memo_bits: usize,
        pub strategy: Strategy<'a>,
        /// Passes somewhere in every match. It is put to a short input before any other work is done.
        pub precheck: Option<Finder<'a>>,
        pub code: Code,
    }
);

data!(
    /// The edges of the input that every match touches.
    #[derive(Debug, PartialEq, Eq)]
    pub enum Anchor {
        Neither,
        Start,
        End,
        Both,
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
        /// The pattern matches this needle and nothing else.
        Literal(&'a Needle<'a>),
        /// Every match starts where the input does.
        AtStart(&'a Dfa<'a>),
        /// Every match ends where the input does, and this machine reads back from there.
        AtEnd(&'a Dfa<'a>),
        Forward(&'a Forward<'a>),
        Fallback(&'a Fallback<'a>),
        /// For a pattern with look-around. In the core, it is in `lower/around`.
        Around(&'a AroundSearch<'a>),
    }
);

data!(
    /// A DFA tries the places that a prefilter names.
    pub struct Forward<'a> {
        pub prefilter: Prefilter<'a>,
        pub dfa: &'a Dfa<'a>,
        /// Without this, every candidate is tried in turn.
        pub unanchored: Option<Unanchored<'a>>,
        /// In its place, the NFA from which a lazy DFA is built where the attempts keep overlapping.
        pub nfa: Option<&'a Nfa<'a>>,
    }
);

data!(
    /// The NFA tries them, for a pattern that has no DFA of a size that pays.
    pub struct Fallback<'a> {
        pub prefilter: Prefilter<'a>,
        pub nfa: &'a Nfa<'a>,
        pub loose: Option<Loose<'a>>,
    }
);

data!(
    /// The anchored DFA of a pattern with no upper bound on its long counts. Where it finds no match there
    /// is none. A match of at most `within` bytes cannot have passed a bound, so it is the pattern's too.
    pub struct Loose<'a> {
        pub dfa: &'a Dfa<'a>,
        pub within: usize,
        /// Whether it goes first even where groups are wanted, since a backtracker could be slow to fail.
        pub is_eager: bool,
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

data!(
    /// `is_match` on a short input, by the DFA of the inputs that hold a match.
    pub struct Short<'a> {
        /// The fewest and the most bytes in such an input.
        pub min_len: usize,
        pub max_len: Option<usize>,
        /// Passes somewhere in every match.
        pub precheck: Option<Finder<'a>>,
        pub machine: &'a Quick<'a>,
    }
);

impl Anchor {
    #[inline(always)]
    pub const fn at_start(self) -> bool {
        matches!(self, Self::Start | Self::Both)
    }

    #[inline(always)]
    pub const fn at_end(self) -> bool {
        matches!(self, Self::End | Self::Both)
    }
}

impl<'a> Strategy<'a> {
    #[inline(always)]
    pub const fn prefilter(&self) -> Option<&'a Prefilter<'a>> {
        match *self {
            Self::Literal(_) | Self::AtStart(_) | Self::AtEnd(_) => None,
            Self::Forward(Forward { prefilter, .. })
            | Self::Around(AroundSearch { prefilter, .. })
            | Self::Fallback(Fallback { prefilter, .. }) => Some(prefilter),
        }
    }
}
