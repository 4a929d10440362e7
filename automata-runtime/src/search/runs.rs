//! Finds runs of one set of bytes from the edges in its bit masks, with no branch for each byte.

use super::prefilter::{Candidate, Finder, State};
use super::{Goal, Span};
use crate::machine::bulk::{ByteRange, outside};
use crate::machine::utf8::is_continuation;
use crate::simd::BLOCK;

/// Every match starts with at least `min` bytes in `ranges`.
#[derive(Clone, Copy, Debug)]
pub struct Run {
    pub ranges: &'static [ByteRange],
    pub min: usize,
    /// Present if the pattern is such a run and nothing else.
    pub exact: Option<Exact>,
}

#[derive(Clone, Copy, Debug)]
pub struct Exact {
    pub max: usize,
    pub edges: Edges,
    pub scope: Scope,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Edges {
    Free,
    /// The set is part of `\w`, and the run has `\b` at both ends.
    Words,
}

/// The bytes that the masks can judge alone.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Scope {
    Bytes,
    /// The ranges hold every byte outside ASCII, and a run with one is left to the DFA.
    Ascii,
}

impl Run {
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn next(
        &self,
        input: &[u8],
        mut from: usize,
        goal: Goal,
        state: &mut State,
    ) -> Option<Candidate> {
        let exact = self.exact.filter(|_| goal == Goal::Leftmost);
        while from < input.len() {
            let block = state.hits_from(Finder::Ranges(self.ranges), input, from);
            let starts = erode(block.hits, self.min);
            if starts == 0 {
                from = block.start + BLOCK;
                continue;
            }
            let offset = starts.trailing_zeros() as usize;
            let start = block.start + offset;
            let mut end = start + (block.hits >> offset).trailing_ones() as usize;
            let mut judged = exact.filter(|exact| exact.judges(input, start, end));
            // The run may go on in later blocks. It is followed no further than can matter.
            let mut open = end == block.start + BLOCK;
            while open
                && end - start <= judged.map_or(self.min - 1, |exact| exact.max)
                && input.get(end).is_some_and(|&byte| outside(self.ranges, byte) == 0)
            {
                let more = state.hits_from(Finder::Ranges(self.ranges), input, end).hits;
                let more = more.trailing_ones() as usize;
                judged = judged.filter(|exact| exact.judges(input, end, end + more));
                (end, open) = (end + more, more == BLOCK);
            }
            from = end;
            let is_short = |exact: Exact| {
                exact.scope == Scope::Ascii && has_fewer(self.min, input, start, end)
            };
            if end - start < self.min || (judged.is_none() && !open && exact.is_some_and(is_short))
            {
                continue;
            }
            let Some(exact) = judged else { return Some(Candidate::From(start)) };
            let before = start.checked_sub(1).and_then(|at| input.get(at)).copied().unwrap_or(0);
            if exact.scope == Scope::Ascii && !before.is_ascii() {
                return Some(Candidate::From(start));
            }
            if exact.edges == Edges::Free {
                let end = end.min(start.saturating_add(exact.max));
                return Some(Candidate::Match(Span { start, end }));
            }
            let after = input.get(end).copied().unwrap_or(0);
            if end - start <= exact.max && !is_word(before) && !is_word(after) {
                return Some(Candidate::Match(Span { start, end }));
            }
        }
        None
    }
}

impl Exact {
    #[inline(always)]
    fn judges(&self, input: &[u8], start: usize, end: usize) -> bool {
        self.scope == Scope::Bytes || is_ascii(input, start, end)
    }
}

/// The bits at which `len` ones start. A run that reaches the top is taken to go on.
#[inline(always)]
fn erode(hits: u64, len: usize) -> u64 {
    let (mut starts, mut covered) = (hits as i64, 1);
    while covered < len.min(BLOCK) {
        let step = covered.min(len - covered);
        starts &= starts >> step;
        covered += step;
    }
    starts as u64
}

#[inline(always)]
fn is_ascii(input: &[u8], start: usize, end: usize) -> bool {
    // One load decides for most words, whatever their length.
    match input.get(start..).and_then(<[u8]>::first_chunk::<16>) {
        Some(&bytes) if end - start <= 16 => {
            let high = u128::from_le_bytes(bytes) & u128::from_le_bytes([0x80; 16]);
            high.trailing_zeros() as usize / 8 >= end - start
        }
        _ => input.get(start..end).is_some_and(<[u8]>::is_ascii),
    }
}

/// Whether a quick count shows that there are fewer than `min` characters.
#[inline(always)]
fn has_fewer(min: usize, input: &[u8], start: usize, end: usize) -> bool {
    let Some(bytes) = input.get(start..).and_then(<[u8]>::first_chunk::<32>) else { return false };
    let is_first =
        |(&byte, index): (&u8, u8)| (index < (end - start) as u8) & !is_continuation(byte);
    min > 1
        && end - start <= bytes.len()
        && usize::from(bytes.iter().zip(0..32).map(is_first).map(u8::from).sum::<u8>()) < min
}

#[inline(always)]
fn is_word(byte: u8) -> bool {
    byte.is_ascii_alphanumeric() | (byte == b'_')
}
