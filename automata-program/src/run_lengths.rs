//! The classes of characters as run lengths: about a byte for each change of class.

use crate::cells::Cells;
use crate::describe::data;

data!(
    pub struct RunLengths<'a> {
        /// The first character of each block of `runs`.
        pub firsts: &'a [u32],
        /// Each run is a length, and then `bits` bits that index `palette`. It is written seven bits a byte,
        /// high ones first, with the top bit set on all bytes but the last.
        pub runs: &'a [u8],
        pub bits: u32,
        pub palette: Cells<'a>,
    }
);

impl RunLengths<'_> {
    /// The bytes of a block, which bound the work of one look-up.
    pub const BLOCK: usize = 64;

    /// The class of `scalar`, and the end of its run.
    #[inline(always)]
    pub const fn find(&self, scalar: u32) -> (usize, u32) {
        let (run, end) = search(self.firsts, self.runs, self.bits, scalar);
        (self.palette.get((run & ((1 << self.bits) - 1)) as usize), end)
    }
}

/// The run that holds `scalar`, and its end. A search has several callers, which can share this.
#[inline]
const fn search(firsts: &[u32], runs: &[u8], bits: u32, scalar: u32) -> (u32, u32) {
    let (mut block, mut end) = (0, 0);
    while block < firsts.len() && firsts[block] <= scalar {
        (block, end) = (block + 1, firsts[block]);
    }
    let (mut at, mut run) = (block.wrapping_sub(1).wrapping_mul(RunLengths::BLOCK), 0);
    while at < runs.len() {
        run = run << 7 | runs[at] as u32 & 0x7F;
        if runs[at] < 0x80 {
            end += run >> bits;
            if scalar < end {
                break;
            }
            run = 0;
        }
        at += 1;
    }
    (run, end)
}
