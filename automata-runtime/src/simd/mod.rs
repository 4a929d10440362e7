//! Finds the positions that pass a filter, 64 at a time.
//!
//! A filter (`filters`) and the loop that moves it (`scan`) are each written once, over the trait in
//! `lanes`. A file for each kind of processor implements that trait, and `kernel` chooses one. The
//! kernels are compiled here, once for all patterns, and the linker drops those that none calls.
//!
//! No position at or past the end of the input passes. A byte probe past the end fails. A Teddy probe there sees the
//! byte zero, so a literal that is shorter than the probes reach is still found at the end.

mod filters;
#[cfg(any(all(target_arch = "x86_64", target_feature = "sse2"), feature = "__kernels", test))]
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

use filters::{Filter, Probes, Ranges, Teddies, Teddy};
#[cfg(any(feature = "__kernels", test))]
pub use kernel::Kernel;
#[cfg(all(target_arch = "aarch64", target_feature = "neon", target_endian = "little"))]
use neon as native;
#[cfg(not(any(
    all(target_arch = "aarch64", target_feature = "neon", target_endian = "little"),
    all(target_arch = "wasm32", target_feature = "simd128"),
    all(target_arch = "x86_64", target_feature = "sse2"),
)))]
use portable as native;
use scan::{Backward, Forward, Loop, WholeBlocks};
#[cfg(all(target_arch = "wasm32", target_feature = "simd128"))]
use wasm as native;
#[cfg(all(target_arch = "x86_64", target_feature = "sse2"))]
use x86 as native;

use automata_program::{ByteProbe, ByteRange, TeddyProbe};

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

    /// The first position that passed.
    #[inline(always)]
    pub(crate) fn first(self) -> Option<usize> {
        (self.hits != 0).then(|| self.start + self.hits.trailing_zeros() as usize)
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

/// Defines a scan by a list of parts. An optimised build has a kernel that is unrolled for each usual
/// length, and one that loops for any other.
macro_rules! by_length {
    ($name:ident: $filter:expr, $part:ty, $($length:literal)*) => {
        #[inline(always)]
        fn $name(list: &[$part], input: &[u8], from: usize) -> Block {
            $(#[cfg(not(debug_assertions))]
            if let Ok(array) = <&[$part; $length]>::try_from(list) {
                #[inline(never)]
                fn unrolled(array: &[$part; $length], input: &[u8], from: usize) -> Block {
                    run::<Forward, _>($filter(array), input, from)
                }
                return unrolled(array, input, from);
            })*
            #[inline(never)]
            fn looped(list: &[$part], input: &[u8], from: usize) -> Block {
                run::<Forward, _>($filter(list), input, from)
            }
            looped(list, input, from)
        }
    };
}

by_length!(ranges: Ranges, ByteRange, 1 2 3 4 6);
by_length!(exact_bytes: Probes::<true, _>, ByteProbe, 2 3);
by_length!(masked_bytes: Probes::<false, _>, ByteProbe, 1 2 3);
by_length!(teddy: Teddy, TeddyProbe, 1 2 3 4);

/// The quickest scan, which a debug build has too, since long inputs spend most of their time in it.
#[inline(never)]
fn one_byte(probe: &[ByteProbe; 1], input: &[u8], from: usize) -> Block {
    run::<Forward, _>(Probes::<true, _>(probe), input, from)
}

// Shared code does not know its finder, and so links every kernel that it may call. It passes `FEW` to the scans below,
// which then use only a few kernels, and repeat a range or a probe to fill one. No list may be empty.

/// Finds the bytes in one of the ranges, of which there are at most six.
#[inline(always)]
pub(crate) fn in_ranges<const FEW: bool>(list: &[ByteRange], input: &[u8], from: usize) -> Block {
    match list.len() {
        _ if !FEW => ranges(list, input, from),
        ..=2 => ranges(&filled::<_, 2>(list), input, from),
        _ => ranges(&filled::<_, 6>(list), input, from),
    }
}

/// The first position from `from` on with a byte in one of the ranges, or else the end of the input.
#[inline(always)]
pub(crate) fn first_in_ranges<const FEW: bool>(
    list: &[ByteRange],
    input: &[u8],
    from: usize,
) -> usize {
    let block = in_ranges::<FEW>(list, input, from);
    (block.start + block.hits.trailing_zeros() as usize).min(input.len())
}

/// Finds the positions where every probe sees its byte. With `FEW`, only three probes are sure to be used.
#[inline(always)]
pub(crate) fn by_bytes<const FEW: bool>(list: &[ByteProbe], input: &[u8], from: usize) -> Block {
    let is_exact =
        |list: &[ByteProbe]| !cfg!(debug_assertions) && list.iter().all(|probe| probe.ignored == 0);
    match list {
        [probe] if probe.ignored == 0 => one_byte(core::array::from_ref(probe), input, from),
        _ if !FEW && is_exact(list) => exact_bytes(list, input, from),
        _ if !FEW => masked_bytes(list, input, from),
        [_, _, _, ..] => masked_bytes(&list[..3], input, from),
        [_, _] if is_exact(list) => exact_bytes(list, input, from),
        _ => masked_bytes(&filled::<_, 2>(list), input, from),
    }
}

/// Finds the positions where the probes agree on a bucket. With `FEW`, only four are sure to be used.
#[inline(always)]
pub(crate) fn by_teddy<const FEW: bool>(list: &[TeddyProbe], input: &[u8], from: usize) -> Block {
    match list.len() {
        _ if !FEW => teddy(list, input, from),
        4.. => teddy(&list[..4], input, from),
        3 => teddy(list, input, from),
        _ => teddy(&filled::<_, 3>(list), input, from),
    }
}

/// Finds the positions that pass one of the filters of a scan for [`Literals`](automata_program::Literals). A block with no
/// hits starts at the first position that was not tested. That is near the end, or `from` if there is no shuffle.
#[inline(never)]
pub(crate) fn by_teddies(probes: &[TeddyProbe], input: &[u8], from: usize) -> Block {
    run::<WholeBlocks, _>(Teddies(probes.as_chunks().0), input, from)
}

#[inline(always)]
fn filled<T: Copy, const N: usize>(list: &[T]) -> [T; N] {
    core::array::from_fn(|index| list[index.min(list.len() - 1)])
}

/// The last position at or after `from` with a byte in one of the ranges.
#[inline(never)]
pub(crate) fn last_in_ranges(ranges: &[ByteRange], input: &[u8], from: usize) -> Option<usize> {
    run::<Backward, _>(Ranges(ranges), input, from)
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
