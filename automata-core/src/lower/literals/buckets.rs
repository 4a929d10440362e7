//! Keys in; out, the length of a gram and the bucket of each key, such that few positions pass.
//!
//! A bucket passes a position if, at each distance, any one of its keys would. So short keys, which say
//! nothing at the greater distances, are kept apart from long ones.

use automata_program::Literals;

use super::keys::{Folded, KEY_BYTES, Key};
use crate::order::sort_by_number;

pub(super) const BUCKETS: usize = 8;
/// The sorted keys are cut into about this many pieces, which are what a bucket is made of.
const PIECES: usize = 32;

/// For each distance, the share of positions that pass.
type Shares = [f32; Literals::GRAMS];

pub(super) struct Partition {
    pub(super) gram: usize,
    /// The indices of each bucket's keys.
    pub(super) buckets: Vec<Vec<usize>>,
    /// The lookups and comparisons that one position is likely to cause.
    cost: f32,
}

fn spellings(gram: &[Option<&Folded>]) -> usize {
    let mut count = 1;
    for set in gram {
        count *= set.map_or(128, |set| set.bytes.len());
    }
    count
}

/// Whether the gram has so many spellings that it would fill the table, or take long to.
pub(super) fn is_vague(gram: &[Option<&Folded>], row_bits: u32) -> bool {
    spellings(gram) > 128 << u32::from(row_bits > Literals::ROW_BITS[0])
}

pub(super) fn partition(keys: &[Key<'_>], row_bits: u32) -> Partition {
    let mut order: Vec<_> = (0..keys.len()).collect();
    // Keys that start alike share their grams.
    sort_by_number(&mut order, &|&index| {
        let byte = |at: usize| keys[index].sets[at].map_or(0, |set| u64::from(set.bytes[0]));
        (keys[index].length as u64) << 16 | byte(0) << 8 | byte(1)
    });
    let mut cuts = vec![0];
    for end in 1..=order.len() {
        let (start, ends) = (cuts[cuts.len() - 1], end == order.len());
        if ends
            || keys[order[end]].length != keys[order[start]].length
            || (end - start) * PIECES >= order.len()
        {
            cuts.push(end);
        }
    }
    let mut best = cheapest(keys, &order, &cuts, 2, row_bits);
    for gram in 3..=4 {
        let longer = cheapest(keys, &order, &cuts, gram, row_bits);
        if longer.cost < best.cost {
            best = longer;
        }
    }
    best
}

/// Divides the keys, in this `order` and only at the `cuts`, by dynamic programming.
fn cheapest(
    keys: &[Key<'_>],
    order: &[usize],
    cuts: &[usize],
    gram: usize,
    row_bits: u32,
) -> Partition {
    let mut pieces = vec![Shares::default(); cuts.len() - 1];
    for (piece, shares) in pieces.iter_mut().enumerate() {
        for &index in &order[cuts[piece]..cuts[piece + 1]] {
            for (distance, share) in shares.iter_mut().enumerate() {
                *share += passing(&keys[index].sets[distance..distance + gram], row_bits);
            }
        }
    }
    let equal = equal_keys(keys, order, cuts);
    // `best[end]` is the cost and the starts of the cheapest buckets so far for the pieces before `end`.
    let mut best = vec![(f32::MAX, Vec::new()); cuts.len()];
    best[0].0 = 0.0;
    for _ in 0..BUCKETS {
        for end in (1..cuts.len()).rev() {
            let mut shares = Shares::default();
            for start in (0..end).rev() {
                let (mut cost, mut distance) = (1.0, 0);
                while distance < Literals::GRAMS {
                    shares[distance] += pieces[start][distance];
                    // Grams overlap, so each after the first tells less than it would alone.
                    let share = shares[distance].min(1.0);
                    cost *= if distance == 0 { share } else { share.sqrt() };
                    distance += 1;
                }
                // The first key is the shortest, and the others are cut to its length.
                let length = keys[order[cuts[start]]].length;
                let mut piece = start;
                while piece < end {
                    (cost, piece) = (cost + equal[piece][length], piece + 1);
                }
                if best[start].0 + cost < best[end].0 {
                    best[end] = (best[start].0 + cost, [&best[start].1[..], &[start]].concat());
                }
            }
        }
    }
    let (cost, mut starts) = best.swap_remove(pieces.len());
    starts.push(pieces.len());
    let buckets = starts.windows(2).map(|ends| order[cuts[ends[0]]..cuts[ends[1]]].to_vec());
    Partition { gram, buckets: buckets.collect(), cost }
}

/// The share of positions that have such a gram, or one with the same row.
fn passing(gram: &[Option<&Folded>], row_bits: u32) -> f32 {
    if is_vague(gram, row_bits) {
        return 1.0;
    }
    let mut chance = 0.5;
    for set in gram.iter().flatten() {
        chance *= 2.0 * set.chance;
    }
    chance + spellings(gram) as f32 / (1 << row_bits) as f32
}

/// For each piece and each length of key, the keys that are likely to be equal to a position's bytes.
fn equal_keys(keys: &[Key<'_>], order: &[usize], cuts: &[usize]) -> Vec<[f32; KEY_BYTES + 1]> {
    let mut equal = vec![[0.0; KEY_BYTES + 1]; cuts.len() - 1];
    for (piece, sums) in equal.iter_mut().enumerate() {
        for &index in &order[cuts[piece]..cuts[piece + 1]] {
            let mut chance = 1.0;
            for (length, sum) in sums.iter_mut().enumerate().take(keys[index].length + 1) {
                *sum += chance;
                let set = keys[index].sets.get(length).copied().flatten();
                chance *= set.map_or(1.0, |set| 2.0 * set.chance);
            }
        }
    }
    equal
}
