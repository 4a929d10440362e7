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
        Teddy(&'a [TeddyProbe]),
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
    /// Gives, as bits, which of eight buckets of literals may have this byte at `offset`: those in both
    /// `high[byte / 16]` and `low[byte % 16]`.
    pub struct TeddyProbe {
        pub offset: usize,
        pub low: [u8; 16],
        pub high: [u8; 16],
        /// Where six bits can be looked up at once, `six[byte % 64]` takes the place of `low`. Alone it
        /// would take letters for digits and punctuation, such as `t` for `4` and `n` for `.`.
        pub six: [u8; 64],
    }
);
