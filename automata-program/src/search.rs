//! The ways to search for the leftmost match.

use crate::around::Body;
use crate::cells::words_for;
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
        pub memo: MemoSize,
        pub look_around: LookAround,
        pub strategy: Strategy<'a>,
        pub precheck: Option<Precheck<'a>>,
        pub code: Code,
        pub bounds: Option<&'a Bounds<'a>>,
    }
);

data!(
    /// A test that is put to a short input before any other work is done.
    pub struct Precheck<'a> {
        /// Passes somewhere in every match.
        pub finder: Finder<'a>,
        /// The bytes of the match before that place, if they are always as many. A hit then names a candidate.
        pub before: Option<usize>,
    }
);

data!(
    /// What `\G` and `\K` say of where a match starts.
    pub struct Bounds<'a> {
        pub origin: Origin,
        /// For a pattern with `\K`: an NFA whose one tag is there.
        pub keep: Option<&'a Nfa<'a>>,
    }
);

data!(
    /// What a pattern makes of the *origin*, which is the position at which its search starts.
    #[derive(PartialEq, Eq)]
    pub enum Origin {
        Unused,
        /// Every match starts there. The search is anchored at the start, which then means the origin.
        Anchors,
        /// A look-around asks for it.
        Tested,
    }
);

data!(
    /// What a pattern's look-arounds need.
    #[derive(PartialEq, Eq)]
    pub enum LookAround {
        Absent,
        Near,
        Far,
        /// A far one has no DFA.
        FarByNfa,
    }
);

data!(
    /// The size of the *memo*, in which the searches of one input remember what they have read in vain. It keeps an
    /// iteration linear.
    pub struct MemoSize {
        /// The trails of the look-arounds, which come first.
        pub trails: usize,
        /// The bits in a set of failed states; zero if no scan can read far in vain.
        pub states: usize,
    }
);

impl MemoSize {
    #[inline(always)]
    pub const fn trail_words(self) -> usize {
        self.trails * Body::TRAIL_WORDS
    }

    #[inline(always)]
    pub const fn words(self) -> usize {
        self.trail_words() + words_for(self.states)
    }
}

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
        Candidates(&'a Candidates<'a>),
    }
);

data!(
    /// An anchored machine tries the places that a prefilter names, for as long as that pays.
    pub struct Candidates<'a> {
        pub prefilter: Prefilter<'a>,
        pub attempt: Attempt<'a>,
        pub floor: Floor<'a>,
    }
);

data!(
    /// What tries one start.
    pub enum Attempt<'a> {
        Dfa(&'a Dfa<'a>),
        /// For a pattern that has no DFA of a size that pays. This is the *fallback*.
        Backtracker(&'a Nfa<'a>),
    }
);

data!(
    /// What tries all starts in one pass, and so bounds the time that any input can take.
    pub enum Floor<'a> {
        /// Every start is tried in turn. The memo of failures keeps that linear.
        None,
        /// An unanchored DFA that was built in advance. It shares the table of the attempts.
        Dfa { dfa: &'a Dfa<'a>, starts: Starts<'a>, start_of_match: StartOfMatch<'a> },
        /// A lazy DFA of this NFA, or its simulation where there is no memory for that.
        Nfa(&'a Nfa<'a>),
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

impl Search<'_> {
    #[inline(always)]
    pub const fn starts_at_origin(&self) -> bool {
        matches!(self.bounds, Some(Bounds { origin: Origin::Anchors, .. }))
    }
}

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
    pub const fn prefilter(&self) -> Prefilter<'a> {
        match *self {
            Self::Literal(_) | Self::AtStart(_) | Self::AtEnd(_) => &[],
            Self::Candidates(Candidates { prefilter, .. }) => prefilter,
        }
    }

    /// The NFA, if the search has no DFA.
    pub const fn fallback(&self) -> Option<&'a Nfa<'a>> {
        match *self {
            Self::Candidates(&Candidates { attempt: Attempt::Backtracker(nfa), .. }) => Some(nfa),
            _ => None,
        }
    }
}
