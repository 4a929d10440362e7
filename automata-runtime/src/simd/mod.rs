//! Finds the bytes that pass a filter, 64 positions at a time.
//!
//! A filter is written once, over [`Lanes`]. `portable` implements those in safe code for every target,
//! and is the twin that tests hold the `x86` kernels to. A filter reads zero past the end of the input.

mod filters;
mod portable;
#[cfg(test)]
mod tests;
#[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
mod x86;

pub use filters::{BucketProbe, ByteProbe};

use crate::machine::bulk::ByteRange;

/// The positions in one [`Block`].
pub(crate) const BLOCK: usize = 64;
/// A filter looks fewer than this many bytes past a position.
const REACH: usize = 32;

/// Bit `i` of `hits` tells whether the position `start + i` passed.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Block {
    pub(crate) start: usize,
    pub(crate) hits: u64,
}

/// Byte-wise operations on vectors. A value of the type proves that the CPU has them.
trait Lanes: Copy {
    type Vector: Copy;
    /// The bytes in a vector: a divisor of [`BLOCK`].
    const WIDTH: usize;
    /// Whether `load` is quick on a slice that is too short.
    const PADS: bool = false;

    /// The first bytes of `bytes`, and zeros if there are too few.
    fn load(self, bytes: &[u8]) -> Self::Vector;
    fn splat(self, byte: u8) -> Self::Vector;
    fn or(self, a: Self::Vector, b: Self::Vector) -> Self::Vector;
    fn and(self, a: Self::Vector, b: Self::Vector) -> Self::Vector;
    fn xor(self, a: Self::Vector, b: Self::Vector) -> Self::Vector;
    fn min(self, a: Self::Vector, b: Self::Vector) -> Self::Vector;
    fn wrapping_sub(self, a: Self::Vector, b: Self::Vector) -> Self::Vector;
    fn saturating_sub(self, a: Self::Vector, b: Self::Vector) -> Self::Vector;
    /// The buckets that each byte may belong to.
    fn buckets(self, probe: &BucketProbe, bytes: Self::Vector) -> Self::Vector;
    /// One bit for each byte, set if the byte is zero.
    fn zeros(self, vector: Self::Vector) -> u64;
}

trait Filter {
    /// Which of the first `L::WIDTH` positions of `window` pass.
    fn hits<L: Lanes>(&self, lanes: L, window: &[u8]) -> u64;
    /// The offset of the first byte that is loaded.
    fn lead(&self) -> usize;
}

/// The first block at or after `from` that has a hit; no position between them passes. If there is
/// none, a block without hits at or past the end.
#[inline(always)]
fn scan<L: Lanes>(lanes: L, filter: &impl Filter, input: &[u8], from: usize) -> Block {
    let mut start = from;
    // After the first block the loads are aligned, so that they do not straddle cache lines.
    let mut stride = BLOCK - (input.as_ptr().addr() + from + filter.lead()) % BLOCK;
    if let Some(last) = input.len().checked_sub(BLOCK + REACH) {
        while start <= last {
            let hits = block_hits(lanes, filter, &input[start..][..BLOCK + REACH]);
            if hits != 0 {
                return Block { start, hits };
            }
            start += stride;
            stride = BLOCK;
        }
    }
    while start < input.len() {
        let rest = &input[start..];
        let hits = if L::PADS {
            block_hits(lanes, filter, rest)
        } else {
            block_hits(lanes, filter, &portable::padded::<{ BLOCK + REACH }>(rest))
        };
        let hits = hits & u64::MAX >> BLOCK.saturating_sub(rest.len());
        if hits != 0 {
            return Block { start, hits };
        }
        start += BLOCK;
    }
    Block { start, hits: 0 }
}

#[inline(always)]
fn block_hits<L: Lanes>(lanes: L, filter: &impl Filter, window: &[u8]) -> u64 {
    let mut hits = 0;
    for part in 0..BLOCK / L::WIDTH {
        hits |= filter.hits(lanes, filters::after(window, part * L::WIDTH)) << (part * L::WIDTH);
    }
    hits
}

/// Scans with the widest vectors that this CPU has.
#[inline]
fn best(filter: &impl Filter, input: &[u8], from: usize) -> Block {
    #[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
    return x86::scan(filter, input, from);
    #[cfg(not(all(target_arch = "x86_64", target_feature = "sse2")))]
    return scan(portable::Portable, filter, input, from);
}

/// Scans by a list as an array, so that the kernel is unrolled for its length. The macro emits no
/// other lengths; if it did, every position would pass.
macro_rules! by_length {
    ($list:ident, $input:ident, $from:ident, $($length:literal)*) => {{
        $(if let Ok(array) = <&[_; $length]>::try_from($list) {
            return best(array, $input, $from);
        })*
        debug_assert!(false, "no kernel for {} parts", $list.len());
        Block { start: $from, hits: u64::from($from < $input.len()) }
    }};
}

/// Finds the bytes in one of the ranges.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn in_ranges(ranges: &[ByteRange], input: &[u8], from: usize) -> Block {
    by_length!(ranges, input, from, 1 2 3 4 6)
}

/// The first byte in one of the ranges, where that is likely to be so near that a call and a whole
/// [`Block`] would not pay. Without one, the error is the start of a tail too short for a vector.
#[inline(always)]
pub(crate) fn nearby<const N: usize>(
    ranges: &[ByteRange; N],
    input: &[u8],
    mut at: usize,
) -> Result<usize, usize> {
    #[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
    let lanes = x86::Sse2;
    #[cfg(not(all(target_arch = "x86_64", target_feature = "sse2")))]
    let lanes = portable::Portable;
    while let Some(window) = input.get(at..).and_then(<[u8]>::first_chunk::<16>) {
        match ranges.hits(lanes, window) {
            0 => at += window.len(),
            hits => return Ok(at + hits.trailing_zeros() as usize),
        }
    }
    Err(at)
}

/// Finds the positions where every probe sees its byte.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn by_bytes(probes: &[ByteProbe], input: &[u8], from: usize) -> Block {
    by_length!(probes, input, from, 1 2 3)
}

/// Finds the positions where the probes agree on a bucket.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn by_buckets(probes: &[BucketProbe], input: &[u8], from: usize) -> Block {
    by_length!(probes, input, from, 1 2 3 4)
}
