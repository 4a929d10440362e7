//! The NFA of a pattern, for the engines that need no DFA.

use crate::around::Around;
use crate::bytes::ByteRange;
use crate::cells::{Cells, has_bit, words_for};
use crate::classes::{Classes, Side};
use crate::describe::data;

data!(
    /// An NFA. A state is the index of its first edge, and the start is 0.
    pub struct Nfa<'a> {
        pub classes: &'a Classes<'a>,
        /// A kind, a payload and a target for each edge, in priority order.
        pub edges: Cells<'a>,
        /// The number of edges that `edges` holds. Those from here up to `edge_count` are inside the `counts`, and are
        /// worked out when they are asked for.
        pub stored: usize,
        pub edge_count: usize,
        pub counts: &'a [Count],
        /// A *wide fork* is a state with many empty moves, such as that of a list of words. For each one and each
        /// class, this has twice the distance to the first edge that can go on with that class, plus one if a later
        /// edge can too. It is zero if none can.
        pub jumps: Cells<'a>,
        /// Whether empty moves form a cycle, on which a backtracker would go round for ever.
        pub has_empty_cycle: bool,
        /// Whether it has a long count that can end at several places, as that of `.{0,100};` can. Its DFA has a state for each
        /// set of such places.
        pub has_ambiguous_count: bool,
        /// Bit `set * (classes.count + 1) + class` tells whether the set holds the class.
        pub sets: &'a [u8],
        /// The set that holds every column with which a match can start.
        pub starts: usize,
        pub looks: Option<Looks<'a>>,
        /// The most threads that one symbol can leave alive, and a new one.
        pub threads: usize,
        /// The most frames that a closure can need.
        pub depth: usize,
        /// How many slots of groups a simulation finds in one pass.
        pub width: usize,
        /// A hash of the tables, if they allow a lazy DFA. With their address, it names them in that DFA's cache.
        pub fingerprint: Option<u64>,
        /// Whether it was built at run time, and so may allocate.
        pub has_heap: bool,
    }
);

data!(
    /// What assertions need. Their classes are characters even where the NFA reads bytes.
    pub struct Looks<'a> {
        pub classes: &'a Classes<'a>,
        /// A *context* is all that the assertions can tell of a symbol, such as whether it is part of a word. These
        /// give each class's context when it stands before a position and when it stands after one, and the number of
        /// contexts on each side.
        pub before: Cells<'a>,
        pub after: Cells<'a>,
        pub befores: usize,
        pub afters: usize,
        /// For each of the first `near` assertions, each context before and each after: a bit that tells whether it holds.
        pub holds: &'a [u8],
        pub near: usize,
        /// The far look-arounds, which are numbered from `near` on.
        pub far: &'a [&'a Around<'a>],
    }
);

data!(
    /// One set under a repetition. It takes no more room for a larger count, and a backtracker reads it
    /// as one run. A simulation sees a state for each number of symbols read: `first + 2 * number`.
    pub struct Count {
        pub set: u32,
        pub min: u32,
        pub max: Option<u32>,
        pub order: Order,
        pub first: u32,
        /// The state that follows, and the set that holds every column with which that can go on.
        pub exit: u32,
        pub follow: u32,
        /// Every byte that is not a symbol of the set on its own, and perhaps more.
        pub stops: [ByteRange; 4],
    }
);

data!(
    /// The order in which the lengths of a run are tried.
    #[derive(Debug, PartialEq, Eq)]
    pub enum Order {
        Greedy,
        /// Nothing that follows starts with a symbol of the set, so only the longest can do.
        Possessive,
        Lazy,
    }
);

impl Count {
    /// The number of its states. Without a `max`, the last goes back to itself.
    pub const fn states(&self) -> usize {
        match self.max {
            Some(max) => max as usize,
            None => self.min as usize + 1,
        }
    }

    const fn edge(&self, edge: usize) -> (usize, usize, usize) {
        let (read, is_last) =
            ((edge - self.first as usize) / 2, (edge - self.first as usize) % 2 == 1);
        let state = self.first as usize + 2 * read;
        let next = match self.max {
            _ if read + 1 < self.states() => state + 2,
            Some(_) => self.exit as usize,
            None => state,
        };
        let last = if is_last { edge::LAST } else { 0 };
        if read < self.min as usize {
            (edge::SET + edge::LAST, self.set as usize, next)
        } else if is_last == matches!(self.order, Order::Lazy) {
            (edge::SET + last, self.set as usize, next)
        } else {
            (edge::EPSILON + last, self.follow as usize + 1, self.exit as usize)
        }
    }
}

/// The most words of working memory that an engine may ask for.
pub const MOST_SCRATCH_WORDS: u32 = 1 << 18;

/// The cells of a lazy DFA's cache. The `regex` crate gives each pattern as many bytes.
pub const CACHE_CELLS: u32 = 1 << 19;

/// The kinds of edge. The payload of an edge is a set, an assertion, a tag or a rule.
pub mod edge {
    /// Its payload is zero, or one more than a set that holds every column which can come next.
    pub const EPSILON: usize = 0;
    pub const SET: usize = 1;
    pub const LOOK: usize = 2;
    pub const TAG: usize = 3;
    pub const ACCEPT: usize = 4;
    /// The only edge of a state that has no way out.
    pub const FAIL: usize = 5;
    /// An empty move to the first state of the count whose number is its payload.
    pub const COUNT: usize = 6;
    /// No move. It comes first in a wide fork, and its payload is a row of `jumps`.
    pub const SWITCH: usize = 7;
    /// Added to the kind of a state's last edge.
    pub const LAST: usize = 8;
}

impl Nfa<'_> {
    /// The kind, the payload and the target of an edge.
    #[inline(always)]
    pub const fn edge(&self, edge: usize) -> (usize, usize, usize) {
        if edge < self.stored { self.stored_edge(edge) } else { self.counted_edge(edge) }
    }

    #[inline(always)]
    pub const fn stored_edge(&self, edge: usize) -> (usize, usize, usize) {
        match self.edges {
            Cells::U8(bytes) if edge < bytes.len() / 3 => {
                let [kind, payload, target] = bytes.as_chunks().0[edge];
                (kind as usize, payload as usize, target as usize)
            }
            Cells::U16(bytes) if edge < bytes.len() / 6 => {
                let [kind, _, a, b, c, d] = bytes.as_chunks().0[edge];
                (
                    kind as usize,
                    u16::from_le_bytes([a, b]) as usize,
                    u16::from_le_bytes([c, d]) as usize,
                )
            }
            edges => (edges.get(3 * edge), edges.get(3 * edge + 1), edges.get(3 * edge + 2)),
        }
    }

    #[inline]
    const fn counted_edge(&self, edge: usize) -> (usize, usize, usize) {
        let mut counts = self.counts;
        while counts.len() > 1 {
            let (left, right) = counts.split_at(counts.len() / 2);
            counts = match right {
                [middle, ..] if middle.first as usize <= edge => right,
                _ => left,
            };
        }
        match counts {
            [count] => count.edge(edge),
            _ => (edge::FAIL + edge::LAST, 0, 0),
        }
    }

    /// Whether the set numbered `set` holds `class`.
    #[inline(always)]
    pub const fn has(&self, set: usize, class: usize) -> bool {
        has_bit(self.sets, set * (self.classes.count + 1) + class)
    }

    /// The words of memory in which a simulation tracks `width` slots for each thread.
    pub const fn words(&self, width: usize) -> usize {
        2 * width + words_for(self.edge_count) + 2 * self.depth + 2 * self.threads * (1 + width)
    }

    /// Whether an assertion reads more than the neighbouring symbols, so that no stream can run this NFA.
    pub const fn looks_far(&self) -> bool {
        matches!(&self.looks, Some(looks) if !looks.far.is_empty())
    }

    /// The bytes of a set of states.
    pub const fn set_bytes(&self) -> usize {
        self.edge_count.div_ceil(8)
    }
}

impl Looks<'_> {
    /// Whether the near assertion numbered `look` holds between two contexts.
    #[inline(always)]
    pub const fn hold(&self, look: usize, (before, after): (usize, usize)) -> bool {
        has_bit(self.holds, (look * self.befores + before) * self.afters + after)
    }

    /// The context before the position `at`, and the one after it.
    #[inline]
    pub const fn around(&self, input: &[u8], at: usize) -> (usize, usize) {
        let before = self.before.get(self.classes.next_to(input, at, Side::Before).0);
        (before, self.after.get(self.classes.next_to(input, at, Side::After).0))
    }
}
