//! Finds runs of one set of bytes from the edges in its bit masks, with no branch for each byte.

use automata_program::text::Span;
use automata_program::text::utf8::is_continuation;
use automata_program::{Edges, Exact, Finder, Run, Scope};

use super::hits::Hits;
use super::passed::Passed;
use crate::engine::bulk::outside;
use crate::engine::goal::Goal;
use crate::engine::shareable::shareable;
use crate::simd::BLOCK;
use crate::switches::Mechanism;

/// The characters of a run are counted if it has no more bytes than this.
const COUNTED: usize = 32;

shareable!(
    pub(super) fn next(
        run: &Run<'_>,
        input: &[u8],
        mut from: usize,
        goal: Goal,
        hits: &mut Hits,
    ) -> Option<Passed> {
        let exact = run.exact.filter(|_| goal == Goal::Leftmost && Mechanism::ExactRuns.is_on());
        // A run that is longer than this is a candidate, however it goes on. If the pattern is the run, a short one is
        // first checked for having too few characters.
        let telling = if exact.is_some() { COUNTED.max(run.min - 1) } else { run.min - 1 };
        while from < input.len() {
            let block = hits.starting_at::<SHARED>(Finder::Ranges(run.ranges), input, from);
            let starts = erode(block.hits, run.min);
            if starts == 0 {
                from = block.start + BLOCK;
                continue;
            }
            let offset = starts.trailing_zeros() as usize;
            let start = block.start + offset;
            let mut end = start + (block.hits >> offset).trailing_ones() as usize;
            let mut judged = exact.filter(|exact| judges(exact, input, start, end));
            // The run may go on in later blocks. It is followed no further than can matter.
            let mut open = end == block.start + BLOCK;
            while open
                && end - start <= judged.map_or(telling, |exact| exact.max.unwrap_or(usize::MAX))
                && input.get(end).is_some_and(|&byte| outside(run.ranges, byte) == 0)
            {
                let more = hits.starting_at::<SHARED>(Finder::Ranges(run.ranges), input, end).hits;
                let more = more.trailing_ones() as usize;
                judged = judged.filter(|exact| judges(exact, input, end, end + more));
                (end, open) = (end + more, more == BLOCK);
            }
            from = end;
            let is_short =
                |exact: Exact| exact.scope == Scope::Ascii && has_fewer(run.min, input, start, end);
            if end - start < run.min || (judged.is_none() && !open && exact.is_some_and(is_short)) {
                continue;
            }
            let Some(exact) = judged else { return Some(Passed::Starts(start..start + 1)) };
            let before = start.checked_sub(1).and_then(|at| input.get(at)).copied().unwrap_or(0);
            if exact.scope == Scope::Ascii && !before.is_ascii() {
                return Some(Passed::Starts(start..start + 1));
            }
            if exact.edges == Edges::Free {
                let end = end.min(start.saturating_add(exact.max.unwrap_or(usize::MAX)));
                return Some(Passed::Match(Span { start, end }));
            }
            let after = input.get(end).copied().unwrap_or(0);
            if end - start <= exact.max.unwrap_or(usize::MAX) && !is_word(before) && !is_word(after)
            {
                return Some(Passed::Match(Span { start, end }));
            }
        }
        None
    }
);

/// Whether the vector search alone can tell that these bytes are all of the pattern's class.
#[inline(always)]
fn judges(exact: &Exact, input: &[u8], start: usize, end: usize) -> bool {
    exact.scope == Scope::Bytes || is_ascii(input, start, end)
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
    let Some(bytes) = input.get(start..).and_then(<[u8]>::first_chunk::<COUNTED>) else {
        return false;
    };
    let is_first =
        |(&byte, index): (&u8, u8)| (index < (end - start) as u8) & !is_continuation(byte);
    min > 1
        && end - start <= bytes.len()
        && usize::from(bytes.iter().zip(0..COUNTED as u8).map(is_first).map(u8::from).sum::<u8>())
            < min
}

#[inline(always)]
fn is_word(byte: u8) -> bool {
    byte.is_ascii_alphanumeric() | (byte == b'_')
}
