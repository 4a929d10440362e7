//! What a vector search asks of the byte at one offset from each position.

use crate::describe::data;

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

impl TeddyProbe {
    pub const BUCKETS: usize = 8;

    /// A probe that no byte passes.
    #[inline]
    pub const fn new(offset: usize) -> Self {
        Self { offset, low: [0; 16], high: [0; 16], six: [0; 64] }
    }

    /// Lets a byte pass in one of the eight buckets.
    #[inline]
    pub const fn allow(&mut self, byte: u8, bucket: usize) {
        self.low[byte as usize % 16] |= 1 << bucket;
        self.high[byte as usize / 16] |= 1 << bucket;
        self.six[byte as usize % 64] |= 1 << bucket;
    }
}
