//! Finds the next place where a needle stands.
//!
//! The finder's few probes were chosen by a guess at the input. Where they keep passing and the rest of
//! the needle is not there, the offsets at which the input differed are probed instead.

use automata_program::{ByteProbe, Finder, Needle, RareByte};

use super::hits::Hits;
use super::rare_byte::{self, Credit};
use crate::engine::shareable::shareable;
use crate::engine::steps;
use crate::simd::{BLOCK, Block};
use crate::switches::Mechanism;
use crate::tuning::REST;

/// This many false hits within `REST` bytes take longer than scanning those bytes does.
const FALSE_HITS: u8 = 8;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(in crate::strategy) enum Precision {
    Exact,
    Inexact,
}

shareable!(
    /// The first place from `from` on where the needle stands. Where even learnt probes keep passing in vain, an
    /// `Inexact` search also gives some places that lack it. Those count as false candidates, and so lead to a trial of
    /// the other filters.
    pub(in crate::strategy) fn find(
        needle: &Needle<'_>,
        precision: Precision,
        input: &[u8],
        mut from: usize,
        hits: &mut Hits,
    ) -> Option<usize> {
        while from < input.len() {
            let mut block = match hits.kept(from) {
                Some(block) => block,
                None => scan::<SHARED>(needle, input, from, hits),
            };
            while block.hits != 0 {
                let at = block.start + block.hits.trailing_zeros() as usize;
                let Some(offset) = mismatch(needle, input.get(at..)?.get(..needle.values.len())?)
                else {
                    return Some(at);
                };
                steps::count(1 + offset / 8);
                if note_false_hit(needle, hits, at, offset) && precision == Precision::Inexact {
                    return Some(at);
                }
                block.hits &= block.hits - 1;
            }
            from = block.start + BLOCK;
        }
        None
    }
);

#[cfg_attr(not(debug_assertions), inline(always))]
fn scan<const SHARED: bool>(
    needle: &Needle<'_>,
    input: &[u8],
    mut from: usize,
    hits: &mut Hits,
) -> Block {
    if let Some(mut rare_byte) = needle.rare_byte
        && Mechanism::RareByte.is_on()
        && hits.rare_byte_credit.allows(needle.finder, input.len() - from)
    {
        if let Some([_, offset]) = hits.learnt
            && let ByteProbe { ignored: 0, value: byte, .. } = probe(needle, offset)
        {
            rare_byte = RareByte { offset, byte };
        }
        let block;
        (block, hits.rare_byte_credit) =
            rare_byte::scan(rare_byte, &needle.finder, input, from, hits.rare_byte_credit);
        if hits.rare_byte_credit != Credit::SPENT {
            return hits.keep(block);
        }
        from = block.start;
    }
    match (needle.finder, hits.learnt) {
        // The learnt probes take the place of planned ones. With their number unchanged, the program links no other
        // kernel.
        (Finder::Bytes(planned @ [first, ..]), Some([older, newer]))
            if needle.values.len() > planned.len() =>
        {
            let probes = [probe(needle, older), probe(needle, newer), *first];
            hits.scan::<SHARED>(Finder::Bytes(&probes[..planned.len().clamp(2, 3)]), input, from)
        }
        _ => hits.scan::<SHARED>(needle.finder, input, from),
    }
}

/// The first offset at which `bytes`, which are as many as the needle's, differ from it.
#[cfg_attr(not(debug_assertions), inline(always))]
fn mismatch(needle: &Needle<'_>, bytes: &[u8]) -> Option<usize> {
    let word = |bytes: &[u8], at: usize| {
        bytes.get(at..).and_then(<[u8]>::first_chunk).map_or(0, |chunk| u64::from_le_bytes(*chunk))
    };
    let Some(last) = bytes.len().checked_sub(8) else {
        return (0..bytes.len()).find(|&at| {
            let ByteProbe { ignored, value, .. } = probe(needle, at as u8);
            bytes[at] | ignored != value
        });
    };
    let mut next = 0;
    while next < bytes.len() {
        let at = next.min(last);
        let difference = (word(bytes, at) | word(needle.ignored, at)) ^ word(needle.values, at);
        if difference != 0 {
            return Some(at + difference.trailing_zeros() as usize / 8);
        }
        next += 8;
    }
    None
}

#[inline(always)]
fn probe(needle: &Needle<'_>, offset: u8) -> ByteProbe {
    let byte = |bytes: &[u8]| bytes.get(usize::from(offset)).copied().unwrap_or(0);
    ByteProbe { offset: offset.into(), ignored: byte(needle.ignored), value: byte(needle.values) }
}

/// Counts a false hit, which has differed from the needle at `offset`. If they are dense, that offset is probed from
/// now on. Tells whether they are dense even with probes that were learnt before.
#[inline(always)]
fn note_false_hit(needle: &Needle<'_>, hits: &mut Hits, at: usize, offset: usize) -> bool {
    let (since, count) = hits.false_hits;
    hits.false_hits = if count < FALSE_HITS { (since, count + 1) } else { (at, 0) };
    let (FALSE_HITS, Finder::Bytes([first, ..])) = (count, needle.finder) else { return false };
    if at.wrapping_sub(since) >= REST || !Mechanism::LearntProbes.is_on() {
        return false;
    }
    let older = match hits.learnt {
        Some([_, newer]) => newer,
        None => {
            // The byte that keeps differing may not occur at all.
            hits.rare_byte_credit = Credit::FULL;
            first.offset.min(needle.values.len() - 1) as u8
        }
    };
    hits.learnt.replace([older, offset as u8]).is_some()
}
