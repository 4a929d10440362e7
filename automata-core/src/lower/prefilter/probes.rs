//! Spellings in, the few offsets and tests that tell them from other text most cheaply out.

use automata_program::{ByteProbe, Finder, Needle, RareByte, TeddyProbe};

use crate::analysis::bytes::{ByteSet, Frequencies};
use crate::analysis::spellings::Spelling;
use crate::lower::arena::Arena;
use crate::tuning::{COMMON_BYTE, COMPARISON};

/// What a kernel costs for each byte: at all, and for each probe.
struct Prices {
    scan: f32,
    probe: f32,
    most_probes: usize,
}

const BYTES: Prices = Prices { scan: 0.008, probe: 0.005, most_probes: 3 };
const TEDDY: Prices = Prices { scan: 0.014, probe: 0.006, most_probes: 4 };

/// The cheaper needle and its cost, where a place that has it costs `candidate`. `None` if most
/// positions would pass.
pub(in crate::lower) fn choose<'a>(
    arena: &'a Arena,
    spellings: &[Spelling],
    candidate: f32,
    frequencies: &Frequencies,
) -> Option<(f32, Needle<'a>)> {
    let mut best = by_bytes(arena, spellings, (candidate, COMPARISON), frequencies);
    if best.is_none_or(|(cost, _)| cost >= TEDDY.scan + TEDDY.probe * TEDDY.most_probes as f32)
        && let Some((cost, finder)) = by_teddy(arena, spellings, candidate, frequencies)
        && best.is_none_or(|best| cost < best.0)
    {
        best = Some((cost, unchecked(finder, spellings, frequencies)));
    }
    best.filter(|(cost, _)| *cost < candidate / 5.0)
}

/// The cheaper finder and its cost, where nothing is compared at a hit and each costs `hit`.
pub(super) fn finder<'a>(
    arena: &'a Arena,
    spellings: &[Spelling],
    hit: f32,
    frequencies: &Frequencies,
) -> Option<(f32, Finder<'a>)> {
    let bytes = by_bytes(arena, spellings, (hit, hit), frequencies)
        .map(|(cost, needle)| (cost, needle.finder));
    let buckets =
        (spellings.len() > 1).then(|| by_teddy(arena, spellings, hit, frequencies)).flatten();
    buckets.filter(|buckets| bytes.is_none_or(|bytes| 2.0 * buckets.0 < bytes.0)).or(bytes)
}

/// A place that has the needle costs `candidate`, and one that only its probes pass costs `comparison`.
pub(in crate::lower) fn by_bytes<'a>(
    arena: &'a Arena,
    spellings: &[Spelling],
    (candidate, comparison): (f32, f32),
    frequencies: &Frequencies,
) -> Option<(f32, Needle<'a>)> {
    let (mut values, mut masks, mut chances) = (Vec::new(), Vec::new(), Vec::new());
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
        values.push(first | ignored);
        masks.push(ignored);
        chances.push(frequencies.of(passing));
    }
    // Bytes at the end that tell little are left to the machine.
    let len = masks.iter().rposition(|mask| mask.count_ones() <= 1).map_or(0, |last| last + 1);
    let whole = chances[..len]
        .iter()
        .fold(1.0f32 / 3.0, |all, each| (all * (3.0 * each).min(1.0)).max(1e-20));
    // Beside a rare byte, a probe for a class costs more than it is likely to save.
    if (0..len).any(|offset| masks[offset] == 0 && chances[offset] < 0.003) {
        (0..masks.len())
            .filter(|&offset| masks[offset].count_ones() > 1)
            .for_each(|offset| chances[offset] = 1.0);
    }
    let false_hit = if len > 3 { comparison } else { candidate };
    let (cost, offsets) = offsets(&[chances], &BYTES, false_hit)?;
    let probes: Vec<_> = offsets
        .iter()
        .map(|&offset| ByteProbe { offset, ignored: masks[offset], value: values[offset] })
        .collect();
    let len = if (0..len).all(|offset| offsets.contains(&offset)) { 0 } else { len };
    let ignored =
        if masks[..len].iter().all(|&mask| mask == 0) { &[] } else { arena.slice(&masks[..len]) };
    let needle = Needle {
        finder: Finder::Bytes(arena.slice(&probes)),
        rare_byte: rare_byte(spellings, frequencies).filter(|_| probes.len() > 1),
        values: arena.slice(&values[..len]),
        ignored,
    };
    Some((cost + whole * (candidate - false_hit), needle))
}

/// The distinct beginnings of the spellings, as far as Teddy can probe them.
pub(super) fn heads(spellings: &[Spelling]) -> Vec<Spelling> {
    let mut heads = Vec::new();
    for head in
        spellings.iter().map(|spelling| spelling[..spelling.len().min(TEDDY.most_probes)].to_vec())
    {
        if !heads.contains(&head) {
            heads.push(head);
        }
    }
    heads
}

/// The needle that probes every byte of some [`heads`], whether or not it is rare.
pub(super) fn by_heads<'a>(
    arena: &'a Arena,
    heads: &[Spelling],
    frequencies: &Frequencies,
) -> Option<Needle<'a>> {
    let offsets: Vec<_> = (0..heads.iter().map(Vec::len).max()?).collect();
    Some(unchecked(teddy(arena, heads, &offsets, frequencies)?.1, heads, frequencies))
}

/// Whether the needle tells as much of the `heads` as [`by_heads`] would.
pub(super) fn tests_heads(needle: &Needle<'_>, heads: &[Spelling]) -> bool {
    match needle.finder {
        Finder::Bytes(_) => heads.len() == 1,
        Finder::Teddy(probes) => (0..heads.iter().map(Vec::len).max().unwrap_or(0))
            .all(|offset| probes.iter().any(|probe| probe.offset == offset)),
        Finder::Ranges(_) | Finder::Words(_) => true,
    }
}

/// A needle that leaves all but its probes to the machine.
fn unchecked<'a>(
    finder: Finder<'a>,
    spellings: &[Spelling],
    frequencies: &Frequencies,
) -> Needle<'a> {
    Needle { finder, rare_byte: rare_byte(spellings, frequencies), values: &[], ignored: &[] }
}

/// The rarest byte that all the spellings have at one offset.
fn rare_byte(spellings: &[Spelling], frequencies: &Frequencies) -> Option<RareByte> {
    let (mut least, mut best) = (COMMON_BYTE, None);
    for offset in 0..spellings.iter().map(Vec::len).min()?.min(u8::MAX.into()) {
        let set = spellings[0][offset].0;
        if set.len() == 1
            && frequencies.of(set) < least
            && spellings.iter().all(|spelling| spelling[offset].0 == set)
        {
            let byte = set.iter().next()?;
            (least, best) = (frequencies.of(set), Some(RareByte { offset: offset as u8, byte }));
        }
    }
    best
}

fn by_teddy<'a>(
    arena: &'a Arena,
    spellings: &[Spelling],
    candidate: f32,
    frequencies: &Frequencies,
) -> Option<(f32, Finder<'a>)> {
    let chances: Vec<Vec<_>> =
        spellings.iter().map(|s| s.iter().map(|at| at.1).collect()).collect();
    // Shared buckets and lossy tables pass more than the spellings alone would.
    let blur = 2.0 * spellings.len().div_ceil(TeddyProbe::BUCKETS) as f32;
    let (_, offsets) = offsets(&chances, &TEDDY, candidate * blur)?;
    let (passing, finder) = teddy(arena, spellings, &offsets, frequencies)?;
    let count = offsets.len() as f32;
    Some((TEDDY.scan + TEDDY.probe * count + passing * count * candidate, finder))
}

/// The finder that probes these offsets, and the chance that a position passes it.
fn teddy<'a>(
    arena: &'a Arena,
    spellings: &[Spelling],
    offsets: &[usize],
    frequencies: &Frequencies,
) -> Option<(f32, Finder<'a>)> {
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
    let mut buckets = vec![(0.0, vec![ByteSet::default(); offsets.len()]); TeddyProbe::BUCKETS];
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
        let mut probe = TeddyProbe::new(offset);
        for (bucket, (_, sets)) in buckets.iter().enumerate() {
            sets[index].iter().for_each(|byte| probe.allow(byte, bucket));
        }
        probe
    };
    let probes: Vec<_> = offsets.iter().enumerate().map(probe).collect();
    Some((buckets.iter().map(|bucket| bucket.0).sum(), Finder::Teddy(arena.slice(&probes))))
}

/// Picks offsets greedily for as long as each pays for its probe. `chances` has a row for each spelling.
fn offsets(chances: &[Vec<f32>], prices: &Prices, candidate: f32) -> Option<(f32, Vec<usize>)> {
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
        let new = prices.scan + prices.probe * (chosen.len() + 1) as f32 + total * candidate;
        if new >= cost {
            break;
        }
        chosen.push(offset);
        (cost, passing) = (new, narrowed);
    }
    (!chosen.is_empty()).then_some((cost, chosen))
}

/// The one byte by which a needle is searched for at first, if there is one.
pub(super) fn lone_byte(needle: &Needle<'_>) -> Option<u8> {
    match (needle.rare_byte, needle.finder) {
        (Some(rare_byte), _) => Some(rare_byte.byte),
        (_, Finder::Bytes([probe])) if probe.ignored == 0 => Some(probe.value),
        _ => None,
    }
}
