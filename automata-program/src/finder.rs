//! The tests that vector instructions put to many positions at once.

use crate::bytes::ByteRange;
use crate::describe::data;
use crate::literals::Literals;

data!(
    pub enum Finder<'a> {
        /// Passes the bytes in one of the ranges.
        Ranges(&'a [ByteRange]),
        /// Passes where every probe sees its byte.
        Bytes(&'a [ByteProbe]),
        /// Passes where the probes agree on a bucket.
        Buckets(&'a [BucketProbe]),
        /// Passes where one of many literals starts. It needs no vectors.
        Words(&'a Literals<'a>),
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
