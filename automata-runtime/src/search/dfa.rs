//! The scans of a search DFA, which tells of a match one symbol late, when assertions can be decided.

use super::Goal;
use crate::machine::bulk::{self, ByteRange};
use crate::machine::cells::{Cells, Table};
use crate::machine::classes::Classes;
use crate::machine::utf8;
use crate::simd;

pub(crate) const DEAD: usize = 0;

/// A DFA whose states are numbered by kind, so that one comparison lets an ordinary state pass.
#[derive(Clone, Copy, Debug)]
pub struct Dfa {
    pub table: Table,
    pub starts: Starts,
    /// The states below this have nothing but the dead state ahead.
    pub finals: usize,
    /// The states below this, but for the dead one, tell of a match.
    pub matching: usize,
    /// The states from `first_skipping` up to `first_idle` stay as they are on most bytes.
    pub first_skipping: usize,
    pub first_idle: usize,
    /// The other bytes of each, as the same number of ranges.
    pub exits: &'static [ByteRange],
    /// The states from `first_idle` up to this have no match under way.
    pub idle: usize,
    /// How far a scan may read in vain before that is worth remembering.
    pub patience: usize,
}

#[derive(Clone, Copy, Debug)]
pub enum Starts {
    One(usize),
    /// By the column of the symbol already passed.
    ByContext(Cells),
}

impl Starts {
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn at(self, classes: &Classes, input: &[u8], at: usize) -> usize {
        match self {
            Self::One(state) => state,
            Self::ByContext(states) => states.get(classes.before(input, at).0),
        }
    }
}

#[derive(Clone, Copy)]
pub(crate) struct Scan {
    pub(crate) from: usize,
    pub(crate) start: usize,
    pub(crate) goal: Goal,
    /// From here on, stop when no match is under way.
    pub(crate) idle_from: Option<usize>,
}

#[derive(Clone, Copy)]
pub(crate) struct Outcome {
    /// The end of the last match.
    pub(crate) end: Option<usize>,
    /// How far the scan read.
    pub(crate) stop: usize,
    /// Whether it stopped because no match was under way.
    pub(crate) idle: bool,
}

impl Dfa {
    #[inline(always)]
    pub(super) fn is_match(&self, state: usize) -> bool {
        state != DEAD && state < self.matching
    }

    #[inline(always)]
    fn exits(&self, state: usize) -> Option<&[ByteRange]> {
        let skipping = self.first_idle - self.first_skipping;
        let index =
            Some(state.wrapping_sub(self.first_skipping)).filter(|&index| index < skipping)?;
        let each = self.exits.len().checked_div(skipping)?;
        self.exits.get(index * each..)?.get(..each)
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn scan(&self, classes: &Classes, input: &[u8], scan: Scan) -> Outcome {
        let (mut state, mut at, mut end) = (scan.start, scan.from, None);
        // Idle states count as ordinary until `idle_from`: they come and go too often to predict.
        let mut special = self.first_idle;
        let mut limit =
            scan.idle_from.map_or(input.len(), |from| from.saturating_sub(1).min(input.len()));
        loop {
            while at < limit {
                let here = at;
                let class;
                (class, at) = classes.at(input, at);
                state = self.table.next(state, class);
                if state >= special {
                    continue;
                }
                if state < self.matching {
                    if state != DEAD {
                        end = Some(here);
                    }
                    if state < self.finals || scan.goal != Goal::Leftmost {
                        return Outcome { end, stop: at, idle: false };
                    }
                }
                if let Some(exits) = self.exits(state) {
                    let exit = skip(exits, input, at);
                    if state < self.matching && exit > at {
                        let last = exit - 1;
                        end = Some(if classes.wide.is_some() {
                            utf8::floor(input, last)
                        } else {
                            last
                        });
                    }
                    at = exit;
                } else if scan.idle_from.is_some() && state >= self.first_idle {
                    return Outcome { end, stop: at, idle: true };
                }
            }
            if scan.idle_from.is_none() || limit == input.len() {
                break;
            }
            (special, limit) = (self.idle, input.len());
        }
        if scan.goal != Goal::AnyInside && self.is_match(self.table.next(state, classes.count)) {
            end = Some(input.len());
        }
        Outcome { end, stop: at, idle: false }
    }

    /// For a reverse DFA: the earliest start, not before `bound`, of a match that ends at `end`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn scan_back(
        &self,
        classes: &Classes,
        input: &[u8],
        bound: usize,
        end: usize,
    ) -> Option<usize> {
        let mut state = match self.starts {
            Starts::One(state) => state,
            Starts::ByContext(states) => states.get(classes.at(input, end).0),
        };
        let (mut at, mut start) = (end, None);
        loop {
            let (class, before) = classes.before(input, at);
            state = self.table.next(state, class);
            if self.is_match(state) {
                start = Some(at);
            }
            if state < self.finals || at == bound || before < bound {
                return start;
            }
            at = before;
        }
    }
}

/// The first position from `at` with a byte in `exits`, or the end.
#[cfg_attr(not(debug_assertions), inline(always))]
fn skip(exits: &[ByteRange], input: &[u8], at: usize) -> usize {
    match input.get(at) {
        Some(&byte) if bulk::outside(exits, byte) != 0 => {
            let block = simd::in_ranges(exits, input, at);
            (block.start + block.hits.trailing_zeros() as usize).min(input.len())
        }
        _ => at,
    }
}
