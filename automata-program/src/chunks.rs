//! What tells, of an input that will go on, which of its matches are final.

use crate::bytes::ByteRange;
use crate::cells::has_bit;
use crate::describe::data;
use crate::nfa::Nfa;
use crate::probes::ByteProbe;

data!(
    pub struct Chunks<'a> {
        pub nfa: &'a Nfa<'a>,
        /// Every match starts with one of these bytes, or is empty before one.
        pub firsts: &'a [ByteRange],
        /// Tests of the first few bytes, which every match passes. They are in the order of their offsets.
        pub probes: &'a [ByteProbe],
        /// What an attempt can read, with its look-aheads.
        pub ahead: Stretch<'a>,
        /// What the look-behinds can read. `None` if no assertion sees what comes before a match.
        pub behind: Option<Stretch<'a>>,
        /// Whether a character that is cut could be read otherwise than a whole one.
        pub reads_characters: bool,
        /// Whether a look-ahead has a group, which may go on past the place where its verdict is known.
        pub has_groups_ahead: bool,
        /// Whether a match starts only where its search does.
        pub is_anchored: bool,
        /// Whether it has `\K`, so that a match may start before the place that is reported.
        pub has_keep: bool,
        /// Whether it has `\G`.
        pub has_origin: bool,
    }
);

data!(
    /// A bound on the inputs that a machine can read without dying.
    pub struct Stretch<'a> {
        /// A bit for each byte that it can read, and then one for each that a loop can.
        pub sets: &'a [u8],
        /// The most bytes that it reads which no loop can.
        pub most: u32,
        /// The bytes that no loop reads, if they are few ranges, so that a vector search can go back over all the
        /// others.
        pub outside_loops: Option<&'a [ByteRange]>,
    }
);

impl Stretch<'_> {
    #[inline(always)]
    pub fn reads(&self, byte: u8) -> bool {
        has_bit(self.sets, byte.into())
    }

    #[inline(always)]
    pub fn loops_on(&self, byte: u8) -> bool {
        has_bit(self.sets, 256 + usize::from(byte))
    }
}
