//! [`Lanes`] for SSE2, SSSE3, AVX2 and AVX-512, and the choice between them.
//!
//! Each type is made only where its CPU features are known to be there, which is all that its
//! arithmetic needs.
#![allow(unsafe_code)]

use core::arch::x86_64::*;
use core::mem::transmute;

use super::filters::Filter;
use super::kernel::Kernel;
use super::lanes::{Lanes, Work, arithmetic, shift_indices, short_words};
use super::scan::Loop;
use super::{TeddyProbe, portable};

/// The lanes that need no detection.
pub(super) const BASELINE: Sse<false> = Sse(());

#[inline(always)]
pub(super) fn run<S: Loop, F: Filter>(filter: F, input: &[u8], from: usize) -> S::Found {
    if Kernel::Avx2.is_chosen() {
        S::start(Avx2(()), filter, input, from)
    } else {
        run_other::<S, F>(filter, input, from)
    }
}

/// Also makes the choice, so that the commonest kernel does not wait to hear whether it has been made.
#[cfg_attr(feature = "std", inline(never))]
#[cfg_attr(not(feature = "std"), inline(always))]
fn run_other<S: Loop, F: Filter>(filter: F, input: &[u8], from: usize) -> S::Found {
    if Kernel::Avx512.is_chosen() {
        S::start(Avx512(()), filter, input, from)
    } else if Kernel::Ssse3.is_chosen() && F::SHUFFLES {
        S::start(Sse::<true>(()), filter, input, from)
    } else if Kernel::is_open() {
        choose_and_run::<S, F>(filter, input, from)
    } else if F::SHUFFLES {
        portable::run::<S, F>(filter, input, from)
    } else {
        S::start(BASELINE, filter, input, from)
    }
}

#[cold]
#[inline(never)]
fn choose_and_run<S: Loop, F: Filter>(filter: F, input: &[u8], from: usize) -> S::Found {
    Kernel::choose();
    run::<S, F>(filter, input, from)
}

/// Calls `$work` in a function that has the features.
macro_rules! with_features {
    ($features:literal, $lanes:ident, $work:ident, $input:ident, $from:ident) => {{
        #[inline(never)]
        #[target_feature(enable = $features)]
        fn kernel<W: Work>(lanes: impl Lanes, work: W, input: &[u8], from: usize) -> W::Done {
            work.work(lanes, input, from)
        }
        // SAFETY: the lanes prove the features.
        unsafe { kernel($lanes, $work, $input, $from) }
    }};
}

/// [`Lanes::part`] for lanes that need these features.
macro_rules! part {
    ($features:literal) => {
        #[cfg(debug_assertions)]
        #[inline(always)]
        fn part<T>(self, work: impl FnOnce() -> T) -> T {
            #[inline]
            #[target_feature(enable = $features)]
            fn apart<T>(work: impl FnOnce() -> T) -> T {
                work()
            }
            // SAFETY: the lanes prove the features.
            unsafe { apart(work) }
        }
    };
}

#[inline(always)]
fn vector(bytes: &[u8; 16]) -> __m128i {
    // SAFETY: any 16 bytes are a vector.
    unsafe { transmute(*bytes) }
}

/// SSE2, and with `SHUFFLES` also SSSE3.
#[derive(Clone, Copy)]
pub(super) struct Sse<const SHUFFLES: bool>(());

impl<const SHUFFLES: bool> Lanes for Sse<SHUFFLES> {
    type Vector = __m128i;
    type Narrow = Self;
    const WIDTH: usize = 16;

    arithmetic!(splat: _mm_set1_epi8, or: _mm_or_si128, and: _mm_and_si128, xor: _mm_xor_si128,
        min: _mm_min_epu8, wrapping_sub: _mm_sub_epi8, saturating_sub: _mm_subs_epu8);

    #[inline(always)]
    fn narrow(self) -> Self {
        self
    }

    #[inline(always)]
    fn call<W: Work>(self, work: W, input: &[u8], from: usize) -> W::Done {
        if SHUFFLES {
            with_features!("ssse3", self, work, input, from)
        } else {
            with_features!("sse2", self, work, input, from)
        }
    }

    #[inline(always)]
    fn bits(self, marks: __m128i) -> u64 {
        // SAFETY: this module is built only for targets with SSE2.
        u64::from(unsafe { _mm_movemask_epi8(_mm_cmpeq_epi8(marks, self.splat(0))) } as u32)
    }

    #[inline(always)]
    fn load_short(self, bytes: &[u8]) -> __m128i {
        // SAFETY: any two words are a vector.
        unsafe { transmute(short_words(bytes)) }
    }

    #[inline(always)]
    fn shift_down(self, bytes: __m128i, count: usize) -> __m128i {
        // SAFETY: `self` proves the feature, and a vector is as large as a `u128`.
        unsafe {
            if SHUFFLES {
                _mm_shuffle_epi8(bytes, vector(shift_indices(count)))
            } else {
                let shifted = transmute::<__m128i, u128>(bytes).unbounded_shr(8 * count as u32);
                transmute::<u128, __m128i>(shifted)
            }
        }
    }

    #[inline(always)]
    fn look_up(self, table: &[u8; 16], nibbles: __m128i) -> __m128i {
        assert!(SHUFFLES);
        // SAFETY: `self` proves the feature.
        unsafe { _mm_shuffle_epi8(vector(table), nibbles) }
    }

    #[inline(always)]
    fn high_nibbles(self, bytes: __m128i) -> __m128i {
        // SAFETY: this module is built only for targets with SSE2.
        self.and(unsafe { _mm_srli_epi16::<4>(bytes) }, self.splat(0x0F))
    }
}

#[derive(Clone, Copy)]
struct Avx2(());

impl Lanes for Avx2 {
    type Vector = __m256i;
    type Narrow = Sse<true>;
    const WIDTH: usize = 32;

    arithmetic!(splat: _mm256_set1_epi8, or: _mm256_or_si256, and: _mm256_and_si256,
        xor: _mm256_xor_si256, min: _mm256_min_epu8, wrapping_sub: _mm256_sub_epi8,
        saturating_sub: _mm256_subs_epu8);

    #[inline(always)]
    fn narrow(self) -> Sse<true> {
        Sse(())
    }

    #[inline(always)]
    fn call<W: Work>(self, work: W, input: &[u8], from: usize) -> W::Done {
        with_features!("avx2", self, work, input, from)
    }

    part!("avx2");

    #[inline(always)]
    fn bits(self, marks: __m256i) -> u64 {
        // SAFETY: `self` proves the feature.
        u64::from(unsafe { _mm256_movemask_epi8(_mm256_cmpeq_epi8(marks, self.splat(0))) } as u32)
    }

    #[inline(always)]
    fn look_up(self, table: &[u8; 16], nibbles: __m256i) -> __m256i {
        // SAFETY: `self` proves the feature.
        unsafe { _mm256_shuffle_epi8(_mm256_broadcastsi128_si256(vector(table)), nibbles) }
    }

    #[inline(always)]
    fn high_nibbles(self, bytes: __m256i) -> __m256i {
        // SAFETY: `self` proves the feature.
        self.and(unsafe { _mm256_srli_epi16::<4>(bytes) }, self.splat(0x0F))
    }
}

#[derive(Clone, Copy)]
struct Avx512(());

/// For each count, so many low bits.
static MASKS: [u64; 65] = {
    let (mut masks, mut count) = ([u64::MAX; 65], 0);
    while count < 64 {
        masks[count] = (1 << count) - 1;
        count += 1;
    }
    masks
};

impl Lanes for Avx512 {
    type Vector = __m512i;
    type Narrow = Self;
    const WIDTH: usize = 64;
    const PADS: bool = true;
    const SIX_BITS: bool = true;

    arithmetic!(splat: _mm512_set1_epi8, or: _mm512_or_si512, and: _mm512_and_si512,
        xor: _mm512_xor_si512, min: _mm512_min_epu8, wrapping_sub: _mm512_sub_epi8,
        saturating_sub: _mm512_subs_epu8);

    #[inline(always)]
    fn narrow(self) -> Self {
        self
    }

    #[inline(always)]
    fn call<W: Work>(self, work: W, input: &[u8], from: usize) -> W::Done {
        with_features!("avx512bw,avx512vbmi", self, work, input, from)
    }

    part!("avx512bw,avx512vbmi");

    #[inline(always)]
    fn bits(self, marks: __m512i) -> u64 {
        // SAFETY: `self` proves the feature.
        unsafe { _mm512_testn_epi8_mask(marks, marks) }
    }

    #[inline(always)]
    fn load_short(self, bytes: &[u8]) -> __m512i {
        // SAFETY: `self` proves the feature, and the mask has no bit for a byte outside the slice. A
        // masked load neither reads nor faults on the other bytes.
        unsafe { _mm512_maskz_loadu_epi8(MASKS[bytes.len().min(64)], bytes.as_ptr().cast()) }
    }

    #[inline(always)]
    fn by_low_bits(self, probe: &TeddyProbe, bytes: __m512i) -> __m512i {
        // SAFETY: `self` proves the feature, and the table has 64 bytes.
        unsafe { _mm512_permutexvar_epi8(bytes, self.load(probe.six.as_ptr())) }
    }

    /// The table is repeated four times, so the bits that are shifted in need not be cleared.
    #[inline(always)]
    fn by_high_bits(self, probe: &TeddyProbe, bytes: __m512i) -> __m512i {
        // SAFETY: `self` proves the feature.
        unsafe {
            let table = _mm512_broadcast_i32x4(vector(&probe.high));
            _mm512_permutexvar_epi8(_mm512_srli_epi16::<4>(bytes), table)
        }
    }
}
