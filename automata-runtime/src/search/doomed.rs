//! What keeps iteration linear.
//!
//! When a scan reads far past its last match and finds no other, the state that it had there is
//! *doomed*: no match lies ahead of it. Doomed states are kept in a bit set and stepped beside later
//! scans, which stop on meeting one. So no state reads the same stretch in vain twice.

use super::Goal;
use super::dfa::{DEAD, Dfa, Outcome, Scan};
use crate::machine::cells::Table;
use crate::machine::classes::{Classes, Reader};

const BITS: usize = usize::BITS as usize;

pub(crate) struct Doomed<'a> {
    /// The position that the kept set belongs to; `None` while it is empty.
    pub(crate) at: &'a mut Option<usize>,
    /// Three bit sets: the kept one, a copy that runs ahead with a scan, and a spare. Empty for a DFA
    /// without cycles, whose scans are short anyway.
    pub(crate) sets: &'a mut [usize],
}

impl Doomed<'_> {
    /// Runs a scan, and learns from it if it overshoots its match.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn scan(
        &mut self,
        dfa: &Dfa,
        classes: &Classes,
        input: &[u8],
        scan: Scan,
    ) -> Outcome {
        let outcome = if self.sets.is_empty() || self.at.is_none() {
            dfa.scan(classes, input, scan)
        } else {
            self.scan_beside(dfa, classes.reader(), input, scan)
        };
        if let Some(end) = outcome.end
            && !self.sets.is_empty()
            && outcome.stop - end > dfa.patience
        {
            self.learn(&dfa.table, classes.reader(), input, (scan.start, scan.from), end + 1);
        }
        outcome
    }

    /// Learns from a scan that read up to `stop` and found no match.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn learn_failure(
        &mut self,
        dfa: &Dfa,
        classes: &Classes,
        input: &[u8],
        scan: Scan,
        stop: usize,
    ) {
        if !self.sets.is_empty() && stop - scan.from > dfa.patience {
            self.learn(&dfa.table, classes.reader(), input, (scan.start, scan.from), scan.from);
        }
    }

    /// Dooms the state that a scan has at `to`, given its state at an earlier position. Replaying the
    /// scan spares its inner loop from keeping that state.
    #[cold]
    fn learn(
        &mut self,
        table: &Table,
        classes: Reader<'_>,
        input: &[u8],
        known: (usize, usize),
        to: usize,
    ) {
        let (state, at) = replay(table, classes, input, known, to.max(self.at.unwrap_or(0)));
        let (kept, _, spare) = thirds(self.sets);
        advance(table, classes, input, (kept, spare), self.at, at);
        if let Some(word) = kept.get_mut(state / BITS)
            && self.at.is_none_or(|kept_at| kept_at == at)
        {
            *word |= 1 << (state % BITS);
            *self.at = Some(at);
        }
    }

    #[cold]
    fn scan_beside(&mut self, dfa: &Dfa, classes: Reader<'_>, input: &[u8], scan: Scan) -> Outcome {
        let (kept, ahead, spare) = thirds(self.sets);
        advance(&dfa.table, classes, input, (kept, spare), self.at, scan.from);
        ahead.iter_mut().zip(kept).for_each(|(copy, word)| *copy = *word);
        let mut ahead_at = *self.at;
        let (mut state, mut at) = (scan.start, scan.from);
        let mut outcome = Outcome { end: None, stop: at, idle: false };
        while at < input.len() || (at == input.len() && scan.goal != Goal::AnyInside) {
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
        outcome
    }
}

/// Takes a state and its position on, to the first position at or past `to`.
#[inline]
pub(crate) fn replay(
    table: &Table,
    classes: Reader<'_>,
    input: &[u8],
    (mut state, mut at): (usize, usize),
    to: usize,
) -> (usize, usize) {
    while at < to {
        let class;
        (class, at) = classes.at(input, at);
        state = table.next(state, class);
    }
    (state, at)
}

fn thirds(sets: &mut [usize]) -> (&mut [usize], &mut [usize], &mut [usize]) {
    let words = sets.len() / 3;
    let (first, rest) = sets.split_at_mut(words);
    let (second, third) = rest.split_at_mut(words.min(rest.len()));
    (first, second, third)
}

/// Steps every state of `set` from `at` to `to`. The dead drop out, and `spare` is left empty.
fn advance(
    table: &Table,
    classes: Reader<'_>,
    input: &[u8],
    (set, spare): (&mut [usize], &mut [usize]),
    at: &mut Option<usize>,
    to: usize,
) {
    while let Some(here) = at.filter(|&here| here < to) {
        let (class, next) = classes.at(input, here);
        *at = None;
        for (index, &(mut word)) in set.iter().enumerate() {
            while word != 0 {
                let state = table.next(index * BITS + word.trailing_zeros() as usize, class);
                word &= word - 1;
                if let Some(word) = spare.get_mut(state / BITS).filter(|_| state != DEAD) {
                    *word |= 1 << (state % BITS);
                    *at = Some(next);
                }
            }
        }
        set.iter_mut().zip(&mut *spare).for_each(|(word, new)| *word = core::mem::take(new));
    }
}
