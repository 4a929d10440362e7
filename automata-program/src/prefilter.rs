//! What lets a search skip the stretches of input where no match can start.

use crate::bytes::ByteRange;
use crate::classes::Classes;
use crate::describe::data;
use crate::dfa::Dfa;
use crate::finder::Finder;

/// Filters that every match passes, the likeliest to be rare first. A place that passes is a *candidate*.
pub type Prefilter<'a> = &'a [Filter<'a>];

data!(
    pub enum Filter<'a> {
        /// A required literal: every match holds the needle.
        Required {
            needle: Needle<'a>,
            place: Place<'a>,
        },
        Run(Run<'a>),
        /// Passes every position. It comes first where no filter is expected to pay, so that the others are tried only
        /// if the input shows that they do.
        Open,
    }
);

impl Filter<'_> {
    /// The most filters in a prefilter.
    pub const MOST: usize = 4;
}

data!(
    /// Bytes that vector instructions can find.
    pub struct Needle<'a> {
        pub finder: Finder<'a>,
        /// Its rarest single byte. Where that is rare in the input too, a search for it alone is quicker.
        pub rare_byte: Option<RareByte>,
        /// What must stand at a hit of the finder: each byte, with its `ignored` bits set, is its
        /// `value`. Both are empty if the finder leaves nothing to check, and `ignored` if it is zeros.
        pub values: &'a [u8],
        pub ignored: &'a [u8],
    }
);

data!(
    pub struct RareByte {
        pub offset: u8,
        pub byte: u8,
    }
);

data!(
    /// Where a needle stands in a match.
    pub enum Place<'a> {
        /// After exactly this many bytes.
        After(usize),
        /// It starts exactly so many bytes before the match, in a look-behind.
        Before(usize),
        /// It starts one byte before the match, unless the input starts with the match.
        LineStart,
        /// After at most this many bytes.
        Within(usize),
        Anywhere,
        /// Its distance from the start varies, but its first symbol is among the first `max` of the match. The DFA
        /// `reverse_prefix` finds the start: it reads back from the end of that symbol, over whatever can begin a
        /// match.
        Behind {
            classes: &'a Classes<'a>,
            reverse_prefix: &'a Dfa<'a>,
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
    /// What else a match needs, where the whole pattern is one run, as `[a-z]{3,8}` and `\b\w+\b` are.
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
    /// Which runs the vector search can take for matches by itself.
    #[derive(Debug, PartialEq, Eq)]
    pub enum Scope {
        Bytes,
        /// The ranges hold every byte outside ASCII, and a run with one is left to the DFA.
        Ascii,
    }
);
