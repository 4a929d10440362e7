//! What every strategy is given: an input, and what earlier searches of it have left.

use automata_program::Search;

use super::prefilter;
use crate::engine::around::Past;
use crate::engine::doomed::{Doomed, Memo, Waste};

/// What one search of an input leaves for the next, which must start no earlier.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Cursor {
    pub(super) prefilter: prefilter::State,
    /// A way to search that has read far in vain is not tried again before this position, so that it does
    /// not read the same stretch twice.
    pub(super) attempts_from: usize,
    /// The position up to which the input must pay for the long scans of the fallback's loose DFA.
    pub(super) loose_waste: usize,
    /// Whether the backtracker has failed at length, so that every candidate is worth sieving first.
    pub(super) is_burnt: bool,
    pub(super) waste: Waste,
    pub(super) past: Past,
}

/// A failed attempt of up to this many bytes is cheaper than changing to the unanchored scan.
pub(super) const SHORT_ATTEMPT: usize = 16;

impl Cursor {
    pub(crate) const NEW: Self = Self {
        prefilter: prefilter::State::NEW,
        attempts_from: 0,
        loose_waste: 0,
        is_burnt: false,
        waste: Waste::NONE,
        past: [0; 2],
    };
}

/// One search's input and memory.
pub(crate) struct Job<'a> {
    pub(crate) input: &'a [u8],
    pub(crate) cursor: &'a mut Cursor,
    /// Room for the search's `memo_bits`, which need hold nothing at first. With less room the answers
    /// are the same, but an iteration may not be linear. A single search needs it too.
    pub(crate) memo: &'a mut dyn Memo,
}

impl Job<'_> {
    #[inline(always)]
    pub(super) fn doomed(&mut self, search: &Search<'_>) -> Doomed<'_> {
        Doomed { bits: search.memo_bits, waste: &mut self.cursor.waste, memo: self.memo }
    }
}
