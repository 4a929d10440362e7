//! A look-around that the neighbouring class cannot decide. It is a condition on a position, which a machine
//! asks about when it comes to the edge or the state that has it.

use crate::classes::Classes;
use crate::describe::data;
use crate::dfa::Dfa;
use crate::nfa::Nfa;

data!(
    pub struct Around<'a> {
        /// Whether the body reads back from the position.
        pub is_behind: bool,
        pub is_negated: bool,
        pub body: Body<'a>,
    }
);

data!(
    /// An anchored machine, which stops at the first match.
    pub enum Body<'a> {
        /// A body that can read any distance remembers earlier scans. It has so many `trails` in the search's memo,
        /// from the one numbered `first` on.
        Dfa {
            classes: &'a Classes<'a>,
            dfa: &'a Dfa<'a>,
            first: usize,
            trails: usize,
        },
        Nfa(&'a Nfa<'a>),
        /// `\G`, which matches where the search has started.
        Origin,
    }
);

impl Body<'_> {
    /// A *trail* is a position, the state that a scan had there, and the verdict that it came to.
    pub const TRAIL_WORDS: usize = 2;
    pub const MOST_TRAILS: usize = 8;
    /// A body with no DFA is simulated on the stack, in a small frame if its NFA has up to `FEW_EDGES`, and otherwise
    /// in a large one.
    pub const FEW_EDGES: usize = 4096;
    pub const MOST_EDGES: u32 = 1 << 16;
}
