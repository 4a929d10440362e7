//! What a vector search keeps from one call to the next: its last hits, and the probes it has learnt.

use automata_program::{Finder, Literals};

use super::rare_byte::Credit;
use crate::engine::{literals, steps};
use crate::simd::{self, BLOCK, Block};

#[derive(Clone, Copy, Debug)]
pub(in crate::strategy) struct Hits {
    /// The end and the hits of the last block that was scanned.
    last: (usize, u64),
    /// The offsets at which the input has lately differed from the needle, once the planned probes have
    /// passed too much.
    pub(super) learnt: Option<[u8; 2]>,
    /// `walked` is the bytes that the reverse prefix has read back from the last hit. `walks_far` is set once such a
    /// scan has been broken off for its length, so that later ones are not.
    pub(super) walked: usize,
    pub(super) walks_far: bool,
    pub(super) rare_byte_credit: Credit,
    /// Where the present count of false hits began, and that count.
    pub(super) false_hits: (usize, u8),
}

impl Hits {
    pub(super) const NEW: Self = Self {
        last: (0, 0),
        learnt: None,
        walked: 0,
        walks_far: false,
        rare_byte_credit: Credit::FULL,
        false_hits: (0, 0),
    };

    /// The hits from `from` on, in the first block that may have any.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn starting_at<const SHARED: bool>(
        &mut self,
        finder: Finder<'_>,
        input: &[u8],
        from: usize,
    ) -> Block {
        match self.kept(from) {
            Some(block) => block,
            None => self.scan::<SHARED>(finder, input, from),
        }
    }

    /// The hits from `from` on, if the last block reaches there.
    #[inline(always)]
    pub(super) fn kept(&self, from: usize) -> Option<Block> {
        let (start, hits) = (self.last.0.wrapping_sub(BLOCK), self.last.1);
        let offset = from.wrapping_sub(start);
        (offset < BLOCK).then(|| Block { start, hits: hits & u64::MAX << offset })
    }

    #[inline(always)]
    pub(super) fn keep(&mut self, block: Block) -> Block {
        self.last = (block.start.wrapping_add(BLOCK), block.hits);
        block
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn scan<const SHARED: bool>(
        &mut self,
        finder: Finder<'_>,
        input: &[u8],
        from: usize,
    ) -> Block {
        let block = first_block::<SHARED>(finder, input, from);
        steps::count(block.start.saturating_sub(from));
        self.keep(block)
    }
}

#[cfg_attr(not(debug_assertions), inline(always))]
pub(in crate::strategy) fn first_block<const SHARED: bool>(
    finder: Finder<'_>,
    input: &[u8],
    from: usize,
) -> Block {
    match finder {
        Finder::Ranges(ranges) => simd::in_ranges::<SHARED>(ranges, input, from),
        Finder::Bytes(probes) => simd::by_bytes::<SHARED>(probes, input, from),
        Finder::Teddy(probes) => simd::by_teddy::<SHARED>(probes, input, from),
        Finder::Words(words) => by_words(words, input, from),
    }
}

/// The key of each word must start it.
#[inline(never)]
fn by_words(words: &Literals<'_>, input: &[u8], from: usize) -> Block {
    let mut block = Block { start: input.len(), hits: 0 };
    literals::scan(words, input, from..input.len(), &mut |_, at| {
        block.start = block.start.min(at);
        block.hits |= 1 << (at - block.start);
        block.start + BLOCK
    });
    block
}
