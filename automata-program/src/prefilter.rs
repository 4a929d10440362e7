//! What lets a search skip the stretches of input where no match can start.

use crate::bytes::ByteRange;
use crate::describe::data;
use crate::finder::Finder;

data!(
    pub enum Prefilter<'a> {
        Landmark { finder: Finder<'a>, place: Place<'a> },
        Run(Run<'a>),
    }
);

data!(
    /// Where a landmark stands in a match.
    pub enum Place<'a> {
        /// The pattern is this literal and nothing else.
        Whole(&'a [u8]),
        Start,
        /// It starts one byte before the match, unless the input starts with the match.
        LineStart,
        /// After at most `max` bytes, each with its bit set in `lead`.
        Inside {
            lead: &'a [u64; 4],
            max: Option<usize>,
        },
    }
);

data!(
    /// Every match starts with at least `min` bytes in `ranges`.
    pub struct Run<'a> {
        pub ranges: &'a [ByteRange],
        pub min: usize,
        /// Present if the pattern is such a run and nothing else.
        pub exact: Option<Exact>,
    }
);

data!(
    pub struct Exact {
        pub max: Option<usize>,
        pub edges: Edges,
        pub scope: Scope,
    }
);

data!(
    #[derive(Debug, PartialEq, Eq)]
    pub enum Edges {
        Free,
        /// The set is part of `\w`, and the run has `\b` at both ends.
        Words,
    }
);

data!(
    /// The bytes that the masks can judge alone.
    #[derive(Debug, PartialEq, Eq)]
    pub enum Scope {
        Bytes,
        /// The ranges hold every byte outside ASCII, and a run with one is left to the DFA.
        Ascii,
    }
);
