//! What a prefilter keeps from one call to the next: its last hits, and whether it pays.

use automata_program::Finder;
use automata_program::text::Span;

use crate::engine::steps;
use crate::simd::{self, BLOCK, Block};

pub(super) enum Candidate {
    Match(Span),
    /// No match starts before this.
    From(usize),
}

#[derive(Clone, Copy, Debug)]
pub(super) struct State {
    /// The prefilter is not asked again before this position.
    pub(super) resumes_at: usize,
    /// The bytes skipped lately, less the price of the false candidates.
    pub(super) credit: isize,
    /// The last block that was scanned.
    block: Block,
}

/// A false candidate takes as long as a DFA takes over this many bytes.
const PRICE: isize = 12;
/// The bounds of the credit. At the lower, the prefilter steps aside for `REST` bytes.
pub(super) const DEBT: isize = -8 * PRICE;
pub(super) const SAVINGS: isize = 32 * PRICE;
pub(super) const REST: usize = 2048;

impl State {
    pub(super) const NEW: Self =
        Self { resumes_at: 0, credit: 0, block: Block { start: usize::MAX / 2 + 1, hits: 0 } };

    #[inline(always)]
    pub(super) fn missed(&mut self, bytes_read: usize) {
        self.credit = self.credit.saturating_sub(PRICE).saturating_sub_unsigned(bytes_read);
    }

    /// The hits from `from` on, in the first block that may have any.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn hits_from(&mut self, finder: Finder<'_>, input: &[u8], from: usize) -> Block {
        let offset = from.wrapping_sub(self.block.start);
        if offset < BLOCK {
            return Block { start: self.block.start, hits: self.block.hits & u64::MAX << offset };
        }
        self.block = match finder {
            Finder::Ranges(ranges) => simd::in_ranges(ranges, input, from),
            Finder::Bytes(probes) => simd::by_bytes(probes, input, from),
            Finder::Buckets(probes) => simd::by_buckets(probes, input, from),
        };
        steps::count(self.block.start - from);
        self.block
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn first_hit(
        &mut self,
        finder: Finder<'_>,
        input: &[u8],
        mut from: usize,
    ) -> Option<usize> {
        while from < input.len() {
            let block = self.hits_from(finder, input, from);
            if block.hits != 0 {
                return Some(block.start + block.hits.trailing_zeros() as usize);
            }
            from = block.start + BLOCK;
        }
        None
    }
}
