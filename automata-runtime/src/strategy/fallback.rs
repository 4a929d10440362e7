//! The NFA is simulated from each place that a prefilter names.

use automata_program::text::Span;
use automata_program::{Anchor, Fallback, Search};

use super::hits::Candidate;
use super::job::Job;
use super::prefilter;
use crate::engine::goal::Goal;
use crate::engine::pike::{Priority, Threads};
use crate::engine::scratch::with_scratch;

#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn find(
    _: &Search<'_>,
    fallback: &Fallback<'_>,
    job: &mut Job<'_>,
    from: usize,
    goal: Goal,
) -> Option<Span> {
    let (input, state) = (job.input, &mut job.cursor.prefilter);
    with_scratch(fallback.nfa.words(1), |scratch| {
        let mut threads = Threads::new(fallback.nfa, scratch, 0, 1);
        let (mut at, mut found) = (from, None);
        while at < input.len() || (at == input.len() && goal != Goal::AnyInside) {
            if found.is_none() && (at == 0 || fallback.anchor == Anchor::Anywhere) {
                if threads.is_empty() {
                    match prefilter::next(fallback.prefilter.as_ref(), input, at, goal, state)? {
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
    })
}
