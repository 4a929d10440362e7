//! Finds the positions that pass a filter, 64 at a time.
//!
//! A filter (`filters`) and the loop that moves it (`scan`) are each written once, over the trait in
//! `lanes`. A file for each kind of processor implements that trait, and `kernel` chooses one. The
//! kernels are compiled here, once for all patterns, and the linker drops those that none calls.
//!
//! No position at or past the end of the input passes. A byte probe past the end fails. A bucket probe
//! there sees the byte zero, so a literal that is too short to be asked by it is still found.

mod filters;
mod kernel;
mod lanes;
#[cfg(all(target_arch = "aarch64", target_feature = "neon", target_endian = "little"))]
mod neon;
#[allow(dead_code, reason = "targets with vectors use only a part")]
mod portable;
mod scan;
mod tester;
#[cfg(test)]
mod tests;
#[cfg(all(target_arch = "wasm32", target_feature = "simd128"))]
mod wasm;
mod window;
#[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
mod x86;

use filters::{Buckets, Filter, Probes, Ranges};
pub use kernel::Kernel;
#[cfg(all(target_arch = "aarch64", target_feature = "neon", target_endian = "little"))]
use neon as native;
#[cfg(not(any(
    all(target_arch = "aarch64", target_feature = "neon", target_endian = "little"),
    all(target_arch = "wasm32", target_feature = "simd128"),
    all(target_arch = "x86_64", target_feature = "sse2"),
)))]
use portable as native;
use scan::{Backward, Forward, Loop};
#[cfg(all(target_arch = "wasm32", target_feature = "simd128"))]
use wasm as native;
#[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
use x86 as native;

use automata_program::{BucketProbe, ByteProbe, ByteRange, NibbleSet};

/// The positions in one [`Block`].
pub(crate) const BLOCK: usize = 64;

/// Bit `i` of `hits` tells whether the position `start + i` passed.
///
/// A scan from a position gives the first block that has a hit. It starts at that position if that one
/// passes. If no position passes, it has no hits and starts at the end of the input.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Block {
    pub(crate) start: usize,
    pub(crate) hits: u64,
}

impl Block {
    #[inline(always)]
    fn none(input: &[u8]) -> Self {
        Self { start: input.len(), hits: 0 }
    }
}

#[inline(always)]
fn run<S: Loop, F: Filter>(filter: F, input: &[u8], from: usize) -> S::Found {
    #[cfg(any(feature = "__kernels", test))]
    if Kernel::Portable.is_chosen() {
        return portable::run::<S, F>(filter, input, from);
    }
    native::run::<S, F>(filter, input, from)
}

/// Scans by a list of parts. An optimised build has a kernel that is unrolled for each usual length.
macro_rules! by_length {
    ($filter:expr, $list:ident: $part:ty, $input:ident, $from:ident, $($length:literal)*) => {{
        $(#[cfg(not(debug_assertions))]
        if let Ok(array) = <&[$part; $length]>::try_from($list) {
            #[inline(never)]
            fn unrolled(array: &[$part; $length], input: &[u8], from: usize) -> Block {
                run::<Forward, _>($filter(array), input, from)
            }
            return unrolled(array, $input, $from);
        })*
        #[inline(never)]
        fn looped(list: &[$part], input: &[u8], from: usize) -> Block {
            run::<Forward, _>($filter(list), input, from)
        }
        looped($list, $input, $from)
    }};
}

/// Finds the bytes in one of the ranges.
#[inline(always)]
pub(crate) fn in_ranges(ranges: &[ByteRange], input: &[u8], from: usize) -> Block {
    by_length!(Ranges, ranges: ByteRange, input, from, 1 2 3 4 6)
}

/// Finds the positions where every probe sees its byte.
#[inline(always)]
pub(crate) fn by_bytes(probes: &[ByteProbe], input: &[u8], from: usize) -> Block {
    #[cfg(not(debug_assertions))]
    if probes.iter().fold(0, |ignored, probe| ignored | probe.ignored) == 0 {
        return by_length!(Probes::<true, _>, probes: ByteProbe, input, from, 1 2 3);
    }
    by_length!(Probes::<false, _>, probes: ByteProbe, input, from, 1 2 3)
}

/// Finds the positions where the probes agree on a bucket.
#[inline(always)]
pub(crate) fn by_buckets(probes: &[BucketProbe], input: &[u8], from: usize) -> Block {
    by_length!(Buckets, probes: BucketProbe, input, from, 1 2 3 4)
}

/// Finds the bytes in the set. With a shuffle, that takes as long as three ranges do.
#[inline(never)]
#[allow(dead_code)]
pub(crate) fn in_set(set: &NibbleSet, input: &[u8], from: usize) -> Block {
    run::<Forward, _>(set, input, from)
}

/// The last position at or after `from` with a byte in the set.
#[inline(never)]
#[allow(dead_code)]
pub(crate) fn last_in_set(set: &NibbleSet, input: &[u8], from: usize) -> Option<usize> {
    run::<Backward<true>, _>(set, input, from)
}

/// The last position at or after `from` with a byte in one of the ranges.
#[inline(never)]
#[allow(dead_code)]
pub(crate) fn last_in_ranges(ranges: &[ByteRange], input: &[u8], from: usize) -> Option<usize> {
    run::<Backward<true>, _>(Ranges(ranges), input, from)
}

/// The last position at or after `from` with a byte in none of the ranges.
#[inline(never)]
#[allow(dead_code)]
pub(crate) fn last_outside_ranges(
    ranges: &[ByteRange],
    input: &[u8],
    from: usize,
) -> Option<usize> {
    run::<Backward<false>, _>(Ranges(ranges), input, from)
}

/// Whether buckets and sets are looked up a vector at a time. If not, it is a byte at a time.
#[inline(always)]
#[allow(dead_code)]
pub(crate) fn has_shuffle() -> bool {
    if Kernel::is_open() {
        Kernel::choose();
    }
    !Kernel::Portable.is_chosen() && !Kernel::Sse2.is_chosen()
}

/// The first byte in one of the ranges, where that is likely to be so near that a call and a whole
/// [`Block`] would not pay. Without one, the error is the start of a tail too short for a vector.
#[inline(always)]
pub(crate) fn nearby<const N: usize>(
    ranges: &[ByteRange; N],
    input: &[u8],
    at: usize,
) -> Result<usize, usize> {
    scan::nearby(native::BASELINE, Ranges(ranges), input, at)
}
