//! The tables of a scan for up to many thousands of literals at once.
//!
//! A *literal* here is a sequence of byte sets. Its *key* is the eight bytes from a chosen offset on. Each
//! literal is in one of eight *buckets*, and a position is tested in three stages:
//!
//! 1. Each *gram*, the 2 to 4 bytes at a position, is hashed to a row of `vetoes`. The row says which
//!    buckets have no key that starts 0 to 4 bytes before such a gram.
//! 2. For a bucket that no row has vetoed, the bytes at the position are looked up among the `keys`.
//! 3. The literal of an equal key is compared in full.
//!
//! The first two stages ignore case. The method is that of Hyperscan's FDR (Wang and others, NSDI 2019),
//! in 64-bit integers, so it runs on every target. Where there are vectors with a shuffle, and at most a few hundred
//! keys, Teddy filters pick out the few positions that need those stages at all.

use crate::cells::Cells;
use crate::describe::data;
use crate::probes::TeddyProbe;

data!(
    pub struct Literals<'a> {
        /// Filters of `Literals::PROBES` probes each, at the offsets from zero on. Unless there are none, every key
        /// passes one of them.
        pub teddies: &'a [TeddyProbe],
        /// The bits of four bytes that make a gram.
        pub gram: u32,
        /// There are `2^row_bits` rows, which is one of `Literals::ROW_BITS`.
        pub row_bits: u32,
        /// Each row is three zeros and then a byte for each distance, from 4 down to 0, with a bit for
        /// each bucket. Three more zeros follow the last row.
        pub vetoes: &'a [u8],
        /// For each bucket, the bits of eight bytes that make a key.
        pub key_masks: [u64; 8],
        /// The keys with the hash `h` are those from `slots[h]` up to `slots[h + 1]`.
        pub slots: Cells<'a>,
        pub slot_bits: u32,
        /// A bit for each value of a longer hash, set if some key has it. Most lookups end here.
        pub present: &'a [u8],
        /// Eight bytes each.
        pub keys: &'a [u8],
        /// The literal of each key.
        pub owners: Cells<'a>,
        /// The bytes of each literal that come before its key.
        pub key_offsets: Cells<'a>,
        /// Literal `i` has the sets `spellings[starts[i]..starts[i + 1]]`.
        pub starts: Cells<'a>,
        pub spellings: Cells<'a>,
        /// For each set of bytes, 256 bits.
        pub sets: &'a [u8],
    }
);

impl Literals<'_> {
    /// The sizes of table for which the scan is compiled.
    pub const ROW_BITS: [u32; 3] = [9, 11, 14];
    /// The bytes of a key that a Teddy filter sees.
    pub const PROBES: usize = 6;
    /// The grams of a key that the first stage sees.
    pub const GRAMS: usize = 5;
    /// The hash for `present` has this many more bits than that for `slots`.
    pub const FINER_BITS: u32 = 4;
    /// The bits of a byte that the first two stages see.
    pub const FOLD: u8 = !0x20;

    /// The row of a gram.
    #[inline(always)]
    pub const fn row(gram: u32, row_bits: u32) -> usize {
        (gram.wrapping_mul(0x9E37_79B1) >> (32 - row_bits)) as usize
    }

    /// The hash of a key.
    #[inline(always)]
    pub const fn slot(key: u64, slot_bits: u32) -> usize {
        key.wrapping_mul(0x9E37_79B9_7F4A_7C15).wrapping_shr(64 - slot_bits) as usize
    }
}
