//! The NFA of a pattern, for the engines that need no DFA.

use crate::cells::{Cells, words_for};
use crate::classes::Classes;
use crate::describe::data;

data!(
    /// An NFA. A state is the index of its first edge, and the start is 0.
    pub struct Nfa<'a> {
        pub classes: &'a Classes<'a>,
        /// A kind, a payload and a target for each edge, in priority order.
        pub edges: Cells<'a>,
        pub edge_count: usize,
        /// Bit `set * (classes.count + 1) + class` tells whether the set holds the class.
        pub sets: Cells<'a>,
        pub looks: Option<Looks<'a>>,
        /// The most threads that one symbol can leave alive, and a new one.
        pub threads: usize,
        /// The most frames that a closure can need.
        pub depth: usize,
    }
);

data!(
    /// What assertions need. Their classes are characters even where the NFA reads bytes.
    pub struct Looks<'a> {
        pub classes: &'a Classes<'a>,
        /// The context, 0 to 7, that each column gives before a position and after it.
        pub before: Cells<'a>,
        pub after: Cells<'a>,
        /// Bit `8 * before + after` tells whether an assertion holds.
        pub holds: &'a [u64],
    }
);

/// The most words of stack that an engine may ask for.
pub const MOST_SCRATCH_WORDS: u32 = 1 << 17;

/// The kinds of edge. The payload of an edge is a set, an assertion, a tag or a rule.
pub mod edge {
    pub const EPSILON: usize = 0;
    pub const SET: usize = 1;
    pub const LOOK: usize = 2;
    pub const TAG: usize = 3;
    pub const ACCEPT: usize = 4;
    /// The only edge of a state that has no way out.
    pub const FAIL: usize = 5;
    /// Added to the kind of a state's last edge.
    pub const LAST: usize = 8;
}

impl Nfa<'_> {
    /// The kind, the payload and the target of an edge.
    #[inline(always)]
    pub const fn edge(&self, edge: usize) -> (usize, usize, usize) {
        (self.edges.get(3 * edge), self.edges.get(3 * edge + 1), self.edges.get(3 * edge + 2))
    }

    /// Whether the set numbered `set` holds `class`.
    #[inline(always)]
    pub const fn has(&self, set: usize, class: usize) -> bool {
        let bit = set * (self.classes.count + 1) + class;
        self.sets.get(bit / 8) >> (bit % 8) & 1 == 1
    }

    /// The words of memory in which a simulation tracks `width` slots for each thread.
    pub const fn words(&self, width: usize) -> usize {
        2 * width + words_for(self.edge_count) + 2 * self.depth + 2 * self.threads * (1 + width)
    }

    /// The bytes of a set of states.
    pub const fn set_bytes(&self) -> usize {
        self.edge_count.div_ceil(8)
    }
}

impl Looks<'_> {
    /// The context before the position `at`, and the one after it.
    #[inline]
    pub const fn around(&self, input: &[u8], at: usize) -> (usize, usize) {
        let before = self.before.get(self.classes.before(input, at).0);
        (before, self.after.get(self.classes.at(input, at).0))
    }
}
