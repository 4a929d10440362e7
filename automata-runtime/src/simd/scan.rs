//! The loops that move a filter over an input, each written once for all lanes.
//!
//! Each loop is a function of its own, so that a short input does not pay for the registers and the
//! set-up of the loop for long ones.
#![allow(unsafe_code)]

use core::marker::PhantomData;

use super::filters::Filter;
use super::lanes::{Lanes, Work};
use super::tester::Tester;
use super::window::{Clipped, Held};
use super::{BLOCK, Block};

pub(super) trait Loop: Sized {
    type Found;

    /// The body, which is inlined into a function that has the CPU's features.
    fn run<L: Lanes, F: Filter>(lanes: L, filter: F, input: &[u8], from: usize) -> Self::Found;

    /// Calls that function.
    #[inline(always)]
    fn start<L: Lanes, F: Filter>(lanes: L, filter: F, input: &[u8], from: usize) -> Self::Found {
        lanes.call(Applied::<Self, F>(filter, PhantomData), input, from)
    }
}

struct Applied<S, F>(F, PhantomData<S>);

impl<S: Loop, F: Filter> Work for Applied<S, F> {
    type Done = S::Found;

    #[inline(always)]
    fn work<L: Lanes>(self, lanes: L, input: &[u8], from: usize) -> S::Found {
        S::run(lanes, self.0, input, from)
    }
}

/// Finds the first block at or after `from` that has a hit.
pub(super) struct Forward;

impl Loop for Forward {
    type Found = Block;

    #[inline(always)]
    fn start<L: Lanes, F: Filter>(lanes: L, filter: F, input: &[u8], from: usize) -> Block {
        Self::run(lanes, filter, input, from)
    }

    #[inline(always)]
    fn run<L: Lanes, F: Filter>(lanes: L, filter: F, input: &[u8], from: usize) -> Block {
        if L::WIDTH == 1 || input.len().wrapping_sub(from) > 4 * BLOCK {
            Far::start(lanes, filter, input, from)
        } else {
            Near::start(lanes, filter, input, from)
        }
    }
}

/// Goes forward for as long as whole blocks fit, and leaves the rest to [`Near`].
struct Far;

impl Loop for Far {
    type Found = Block;

    #[inline(always)]
    fn run<L: Lanes, F: Filter>(lanes: L, filter: F, input: &[u8], mut start: usize) -> Block {
        let tester = Tester { lanes, filter, input, reach: filter.reach() };
        let step = if L::WIDTH >= 32 && !F::SHUFFLES { 2 * BLOCK } else { BLOCK };
        // From each position before this one, the input holds a step and the reach.
        let end = input.len().saturating_sub(tester.reach).saturating_sub(step - 1);
        if L::WIDTH >= 32 && start < end {
            // SAFETY: `start` is before `end`.
            let hits = unsafe { tester.hits(start, None) };
            if hits != 0 {
                return Block { start, hits };
            }
            // Wide loads are slow where they straddle cache lines.
            start += BLOCK - input.as_ptr().addr().wrapping_add(start + filter.lead()) % BLOCK;
        }
        // Asking whether a step has any hit is cheaper than gathering its bits. Lanes in an integer must then compute
        // the marks again, so they ask only where most blocks have no hit.
        let asks = L::WIDTH >= 16 || (L::WIDTH > 1 && F::IS_SPARSE);
        while start < end {
            // SAFETY: `start` is before `end`.
            unsafe {
                if L::WIDTH == 1 && !tester.any_of_four(start) {
                    start += 4;
                    continue;
                }
                if !asks || tester.any(start, step, None) {
                    let mut block = Block { start, hits: tester.hits(start, None) };
                    if step > BLOCK {
                        let next = start + BLOCK;
                        let next = Block { start: next, hits: tester.hits(next, None) };
                        block = if block.hits == 0 { next } else { block };
                    }
                    if asks || block.hits != 0 {
                        return block;
                    }
                }
            }
            start += step;
        }
        Near::start(lanes, filter, input, start)
    }
}

/// Goes forward near the end. A vector that would pass the end moves back over the one before it.
struct Near;

impl Loop for Near {
    type Found = Block;

    #[inline(always)]
    fn start<L: Lanes, F: Filter>(lanes: L, filter: F, input: &[u8], from: usize) -> Block {
        // For lanes in an integer, moving back would save too little to pay for its code.
        if L::WIDTH < 16 {
            Padded::start(lanes, filter, input, from)
        } else {
            lanes.call(Applied::<Self, F>(filter, PhantomData), input, from)
        }
    }

    #[inline(always)]
    fn run<L: Lanes, F: Filter>(lanes: L, filter: F, input: &[u8], mut start: usize) -> Block {
        let tester = Tester { lanes, filter, input, reach: filter.reach() };
        let padded = |from| Padded::start(lanes.narrow(), filter, input, from);
        // The positions before this one have all their probes inside the input.
        let end = input.len().saturating_sub(tester.reach);
        if end < L::WIDTH || start >= end {
            if F::OVERHANGS && filter.overhangs() {
                return padded(start);
            } else if start >= end {
                return Block::none(input);
            }
            return match tester.first_hits(end) >> start {
                0 => Block::none(input),
                hits => Block { start, hits },
            };
        }
        let last = end - L::WIDTH;
        loop {
            let base = start.min(last);
            // SAFETY: the input holds a vector and the reach at `last`.
            unsafe {
                if tester.any(base, BLOCK, Some(last)) {
                    if F::OVERHANGS && filter.overhangs() && start + BLOCK > end {
                        return padded(start);
                    }
                    let hits = tester.hits(base, Some(last)) >> (start - base);
                    if hits != 0 {
                        return Block { start, hits };
                    }
                }
            }
            start += BLOCK;
            if start >= end {
                let goes_on = F::OVERHANGS && filter.overhangs();
                return if goes_on { padded(end) } else { Block::none(input) };
            }
        }
    }
}

/// Goes forward with zeros for the bytes past the end.
struct Padded;

impl Loop for Padded {
    type Found = Block;

    #[inline(always)]
    fn run<L: Lanes, F: Filter>(lanes: L, filter: F, input: &[u8], mut start: usize) -> Block {
        let end = input.len().saturating_sub(if F::OVERHANGS { 0 } else { filter.reach() });
        if start >= end {
            return Block::none(input);
        }
        let (mut at, mut hits) = (start, 0);
        if !L::PADS && input.len() < L::WIDTH {
            hits = lanes.bits(filter.apply(lanes, Held(lanes.load_short(input)))) >> start;
        } else {
            while at < end {
                if at - start == BLOCK {
                    if hits != 0 {
                        return Block { start, hits };
                    }
                    start = at;
                }
                hits |= lanes.bits(filter.apply(lanes, Clipped { input, at })) << (at - start);
                at += L::WIDTH;
            }
        }
        match hits & u64::MAX >> (BLOCK - (end - start)) {
            0 => Block::none(input),
            hits => Block { start, hits },
        }
    }
}

/// Goes forward by whole blocks, for a caller that has a quick way without vectors. A block with no hits tells from where
/// the rest is left to that.
pub(super) struct WholeBlocks;

impl Loop for WholeBlocks {
    type Found = Block;

    #[inline(always)]
    fn run<L: Lanes, F: Filter>(lanes: L, filter: F, input: &[u8], mut start: usize) -> Block {
        let tester = Tester { lanes, filter, input, reach: filter.reach() };
        while L::WIDTH > 1 && start < input.len().saturating_sub(tester.reach + BLOCK - 1) {
            // SAFETY: the input holds a block and the reach at `start`.
            let hits = unsafe { tester.hits(start, None) };
            if hits != 0 {
                return Block { start, hits };
            }
            start += BLOCK;
        }
        Block { start, hits: 0 }
    }
}

/// Finds the last position at or after `from` that passes. The filter must look at one byte only.
pub(super) struct Backward;

impl Loop for Backward {
    type Found = Option<usize>;

    #[inline(always)]
    fn run<L: Lanes, F: Filter>(lanes: L, filter: F, input: &[u8], from: usize) -> Option<usize> {
        let (tester, mut end) = (Tester { lanes, filter, input, reach: 0 }, input.len());
        while end > from {
            let start = end.saturating_sub(L::WIDTH);
            let hits = if end >= L::WIDTH {
                // SAFETY: the vector ends at `end`, which is within the input.
                lanes.bits(unsafe { tester.marks(start) })
            } else {
                tester.first_hits(end)
            };
            if hits != 0 {
                let at = start + hits.ilog2() as usize;
                return if at >= from { Some(at) } else { None };
            }
            end = start;
        }
        None
    }
}

/// The first position from `at` that passes a filter of one byte, a vector at a time. Without one, the
/// error is the start of a tail too short for a vector.
#[inline(always)]
pub(super) fn nearby<L: Lanes>(
    lanes: L,
    filter: impl Filter,
    input: &[u8],
    mut at: usize,
) -> Result<usize, usize> {
    let tester = Tester { lanes, filter, input, reach: 0 };
    while input.len() >= L::WIDTH && at <= input.len() - L::WIDTH {
        // SAFETY: the input holds a vector at `at`.
        match lanes.first(unsafe { tester.marks(at) }) {
            Some(index) => return Ok(at + index),
            None => at += L::WIDTH,
        }
    }
    Err(at)
}
