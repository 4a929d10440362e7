//! [`Lanes`] for every processor: the bytes of an integer, and single bytes for filters with tables.
#![allow(unsafe_code)]

use super::filters::Filter;
use super::lanes::{Lanes, short_words};
use super::scan::Loop;
use super::{ByteRange, TeddyProbe};

pub(super) const BASELINE: Words = Words;

#[inline(always)]
pub(super) fn run<S: Loop, F: Filter>(filter: F, input: &[u8], from: usize) -> S::Found {
    // A 16-bit processor has no integer that is worth the code.
    if F::SHUFFLES || usize::BITS == 16 {
        S::start(Bytes, filter, input, from)
    } else {
        S::start(Words, filter, input, from)
    }
}

#[cfg(not(any(target_pointer_width = "64", target_arch = "wasm32")))]
pub(super) use Words32 as Words;
/// The widest integers that the target computes with at once.
#[cfg(any(target_pointer_width = "64", target_arch = "wasm32"))]
pub(super) use Words64 as Words;

/// The first byte is the lowest in either byte order. A marked byte has its top bit set.
macro_rules! words {
    ($name:ident: $word:ty, gathered by $gather:literal) => {
        #[derive(Clone, Copy)]
        #[allow(dead_code, reason = "a target uses one width")]
        pub(super) struct $name;

        impl Lanes for $name {
            type Vector = $word;
            type Narrow = Self;
            const WIDTH: usize = size_of::<$word>();

            integer!($word);

            #[inline(always)]
            fn splat(self, byte: u8) -> $word {
                <$word>::MAX / 0xFF * <$word>::from(byte)
            }

            #[inline(always)]
            fn zeros(self, bytes: $word) -> $word {
                !self.nonzeros(bytes)
            }

            #[inline(always)]
            fn nonzeros(self, bytes: $word) -> $word {
                ((bytes & self.splat(0x7F)) + self.splat(0x7F)) | bytes
            }

            /// The sums are of seven bits, so that no carry leaves its byte.
            #[inline(always)]
            fn within(self, bytes: $word, ByteRange { first, span }: ByteRange) -> $word {
                let last = first.wrapping_add(span);
                let low = bytes & self.splat(0x7F);
                let from_first = low + self.splat(0x80 - first % 0x80);
                let past_last = low + self.splat(0x7F - last % 0x80);
                // Set in the bytes whose top bit is not that of `first`.
                let across = bytes ^ self.splat(first);
                if span < 0x80 - first % 0x80 {
                    (from_first ^ past_last) & !across
                } else if (first ^ last) >= 0x80 {
                    (from_first & !across) | (across & !past_last)
                } else {
                    from_first | across | !past_last
                }
            }

            /// The product gathers one bit of each byte in the top byte.
            #[inline(always)]
            fn bits(self, marks: $word) -> u64 {
                let gathered = (marks >> 7 & self.splat(1)).wrapping_mul($gather);
                u64::from(gathered.to_be_bytes()[0])
            }

            #[inline(always)]
            fn any(self, marks: $word) -> bool {
                marks & self.splat(0x80) != 0
            }

            #[inline(always)]
            fn first(self, marks: $word) -> Option<usize> {
                match marks & self.splat(0x80) {
                    0 => None,
                    marks => Some(marks.trailing_zeros() as usize / 8),
                }
            }
        }
    };
}

/// What all integers do alike.
macro_rules! integer {
    ($word:ty) => {
        #[inline(always)]
        fn narrow(self) -> Self {
            self
        }

        #[inline(always)]
        unsafe fn load(self, bytes: *const u8) -> $word {
            // SAFETY: the caller vouches for the bytes, and an array of them needs no alignment.
            <$word>::from_le_bytes(unsafe { *bytes.cast() })
        }

        #[inline(always)]
        fn load_short(self, bytes: &[u8]) -> $word {
            short_words(bytes)[0] as $word
        }

        #[inline(always)]
        fn shift_down(self, bytes: $word, count: usize) -> $word {
            bytes.unbounded_shr(8 * count as u32)
        }

        integer!(or: |, and: &, xor: ^, either: |);
    };
    ($($name:ident: $operator:tt),*) => {$(
        #[inline(always)]
        fn $name(self, a: Self::Vector, b: Self::Vector) -> Self::Vector {
            a $operator b
        }
    )*};
}

words!(Words64: u64, gathered by 0x0102_0408_1020_4080);
words!(Words32: u32, gathered by 0x0102_0408);

/// One byte at a time. A marked byte is not zero.
#[derive(Clone, Copy)]
pub(super) struct Bytes;

impl Lanes for Bytes {
    type Vector = u8;
    type Narrow = Self;
    const WIDTH: usize = 1;
    const SIX_BITS: bool = true;

    integer!(u8);

    #[inline(always)]
    fn splat(self, byte: u8) -> u8 {
        byte
    }

    #[inline(always)]
    fn zeros(self, byte: u8) -> u8 {
        u8::from(byte == 0)
    }

    #[inline(always)]
    fn nonzeros(self, byte: u8) -> u8 {
        byte
    }

    #[inline(always)]
    fn within(self, byte: u8, range: ByteRange) -> u8 {
        u8::from(byte.wrapping_sub(range.first) <= range.span)
    }

    #[inline(always)]
    fn bits(self, marks: u8) -> u64 {
        u64::from(marks != 0)
    }

    #[inline(always)]
    fn by_low_bits(self, probe: &TeddyProbe, byte: u8) -> u8 {
        probe.six[usize::from(byte % 64)]
    }

    #[inline(always)]
    fn by_high_bits(self, probe: &TeddyProbe, byte: u8) -> u8 {
        probe.high[usize::from(byte / 16)]
    }
}
