//! [`Lanes`] for NEON on little-endian AArch64.
#![allow(unsafe_code)]

use core::arch::aarch64::*;
use core::mem::transmute;

use super::filters::Filter;
use super::lanes::{Lanes, arithmetic, shift_indices, short_words};
use super::scan::Loop;

pub(super) const BASELINE: Neon = Neon;

#[inline(always)]
pub(super) fn run<S: Loop, F: Filter>(filter: F, input: &[u8], from: usize) -> S::Found {
    S::start(Neon, filter, input, from)
}

#[inline(always)]
fn vector(bytes: &[u8; 16]) -> uint8x16_t {
    // SAFETY: any 16 bytes are a vector.
    unsafe { transmute(*bytes) }
}

/// This module is built only for targets that have the feature.
#[derive(Clone, Copy)]
pub(super) struct Neon;

impl Neon {
    /// Four bits for each marked byte. NEON has no instruction that gives one.
    #[inline(always)]
    fn nibbles(self, marks: uint8x16_t) -> u64 {
        // SAFETY: `self` proves the feature.
        unsafe {
            let halves = vshrn_n_u16::<4>(vreinterpretq_u16_u8(vceqzq_u8(marks)));
            vget_lane_u64::<0>(vreinterpret_u64_u8(halves))
        }
    }
}

impl Lanes for Neon {
    type Vector = uint8x16_t;
    type Narrow = Self;
    const WIDTH: usize = 16;

    arithmetic!(splat: vdupq_n_u8, or: vorrq_u8, and: vandq_u8, xor: veorq_u8, min: vminq_u8,
        wrapping_sub: vsubq_u8, saturating_sub: vqsubq_u8);

    #[inline(always)]
    fn narrow(self) -> Self {
        self
    }

    /// Gives each marked byte the value of its bit, and adds neighbours three times.
    #[inline(always)]
    fn bits(self, marks: uint8x16_t) -> u64 {
        const BITS: [u8; 16] = [1, 2, 4, 8, 16, 32, 64, 128, 1, 2, 4, 8, 16, 32, 64, 128];
        // SAFETY: `self` proves the feature.
        unsafe {
            let ones = vandq_u8(vceqzq_u8(marks), vector(&BITS));
            let twos = vpaddq_u8(ones, ones);
            let fours = vpaddq_u8(twos, twos);
            u64::from(vgetq_lane_u16::<0>(vreinterpretq_u16_u8(vpaddq_u8(fours, fours))))
        }
    }

    #[inline(always)]
    fn any(self, marks: uint8x16_t) -> bool {
        self.nibbles(marks) != 0
    }

    #[inline(always)]
    fn first(self, marks: uint8x16_t) -> Option<usize> {
        match self.nibbles(marks) {
            0 => None,
            nibbles => Some(nibbles.trailing_zeros() as usize / 4),
        }
    }

    #[inline(always)]
    fn load_short(self, bytes: &[u8]) -> uint8x16_t {
        // SAFETY: any two words are a vector.
        unsafe { transmute(short_words(bytes)) }
    }

    #[inline(always)]
    fn shift_down(self, bytes: uint8x16_t, count: usize) -> uint8x16_t {
        // SAFETY: `self` proves the feature.
        unsafe { vqtbl1q_u8(bytes, vector(shift_indices(count))) }
    }

    #[inline(always)]
    fn look_up(self, table: &[u8; 16], nibbles: uint8x16_t) -> uint8x16_t {
        // SAFETY: `self` proves the feature.
        unsafe { vqtbl1q_u8(vector(table), nibbles) }
    }

    #[inline(always)]
    fn high_nibbles(self, bytes: uint8x16_t) -> uint8x16_t {
        // SAFETY: `self` proves the feature.
        unsafe { vshrq_n_u8::<4>(bytes) }
    }
}
