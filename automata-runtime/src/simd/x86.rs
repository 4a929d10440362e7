//! [`Lanes`] for SSE2, AVX2 and AVX-512: all the `unsafe` code of this crate.
//!
//! Each type is made only once its CPU features are known to be there, which is all that its
//! arithmetic needs. Memory is read only by `load`, from within the slice that it is given.
#![allow(unsafe_code)]

use core::arch::x86_64::*;
use core::mem::transmute;

use super::portable::{nibble_buckets, padded};
use super::{Block, BucketProbe, Filter, Lanes};

/// Whether the CPU has the features: asked at run time under `std`, and otherwise of the target.
macro_rules! has {
    ($($feature:tt),*) => {{
        #[cfg(feature = "std")]
        let present = $(std::is_x86_feature_detected!($feature))&*;
        #[cfg(not(feature = "std"))]
        let present = cfg!(all($(target_feature = $feature),*));
        present
    }};
}

#[inline]
pub(super) fn scan(filter: &impl Filter, input: &[u8], from: usize) -> Block {
    if let Some(lanes) = Avx512::detect() {
        lanes.scan(filter, input, from)
    } else if let Some(lanes) = Avx2::detect() {
        lanes.scan(filter, input, from)
    } else {
        Sse2.scan(filter, input, from)
    }
}

#[derive(Clone, Copy)]
pub(super) struct Sse2;

impl Sse2 {
    #[inline(never)]
    pub(super) fn scan(self, filter: &impl Filter, input: &[u8], from: usize) -> Block {
        super::scan(self, filter, input, from)
    }
}

macro_rules! detected {
    ($(#[$doc:meta])* $name:ident: $($feature:tt),*) => {
        $(#[$doc])*
        #[derive(Clone, Copy)]
        pub(super) struct $name(());

        impl $name {
            #[inline(always)]
            pub(super) fn detect() -> Option<Self> {
                has!($($feature),*).then_some(Self(()))
            }

            #[inline(always)]
            pub(super) fn scan(self, filter: &impl Filter, input: &[u8], from: usize) -> Block {
                $(#[target_feature(enable = $feature)])*
                fn kernel(lanes: $name, filter: &impl Filter, input: &[u8], from: usize) -> Block {
                    super::scan(lanes, filter, input, from)
                }
                // SAFETY: `self` comes from `detect`, which found these features.
                unsafe { kernel(self, filter, input, from) }
            }
        }
    };
}

detected!(Avx2: "avx2");
detected! {
    /// Requiring VBMI also leaves out the early CPUs that slow their clocks for AVX-512.
    Avx512: "avx512bw", "avx512vbmi"
}

macro_rules! arithmetic {
    ($splat:ident; $($name:ident: $intrinsic:ident),*) => {
        #[inline(always)]
        fn splat(self, byte: u8) -> Self::Vector {
            // SAFETY: `self` proves the feature.
            unsafe { $splat(byte as i8) }
        }

        $(#[inline(always)]
        fn $name(self, a: Self::Vector, b: Self::Vector) -> Self::Vector {
            // SAFETY: `self` proves the feature.
            unsafe { $intrinsic(a, b) }
        })*
    };
}

impl Lanes for Sse2 {
    type Vector = __m128i;
    const WIDTH: usize = 16;

    arithmetic!(_mm_set1_epi8; or: _mm_or_si128, and: _mm_and_si128, xor: _mm_xor_si128,
        min: _mm_min_epu8, wrapping_sub: _mm_sub_epi8, saturating_sub: _mm_subs_epu8);

    #[inline(always)]
    fn load(self, bytes: &[u8]) -> __m128i {
        // SAFETY: any 16 bytes are a vector.
        unsafe { transmute(padded::<16>(bytes)) }
    }

    /// SSE2 has no shuffle of bytes.
    #[inline(always)]
    fn buckets(self, probe: &BucketProbe, bytes: __m128i) -> __m128i {
        // SAFETY: a vector is 16 bytes.
        self.load(&nibble_buckets(probe, unsafe { transmute::<__m128i, [u8; 16]>(bytes) }))
    }

    #[inline(always)]
    fn zeros(self, vector: __m128i) -> u64 {
        // SAFETY: this module is built only for targets with SSE2.
        unsafe { _mm_movemask_epi8(_mm_cmpeq_epi8(vector, self.splat(0))) as u64 }
    }
}

impl Lanes for Avx2 {
    type Vector = __m256i;
    const WIDTH: usize = 32;

    arithmetic!(_mm256_set1_epi8; or: _mm256_or_si256, and: _mm256_and_si256, xor: _mm256_xor_si256,
        min: _mm256_min_epu8, wrapping_sub: _mm256_sub_epi8, saturating_sub: _mm256_subs_epu8);

    #[inline(always)]
    fn load(self, bytes: &[u8]) -> __m256i {
        // SAFETY: any 32 bytes are a vector.
        unsafe { transmute(padded::<32>(bytes)) }
    }

    #[inline(always)]
    fn buckets(self, probe: &BucketProbe, bytes: __m256i) -> __m256i {
        // SAFETY: `self` proves the feature.
        unsafe {
            let low = _mm256_broadcastsi128_si256(Sse2.load(&probe.low));
            let high = _mm256_broadcastsi128_si256(Sse2.load(&probe.high));
            let nibble = self.splat(0x0F);
            self.and(
                _mm256_shuffle_epi8(low, self.and(bytes, nibble)),
                _mm256_shuffle_epi8(high, self.and(_mm256_srli_epi16::<4>(bytes), nibble)),
            )
        }
    }

    #[inline(always)]
    fn zeros(self, vector: __m256i) -> u64 {
        // SAFETY: `self` proves the feature.
        u64::from(unsafe { _mm256_movemask_epi8(_mm256_cmpeq_epi8(vector, self.splat(0))) } as u32)
    }
}

impl Lanes for Avx512 {
    type Vector = __m512i;
    const WIDTH: usize = 64;
    const PADS: bool = true;

    arithmetic!(_mm512_set1_epi8; or: _mm512_or_si512, and: _mm512_and_si512, xor: _mm512_xor_si512,
        min: _mm512_min_epu8, wrapping_sub: _mm512_sub_epi8, saturating_sub: _mm512_subs_epu8);

    #[inline(always)]
    fn load(self, bytes: &[u8]) -> __m512i {
        match bytes.first_chunk() {
            // SAFETY: any 64 bytes are a vector.
            Some(&chunk) => unsafe { transmute::<[u8; 64], __m512i>(chunk) },
            // SAFETY: `self` proves the feature, and the mask has a bit for each byte of the slice and
            // no more. A masked load neither reads nor faults on the other bytes.
            None => unsafe {
                _mm512_maskz_loadu_epi8((1 << bytes.len()) - 1, bytes.as_ptr().cast())
            },
        }
    }

    #[inline(always)]
    fn buckets(self, probe: &BucketProbe, bytes: __m512i) -> __m512i {
        // SAFETY: `self` proves the feature.
        unsafe { _mm512_permutexvar_epi8(bytes, self.load(&probe.six)) }
    }

    #[inline(always)]
    fn zeros(self, vector: __m512i) -> u64 {
        // SAFETY: `self` proves the feature.
        unsafe { _mm512_testn_epi8_mask(vector, vector) }
    }
}
