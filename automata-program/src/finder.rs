//! The tests that vector instructions put to many positions at once.

use crate::bytes::ByteRange;
use crate::describe::data;

data!(
    pub enum Finder<'a> {
        /// Passes the bytes in one of the ranges.
        Ranges(&'a [ByteRange]),
        /// Passes where every probe sees its byte.
        Bytes(&'a [ByteProbe]),
        /// Passes where the probes agree on a bucket.
        Buckets(&'a [BucketProbe]),
    }
);

data!(
    /// Passes if the byte at `offset`, with the bits of `ignored` set, is `value`. One probe thus sees
    /// both cases of a letter.
    #[derive(Debug)]
    pub struct ByteProbe {
        pub offset: usize,
        pub ignored: u8,
        pub value: u8,
    }
);

data!(
    /// Gives, as bits, which of eight buckets of literals may have this byte at `offset`. There are two
    /// tables for it, since CPUs differ in how many bits of a byte they can look up at once.
    pub struct BucketProbe {
        pub offset: usize,
        /// The buckets are those in both `low[byte % 16]` and `high[byte / 16]`.
        pub low: [u8; 16],
        pub high: [u8; 16],
        /// The buckets are `six[byte % 64]`.
        pub six: [u8; 64],
    }
);

data!(
    /// Any set of bytes, laid out so that shuffles can look a whole vector up in it.
    pub struct NibbleSet {
        /// A byte is in the set if bit `byte / 16 % 8` of `halves[byte / 128][byte % 16]` is set.
        pub halves: [[u8; 16]; 2],
    }
);

impl NibbleSet {
    pub const EMPTY: Self = Self { halves: [[0; 16]; 2] };

    pub const fn insert(&mut self, byte: u8) {
        self.halves[byte as usize / 128][byte as usize % 16] |= 1 << (byte / 16 % 8);
    }

    #[inline(always)]
    pub const fn contains(&self, byte: u8) -> bool {
        self.halves[byte as usize / 128][byte as usize % 16] >> (byte / 16 % 8) & 1 == 1
    }
}
