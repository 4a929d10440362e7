//! [`Lanes`] for WebAssembly's `simd128`.
#![allow(unsafe_code)]
#![allow(
    unused_unsafe,
    reason = "these intrinsics are safe, and those of other processors are not"
)]

use core::arch::wasm32::*;

use super::filters::Filter;
use super::lanes::{Lanes, arithmetic, shift_indices, short_words};
use super::scan::Loop;

pub(super) const BASELINE: Simd128 = Simd128;

#[inline(always)]
pub(super) fn run<S: Loop, F: Filter>(filter: F, input: &[u8], from: usize) -> S::Found {
    S::start(Simd128, filter, input, from)
}

#[inline(always)]
fn vector(bytes: &[u8; 16]) -> v128 {
    // SAFETY: any 16 bytes are a vector.
    unsafe { core::mem::transmute(*bytes) }
}

/// This module is built only for targets that have the feature.
#[derive(Clone, Copy)]
pub(super) struct Simd128;

impl Lanes for Simd128 {
    type Vector = v128;
    type Narrow = Self;
    const WIDTH: usize = 16;

    arithmetic!(splat: u8x16_splat, or: v128_or, and: v128_and, xor: v128_xor, min: u8x16_min,
        wrapping_sub: u8x16_sub, saturating_sub: u8x16_sub_sat);

    #[inline(always)]
    fn narrow(self) -> Self {
        self
    }

    #[inline(always)]
    fn bits(self, marks: v128) -> u64 {
        u64::from(u8x16_bitmask(u8x16_eq(marks, self.splat(0))))
    }

    #[inline(always)]
    fn any(self, marks: v128) -> bool {
        !u8x16_all_true(marks)
    }

    #[inline(always)]
    fn load_short(self, bytes: &[u8]) -> v128 {
        let [low, high] = short_words(bytes);
        u64x2(low, high)
    }

    #[inline(always)]
    fn shift_down(self, bytes: v128, count: usize) -> v128 {
        u8x16_swizzle(bytes, vector(shift_indices(count)))
    }

    #[inline(always)]
    fn look_up(self, table: &[u8; 16], nibbles: v128) -> v128 {
        u8x16_swizzle(vector(table), nibbles)
    }

    #[inline(always)]
    fn high_nibbles(self, bytes: v128) -> v128 {
        u8x16_shr(bytes, 4)
    }
}
