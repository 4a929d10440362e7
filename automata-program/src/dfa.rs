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
        /// The other states below this have nothing but the dead state ahead.
        pub finals: usize,
        /// The states below this, but for the dead one and the tests, tell of a match.
        pub matching: usize,
        /// The states from `first_accelerated` up to `first_idle` stay as they are on most bytes.
        pub first_accelerated: usize,
        pub first_idle: usize,
        /// The other bytes of each, as the same number of ranges.
        pub exits: &'a [ByteRange],
        /// The states from `first_idle` up to this have no match under way.
        pub idle: usize,
        /// How far, and how often, scans may read in vain before that is worth remembering.
        pub patience: usize,
    }
);

data!(
    pub enum Starts<'a> {
        One(usize),
        /// By the column of the symbol already passed.
        ByContext(Cells<'a>),
    }
);

impl Dfa<'_> {
    pub const DEAD: usize = 0;

    #[inline(always)]
    pub const fn is_match(&self, state: usize) -> bool {
        state != Self::DEAD && state < self.matching
    }

    /// The bytes that leave `state`, if it is one to skip through.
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
