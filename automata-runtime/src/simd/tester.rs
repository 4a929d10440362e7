//! Puts a vector or a block of positions to a filter.
#![allow(unsafe_code)]

use super::BLOCK;
use super::filters::Filter;
use super::lanes::Lanes;
use super::window::{Clipped, Held, Inside};

/// Each unsafe method requires that the input holds `reach` more bytes after the last position that it
/// tests. Where a scan asks `any` and then `hits`, the compiler makes the marks only once.
///
/// With a `last`, which must not be before `start`, no vector starts after that position.
pub(super) struct Tester<'a, L, F> {
    pub(super) lanes: L,
    pub(super) filter: F,
    pub(super) input: &'a [u8],
    pub(super) reach: usize,
}

#[inline(always)]
fn at_most(at: usize, last: Option<usize>) -> usize {
    match last {
        Some(last) if last < at => last,
        _ => at,
    }
}

impl<L: Lanes, F: Filter> Tester<'_, L, F> {
    /// Tests one vector of positions.
    #[inline(always)]
    pub(super) unsafe fn marks(&self, at: usize) -> L::Vector {
        // SAFETY: passed on to the caller.
        let window = unsafe { Inside::new(self.input, at, self.reach) };
        self.filter.apply(self.lanes, window)
    }

    /// Whether any of `count` positions passes, which are a whole number of vectors.
    #[inline(always)]
    pub(super) unsafe fn any(&self, start: usize, count: usize, last: Option<usize>) -> bool {
        // SAFETY: passed on to the caller.
        let (mut marks, mut part) = (unsafe { self.marks(start) }, L::WIDTH);
        while part < count {
            // SAFETY: passed on to the caller.
            marks = self.lanes.either(marks, unsafe { self.marks(at_most(start + part, last)) });
            part += L::WIDTH;
        }
        self.lanes.any(marks)
    }

    /// Whether any of four vectors has a hit, with a branch for each. That suits single bytes, whose
    /// filters branch anyway.
    #[inline(always)]
    pub(super) unsafe fn any_of_four(&self, start: usize) -> bool {
        let (lanes, width) = (self.lanes, L::WIDTH);
        // SAFETY: passed on to the caller.
        unsafe {
            lanes.any(self.marks(start))
                || lanes.any(self.marks(start + width))
                || lanes.any(self.marks(start + 2 * width))
                || lanes.any(self.marks(start + 3 * width))
        }
    }

    /// Tests a block.
    #[inline(always)]
    pub(super) unsafe fn hits(&self, start: usize, last: Option<usize>) -> u64 {
        let (mut hits, mut part) = (0, 0);
        while part < BLOCK {
            let at = if part == 0 { start } else { at_most(start + part, last) };
            // SAFETY: passed on to the caller.
            hits |= self.lanes.bits(unsafe { self.marks(at) }) << (at - start);
            part += L::WIDTH;
        }
        hits
    }

    /// Tests the positions before `end`, which are fewer than a vector has.
    #[inline(always)]
    pub(super) fn first_hits(&self, end: usize) -> u64 {
        let (lanes, filter, input) = (self.lanes.narrow(), self.filter, self.input);
        let width = L::Narrow::WIDTH;
        if L::WIDTH > width && end >= width && input.len() >= end + self.reach {
            let tester = Tester { lanes, filter, input, reach: self.reach };
            // SAFETY: neither vector goes past `end`, after which the input holds the reach.
            let (head, tail) = unsafe { (tester.marks(0), tester.marks(end - width)) };
            return lanes.bits(head) | lanes.bits(tail) << (end - width);
        }
        let marks = if L::PADS || input.len() >= width {
            filter.apply(lanes, Clipped { input, at: 0 })
        } else {
            filter.apply(lanes, Held(lanes.load_short(input)))
        };
        lanes.bits(marks) & !(u64::MAX << end)
    }
}
