//! Checks of many bytes at once. They are safe, `const`, and free of branches, so LLVM vectorises them.

use automata_program::{ByteRange, Planes};

/// How far `byte` is outside a range; zero inside it.
#[inline(always)]
const fn distance(byte: u8, first: u8, span: u8) -> u8 {
    byte.wrapping_sub(first).saturating_sub(span)
}

#[inline(always)]
const fn min(a: u8, b: u8) -> u8 {
    if a < b { a } else { b }
}

/// Zero if `byte` is in one of the ranges.
#[inline(always)]
pub(crate) const fn outside(ranges: &[ByteRange], byte: u8) -> u8 {
    let (mut least, mut i) = (u8::MAX, 0);
    while i < ranges.len() {
        least = min(least, distance(byte, ranges[i].first, ranges[i].span));
        i += 1;
    }
    least
}

#[cfg_attr(not(debug_assertions), inline(always))]
const fn block_inside<const N: usize>(ranges: &[ByteRange], block: &[u8; N]) -> bool {
    let (mut any, mut i) = (0, 0);
    while i < N {
        any |= outside(ranges, block[i]);
        i += 1;
    }
    any == 0
}

/// What is left of `input` after the leading blocks of `N` bytes that lie wholly in the ranges.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) const fn skip_blocks<'a, const N: usize>(
    ranges: &[ByteRange],
    mut input: &'a [u8],
) -> &'a [u8] {
    while let Some((block, rest)) = input.split_first_chunk::<N>()
        && block_inside(ranges, block)
    {
        input = rest;
    }
    input
}

/// Whether every byte is in one of the ranges.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) const fn all_inside(ranges: &[ByteRange], input: &[u8]) -> bool {
    let len = input.len();
    if len > 32 {
        let rest = skip_blocks::<32>(ranges, skip_blocks::<256>(ranges, input));
        return rest.len() < 32 && block_inside(ranges, &chunk::<32>(input, len - 32));
    }
    if len < 8 {
        let (mut any, mut i) = (0, 0);
        while i < len {
            any |= outside(ranges, input[i]);
            i += 1;
        }
        return any == 0;
    }
    // Four overlapping pieces cover any length from 8 to 32, so there is no loop to mispredict.
    let last = len - 8;
    let (mut pieces, mut i) = ([0; 32], 0);
    while i < 4 {
        let start = if 8 * i < last { 8 * i } else { last };
        pieces.as_chunks_mut::<8>().0[i] = chunk(input, start);
        i += 1;
    }
    block_inside(ranges, &pieces)
}

#[inline(always)]
const fn chunk<const N: usize>(input: &[u8], start: usize) -> [u8; N] {
    match input.split_at_checked(start) {
        Some((_, rest)) if rest.len() >= N => match rest.first_chunk() {
            Some(chunk) => *chunk,
            None => [0; N],
        },
        _ => [0; N],
    }
}

#[cfg_attr(not(debug_assertions), inline(always))]
pub const fn fit(planes: Planes<'_>, input: &[u8]) -> bool {
    let Planes { len, planes: each } = planes;
    if input.len() != len {
        return false;
    } else if len < 16 {
        return fit_eight(planes, input, 0) & fit_eight(planes, input, len - 8);
    }
    let (mut any, mut next) = ([0; 16], 0);
    while next < len {
        let start = if next + 16 < len { next } else { len - 16 };
        let (bytes, mut least, mut p) = (chunk::<16>(input, start), [u8::MAX; 16], 0);
        while p < each.len() {
            let firsts = chunk::<16>(each[p].firsts, start);
            let spans = chunk::<16>(each[p].spans, start);
            let mut i = 0;
            while i < 16 {
                least[i] = min(least[i], distance(bytes[i], firsts[i], spans[i]));
                i += 1;
            }
            p += 1;
        }
        let mut i = 0;
        while i < 16 {
            any[i] |= least[i];
            i += 1;
        }
        next += 16;
    }
    block_inside(&[ByteRange { first: 0, span: 0 }], &any)
}

/// Checks eight bytes in one word, since LLVM takes so short a vector apart.
#[cfg_attr(not(debug_assertions), inline(always))]
const fn fit_eight(planes: Planes<'_>, input: &[u8], start: usize) -> bool {
    const TOPS: u64 = u64::from_le_bytes([0x80; 8]);
    let (bytes, mut inside, mut p) = (u64::from_le_bytes(chunk(input, start)), 0, 0);
    while p < planes.planes.len() {
        let firsts = u64::from_le_bytes(chunk(planes.planes[p].firsts, start));
        let spans = u64::from_le_bytes(chunk(planes.planes[p].spans, start));
        // The top bit of each byte stops a borrow, and is worked out apart.
        let above = ((bytes | TOPS) - (firsts & !TOPS)) ^ ((bytes ^ !firsts) & TOPS);
        let low_bits_fit = (spans | TOPS) - (above & !TOPS);
        inside |= (spans & !above) | (!(spans ^ above) & low_bits_fit);
        p += 1;
    }
    inside & TOPS == TOPS
}

#[cfg(test)]
mod tests {
    use std::vec;

    use automata_program::Plane;

    use super::*;

    #[test]
    #[cfg_attr(miri, ignore = "it tries arithmetic, and takes too long")]
    fn a_short_word_fits_exactly_the_bytes_of_its_ranges() {
        for first in 0..=u8::MAX {
            for span in 0..=u8::MAX - first {
                let plane = Plane { firsts: vec![first; 9].leak(), spans: vec![span; 9].leak() };
                let planes = Planes { len: 9, planes: vec![plane].leak() };
                for (byte, at) in (0..=u8::MAX).zip((0..9).cycle()) {
                    let mut word = [first + span / 2; 9];
                    word[at] = byte;
                    assert_eq!(fit(planes, &word), (first..=first + span).contains(&byte));
                }
            }
        }
    }
}
