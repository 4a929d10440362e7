//! What keeps iteration linear.
//!
//! When a scan reads far past its last match and finds no other, the state that it had there is
//! *doomed*: no match lies ahead of it. Doomed states are kept in a bit set and stepped beside later
//! scans, which stop on meeting one. So no state reads the same stretch in vain twice.
//!
//! That is slow, and ordinary input does not need it. So nothing is kept until the bytes read in vain
//! are many times the bytes of the input so far.

use automata_program::{Classes, Dfa, Reader, Table, words_for};

use super::dfa::{self, Outcome, Scan};
use super::goal::Goal;
use super::scratch::with_scratch;
use super::steps;

const BITS: usize = usize::BITS as usize;
/// How often each byte may be read in vain before that is remembered: about what a step beside the
/// doomed states costs, in plain steps.
const REREADS: usize = 24;

/// Room for a set of states. It is asked for only when the set is needed, so it can be made then.
pub trait Memo {
    fn words(&mut self) -> &mut [usize];
}

impl<const N: usize> Memo for [usize; N] {
    #[inline]
    fn words(&mut self) -> &mut [usize] {
        self
    }
}

/// The work that the scans of one input have done in vain.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Waste {
    /// The steps taken in vain.
    pub(crate) steps: usize,
    /// How far a backtracker has read.
    pub(crate) furthest: usize,
    /// The position that the memo's set belongs to; `None` while it is empty.
    pub(crate) doomed_at: Option<usize>,
}

impl Waste {
    pub(crate) const NONE: Self = Self { steps: 0, furthest: 0, doomed_at: None };

    /// Notes that the bytes from `from` to `to` were read in vain. Tells whether too many have been.
    #[inline(always)]
    pub(crate) fn is_excessive(&mut self, from: usize, to: usize) -> bool {
        self.steps = self.steps.saturating_add(to - from);
        self.steps / REREADS > to
    }
}

pub(crate) struct Doomed<'a> {
    /// The size of the set. It is zero for a DFA without cycles, whose scans are short anyway.
    pub(crate) bits: usize,
    pub(crate) waste: &'a mut Waste,
    pub(crate) memo: &'a mut dyn Memo,
}

impl Doomed<'_> {
    /// Runs a scan, and learns from it if it overshoots its match.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn scan<const SHARED: bool>(
        &mut self,
        dfa: &Dfa<'_>,
        classes: &Classes<'_>,
        input: &[u8],
        scan: Scan,
    ) -> Outcome {
        let outcome = match self.waste.doomed_at {
            Some(at) if self.bits > 0 => {
                let outcome;
                (outcome, self.waste.doomed_at) =
                    scan_beside(dfa, classes.reader(), input, scan, self.memo.words(), at);
                outcome
            }
            _ => dfa::scan::<SHARED>(dfa, classes, input, scan),
        };
        if let Some(end) = outcome.end {
            self.note(dfa, classes, input, scan, (end + 1, outcome.stop));
        }
        outcome
    }

    /// Learns from a scan that read up to `stop` and found no match.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn learn_failure(
        &mut self,
        dfa: &Dfa<'_>,
        classes: &Classes<'_>,
        input: &[u8],
        scan: Scan,
        stop: usize,
    ) {
        self.note(dfa, classes, input, scan, (scan.from, stop));
    }

    /// Takes note that `scan` read from `from` to `to` in vain.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn note(
        &mut self,
        dfa: &Dfa<'_>,
        classes: &Classes<'_>,
        input: &[u8],
        scan: Scan,
        (from, to): (usize, usize),
    ) {
        if self.bits > 0 && to > from + dfa.patience && self.waste.is_excessive(from, to) {
            let (known, kept) =
                ((scan.start, scan.from), (self.memo.words(), self.waste.doomed_at));
            self.waste.doomed_at = learn(&dfa.table, classes.reader(), input, known, from, kept);
        }
    }
}

/// Dooms the state that a scan has at `to`, given its state at an earlier position, and returns the
/// set's new position. Replaying the scan spares its inner loop from keeping that state.
#[cold]
fn learn(
    table: &Table<'_>,
    classes: Reader<'_>,
    input: &[u8],
    known: (usize, usize),
    to: usize,
    (kept, mut kept_at): (&mut [usize], Option<usize>),
) -> Option<usize> {
    let (state, at) = replay(table, classes, input, known, to.max(kept_at.unwrap_or(0)));
    let kept = trimmed(kept, table);
    with_scratch(kept.len(), |spare| {
        advance(table, classes, input, (kept, spare), &mut kept_at, at)
    });
    if kept_at.is_none() {
        kept.fill(0);
    }
    match kept.get_mut(state / BITS) {
        Some(word) if kept_at.is_none_or(|kept_at| kept_at == at) => {
            *word |= 1 << (state % BITS);
            Some(at)
        }
        _ => kept_at,
    }
}

/// Returns the set's new position too.
#[cold]
fn scan_beside(
    dfa: &Dfa<'_>,
    classes: Reader<'_>,
    input: &[u8],
    scan: Scan,
    kept: &mut [usize],
    kept_at: usize,
) -> (Outcome, Option<usize>) {
    let (kept, mut kept_at) = (trimmed(kept, &dfa.table), Some(kept_at));
    let mut outcome = Outcome { end: None, stop: scan.from, idle: false, last_idle: scan.from };
    with_scratch(2 * kept.len(), |scratch| {
        let (ahead, spare) = scratch.split_at_mut(scratch.len() / 2);
        advance(&dfa.table, classes, input, (kept, spare), &mut kept_at, scan.from);
        ahead.iter_mut().zip(&*kept).for_each(|(copy, word)| *copy = *word);
        let (mut state, mut at, mut ahead_at) = (scan.start, scan.from, kept_at);
        while at < input.len() || (at == input.len() && scan.goal != Goal::EarliestInside) {
            let (class, next) = classes.at(input, at);
            state = dfa.table.next(state, class);
            if dfa.is_match(state) {
                outcome.end = Some(at);
            }
            (at, outcome.stop) = (next, next.min(input.len()));
            advance(&dfa.table, classes, input, (ahead, spare), &mut ahead_at, at);
            let is_doomed =
                ahead.get(state / BITS).is_some_and(|word| word >> (state % BITS) & 1 == 1);
            outcome.idle = (dfa.first_idle..dfa.idle).contains(&state)
                && scan.idle_from.is_some_and(|from| at >= from);
            if state < dfa.finals
                || outcome.idle
                || (is_doomed && ahead_at == Some(at))
                || (outcome.end.is_some() && scan.goal != Goal::Leftmost)
            {
                break;
            }
        }
    });
    steps::count(outcome.stop - scan.from);
    (outcome, kept_at)
}

/// The part of a memo that the states of `table` need.
fn trimmed<'a>(memo: &'a mut [usize], table: &Table<'_>) -> &'a mut [usize] {
    let words = words_for(table.states).min(memo.len());
    &mut memo[..words]
}

/// Takes a state and its position on, to the first position at or past `to`.
#[inline]
pub(crate) fn replay(
    table: &Table<'_>,
    classes: Reader<'_>,
    input: &[u8],
    (mut state, mut at): (usize, usize),
    to: usize,
) -> (usize, usize) {
    steps::count(to.saturating_sub(at));
    while at < to {
        let class;
        (class, at) = classes.at(input, at);
        state = table.next(state, class);
    }
    (state, at)
}

/// Steps every state of `set` from `at` to `to`. The dead drop out, and `spare` is left empty.
fn advance(
    table: &Table<'_>,
    classes: Reader<'_>,
    input: &[u8],
    (set, spare): (&mut [usize], &mut [usize]),
    at: &mut Option<usize>,
    to: usize,
) {
    while let Some(here) = at.filter(|&here| here < to) {
        let (class, next) = classes.at(input, here);
        *at = None;
        // Most machines need one word, which can stay in a register.
        if let [word] = set {
            let mut before = core::mem::take(word);
            while before != 0 {
                steps::count(1);
                *word |= 1_usize
                    .unbounded_shl(table.next(before.trailing_zeros() as usize, class) as u32);
                before &= before - 1;
            }
            *word &= !(1 << Dfa::DEAD);
            *at = (*word != 0).then_some(next);
            continue;
        }
        for (index, &(mut word)) in set.iter().enumerate() {
            while word != 0 {
                steps::count(1);
                let state = table.next(index * BITS + word.trailing_zeros() as usize, class);
                word &= word - 1;
                if let Some(word) = spare.get_mut(state / BITS).filter(|_| state != Dfa::DEAD) {
                    *word |= 1 << (state % BITS);
                    *at = Some(next);
                }
            }
        }
        set.iter_mut().zip(&mut *spare).for_each(|(word, new)| *word = core::mem::take(new));
    }
}
