//! The three tests that a position can be put to.

use super::{Filter, Lanes, REACH};
use crate::machine::bulk::ByteRange;

/// Passes if the byte at `offset`, with the bits of `ignored` set, is `value`. One probe thus sees
/// both cases of a letter.
#[derive(Clone, Copy, Debug)]
pub struct ByteProbe {
    pub offset: usize,
    pub ignored: u8,
    pub value: u8,
}

/// Gives, as bits, which of eight buckets of literals may have this byte at `offset`. There are two
/// tables for it, since CPUs differ in how many bits of a byte they can look up at once.
#[derive(Clone, Copy, Debug)]
pub struct BucketProbe {
    pub offset: usize,
    /// The buckets are those in both `low[byte % 16]` and `high[byte / 16]`.
    pub low: [u8; 16],
    pub high: [u8; 16],
    /// The buckets are `six[byte % 64]`.
    pub six: [u8; 64],
}

#[inline(always)]
pub(super) fn after(window: &[u8], offset: usize) -> &[u8] {
    &window[offset.min(window.len())..]
}

/// The remainder changes no offset; it lets the compiler see that a full window is long enough.
#[inline(always)]
fn load<L: Lanes>(lanes: L, window: &[u8], offset: usize) -> L::Vector {
    lanes.load(after(window, offset % REACH))
}

impl<const N: usize> Filter for [ByteRange; N] {
    #[inline(always)]
    fn hits<L: Lanes>(&self, lanes: L, window: &[u8]) -> u64 {
        let bytes = lanes.load(window);
        let mut least = lanes.splat(u8::MAX);
        for range in self {
            let above = lanes.wrapping_sub(bytes, lanes.splat(range.first));
            least = lanes.min(least, lanes.saturating_sub(above, lanes.splat(range.span)));
        }
        lanes.zeros(least)
    }

    #[inline(always)]
    fn lead(&self) -> usize {
        0
    }
}

impl<const N: usize> Filter for [ByteProbe; N] {
    #[inline(always)]
    fn hits<L: Lanes>(&self, lanes: L, window: &[u8]) -> u64 {
        let mut wrong = lanes.splat(0);
        for probe in self {
            let bytes = lanes.or(load(lanes, window, probe.offset), lanes.splat(probe.ignored));
            wrong = lanes.or(wrong, lanes.xor(bytes, lanes.splat(probe.value)));
        }
        lanes.zeros(wrong)
    }

    #[inline(always)]
    fn lead(&self) -> usize {
        self[0].offset
    }
}

impl<const N: usize> Filter for [BucketProbe; N] {
    #[inline(always)]
    fn hits<L: Lanes>(&self, lanes: L, window: &[u8]) -> u64 {
        let mut agreed = lanes.splat(u8::MAX);
        for probe in self {
            agreed = lanes.and(agreed, lanes.buckets(probe, load(lanes, window, probe.offset)));
        }
        !lanes.zeros(agreed) & u64::MAX >> (64 - L::WIDTH)
    }

    #[inline(always)]
    fn lead(&self) -> usize {
        self[0].offset
    }
}
