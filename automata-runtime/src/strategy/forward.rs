//! A DFA tries the places that a prefilter names.
//!
//! An anchored scan tries each place, which needs no second pass for the start. Where such attempts
//! stop paying, an unanchored scan finds the end, and a reverse scan the start.

use automata_program::text::Span;
use automata_program::{Forward, Search, StartOfMatch, Unanchored};

use super::candidate::Candidate;
use super::job::{Job, SHORT_ATTEMPT};
use super::lazily::{self, Effort, PATIENCE};
use super::prefilter::{self, Pace};
use crate::engine::dfa::{self, Scan};
use crate::engine::doomed::OnFailure;
use crate::engine::goal::Goal;

#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn find<const SHARED: bool>(
    search: &Search<'_>,
    forward: &Forward<'_>,
    job: &mut Job<'_>,
    mut from: usize,
    goal: Goal,
) -> Option<Span> {
    let (input, classes) = (job.input, search.classes);
    let Forward { prefilter, dfa, unanchored, nfa } = forward;
    let mut effort = Effort::NONE;
    let (pace, on_failure) = match unanchored {
        Some(_) => (Pace::MayRest, OnFailure::MoveOn),
        None => (Pace::KeepsOn, OnFailure::Retry),
    };
    while from <= input.len() {
        match prefilter::next::<SHARED>(
            prefilter,
            classes,
            input,
            from,
            goal,
            pace,
            &mut job.cursor.prefilter,
        )? {
            Candidate::Match(span) => return Some(span),
            Candidate::From(start) => from = start,
        }
        let unfiltered = prefilter.first.as_ref().map(|_| job.cursor.prefilter.resumes_at);

        if unanchored.is_none() || from >= job.cursor.attempts_from {
            let start = dfa::start_at::<SHARED>(dfa.starts, classes, input, from);
            let scan = Scan { from, start, goal, idle_from: None };
            let outcome = job.doomed(search).scan::<SHARED>(dfa, classes, input, scan, on_failure);
            if let Some(end) = outcome.end {
                job.cursor.prefilter.matched(end - from);
                return Some(Span { start: from, end });
            }
            job.cursor.prefilter.missed(outcome.stop - from);
            if unanchored.is_none() {
                let until = job.cursor.prefilter.resumes_at;
                from = dfa::next_start::<SHARED>(dfa, classes, input, from..outcome.stop, until);
                effort.scanned(scan.from, outcome.stop);
                if let Some(nfa) = nfa
                    && effort.steps > PATIENCE
                    && lazily::is_ready(nfa, job, from)
                {
                    effort.steps = 0;
                    match lazily::pass(search, (prefilter, nfa), job, from, goal)? {
                        Candidate::Match(span) => return Some(span),
                        Candidate::From(start) => from = start,
                    }
                }
                continue;
            }
            if outcome.stop - from > SHORT_ATTEMPT {
                job.cursor.attempts_from = outcome.stop;
            }
            let next = dfa::symbol_at::<SHARED>(classes, input, from).1;
            if unfiltered.is_some_and(|until| until <= next) {
                from = next;
                continue;
            }
        }

        let Unanchored { starts, start_of_match } = unanchored.as_ref()?;
        let start = dfa::start_at::<SHARED>(*starts, classes, input, from);
        let scan = Scan { from, start, goal, idle_from: unfiltered };
        let outcome = job.doomed(search).scan::<SHARED>(dfa, classes, input, scan, on_failure);
        match (outcome.end, start_of_match) {
            (None, _) if outcome.idle => {
                // Where two ways have read one stretch in vain, the next is likely to be like it.
                if from < job.cursor.attempts_from {
                    job.cursor.prefilter.missed(0);
                    let further = outcome.stop.saturating_add(outcome.stop - from);
                    job.cursor.attempts_from = job.cursor.attempts_from.max(further);
                }
                from = outcome.stop;
            }
            (None, _) => return None,
            (Some(end), _) if goal != Goal::Leftmost => return Some(Span { start: end, end }),
            (Some(end), StartOfMatch::FixedLength) => {
                return Some(Span { start: end - search.min_len, end });
            }
            (Some(end), StartOfMatch::Reverse(reverse)) => {
                return Some(Span {
                    start: dfa::scan_back::<SHARED>(
                        reverse, classes, input, from, end, None, goal,
                    )?,
                    end,
                });
            }
        }
    }
    None
}
