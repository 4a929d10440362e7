//! Finds the hits of a finder by searching for one of its bytes alone, for as long as that byte is rare.
//!
//! The planner can only guess at the input. A search for one byte is several times quicker than any
//! finder, so it is always worth a try on a long input.

use automata_program::{ByteProbe, Finder, RareByte};

use crate::engine::steps;
use crate::simd::{self, BLOCK, Block};

/// What is left of the time that the search for the byte has saved. Skipped input adds to it, each hit takes from it,
/// and at zero the finder takes over. It is kept as its difference from the first credit, so that a new cursor is all zeros.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Credit(u8);

impl Credit {
    const FIRST: u8 = 24;
    pub(super) const FULL: Self = Self::new(Self::FIRST);
    pub(super) const SPENT: Self = Self::new(0);

    #[inline(always)]
    const fn new(units: u8) -> Self {
        Self(units.wrapping_sub(Self::FIRST))
    }

    #[inline(always)]
    const fn units(self) -> u8 {
        self.0.wrapping_add(Self::FIRST)
    }

    /// Whether to search for the byte in place of `finder`, with so many bytes left.
    #[inline(always)]
    pub(super) fn allows(self, finder: Finder<'_>, left: usize) -> bool {
        left >= 4 << stride_bits(finder) && self != Self::SPENT
    }
}

/// The search earns one unit of credit for each `1 << stride_bits` bytes that it skips, and a block with one hit costs
/// three. Beside a slow finder it earns sooner, since it saves more time.
#[inline(always)]
fn stride_bits(finder: Finder<'_>) -> u32 {
    if matches!(finder, Finder::Bytes(_)) { 8 } else { 6 }
}

/// The first block in which `finder` passes where the rare byte stands. If the credit is spent first, the block
/// only tells where to go on.
#[inline(never)]
pub(super) fn scan(
    rare_byte: RareByte,
    finder: &Finder<'_>,
    input: &[u8],
    mut from: usize,
    credit: Credit,
) -> (Block, Credit) {
    let mut credit = credit.units();
    let probe = ByteProbe { offset: rare_byte.offset.into(), ignored: 0, value: rare_byte.byte };
    loop {
        let mut block = simd::by_bytes::<false>(&[probe], input, from);
        let skipped = block.start.saturating_sub(from);
        steps::count(skipped);
        if block.hits == 0 {
            return (block, Credit::new(credit));
        }
        let earned = (usize::from(credit) + (skipped >> stride_bits(*finder))).min(64) as u8;
        credit = earned.saturating_sub(2 + block.hits.count_ones() as u8);
        let mut left = if credit == 0 { 0 } else { block.hits };
        while left != 0 {
            let bit = left.trailing_zeros();
            block.hits ^= u64::from(!passes(finder, input, block.start + bit as usize)) << bit;
            left &= left - 1;
        }
        if block.hits != 0 {
            return (block, Credit::new(credit));
        }
        from = block.start + BLOCK;
    }
}

/// What the finder's kernel would say of one position.
#[inline(always)]
fn passes(finder: &Finder<'_>, input: &[u8], at: usize) -> bool {
    let byte = |offset: usize| input.get(at + offset).copied();
    match *finder {
        Finder::Bytes(probes) => probes.iter().all(|probe| {
            byte(probe.offset).is_some_and(|byte| byte | probe.ignored == probe.value)
        }),
        Finder::Teddy(probes) => {
            let buckets = probes.iter().fold(u8::MAX, |buckets, probe| {
                let byte = usize::from(byte(probe.offset).unwrap_or(0));
                buckets & probe.low[byte % 16] & probe.high[byte / 16]
            });
            buckets != 0
        }
        Finder::Ranges(_) | Finder::Words(_) => true,
    }
}
