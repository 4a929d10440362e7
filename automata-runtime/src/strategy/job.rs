//! What every strategy is given: an input, and what earlier searches of it have left.

use automata_program::Search;

use super::prefilter::Ranking;
use crate::engine::around::Past;
use crate::engine::failures::{Failures, Memo, Waste};

/// What one search of an input leaves for the next, which must start no earlier.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Cursor {
    pub(super) ranking: Ranking,
    pub(super) waste: Waste,
    pub(super) past: Past,
}

impl Cursor {
    pub(crate) const NEW: Self = Self { ranking: Ranking::NEW, waste: Waste::NONE, past: [0; 2] };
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
    pub(super) fn failures(&mut self, search: &Search<'_>) -> Failures<'_> {
        Failures { bits: search.memo_bits, waste: &mut self.cursor.waste, memo: self.memo }
    }
}
