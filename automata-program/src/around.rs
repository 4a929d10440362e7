//! The machines of a pattern with look-around.

use crate::cells::{Cells, Table};
use crate::describe::data;
use crate::dfa::{Dfa, Starts};
use crate::prefilter::Prefilter;

data!(
    /// An anchored DFA tries the places that a prefilter and a sieve leave.
    pub struct AroundSearch<'a> {
        /// It has no sieve of its own.
        pub prefilter: Prefilter<'a>,
        pub attempt: Opened<'a>,
        /// Present if the `attempt` tells only that there is a match. This then finds its end.
        pub deferred: Option<&'a Deferred<'a>>,
        /// An unanchored DFA that stops once it is sure of any match.
        pub sieve: Option<Opened<'a>>,
    }
);

data!(
    /// A DFA, and what takes the place of its own starts.
    pub struct Opened<'a> {
        pub dfa: &'a Dfa<'a>,
        pub opening: Opening<'a>,
    }
);

data!(
    /// The state in which a machine starts, given the input before it.
    pub enum Opening<'a> {
        /// It depends on no more than one symbol.
        Near(Starts<'a>),
        /// There is a start for each state of `behind`.
        Far { behind: &'a Behind<'a>, starts: Cells<'a> },
    }
);

data!(
    /// The DFA of all the look-behinds. It reads the input from its start, in state 0.
    pub struct Behind<'a> {
        pub table: Table<'a>,
        /// Present if its state depends on only this many of the last symbols.
        pub memory: Option<usize>,
    }
);

data!(
    /// A DFA that keeps the ends of matches in slots until their look-aheads are decided.
    pub struct Deferred<'a> {
        pub dfa: &'a Dfa<'a>,
        pub opening: Opening<'a>,
        /// For each state below `dfa.matching`: the slot with the end of the best match so far, that match's
        /// rule, and a slot to be set afterwards to the position before the symbol. Slot 0 stands for none.
        pub actions: Cells<'a>,
    }
);

impl Deferred<'_> {
    /// The slot that always holds the position before the symbol.
    pub const HERE: u32 = 1;
    pub const SLOTS: usize = 34;
}
