//! Finds the leftmost match.
//!
//! A prefilter names the next place where a match could start. An anchored scan tries that place, which
//! needs no second pass for the start. Where such attempts stop paying, an unanchored scan finds the
//! end, and a reverse scan the start.

pub(crate) mod dfa;
pub(crate) mod doomed;
pub(crate) mod groups;
pub(crate) mod prefilter;
pub(crate) mod record;
pub(crate) mod runs;
pub(crate) mod set;
pub(crate) mod tagged;

use crate::machine::classes::Classes;
use crate::machine::nfa::{Nfa, Priority, Threads};
use dfa::{Dfa, Scan, Starts};
use doomed::Doomed;
use prefilter::{Candidate, Prefilter};

#[derive(Clone, Copy, Debug)]
pub struct Search {
    pub classes: Classes,
    pub anchor: Anchor,
    /// The fewest bytes in a match.
    pub min_len: usize,
    pub prefilter: Option<Prefilter>,
    pub machine: Machine,
}

/// Where a match can start.
#[derive(Clone, Copy, Debug)]
pub enum Anchor {
    Anywhere,
    Start,
}

#[derive(Clone, Copy, Debug)]
pub enum Machine {
    /// Without `unanchored`, every place is tried in turn.
    Dfa {
        forward: &'static Dfa,
        unanchored: Option<Unanchored>,
    },
    /// Every match ends where the input does, and this machine reads back from there.
    Backward(&'static Dfa),
    Nfa(&'static Nfa),
}

#[derive(Clone, Copy, Debug)]
pub struct Unanchored {
    /// States of the forward DFA.
    pub starts: Starts,
    pub start_of_match: StartOfMatch,
}

#[derive(Clone, Copy, Debug)]
pub enum StartOfMatch {
    /// Every match has `min_len` bytes.
    FixedLength,
    Reverse(&'static Dfa),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Goal {
    Leftmost,
    /// The first end that a scan meets. The start is that of an anchored scan; where no later start can
    /// end sooner, it may be given as the end.
    Any,
    /// As `Any`, but not at the end of the input, which has been cut short.
    AnyInside,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Span {
    pub(crate) start: usize,
    pub(crate) end: usize,
}

/// What one search of an input leaves for the next, which must start no earlier.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Cursor {
    prefilter: prefilter::State,
    /// An anchored attempt read this far in vain; none starts before it, so none is repeated.
    attempts_from: usize,
    doomed_at: Option<usize>,
}

/// A failed attempt of up to this many bytes is cheaper than changing to the unanchored scan.
const SHORT_ATTEMPT: usize = 16;

impl Cursor {
    pub(crate) const NEW: Self =
        Self { prefilter: prefilter::State::NEW, attempts_from: 0, doomed_at: None };
}

/// One search's input and memory.
pub(crate) struct Job<'a> {
    pub(crate) input: &'a [u8],
    pub(crate) cursor: &'a mut Cursor,
    pub(crate) memo: &'a mut [usize],
    pub(crate) scratch: &'a mut [usize],
}

impl Search {
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn find(&self, job: &mut Job<'_>, from: usize, goal: Goal) -> Option<Span> {
        let len = job.input.len();
        if len.checked_sub(from)? < self.min_len {
            return None;
        }
        match (self.anchor, &self.machine) {
            (Anchor::Start, _) if from > 0 => None,
            (_, Machine::Backward(_)) if goal == Goal::AnyInside => None,
            (_, Machine::Backward(reverse)) => Some(Span {
                start: reverse.scan_back(&self.classes, job.input, from, len)?,
                end: len,
            }),
            (_, Machine::Nfa(nfa)) => self.simulate(nfa, job, from, goal),
            (Anchor::Start, Machine::Dfa { forward, .. }) => {
                let start = forward.starts.at(&self.classes, job.input, 0);
                let scan = Scan { from: 0, start, goal, idle_from: None };
                Some(Span { start: 0, end: forward.scan(&self.classes, job.input, scan).end? })
            }
            (Anchor::Anywhere, Machine::Dfa { forward, unanchored }) => {
                self.hunt(forward, unanchored.as_ref(), job, from, goal)
            }
        }
    }

    /// The earliest end of any match that starts at or after `from`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn earliest_end(&self, job: &mut Job<'_>, mut from: usize) -> Option<usize> {
        let (mut earliest, mut goal) = (None, Goal::Any);
        while let Some(found) = self.find(job, from, goal) {
            earliest = Some(found.end);
            // A match that starts later may end sooner.
            (job.input, goal) = (job.input.get(..found.end)?, Goal::AnyInside);
            from = self.classes.at(job.input, found.start).1;
            job.cursor.prefilter = prefilter::State::NEW;
        }
        earliest
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn hunt(
        &self,
        forward: &Dfa,
        unanchored: Option<&Unanchored>,
        job: &mut Job<'_>,
        mut from: usize,
        goal: Goal,
    ) -> Option<Span> {
        let (input, classes) = (job.input, &self.classes);
        while from <= input.len() {
            match self.candidate(job, from, goal)? {
                Candidate::Match(span) => return Some(span),
                Candidate::From(start) => from = start,
            }
            let unfiltered = self.prefilter.map(|_| job.cursor.prefilter.resumes_at);

            if unanchored.is_none() || from >= job.cursor.attempts_from {
                let start = forward.starts.at(classes, input, from);
                let scan = Scan { from, start, goal, idle_from: None };
                let outcome = job.doomed().scan(forward, classes, input, scan);
                if let Some(end) = outcome.end {
                    return Some(Span { start: from, end });
                }
                job.cursor.prefilter.missed(outcome.stop - from);
                let next = classes.at(input, from).1;
                if unanchored.is_none() {
                    job.doomed().learn_failure(forward, classes, input, scan, outcome.stop);
                    from = next;
                    continue;
                } else if outcome.stop - from > SHORT_ATTEMPT {
                    job.cursor.attempts_from = outcome.stop;
                } else if unfiltered.is_some_and(|until| until <= next) {
                    from = next;
                    continue;
                }
            }

            let Unanchored { starts, start_of_match } = unanchored?;
            let start = starts.at(classes, input, from);
            let scan = Scan { from, start, goal, idle_from: unfiltered };
            let outcome = job.doomed().scan(forward, classes, input, scan);
            match (outcome.end, start_of_match) {
                (None, _) if outcome.idle => from = outcome.stop,
                (None, _) => return None,
                (Some(end), _) if goal != Goal::Leftmost => return Some(Span { start: end, end }),
                (Some(end), StartOfMatch::FixedLength) => {
                    return Some(Span { start: end - self.min_len, end });
                }
                (Some(end), StartOfMatch::Reverse(reverse)) => {
                    return Some(Span {
                        start: reverse.scan_back(classes, input, from, end)?,
                        end,
                    });
                }
            }
        }
        None
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn simulate(&self, nfa: &Nfa, job: &mut Job<'_>, mut at: usize, goal: Goal) -> Option<Span> {
        let Job { input, cursor, scratch, .. } = job;
        let mut threads = Threads::new(nfa, scratch, 0, 1);
        let mut found = None;
        while at < input.len() || (at == input.len() && goal != Goal::AnyInside) {
            if found.is_none() && (at == 0 || !matches!(self.anchor, Anchor::Start)) {
                if let (true, Some(prefilter)) = (threads.is_empty(), &self.prefilter) {
                    match prefilter.next(input, at, goal, &mut cursor.prefilter)? {
                        Candidate::Match(span) => return Some(span),
                        Candidate::From(start) => at = start,
                    }
                }
                threads.spawn(at);
            } else if threads.is_empty() {
                break;
            }
            let (accepted, end) = threads.step(input, at, Priority::First);
            if accepted && goal != Goal::Leftmost {
                return Some(Span { start: at, end: at });
            } else if accepted {
                found = Some(Span { start: threads.accepted(0), end: at });
            }
            at = end;
        }
        found
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn candidate(&self, job: &mut Job<'_>, from: usize, goal: Goal) -> Option<Candidate> {
        match &self.prefilter {
            Some(prefilter) => prefilter.next(job.input, from, goal, &mut job.cursor.prefilter),
            None => Some(Candidate::From(from)),
        }
    }
}

impl Job<'_> {
    #[inline(always)]
    fn doomed(&mut self) -> Doomed<'_> {
        Doomed { at: &mut self.cursor.doomed_at, sets: self.memo }
    }
}
