//! Reps's memo of failures, which keeps an iteration linear.
//!
//! When a scan reads far past its last match and finds no other, the state that it had there has *failed*: no
//! match lies ahead of it. Failed states are kept in a bit set and stepped beside later scans, which stop on
//! meeting one. So no state reads the same stretch in vain twice.
//!
//! That is slow, and ordinary input does not need it. So nothing is kept until the budget shows that one
//! stretch has been read in vain many times.

use core::ops::Range;

use automata_program::{Classes, Dfa, Reader, words_for};

use super::around::Verdicts;
use super::bits::BITS;
use super::budget::Budget;
use super::dfa::{self, Outcome, Scan};
use super::goal::Goal;
use super::memo::Room;
use super::scratch::with_scratch;
use super::steps;

/// What the scans of one input have done in vain.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Waste {
    pub(crate) budget: Budget,
    /// The steps of the look-arounds.
    pub(crate) around: usize,
    /// The scans that start before this position run beside the failed states.
    memo_until: usize,
    /// The position that the memo's set belongs to; `None` while it is empty.
    pub(crate) kept_at: Option<usize>,
}

impl Waste {
    pub(crate) const NONE: Self =
        Self { budget: Budget::NEW, around: 0, memo_until: 0, kept_at: None };
}

/// All that the scans of one input remember.
pub(crate) struct Memory<'a> {
    /// The size of the set. It is zero where matches have a greatest length, so that scans are short anyway.
    pub(crate) bits: usize,
    pub(crate) waste: &'a mut Waste,
    pub(crate) failed: Room<'a>,
    pub(crate) verdicts: Verdicts<'a>,
}

impl Drop for Memory<'_> {
    #[inline(always)]
    fn drop(&mut self) {
        self.waste.around = self.waste.around.wrapping_add(self.verdicts.steps);
        steps::count(self.verdicts.steps);
    }
}

/// What follows a scan that finds no match.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum OnFailure {
    /// A scan from the next symbol, which reads the same bytes again.
    Retry,
    MoveOn,
}

impl Memory<'_> {
    /// Whether a scan from this position must keep the memo.
    #[inline(always)]
    pub(crate) fn keeps_failures(&self, from: usize) -> bool {
        self.bits > 0 && from < self.waste.memo_until
    }

    /// Notes a stretch that was read in vain and will be read again. `patience` is about the work of one step
    /// beside the memo, and a shorter stretch is not worth remembering.
    #[inline(always)]
    pub(crate) fn note(&mut self, stretch: Range<usize>, patience: usize) {
        if self.bits > 0 && stretch.end > stretch.start + patience {
            self.waste.budget.spend(stretch.start, stretch.len());
            if self.waste.budget.debt(stretch.start) / patience > stretch.len() {
                self.waste.memo_until = stretch.end;
            }
        }
    }

    /// Runs a scan, and keeps count of what it reads in vain.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn scan<const SHARED: bool>(
        &mut self,
        dfa: &Dfa<'_>,
        classes: &Classes<'_>,
        input: &[u8],
        scan: Scan,
        on_failure: OnFailure,
    ) -> Outcome {
        if self.keeps_failures(scan.from) {
            let beside = Beside { dfa, classes: classes.reader(), input, scan, on_failure };
            let (kept, kept_at) = (self.failed.words(), &mut self.waste.kept_at);
            // Most machines need one word, and then no memory but registers.
            return if self.bits <= BITS {
                beside.in_one_word(kept, kept_at, &mut self.verdicts)
            } else {
                beside.in_many(kept, kept_at, &mut self.verdicts)
            };
        }
        let outcome = dfa::scan::<SHARED>(dfa, classes, input, scan, &mut self.verdicts);
        let needed = outcome.end.unwrap_or(if on_failure == OnFailure::Retry {
            scan.from
        } else {
            outcome.stop
        });
        self.note(needed..outcome.stop, dfa.patience);
        outcome
    }
}

/// A scan beside the failed states.
struct Beside<'a> {
    dfa: &'a Dfa<'a>,
    classes: Reader<'a>,
    input: &'a [u8],
    scan: Scan,
    on_failure: OnFailure,
}

impl Beside<'_> {
    #[cold]
    #[inline(never)]
    fn in_one_word(
        &self,
        kept: &mut [usize],
        kept_at: &mut Option<usize>,
        verdicts: &mut Verdicts<'_>,
    ) -> Outcome {
        let none = &mut [0];
        self.run(kept.first_chunk_mut::<1>().unwrap_or(none), kept_at, &mut [0], &mut [0], verdicts)
    }

    #[cold]
    #[inline(never)]
    fn in_many(
        &self,
        kept: &mut [usize],
        kept_at: &mut Option<usize>,
        verdicts: &mut Verdicts<'_>,
    ) -> Outcome {
        let words = words_for(self.dfa.table.states).min(kept.len());
        with_scratch(2 * words, |scratch| {
            let (ahead, spare) = scratch.split_at_mut(scratch.len() / 2);
            self.run(&mut kept[..words], kept_at, ahead, spare, verdicts)
        })
    }

    /// `kept` has the failed states of earlier scans, which belong to the position `kept_at`. `ahead` is a copy that
    /// steps along with this scan, and the scan stops when its state is in that. For the next scan, `kept` gets the
    /// copy and the scan's own state as they are just after the last match, or without a match after the first step.
    #[inline(always)]
    fn run(
        &self,
        kept: &mut [usize],
        kept_at: &mut Option<usize>,
        ahead: &mut [usize],
        spare: &mut [usize],
        verdicts: &mut Verdicts<'_>,
    ) -> Outcome {
        let Self { dfa, classes, input, scan, on_failure } = *self;
        let mut outcome = Outcome { end: None, stop: scan.from, idle: false };
        let (mut state, mut at, mut ahead_at) = (scan.start, scan.from, *kept_at);
        if ahead_at.is_some() {
            ahead.iter_mut().zip(&*kept).for_each(|(copy, word)| *copy = *word);
        }
        let mut is_first = true;
        while at < input.len() || (at == input.len() && scan.goal != Goal::EarliestInside) {
            let (class, next) = classes.at(input, at);
            state = verdicts.resolve(dfa, dfa.table.next(state, class), input, at);
            if dfa.is_match(state) {
                outcome.end = Some(at);
                if scan.goal != Goal::Leftmost {
                    // What lies ahead of this state is not known.
                    *kept_at = None;
                    break;
                }
            }
            at = next;
            while let Some(here) = ahead_at.filter(|&here| here < at) {
                let (class, next) = classes.at(input, here);
                let after =
                    |state| verdicts.resolve(dfa, dfa.table.next(state, class), input, here);
                ahead_at = step(after, ahead, spare).then_some(next);
            }
            let (word, bit) = (state / BITS, 1 << (state % BITS));
            if ahead_at.is_none_or(|ahead_at| ahead_at == at) {
                if core::mem::take(&mut is_first) || dfa.is_match(state) {
                    let has_failed = dfa.is_match(state) || on_failure == OnFailure::Retry;
                    for (index, (kept, ahead)) in kept.iter_mut().zip(&*ahead).enumerate() {
                        *kept = ahead | if index == word && has_failed { bit } else { 0 };
                    }
                    *kept_at = Some(at);
                }
                if ahead.get(word).is_some_and(|word| word & bit != 0) {
                    break;
                }
            }
            outcome.idle = (dfa.first_idle..dfa.idle).contains(&state)
                && scan.idle_from.is_some_and(|from| at >= from);
            if state < dfa.finals || outcome.idle {
                break;
            }
        }
        outcome.stop = at.min(input.len());
        steps::count(outcome.stop - scan.from);
        outcome
    }
}

/// Steps every state of `set`, and tells whether any is left. The dead drop out, and `spare` stays empty.
#[inline(always)]
fn step(mut after: impl FnMut(usize) -> usize, set: &mut [usize], spare: &mut [usize]) -> bool {
    let mut is_alive = false;
    for (index, &(mut word)) in set.iter().enumerate() {
        while word != 0 {
            steps::count(1);
            let state = after(index * BITS + word.trailing_zeros() as usize);
            word &= word - 1;
            if let Some(word) = spare.get_mut(state / BITS).filter(|_| state != Dfa::DEAD) {
                (*word, is_alive) = (*word | 1 << (state % BITS), true);
            }
        }
    }
    set.iter_mut().zip(spare).for_each(|(word, new)| *word = core::mem::take(new));
    is_alive
}
