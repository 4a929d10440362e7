//! The first bytes of each key in; out, as many Teddy filters as pay, which together pass every key.
//!
//! A filter has eight buckets, and a bucket passes every mixture of its keys' nibbles. So each key starts in a bucket
//! of its own, and the two buckets whose union passes the least more are merged, again and again.

use automata_program::{Literals, TeddyProbe};

use crate::analysis::bytes::{ByteSet, Frequencies};
use crate::tuning::{ATTEMPT, TEDDY_SCAN, WORD_SCAN};

/// The bytes that a key may have at each offset that is probed.
pub(super) type Head = [ByteSet; Literals::PROBES];

/// More than these would need so many filters that the scan of grams is as quick.
const MOST_HEADS: usize = 320;

/// The bytes that have one of the `low` nibbles and one of the `high` ones.
#[derive(Clone, Copy, Default)]
struct Nibbles {
    low: u16,
    high: u16,
}

#[derive(Clone)]
struct Bucket {
    heads: Vec<usize>,
    nibbles: [Nibbles; Literals::PROBES],
    /// The share of positions that pass.
    chance: f32,
}

/// For each high nibble, each half of the low nibbles and each subset of that half: the chance of those bytes.
struct Chances(Vec<f32>);

impl Chances {
    fn new(frequencies: &Frequencies) -> Self {
        let mut sums = Vec::new();
        for first in (0..=u8::MAX).step_by(8) {
            let start = sums.len();
            sums.push(0.0);
            for byte in first..=first + 7 {
                let chance = frequencies.of(ByteSet::from(byte));
                for subset in start..sums.len() {
                    sums.push(sums[subset] + chance);
                }
            }
        }
        Self(sums)
    }

    /// The share of positions that the union of two buckets would pass.
    fn of_union(&self, a: &Bucket, b: &Bucket) -> f32 {
        let (sums, mut chance, mut offset) = (&self.0[..], 0.5, 0);
        while offset < Literals::PROBES {
            let low = (a.nibbles[offset].low | b.nibbles[offset].low) as usize;
            let (mut high, mut sum) = (a.nibbles[offset].high | b.nibbles[offset].high, 0.0);
            while high != 0 && sum < 0.5 {
                let row = 512 * high.trailing_zeros() as usize;
                sum += sums[row + low % 256] + sums[row + 256 + low / 256];
                high &= high - 1;
            }
            // Neighbouring bytes go together more often than independent ones would.
            chance *= if sum < 0.5 { 2.0 * sum } else { 1.0 };
            offset += 1;
        }
        chance
    }
}

/// [`Literals::PROBES`] probes for each filter. There are none if no number of filters pays.
pub(super) fn lower(all: &[Head], frequencies: &Frequencies) -> Vec<TeddyProbe> {
    let mut heads = Vec::new();
    for head in all {
        if !heads.contains(head) {
            heads.push(*head);
        }
        if heads.len() > MOST_HEADS {
            return Vec::new();
        }
    }
    let mut probes = Vec::new();
    for filter in cheapest(&heads, &Chances::new(frequencies)).chunks(TeddyProbe::BUCKETS) {
        for mut probe in (0..Literals::PROBES).map(TeddyProbe::new) {
            for (index, bucket) in filter.iter().enumerate() {
                for &head in &bucket.heads {
                    heads[head][probe.offset].iter().for_each(|byte| probe.allow(byte, index));
                }
            }
            probes.push(probe);
        }
    }
    probes
}

fn cheapest(heads: &[Head], chances: &Chances) -> Vec<Bucket> {
    let mut buckets: Vec<Bucket> = Vec::new();
    // `gains[a][b]`, where `b < a`, is how much more the union of those buckets would pass.
    let mut gains: Vec<Vec<f32>> = Vec::new();
    let add = |buckets: &mut Vec<Bucket>, gains: &mut Vec<Vec<f32>>, mut new: Bucket| {
        new.chance = chances.of_union(&new, &new);
        let gain = |old: &Bucket| chances.of_union(old, &new) - old.chance - new.chance;
        gains.push(buckets.iter().map(gain).collect());
        buckets.push(new);
    };
    for (index, head) in heads.iter().enumerate() {
        let bucket = Bucket { heads: vec![index], nibbles: head.map(nibbles), chance: 0.0 };
        add(&mut buckets, &mut gains, bucket);
    }
    let mut best = (WORD_SCAN, Vec::new());
    loop {
        if buckets.len().is_multiple_of(TeddyProbe::BUCKETS) || buckets.len() == heads.len() {
            // Reading the input and splitting it into nibbles costs about as much as a filter.
            let scan = TEDDY_SCAN * (1 + buckets.len().div_ceil(TeddyProbe::BUCKETS)) as f32;
            let cost = scan + ATTEMPT * buckets.iter().map(|bucket| bucket.chance).sum::<f32>();
            if cost < best.0 {
                best = (cost, buckets.clone());
            }
        }
        if buckets.len() <= TeddyProbe::BUCKETS {
            return best.1;
        }
        let [mut union, other] = closest(&gains).map(|index| {
            gains.remove(index);
            gains[index..].iter_mut().for_each(|row| _ = row.remove(index));
            buckets.remove(index)
        });
        union.heads.extend(other.heads);
        for (own, other) in union.nibbles.iter_mut().zip(other.nibbles) {
            *own = Nibbles { low: own.low | other.low, high: own.high | other.high };
        }
        add(&mut buckets, &mut gains, union);
    }
}

/// The two buckets with the least gain, the later one first.
fn closest(gains: &[Vec<f32>]) -> [usize; 2] {
    let (mut least, mut pair) = (f32::MAX, [1, 0]);
    for (later, row) in gains.iter().enumerate() {
        let (row, mut earlier) = (&row[..], 0);
        while earlier < later {
            if row[earlier] < least {
                (least, pair) = (row[earlier], [later, earlier]);
            }
            earlier += 1;
        }
    }
    pair
}

fn nibbles(set: ByteSet) -> Nibbles {
    let mut nibbles = Nibbles::default();
    for high in 0..16 {
        let low = (set.0[high / 4] >> (high % 4 * 16)) as u16;
        nibbles.low |= low;
        nibbles.high |= u16::from(low != 0) << high;
    }
    nibbles
}
