//! Vectors as arrays, in safe code that LLVM turns into whatever the target has.

use super::BucketProbe;

/// The first `N` of `bytes`, and zeros if there are too few.
#[inline(always)]
pub(super) fn padded<const N: usize>(bytes: &[u8]) -> [u8; N] {
    bytes.first_chunk().copied().unwrap_or_else(|| {
        let mut padded = [0; N];
        padded[..bytes.len()].copy_from_slice(bytes);
        padded
    })
}

#[inline(always)]
pub(super) fn nibble_buckets(probe: &BucketProbe, bytes: [u8; 16]) -> [u8; 16] {
    bytes.map(|byte| probe.low[usize::from(byte % 16)] & probe.high[usize::from(byte / 16)])
}

#[cfg(any(test, not(all(target_arch = "x86_64", target_feature = "sse2"))))]
pub(super) use lanes::Portable;

#[cfg(any(test, not(all(target_arch = "x86_64", target_feature = "sse2"))))]
mod lanes {
    use super::super::{BucketProbe, Lanes};

    #[derive(Clone, Copy)]
    pub(in crate::simd) struct Portable;

    macro_rules! lane_by_lane {
        ($($name:ident: $operation:expr;)*) => {$(
            #[inline(always)]
            fn $name(self, a: [u8; 16], b: [u8; 16]) -> [u8; 16] {
                core::array::from_fn(|i| $operation(a[i], b[i]))
            }
        )*};
    }

    impl Lanes for Portable {
        type Vector = [u8; 16];
        const WIDTH: usize = 16;

        #[inline(always)]
        fn load(self, bytes: &[u8]) -> [u8; 16] {
            super::padded(bytes)
        }

        #[inline(always)]
        fn splat(self, byte: u8) -> [u8; 16] {
            [byte; 16]
        }

        lane_by_lane! {
            or: core::ops::BitOr::bitor;
            and: core::ops::BitAnd::bitand;
            xor: core::ops::BitXor::bitxor;
            min: u8::min;
            wrapping_sub: u8::wrapping_sub;
            saturating_sub: u8::saturating_sub;
        }

        #[inline(always)]
        fn buckets(self, probe: &BucketProbe, bytes: [u8; 16]) -> [u8; 16] {
            super::nibble_buckets(probe, bytes)
        }

        #[inline(always)]
        fn zeros(self, vector: [u8; 16]) -> u64 {
            let flags = u128::from_le_bytes(vector.map(|byte| u8::from(byte == 0)));
            // The product gathers the low bit of each byte in the top byte.
            let gather = |flags: u64| flags.wrapping_mul(0x0102_0408_1020_4080) >> 56;
            gather(flags as u64) | gather((flags >> 64) as u64) << 8
        }
    }
}
