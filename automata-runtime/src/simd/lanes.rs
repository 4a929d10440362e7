//! The one trait that a processor implements: operations on every byte of a vector at once.
//!
//! A test gives *marks*: a vector that tells for each byte whether it passed. How it tells is private
//! to the implementation, so only `either`, `any`, `bits` and `first` may be given marks.

use super::{ByteRange, TeddyProbe};

/// Code that is to be compiled with the CPU features of some lanes.
pub(super) trait Work {
    type Done;

    fn work<L: Lanes>(self, lanes: L, input: &[u8], from: usize) -> Self::Done;
}

/// A value of the type proves that the CPU has the instructions.
pub(super) trait Lanes: Copy {
    type Vector: Copy;
    /// The lanes for the last few bytes of an input.
    type Narrow: Lanes;
    /// The bytes in a vector: a divisor of [`BLOCK`](super::BLOCK).
    const WIDTH: usize;
    /// Whether `load_short` is a single instruction, which takes a slice of any length, so that
    /// `shift_down` is never needed.
    const PADS: bool = false;
    /// Whether `by_low_bits` sees six bits of a byte, and not four.
    const SIX_BITS: bool = false;

    fn narrow(self) -> Self::Narrow;

    /// Does the work in a function of its own, which has the features.
    #[inline(never)]
    fn call<W: Work>(self, work: W, input: &[u8], from: usize) -> W::Done {
        work.work(self, input, from)
    }

    /// Calls `work`. An optimised build inlines it. A debug build makes it a function of its own, which keeps the
    /// frames small. That function has the CPU's features, since without them each vector instruction in it would
    /// become a call.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn part<T>(self, work: impl FnOnce() -> T) -> T {
        work()
    }

    /// # Safety
    ///
    /// `WIDTH` bytes must be readable at `bytes`, which need not be aligned.
    #[allow(unsafe_code)]
    unsafe fn load(self, bytes: *const u8) -> Self::Vector;
    fn splat(self, byte: u8) -> Self::Vector;
    fn or(self, a: Self::Vector, b: Self::Vector) -> Self::Vector;
    fn and(self, a: Self::Vector, b: Self::Vector) -> Self::Vector;
    fn xor(self, a: Self::Vector, b: Self::Vector) -> Self::Vector;

    /// Marks the bytes that are zero.
    fn zeros(self, bytes: Self::Vector) -> Self::Vector;
    /// Marks the bytes that are not zero.
    fn nonzeros(self, bytes: Self::Vector) -> Self::Vector;
    /// Marks the bytes that are in the range.
    fn within(self, bytes: Self::Vector, range: ByteRange) -> Self::Vector;
    /// Marks the bytes that `a` or `b` marks.
    fn either(self, a: Self::Vector, b: Self::Vector) -> Self::Vector;
    /// One bit for each byte, the lowest for the first, set if the byte is marked.
    fn bits(self, marks: Self::Vector) -> u64;

    #[inline(always)]
    fn any(self, marks: Self::Vector) -> bool {
        self.bits(marks) != 0
    }

    /// The index of the first marked byte.
    #[inline(always)]
    fn first(self, marks: Self::Vector) -> Option<usize> {
        match self.bits(marks) {
            0 => None,
            bits => Some(bits.trailing_zeros() as usize),
        }
    }

    /// The bytes, and then zeros. Unless the lanes pad, they must be fewer than `WIDTH`.
    fn load_short(self, _bytes: &[u8]) -> Self::Vector {
        unreachable!("only narrow lanes are asked")
    }

    /// The bytes from the index `count` on, and then zeros. The count is at most `WIDTH`.
    fn shift_down(self, _bytes: Self::Vector, _count: usize) -> Self::Vector {
        unreachable!("only narrow lanes that do not pad are asked")
    }

    /// Looks each byte, which must be under 16, up in the table.
    fn look_up(self, _table: &[u8; 16], _nibbles: Self::Vector) -> Self::Vector {
        unreachable!("only lanes with a shuffle are asked")
    }

    /// Each byte divided by 16.
    fn high_nibbles(self, _bytes: Self::Vector) -> Self::Vector {
        unreachable!("only lanes with a shuffle are asked")
    }

    /// The buckets that each byte may belong to, by its low four or six bits.
    #[inline(always)]
    fn by_low_bits(self, probe: &TeddyProbe, bytes: Self::Vector) -> Self::Vector {
        self.look_up(&probe.low, self.and(bytes, self.splat(0x0F)))
    }

    /// The buckets that each byte may belong to, by its high four bits.
    #[inline(always)]
    fn by_high_bits(self, probe: &TeddyProbe, bytes: Self::Vector) -> Self::Vector {
        self.look_up(&probe.high, self.high_nibbles(bytes))
    }
}

/// Implements the arithmetic of [`Lanes`] by a CPU's instructions. A marked byte is zero.
#[allow(unused_macros, reason = "some targets have no vectors")]
macro_rules! arithmetic {
    (
        splat: $splat:ident, or: $or:ident, and: $and:ident, xor: $xor:ident, min: $min:ident,
        wrapping_sub: $wrapping_sub:ident, saturating_sub: $saturating_sub:ident
    ) => {
        #[inline(always)]
        unsafe fn load(self, bytes: *const u8) -> Self::Vector {
            // SAFETY: the caller vouches for the bytes, and any bytes are a vector.
            unsafe { bytes.cast::<Self::Vector>().read_unaligned() }
        }

        #[inline(always)]
        fn splat(self, byte: u8) -> Self::Vector {
            // SAFETY: `self` proves the feature.
            unsafe { $splat(byte as _) }
        }

        arithmetic!(or: $or, and: $and, xor: $xor, either: $min);

        #[inline(always)]
        fn zeros(self, bytes: Self::Vector) -> Self::Vector {
            bytes
        }

        #[inline(always)]
        fn nonzeros(self, bytes: Self::Vector) -> Self::Vector {
            // SAFETY: `self` proves the feature.
            unsafe { $saturating_sub(self.splat(1), bytes) }
        }

        #[inline(always)]
        fn within(self, bytes: Self::Vector, range: $crate::simd::ByteRange) -> Self::Vector {
            let (first, span) = (self.splat(range.first), self.splat(range.span));
            // SAFETY: `self` proves the feature.
            unsafe { $saturating_sub($wrapping_sub(bytes, first), span) }
        }
    };
    ($($name:ident: $intrinsic:ident),*) => {$(
        #[inline(always)]
        fn $name(self, a: Self::Vector, b: Self::Vector) -> Self::Vector {
            // SAFETY: `self` proves the feature.
            unsafe { $intrinsic(a, b) }
        }
    )*};
}
#[allow(unused_imports, reason = "some targets have no vectors")]
pub(super) use arithmetic;

/// The indices with which a shuffle of 16 bytes does `shift_down`. An index of 128 gives zero.
#[allow(dead_code, reason = "some targets have no vectors")]
#[inline(always)]
pub(super) fn shift_indices(count: usize) -> &'static [u8; 16] {
    const INDICES: &[u8; 32] = b"\x00\x01\x02\x03\x04\x05\x06\x07\x08\x09\x0A\x0B\x0C\x0D\x0E\x0F\
                                 \x80\x80\x80\x80\x80\x80\x80\x80\x80\x80\x80\x80\x80\x80\x80\x80";
    INDICES[count.min(16)..].first_chunk().unwrap_or(&[0x80; 16])
}

/// Fewer than 16 bytes as two little-endian words. Loads that overlap take the place of a loop.
#[inline(always)]
pub(super) fn short_words(bytes: &[u8]) -> [u64; 2] {
    let len = bytes.len();
    if let (Some(&head), Some(&tail)) = (bytes.first_chunk(), bytes.last_chunk()) {
        [u64::from_le_bytes(head), u64::from_le_bytes(tail) >> 8 >> (8 * (15 - len))]
    } else if let (Some(&head), Some(&tail)) = (bytes.first_chunk(), bytes.last_chunk()) {
        let tail = u64::from(u32::from_le_bytes(tail)) << (8 * (len - 4));
        [u64::from(u32::from_le_bytes(head)) | tail, 0]
    } else if len > 0 {
        let placed = |at: usize| u64::from(bytes[at]) << (8 * at);
        [placed(0) | placed(len / 2) | placed(len - 1), 0]
    } else {
        [0, 0]
    }
}
