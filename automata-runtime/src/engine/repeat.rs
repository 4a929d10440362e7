//! The backtracker's way through one count of an NFA, such as `[a-z]{2,40}`. Given a position, it finds the *places*,
//! which are the positions at which the count's run can end.
//!
//! A count remembers the last run that it read, and the last stretch of places from which the rest of
//! the pattern failed. So a second try near the first costs a few steps, whatever the count.

use automata_program::{Count, Nfa, Reader};

use crate::simd;

/// What one count remembers, all zeros at first: the start and the end of a run, and the first place
/// that failed and the one past the last.
pub(super) type Memory = [usize; 4];

pub(super) struct Repeat<'a> {
    pub(super) nfa: &'a Nfa<'a>,
    pub(super) reader: Reader<'a>,
    pub(super) count: &'a Count,
    pub(super) memory: &'a mut Memory,
    pub(super) input: &'a [u8],
    /// The steps that have been taken.
    pub(super) spent: &'a mut usize,
}

impl Repeat<'_> {
    /// The end of the `min` symbols from `at`; or, as the error, that of a run which is too short.
    #[inline(always)]
    pub(super) fn least(&mut self, at: usize) -> Result<usize, usize> {
        let min = self.count.min as usize;
        let (end, read) = match min {
            0 => return Ok(at),
            1 => return self.symbol(at).ok_or(at),
            _ => self.bounded(at, min, self.input.len()),
        };
        if read == min { Ok(end) } else { Err(end) }
    }

    /// How many symbols may follow the first `min`.
    #[inline(always)]
    pub(super) fn spare(&self) -> usize {
        self.count.max.map_or(usize::MAX, |max| (max - self.count.min) as usize)
    }

    /// The end of the longest run worth trying that goes on from `at`, where the first `min` symbols end.
    #[inline(always)]
    pub(super) fn most(&mut self, at: usize) -> usize {
        let (len, [.., first, past]) = (self.input.len(), *self.memory);
        if self.count.max.is_some() {
            // The run from `first` has failed at every place, and a run that starts earlier reaches no further. So only
            // the places before `first` are new.
            let bound = if at <= first && first < past { first } else { len };
            return self.bounded(at, self.spare(), bound).0;
        }
        // No symbols need counting, so a run that failed can be passed whatever it holds.
        self.bounded(if (first..past).contains(&at) { past - 1 } else { at }, usize::MAX, len).0
    }

    /// Reads up to `most` symbols of the set, and not past `bound`. Returns their end and their number.
    #[inline(never)]
    fn bounded(&mut self, start: usize, most: usize, bound: usize) -> (usize, usize) {
        let (mut at, mut read) = (start, 0);
        loop {
            let limit = at.saturating_add(most - read).min(bound);
            let end = self.narrow_run(at, limit);
            (at, read) = (end, read + end - at);
            while read < most && at < bound && self.input.get(at).is_some_and(|&byte| byte >= 0x80)
            {
                let Some(next) = self.symbol(at) else { return (at, read) };
                (at, read, *self.spent) = (next, read + 1, *self.spent + 1);
            }
            if at == end {
                return (at, read);
            }
        }
    }

    /// The end, at most `limit`, of the symbols of one byte from `start` on that are in the set.
    #[inline(always)]
    fn narrow_run(&mut self, start: usize, limit: usize) -> usize {
        let [first, known, ..] = *self.memory;
        // A greedy count before this one gives back a symbol at a time, so the known run often lies ahead.
        let mut at = if start < first { self.scan(start, first.min(limit)) } else { start };
        let is_joined = (first..=known).contains(&at) || (start < first && at > known);
        if at >= first {
            at = self.scan(if is_joined { at.max(known) } else { at }, limit);
        }
        (self.memory[0], self.memory[1]) = (if is_joined { first.min(start) } else { start }, at);
        at.min(limit)
    }

    /// The end of those symbols from `from` on, or a position among them that is at or past `limit`.
    #[inline(never)]
    fn scan(&mut self, from: usize, limit: usize) -> usize {
        let (classes, mut at) = (self.nfa.classes, from);
        let window = self.input.get(..limit.saturating_add(15)).unwrap_or(self.input);
        while at < limit {
            let (Ok(stop) | Err(stop)) = simd::nearby(&self.count.stops, window, at);
            at = stop;
            match window.get(at) {
                Some(&byte)
                    if (byte < 0x80 || classes.wide.is_none())
                        && self
                            .nfa
                            .has(self.count.set as usize, classes.narrow.get(byte.into())) =>
                {
                    at += 1
                }
                _ => break,
            }
        }
        *self.spent += (at - from) / 8;
        at
    }

    /// The end of the symbol at `at`, if that is in the set.
    #[inline(always)]
    pub(super) fn symbol(&self, at: usize) -> Option<usize> {
        let (class, end) = self.reader.at(self.input, at);
        self.nfa.has(self.count.set as usize, class).then_some(end)
    }

    /// The last place from `high` down to `low` from which the rest of the pattern may match.
    #[inline(always)]
    pub(super) fn last_place(&mut self, low: usize, mut high: usize) -> Option<usize> {
        let ([.., first, past], classes) = (*self.memory, self.reader);
        let mut class = classes.at(self.input, high).0;
        loop {
            if (first..past).contains(&high) {
                high = first;
            } else if self.nfa.has(self.count.follow as usize, class) {
                return Some(high);
            }
            if high <= low {
                return None;
            }
            (class, high) = classes.before(self.input, high);
            *self.spent += 1;
        }
    }

    /// The first such place from `at` on, where `left` more symbols may be read, and how many are left
    /// there. Without one, the error is the last place that was looked at. The places began at `low`.
    #[inline(always)]
    pub(super) fn first_place(
        &mut self,
        low: usize,
        mut at: usize,
        mut left: usize,
    ) -> Result<(usize, usize), usize> {
        let [.., first, past] = *self.memory;
        loop {
            let is_known = (first..past).contains(&at);
            if is_known && self.count.max.is_none() {
                at = past - 1;
            } else if is_known && low <= first {
                return Err(at);
            } else if is_known {
                let (end, read) = self.bounded(at, left, past - 1);
                (at, left) = (end, left - read);
            }
            let (class, end) = self.reader.at(self.input, at);
            if !is_known && self.nfa.has(self.count.follow as usize, class) {
                return Ok((at, left));
            } else if left == 0 || !self.nfa.has(self.count.set as usize, class) {
                return Err(at);
            }
            (at, left, *self.spent) = (end, left - 1, *self.spent + 1);
        }
    }

    /// Notes that the rest of the pattern fails from every place of one run from `low` to `high`.
    #[inline(always)]
    pub(super) fn failed(&mut self, low: usize, high: usize) {
        let [.., first, past] = self.memory;
        if low < *past && *first <= high {
            (*first, *past) = (low.min(*first), (high + 1).max(*past));
        } else {
            (*first, *past) = (low, high + 1);
        }
    }
}
