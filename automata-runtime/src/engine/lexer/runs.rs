//! The loops that the generated code of a lexer shares: over a run of symbols, and to look up a word.

use core::hint::select_unpredictable;

use automata_program::{ByteRange, Keywords, keyword_slot};

use crate::simd;

/// The value of the word from `start` to `end`. No branch depends on the word.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn look_up(words: &Keywords<'_>, input: &[u8], start: usize, end: usize) -> usize {
    const MASKS: &[u8] = [[0xFF; 16], [0; 16]].as_flattened();
    let bytes = window(input, start)
        .map_or_else(|| last_bytes(input, start), |&all| u128::from_le_bytes(all));
    let mask = window(MASKS, 16 - end.wrapping_sub(start).min(16))
        .map_or(0, |&mask| u128::from_le_bytes(mask));
    let key = (bytes | u128::from_le_bytes([words.fold; 16])) & mask;
    let word = words.slots.get(keyword_slot(key, words.multiplier, words.slots.count()));
    let Some(&stored) = words.keys.as_chunks().0.get(word) else { return 0 };
    words.values.get(select_unpredictable(u128::from_le_bytes(stored) == key, word, 0))
}

#[inline(always)]
fn window<const N: usize>(input: &[u8], at: usize) -> Option<&[u8; N]> {
    input.get(at..at.wrapping_add(N))?.first_chunk()
}

/// The fewer than 16 bytes from `start` on.
#[cold]
fn last_bytes(input: &[u8], start: usize) -> u128 {
    let bytes = input.get(start..).unwrap_or_default();
    bytes.iter().rfold(0, |number, &byte| number << 8 | u128::from(byte))
}

/// Passes the characters of two bytes whose bits are set in `members`. Most alphabets have those.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn pass_pairs(members: &[u64; 32], input: &[u8], mut at: usize) -> usize {
    while let Some(&[high, low]) = window(input, at)
        && u16::from_le_bytes([high, low]) & 0xC0E0 == 0x80C0
        && members[usize::from(high % 32)] >> (low % 64) & 1 == 1
    {
        at += 2;
    }
    at
}

/// One of up to eight sets of bytes that share a table.
#[derive(Clone, Copy, Debug)]
pub struct ByteSet {
    pub table: &'static [u8; 256],
    pub bit: u8,
}

impl ByteSet {
    #[inline(always)]
    pub fn has(self, byte: u8) -> bool {
        self.table[byte as usize] & self.bit != 0
    }

    /// Whether the set holds the byte before `at`; `at_start` if there is none.
    #[inline(always)]
    pub fn precedes(self, input: &[u8], at: usize, at_start: bool) -> bool {
        input.get(at.wrapping_sub(1)).map_or(at_start, |&byte| self.has(byte))
    }

    /// The first position from `at` whose byte is not in the set, or the end.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn pass(self, input: &[u8], mut at: usize) -> usize {
        while at < input.len() && self.has(input[at]) {
            at += 1;
        }
        at
    }

    /// The same for a run that is likely to end within one vector, given the bytes that end it.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn pass_near<const N: usize>(
        self,
        exits: &[ByteRange; N],
        input: &[u8],
        at: usize,
    ) -> usize {
        match window::<16>(input, at).map_or(Err(0), |window| simd::nearby(exits, window, 0)) {
            Ok(exit) => at + exit,
            Err(passed) => self.pass(input, at + passed),
        }
    }

    /// The same for a run of any length.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn pass_until<const N: usize>(
        self,
        exits: &[ByteRange; N],
        input: &[u8],
        mut at: usize,
    ) -> usize {
        while let Some(window) = window::<16>(input, at) {
            match simd::nearby(exits, window, 0) {
                Ok(exit) => return at + exit,
                Err(passed) => at += passed,
            }
        }
        self.pass(input, at)
    }
}
