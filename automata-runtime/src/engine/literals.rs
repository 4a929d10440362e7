//! An input in, each place where one of many literals stands out, in the order of their keys.
//!
//! [`Literals`] describes the three stages.

use core::ops::Range;

use automata_program::{Literals, has_bit};

use super::budget::Budget;
use super::steps;
use crate::simd;
use crate::switches::Mechanism;
use crate::tuning::{REST, SHORT_INPUT, START_UP};

/// The positions that the first stage takes at once. A position is settled only when the last gram of its key has been
/// seen, which is `LAG` positions later.
const BLOCK: usize = 8;
const LAG: usize = Literals::GRAMS - 1;
/// A block, and the rest of its last gram.
type Window = [u8; BLOCK + 3];

/// Is given a literal and the position of its key. Returns the position before which the scan is to stop.
pub(crate) type Visit<'a> = &'a mut dyn FnMut(usize, usize) -> usize;

/// Visits every literal whose key starts in `keys`, whose end the visits may move. A position is always
/// finished. Returns the first position that was not visited.
pub(crate) fn scan(
    literals: &Literals<'_>,
    input: &[u8],
    keys: Range<usize>,
    visit: Visit<'_>,
) -> usize {
    let (mut at, end) = (keys.start, keys.end.min(input.len()));
    let mut scan = Scan { literals, input, end, visit };
    // Over a short input, the vectors would leave most positions to the other scan anyway.
    let has_teddies = !literals.teddies.is_empty()
        && end.saturating_sub(at) > SHORT_INPUT
        && Mechanism::Teddies.is_on();
    while at < scan.end {
        let mut until = usize::MAX;
        if has_teddies {
            at = scan.by_teddies(at);
            until = at.saturating_add(REST);
        }
        at = scan.by_grams(at, until);
    }
    steps::count(scan.end.saturating_sub(keys.start));
    scan.end
}

struct Scan<'a> {
    literals: &'a Literals<'a>,
    input: &'a [u8],
    /// The position before which the scan stops. It is past every position that has been visited.
    end: usize,
    visit: Visit<'a>,
}

impl Scan<'_> {
    /// Goes on for as long as the vectors fit and their hits are few enough to pay. Returns how far it came.
    fn by_teddies(&mut self, mut from: usize) -> usize {
        let mut budget = Budget::NEW;
        while !budget.is_spent(from) {
            let room = self.input.get(..self.end + Literals::PROBES - 1).unwrap_or(self.input);
            let simd::Block { start, mut hits } =
                simd::by_teddies(self.literals.teddies, room, from);
            if hits == 0 {
                return start;
            }
            while hits != 0 {
                let at = start + hits.trailing_zeros() as usize;
                if at >= self.end {
                    return at;
                }
                let mut buckets = !vetoes_at(self.literals, self.input, at);
                while buckets != 0 {
                    self.look_up(at, buckets.trailing_zeros() as usize);
                    buckets &= buckets - 1;
                }
                budget.spend(at, START_UP / 2);
                hits &= hits - 1;
            }
            from = start + simd::BLOCK;
        }
        from
    }

    /// Puts every position before `until` to the first stage. Returns how far it came.
    fn by_grams(&mut self, from: usize, until: usize) -> usize {
        const BITS: [u32; 3] = Literals::ROW_BITS;
        let skip = match self.literals.row_bits {
            bits if bits == BITS[0] => skip::<{ BITS[0] }>,
            bits if bits == BITS[1] => skip::<{ BITS[1] }>,
            _ => skip::<{ BITS[2] }>,
        };
        // The positions before the first are all vetoed.
        let mut front = Front { at: from, pending: u32::MAX.into() };
        loop {
            let end = self.end.min(until);
            let mut passed = skip(self.literals, self.input, &mut front, end + LAG);
            if passed == 0 {
                return end.max(from);
            }
            while passed != 0 {
                let bit = passed.trailing_zeros() as usize;
                let at = front.at + bit / 8 - BLOCK - LAG;
                if at >= self.end.min(until) {
                    return self.end.min(until).max(from);
                }
                self.look_up(at, bit % 8);
                passed &= passed - 1;
            }
        }
    }

    /// Visits the literals of one bucket whose keys start at `at`.
    #[inline(always)]
    fn look_up(&mut self, at: usize, bucket: usize) {
        let Self { literals, input, .. } = *self;
        let key = word_at(input, at) & literals.key_masks[bucket];
        let bit = Literals::slot(key, literals.slot_bits + Literals::FINER_BITS);
        if !has_bit(literals.present, bit) {
            return;
        }
        let slot = bit >> Literals::FINER_BITS;
        for index in literals.slots.get(slot)..literals.slots.get(slot + 1) {
            if literals.keys.as_chunks().0.get(index) == Some(&key.to_le_bytes()) {
                let literal = literals.owners.get(index);
                if stands_at(literals, literal, input, at) {
                    self.end = (self.visit)(literal, at).min(input.len()).max(at + 1);
                }
            }
        }
    }
}

/// The first stage for one position: a bit for each bucket that is vetoed there.
#[inline(always)]
fn vetoes_at(literals: &Literals<'_>, input: &[u8], at: usize) -> u8 {
    let (word, mut vetoes) = (word_at(input, at), 0);
    for distance in 0..Literals::GRAMS {
        let row = Literals::row((word >> (8 * distance)) as u32 & literals.gram, literals.row_bits);
        vetoes |= literals.vetoes.get(8 * row + 7 - distance).copied().unwrap_or(0);
    }
    vetoes
}

/// Where the first stage is.
#[derive(Clone, Copy)]
struct Front {
    at: usize,
    /// The vetoes so far on the [`LAG`] positions before `at`, a byte for each.
    pending: u64,
}

/// Moves on to the end of the first block in which a position passes, or to `end`. Returns a byte for each
/// position that the block has settled, with a bit for each bucket that passes there.
fn skip<const BITS: u32>(
    literals: &Literals<'_>,
    input: &[u8],
    front: &mut Front,
    end: usize,
) -> u64 {
    // With a length that is known, no row's index needs a check.
    let Some(vetoes) = literals.vetoes.get(..((8_u32 << BITS) + 3) as usize) else { return 0 };
    let (Front { mut at, mut pending }, gram, mut passed) = (*front, literals.gram, 0);
    let last = input.len().min(end.saturating_add(size_of::<Window>() - 1));
    if let Some(mut rest) = input.get(at..last) {
        while passed == 0
            && let Some(window) = rest.first_chunk()
        {
            passed = block::<BITS>(vetoes, gram, window, &mut pending);
            rest = &rest[BLOCK..];
        }
        at = last - rest.len();
    }
    while at < end && passed == 0 {
        let words = u128::from(word_at(input, at)) | u128::from(word_at(input, at + 8)) << 64;
        let [window @ .., _, _, _, _, _] = words.to_le_bytes();
        passed = block::<BITS>(vetoes, gram, &window, &mut pending);
        at += BLOCK;
    }
    *front = Front { at, pending };
    passed
}

#[inline(always)]
fn block<const BITS: u32>(vetoes: &[u8], gram: u32, window: &Window, pending: &mut u64) -> u64 {
    let (mut halves, mut at) = ([*pending, 0], 0);
    while at < BLOCK {
        let bytes = window[at..].first_chunk().map_or(0, |&bytes| u32::from_le_bytes(bytes));
        // Reading from within the zeros before a row shifts it into place for free.
        let row = Literals::row(bytes & gram, BITS) * 8 + 3 - at % 4;
        if let Some(&row) = vetoes[row..].first_chunk() {
            halves[at / 4] |= u64::from_le_bytes(row);
        }
        at += 1;
    }
    let second = halves[1] | halves[0] >> 32;
    *pending = second >> 32;
    !(halves[0] & u64::from(u32::MAX) | second << 32)
}

/// The eight bytes from `at` on, with zeros for those past the end.
#[inline(always)]
fn word_at(input: &[u8], at: usize) -> u64 {
    let rest = input.get(at..).unwrap_or_default();
    match (rest.first_chunk(), input.last_chunk()) {
        (Some(&word), _) => u64::from_le_bytes(word),
        (_, Some(&last)) => u64::from_le_bytes(last).unbounded_shr(64 - 8 * rest.len() as u32),
        _ => rest.iter().rfold(0, |word, &byte| word << 8 | u64::from(byte)),
    }
}

#[inline(always)]
fn stands_at(literals: &Literals<'_>, literal: usize, input: &[u8], key: usize) -> bool {
    let spelling = literals.starts.get(literal)..literals.starts.get(literal + 1);
    let Some(start) = key.checked_sub(literals.key_offsets.get(literal)) else { return false };
    let Some(bytes) = input.get(start..start + spelling.len()) else { return false };
    let allows =
        |(at, &byte)| has_bit(literals.sets, 256 * literals.spellings.get(at) + usize::from(byte));
    spelling.zip(bytes).all(allows)
}
