//! The shift loop over a short input, for a machine that reads bytes.
//!
//! There the costliest step is a wrong guess at where the loop ends. So this loop takes eight bytes at a
//! time, and the last seven steps are always taken, and dropped if the input has ended.

use automata_program::SHIFT;

#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) const fn over_short(rows: &[u64; 256], state: usize, input: &[u8]) -> usize {
    let (mut bits, mut rest) = (state as u64, input);
    while let Some((chunk, tail)) = rest.split_first_chunk::<8>() {
        (bits, rest) = (over(rows, bits, chunk), tail);
    }
    (bits, rest) = over_if_there::<4>(rows, bits, rest);
    (bits, rest) = over_if_there::<2>(rows, bits, rest);
    over_if_there::<1>(rows, bits, rest).0 as usize % (1 << SHIFT)
}

#[inline(always)]
const fn over_if_there<'a, const N: usize>(
    rows: &[u64; 256],
    bits: u64,
    input: &'a [u8],
) -> (u64, &'a [u8]) {
    let is_there = input.len() >= N;
    let (chunk, rest) = match input.split_first_chunk::<N>() {
        Some(parts) => parts,
        None => (const { &[0; N] }, input),
    };
    let mask = (is_there as u64).wrapping_neg();
    (bits ^ (bits ^ over(rows, bits, chunk)) & mask, rest)
}

#[inline(always)]
const fn over<const N: usize>(rows: &[u64; 256], mut bits: u64, chunk: &[u8; N]) -> u64 {
    let mut at = 0;
    while at < N {
        bits = rows[chunk[at] as usize].wrapping_shr(bits as u32);
        at += 1;
    }
    bits
}
