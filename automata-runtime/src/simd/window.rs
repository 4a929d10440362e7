//! The bytes from one position on, as a filter loads them. No window reads outside its input.
#![allow(unsafe_code)]

use super::lanes::Lanes;

pub(super) trait Window<L: Lanes>: Copy {
    /// The vector that starts `offset` bytes after the position.
    fn load(self, lanes: L, offset: usize) -> L::Vector;
}

/// A window so far from the end that its loads need no check.
#[derive(Clone, Copy)]
pub(super) struct Inside<'a> {
    input: &'a [u8],
    at: usize,
    reach: usize,
}

impl<'a> Inside<'a> {
    /// # Safety
    ///
    /// The input must hold a whole vector at `at + reach`, for the lanes that will load from it.
    #[inline(always)]
    pub(super) unsafe fn new(input: &'a [u8], at: usize, reach: usize) -> Self {
        Self { input, at, reach }
    }
}

impl<L: Lanes> Window<L> for Inside<'_> {
    #[inline(always)]
    fn load(self, lanes: L, offset: usize) -> L::Vector {
        #[cfg(any(feature = "__kernels", test))]
        assert!(offset <= self.reach && self.at + offset + L::WIDTH <= self.input.len());
        // SAFETY: the maker of the window vouched for every offset up to its reach.
        unsafe { lanes.load(self.input.as_ptr().add(offset.min(self.reach)).add(self.at)) }
    }
}

/// A window with zeros past the end, of an input that is at least a vector long unless the lanes pad.
#[derive(Clone, Copy)]
pub(super) struct Clipped<'a> {
    pub(super) input: &'a [u8],
    pub(super) at: usize,
}

impl<L: Lanes> Window<L> for Clipped<'_> {
    #[inline(always)]
    fn load(self, lanes: L, offset: usize) -> L::Vector {
        let (input, wanted) = (self.input, self.at + offset);
        if L::PADS {
            return lanes.load_short(&input[wanted.min(input.len())..]);
        }
        let Some(last) = input.len().checked_sub(L::WIDTH) else { return lanes.splat(0) };
        let at = wanted.min(last);
        // SAFETY: the input holds a vector at `last`, and so at every position before it.
        lanes.shift_down(unsafe { lanes.load(input.as_ptr().add(at)) }, (wanted - at).min(L::WIDTH))
    }
}

/// A whole input that fits one vector, with zeros past its end.
#[derive(Clone, Copy)]
pub(super) struct Held<V>(pub(super) V);

impl<L: Lanes> Window<L> for Held<L::Vector> {
    #[inline(always)]
    fn load(self, lanes: L, offset: usize) -> L::Vector {
        lanes.shift_down(self.0, offset.min(L::WIDTH))
    }
}
