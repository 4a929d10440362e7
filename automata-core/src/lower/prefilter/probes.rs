//! Spellings in, the few offsets and tests that tell them from other text most cheaply out.

use automata_program::{BucketProbe, ByteProbe, Finder};

use crate::analysis::bytes::{ByteSet, Frequencies};
use crate::analysis::spellings::Spelling;
use crate::lower::arena::Arena;

const BUCKETS: usize = 8;

/// What a kernel costs: at all, for each probe, and for each candidate.
struct Prices {
    scan: f32,
    probe: f32,
    most_probes: usize,
    candidate: f32,
}

/// The cheaper finder and its cost; `None` if most positions would pass.
pub(super) fn choose<'a>(
    arena: &'a Arena,
    spellings: &[Spelling],
    candidate: f32,
    frequencies: &Frequencies,
) -> Option<(f32, Finder<'a>)> {
    let bytes = by_bytes(arena, spellings, candidate, frequencies);
    let best = if bytes.as_ref().is_some_and(|(cost, _)| *cost < super::GOOD_ENOUGH) {
        bytes
    } else {
        bytes
            .into_iter()
            .chain(by_buckets(arena, spellings, candidate, frequencies))
            .min_by(|a, b| a.0.total_cmp(&b.0))
    };
    best.filter(|(cost, _)| *cost < candidate / 5.0)
}

fn by_bytes<'a>(
    arena: &'a Arena,
    spellings: &[Spelling],
    candidate: f32,
    frequencies: &Frequencies,
) -> Option<(f32, Finder<'a>)> {
    let (mut probes, mut chances) = (Vec::new(), Vec::new());
    for offset in 0..spellings.iter().map(Vec::len).min()? {
        let set = spellings.iter().fold(ByteSet::default(), |set, s| set.union(s[offset].0));
        let first = set.iter().next()?;
        let ignored = set.iter().fold(0, |bits, byte| bits | byte ^ first);
        // Every byte that passes is `first` with some of the ignored bits changed.
        let (mut passing, mut bits) = (ByteSet::default(), ignored);
        loop {
            passing.add_range(first ^ bits, first ^ bits);
            let Some(less) = bits.checked_sub(1) else { break };
            bits = less & ignored;
        }
        probes.push(ByteProbe { offset, ignored, value: first | ignored });
        chances.push(frequencies.of(passing));
    }
    let prices = Prices { scan: 0.008, probe: 0.005, most_probes: 3, candidate };
    let (cost, offsets) = offsets(&[chances], &prices)?;
    Some((
        cost,
        Finder::Bytes(
            arena.slice(&offsets.into_iter().map(|offset| probes[offset]).collect::<Vec<_>>()),
        ),
    ))
}

fn by_buckets<'a>(
    arena: &'a Arena,
    spellings: &[Spelling],
    candidate: f32,
    frequencies: &Frequencies,
) -> Option<(f32, Finder<'a>)> {
    let chances: Vec<Vec<_>> =
        spellings.iter().map(|s| s.iter().map(|at| at.1).collect()).collect();
    // Shared buckets and lossy tables pass more than the spellings alone would.
    let blur = 2.0 * spellings.len().div_ceil(BUCKETS) as f32;
    let prices = Prices { scan: 0.014, probe: 0.006, most_probes: 4, candidate: candidate * blur };
    let (_, offsets) = offsets(&chances, &prices)?;
    let seen = |s: &Spelling| {
        offsets.iter().map(|&at| s.get(at).map_or(ByteSet::ALL, |at| at.0)).collect()
    };
    let mut members: Vec<Vec<_>> = Vec::new();
    for member in spellings.iter().map(seen) {
        if let Err(place) = members.binary_search(&member) {
            members.insert(place, member);
        }
    }

    let chance = |sets: &[ByteSet]| sets.iter().map(|&set| frequencies.of(set)).product::<f32>();
    let mut buckets = vec![(0.0, vec![ByteSet::default(); offsets.len()]); BUCKETS];
    for member in members {
        let joined = |(old, sets): &(f32, Vec<ByteSet>)| {
            let sets: Vec<_> = sets.iter().zip(&member).map(|(a, &b)| a.union(b)).collect();
            (chance(&sets) - old, sets)
        };
        let options = buckets.iter().map(joined).enumerate();
        let (bucket, (added, sets)) = options.min_by(|a, b| a.1.0.total_cmp(&b.1.0))?;
        buckets[bucket] = (buckets[bucket].0 + added, sets);
    }

    let probe = |(index, &offset): (usize, &usize)| {
        let mut probe = BucketProbe { offset, low: [0; 16], high: [0; 16], six: [0; 64] };
        for (bucket, (_, sets)) in buckets.iter().enumerate() {
            for byte in sets[index].iter().map(usize::from) {
                probe.low[byte % 16] |= 1 << bucket;
                probe.high[byte / 16] |= 1 << bucket;
                probe.six[byte % 64] |= 1 << bucket;
            }
        }
        probe
    };
    let passing: f32 = buckets.iter().map(|bucket| bucket.0).sum();
    let count = offsets.len() as f32;
    let cost = prices.scan + prices.probe * count + passing * count * candidate;
    Some((
        cost,
        Finder::Buckets(arena.slice(&offsets.iter().enumerate().map(probe).collect::<Vec<_>>())),
    ))
}

/// Picks offsets greedily for as long as each pays for its probe. `chances` has a row for each spelling.
fn offsets(chances: &[Vec<f32>], prices: &Prices) -> Option<(f32, Vec<usize>)> {
    let longest = chances.iter().map(Vec::len).max()?;
    let (mut chosen, mut cost) = (Vec::<usize>::new(), f32::MAX);
    let mut passing = vec![1.0; chances.len()];
    while chosen.len() < prices.most_probes {
        let with = |offset: usize| {
            // Bytes that are close together tell less than they would if they were independent.
            let likeness = match chosen.iter().map(|other| other.abs_diff(offset)).min() {
                None => 1.0,
                Some(0..=2) => 3.0,
                Some(_) => 1.5,
            };
            let narrowed = |(row, old): (&Vec<f32>, &f32)| {
                old * row.get(offset).map_or(1.0, |chance| (chance * likeness).min(1.0))
            };
            let passing: Vec<_> = chances.iter().zip(&passing).map(narrowed).collect();
            (passing.iter().sum::<f32>(), offset, passing)
        };
        let options = (0..longest).filter(|offset| !chosen.contains(offset)).map(with);
        let Some((total, offset, narrowed)) = options.min_by(|a, b| a.0.total_cmp(&b.0)) else {
            break;
        };
        let new = prices.scan + prices.probe * (chosen.len() + 1) as f32 + total * prices.candidate;
        if new >= cost {
            break;
        }
        chosen.push(offset);
        (cost, passing) = (new, narrowed);
    }
    (!chosen.is_empty()).then_some((cost, chosen))
}
