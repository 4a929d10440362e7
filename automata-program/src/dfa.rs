//! A search DFA, which tells of a match one symbol late, when assertions can be decided.

use crate::around::Around;
use crate::bytes::ByteRange;
use crate::cells::{Cells, Table};
use crate::classes::Classes;
use crate::describe::data;

data!(
    /// A DFA whose states are numbered by kind, so that one comparison lets an ordinary state pass.
    pub struct Dfa<'a> {
        pub table: Table<'a>,
        pub starts: Starts<'a>,
        /// The look-around of each *test*, which are the states from 1 on. A test reads no symbol: a transition
        /// that comes to one goes on in its column 1 if the look-around holds, and otherwise in column 0.
        pub tests: &'a [&'a Around<'a>],
        /// The states below this, but for the tests, end a scan: every symbol leads from them to the dead state.
        pub finals: usize,
        /// The states below this, but for the dead one and the tests, tell of a match.
        pub matching: usize,
        /// The states from `first_accelerated` up to `first_idle` are *accelerated*. They stay as they are on most
        /// bytes, so a vector search finds the byte that leaves them.
        pub first_accelerated: usize,
        pub first_idle: usize,
        /// The bytes that leave each accelerated state. Each state has the same number of ranges here.
        pub exits: &'a [ByteRange],
        /// The states from `first_idle` up to this are *idle*: no match is under way, so an unanchored scan may stop
        /// there.
        pub idle: usize,
        /// A scan that reads more than this many bytes in vain is going round a cycle. The memo of failures starts when
        /// one stretch has been read in vain this many times.
        pub patience: usize,
    }
);

data!(
    pub enum Starts<'a> {
        One(usize),
        /// The start depends on the symbol before the scan, as it does for `\b`. That symbol's class indexes the list.
        ByContext(Cells<'a>),
    }
);

impl Dfa<'_> {
    pub const DEAD: usize = 0;

    #[inline(always)]
    pub const fn is_match(&self, state: usize) -> bool {
        state != Self::DEAD && state < self.matching
    }

    /// The bytes that leave `state`, if it is accelerated.
    #[inline(always)]
    pub fn exits(&self, state: usize) -> Option<&[ByteRange]> {
        let (accelerated, index) =
            (self.first_idle - self.first_accelerated, state.wrapping_sub(self.first_accelerated));
        if index >= accelerated {
            return None;
        }
        let each = self.exits.len() / accelerated;
        self.exits.get(index * each..)?.get(..each)
    }
}

impl Starts<'_> {
    /// The state in which a forward scan starts at `at`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn at(self, classes: &Classes<'_>, input: &[u8], at: usize) -> usize {
        match self {
            Self::One(state) => state,
            Self::ByContext(states) => states.get(classes.before(input, at).0),
        }
    }
}
