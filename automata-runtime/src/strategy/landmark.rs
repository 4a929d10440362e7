//! Finds the next place where a landmark stands.
//!
//! The finder's few probes were chosen by a guess at the input. Where they keep passing and the rest of
//! the landmark is not there, the offsets at which the input differed are probed instead.

use automata_program::{ByteProbe, Finder, Landmark, Scout};

use super::hits::Hits;
use super::scout::{self, Credit};
use crate::engine::shareable::shareable;
use crate::engine::steps;
use crate::simd::{BLOCK, Block};

/// This many false hits in so few bytes take longer than scanning those bytes does.
const FALSE_HITS: u8 = 8;
const DENSE: usize = 2048;

shareable!(
    pub(super) fn find(
        landmark: &Landmark<'_>,
        input: &[u8],
        mut from: usize,
        hits: &mut Hits,
    ) -> Option<usize> {
        while from < input.len() {
            let mut block = match hits.kept(from) {
                Some(block) => block,
                None => scan::<SHARED>(landmark, input, from, hits),
            };
            while block.hits != 0 {
                let at = block.start + block.hits.trailing_zeros() as usize;
                let Some(offset) =
                    mismatch(landmark, input.get(at..)?.get(..landmark.values.len())?)
                else {
                    return Some(at);
                };
                steps::count(1 + offset / 8);
                note_false_hit(landmark, hits, at, offset);
                block.hits &= block.hits - 1;
            }
            from = block.start + BLOCK;
        }
        None
    }
);

#[cfg_attr(not(debug_assertions), inline(always))]
fn scan<const SHARED: bool>(
    landmark: &Landmark<'_>,
    input: &[u8],
    mut from: usize,
    hits: &mut Hits,
) -> Block {
    if let Some(mut scout) = landmark.scout
        && hits.scouting.allows(landmark.finder, input.len() - from)
    {
        if let Some([_, offset]) = hits.learnt
            && let ByteProbe { ignored: 0, value: byte, .. } = probe(landmark, offset)
        {
            scout = Scout { offset, byte };
        }
        let block;
        (block, hits.scouting) = scout::scan(scout, &landmark.finder, input, from, hits.scouting);
        if hits.scouting != Credit::SPENT {
            hits.block = block;
            return block;
        }
        from = block.start;
    }
    match (landmark.finder, hits.learnt) {
        // As many probes as were planned need no other kernel.
        (Finder::Bytes(planned @ [first, ..]), Some([older, newer]))
            if landmark.values.len() > planned.len() =>
        {
            let probes = [probe(landmark, older), probe(landmark, newer), *first];
            hits.scan::<SHARED>(Finder::Bytes(&probes[..planned.len().clamp(2, 3)]), input, from)
        }
        _ => hits.scan::<SHARED>(landmark.finder, input, from),
    }
}

/// The first offset at which `bytes`, which are as many as the landmark's, differ from it.
#[cfg_attr(not(debug_assertions), inline(always))]
fn mismatch(landmark: &Landmark<'_>, bytes: &[u8]) -> Option<usize> {
    let word = |bytes: &[u8], at: usize| {
        bytes.get(at..).and_then(<[u8]>::first_chunk).map_or(0, |chunk| u64::from_le_bytes(*chunk))
    };
    let Some(last) = bytes.len().checked_sub(8) else {
        return (0..bytes.len()).find(|&at| {
            let ByteProbe { ignored, value, .. } = probe(landmark, at as u8);
            bytes[at] | ignored != value
        });
    };
    let mut next = 0;
    while next < bytes.len() {
        let at = next.min(last);
        let difference = (word(bytes, at) | word(landmark.ignored, at)) ^ word(landmark.values, at);
        if difference != 0 {
            return Some(at + difference.trailing_zeros() as usize / 8);
        }
        next += 8;
    }
    None
}

#[inline(always)]
fn probe(landmark: &Landmark<'_>, offset: u8) -> ByteProbe {
    let byte = |bytes: &[u8]| bytes.get(usize::from(offset)).copied().unwrap_or(0);
    ByteProbe {
        offset: offset.into(),
        ignored: byte(landmark.ignored),
        value: byte(landmark.values),
    }
}

#[inline(always)]
fn note_false_hit(landmark: &Landmark<'_>, hits: &mut Hits, at: usize, offset: usize) {
    let (since, count) = hits.false_hits;
    hits.false_hits = if count < FALSE_HITS { (since, count + 1) } else { (at, 0) };
    let (FALSE_HITS, Finder::Bytes([first, ..])) = (count, landmark.finder) else { return };
    if at.wrapping_sub(since) < DENSE {
        let older = match hits.learnt {
            Some([_, newer]) => newer,
            None => {
                // The byte that keeps differing may not occur at all.
                hits.scouting = Credit::FULL;
                first.offset.min(landmark.values.len() - 1) as u8
            }
        };
        hits.learnt = Some([older, offset as u8]);
    }
}
