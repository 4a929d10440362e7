//! What every strategy is given: an input, and what earlier searches of it have left.

use automata_program::{LookAround, Search};

use super::prefilter::Ranking;
use crate::engine::around::{Ask, Verdicts};
use crate::engine::ask::{ASK, ASK_LAZILY};
use crate::engine::failures::{Memory, Waste};
use crate::engine::memo::{Memo, Room};
use crate::tuning::SHORT_INPUT;

/// What the precheck has made of an input that it has not refused.
#[derive(Clone, Copy, Debug)]
pub enum Checked {
    Unread,
    Passed,
    /// No match starts before this position, and one may start there.
    Candidate(usize),
}

/// What one search of an input leaves for the next, which must start no earlier.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Cursor {
    pub(super) ranking: Ranking,
    pub(super) waste: Waste,
    /// Whether the last match was empty, and at the start of its search.
    pub(crate) was_stuck: bool,
    /// For the next search only.
    pub(crate) checked: Checked,
}

impl Cursor {
    /// All its bytes are zeros, so that the compiler need not copy it from a constant.
    pub(crate) const NEW: Self = Self {
        ranking: Ranking::NEW,
        waste: Waste::NONE,
        was_stuck: false,
        checked: Checked::Unread,
    };

    /// About how much work the searches so far have done beyond the position `at`. It is lost if a set drops this
    /// cursor to search for another rule.
    pub(super) fn work_past(&self, at: usize) -> usize {
        self.waste
            .budget
            .debt(at)
            .max(self.ranking.reach().saturating_sub(at))
            .saturating_add(self.waste.around)
    }
}

/// One search's input and memory.
pub(crate) struct Job<'a> {
    pub(crate) input: &'a [u8],
    pub(crate) cursor: &'a mut Cursor,
    /// With less room than the search's `memo` asks for, the answers are the same, but an iteration may not be linear.
    memo: &'a mut dyn Memo,
    ask: Option<Ask>,
    /// Where `\G` holds.
    pub(super) origin: usize,
}

impl<'a> Job<'a> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn new(
        search: &Search<'_>,
        input: &'a [u8],
        cursor: &'a mut Cursor,
        memo: &'a mut dyn Memo,
    ) -> Self {
        Self {
            input,
            cursor,
            memo,
            ask: match search.look_around {
                LookAround::Absent | LookAround::Near => None,
                LookAround::Far => Some(ASK),
                LookAround::FarByNfa => Some(ASK_LAZILY),
            },
            origin: 0,
        }
    }

    #[inline(always)]
    pub(super) fn memory(&mut self, search: &Search<'_>) -> Memory<'_> {
        let (trails, failed) = match search.memo.trail_words() {
            words if words == 0 || self.input.len() <= SHORT_INPUT => {
                (&mut [][..], Room::Whole(self.memo))
            }
            words => {
                let memo = self.memo.words();
                let (trails, rest) = memo.split_at_mut(words.min(memo.len()));
                (trails, Room::Part(rest))
            }
        };
        let (bits, waste) = (search.memo.states, &mut self.cursor.waste);
        Memory {
            bits,
            waste,
            failed,
            verdicts: Verdicts::new(self.ask, trails).with_origin(self.origin),
        }
    }

    /// For a machine whose look-arounds have no trails in the memo.
    #[inline(always)]
    pub(super) fn verdicts_alone(&self) -> Verdicts<'static> {
        Verdicts::new(self.ask, &mut []).with_origin(self.origin)
    }

    /// Drops what earlier searches have learnt, which may not hold from another origin.
    pub(super) fn forget(&mut self, search: &Search<'_>) {
        self.cursor.waste = Waste::NONE;
        if self.input.len() > SHORT_INPUT {
            self.memo.words().iter_mut().take(search.memo.words()).for_each(|word| *word = 0);
        }
    }
}
