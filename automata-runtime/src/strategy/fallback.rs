//! The NFA tries the places that a prefilter names.
//!
//! A backtracker tries each. Where many fail, a lazy DFA passes over them to the next match. Where the
//! backtracker gives up, a simulation finds the match.

use automata_program::text::{Span, utf8};
use automata_program::{Fallback, Nfa, Prefilter, Search};

use super::candidate::Candidate;
use super::job::Job;
use super::prefilter::{self, Pace};
use crate::engine::backtrack::{Attempt, with_backtracker};
use crate::engine::goal::Goal;
use crate::engine::shareable::shareable;
use crate::engine::{lazy, simulate};

/// The steps that failed attempts take in about the time that a lazy DFA takes to warm up.
const PATIENCE: usize = 2048;
/// What a candidate and an attempt cost beside the attempt's own steps.
const CANDIDATE_STEPS: usize = 24;
const ATTEMPT_STEPS: usize = 6;

shareable!(
    /// Leaves the match's slots from 2 on in `slots`.
    pub(super) fn find(
        search: &Search<'_>,
        fallback: &Fallback<'_>,
        job: &mut Job<'_>,
        mut from: usize,
        goal: Goal,
        slots: &mut [usize],
    ) -> Option<Span> {
        let (input, Fallback { prefilter, nfa }) = (job.input, fallback);
        // A candidate costs more here than the later stages of the prefilter, unless the last one matched.
        job.cursor.prefilter.be_wary(job.cursor.prefilter.resumes_at == 0);
        let mut effort = 0;
        let span = loop {
            let state = &mut job.cursor.prefilter;
            let last = if search.pin.at_start() {
                prefilter::after_required::<SHARED>(prefilter.required, input, 0, state)
                    .filter(|&start| start == 0)?
            } else {
                match prefilter::next::<SHARED>(
                    prefilter,
                    search.classes,
                    input,
                    from,
                    goal,
                    Pace::KeepsOn,
                    state,
                )? {
                    Candidate::Match(span) => break span,
                    Candidate::From(start) => from = start,
                }
                state.resumes_at.wrapping_sub(1).min(input.len())
            };

            // A backtracker does not meet the ends of matches in order.
            let mut attempt = Attempt::TooSlow;
            if matches!(goal, Goal::Leftmost | Goal::Any) {
                attempt = backtrack(nfa, job, (&mut from, last), &mut effort, slots);
            }
            match attempt {
                Attempt::Match(end) => return Some(Span { start: from, end }),
                Attempt::Failed(next) => from = next,
                Attempt::TooDeep | Attempt::TooSlow => effort = usize::MAX / 2,
            }
            job.cursor.prefilter.be_wary(true);
            let is_settled = matches!(attempt, Attempt::Failed(_));
            if is_settled && (from > input.len() || search.pin.at_start()) {
                return None;
            }

            if effort > PATIENCE
                && from >= job.cursor.attempts_from
                && is_worth_a_dfa(nfa, input, from)
            {
                effort = 0;
                match pass_lazily::<SHARED>(search, fallback, job, from) {
                    lazy::Outcome::NoMatch => return None,
                    lazy::Outcome::Match { end, .. } if goal == Goal::Any => {
                        break Span { start: end, end };
                    }
                    lazy::Outcome::Match { from: idle, end } => {
                        let earliest = search.max_len.map_or(0, |max| end.saturating_sub(max));
                        from = idle.max(utf8::floor(input, earliest));
                        job.cursor.attempts_from = end + 1;
                    }
                    lazy::Outcome::GaveUp { from: idle, stop } => {
                        // It is tried again only after the input has paid for this try many times over.
                        (from, job.cursor.attempts_from) =
                            (idle, stop.saturating_mul(2).saturating_add(16 * PATIENCE));
                    }
                }
            } else if !is_settled {
                match simulate::find(nfa, search.pin, job.doomed(search), input, from, goal) {
                    simulate::Outcome::Match(span) => break span,
                    simulate::Outcome::Idle(next)
                        if next <= input.len() && !search.pin.at_start() =>
                    {
                        from = next
                    }
                    simulate::Outcome::Idle(_) | simulate::Outcome::NoMatch => return None,
                }
            }
        };
        if !slots.is_empty() {
            groups(nfa, input, span, slots);
        }
        Some(span)
    }
);

/// Tries each start from `from` to `last`, until one matches or `effort` has grown too large.
#[inline(never)]
fn backtrack(
    nfa: &Nfa<'_>,
    job: &mut Job<'_>,
    (from, last): (&mut usize, usize),
    effort: &mut usize,
    slots: &mut [usize],
) -> Attempt {
    let (waste, input) = (&mut job.cursor.waste, job.input);
    let enough = effort.saturating_add(PATIENCE);
    *effort = effort.saturating_add(CANDIDATE_STEPS);
    with_backtracker(nfa, input, (0, input.len()), &mut |backtracker| loop {
        *from = backtracker.first_start(*from, last);
        if *from > last {
            return Attempt::Failed(*from);
        }
        (backtracker.spent, backtracker.furthest) = (waste.steps, waste.furthest);
        let attempt = backtracker.attempt(*from, slots);
        *effort = effort.saturating_add(backtracker.spent - waste.steps + ATTEMPT_STEPS);
        (waste.steps, waste.furthest) = (backtracker.spent, backtracker.furthest);
        let Attempt::Failed(next) = attempt else { return attempt };
        *from = next;
        // Only here has the start been tried in full. A try with deeper frames comes in at the top.
        if *effort > enough {
            return attempt;
        }
    })
}

#[inline(always)]
fn is_worth_a_dfa(nfa: &Nfa<'_>, input: &[u8], from: usize) -> bool {
    lazy::applies(nfa) && input.len() - from > 256
}

#[inline(always)]
fn pass_lazily<const SHARED: bool>(
    search: &Search<'_>,
    fallback: &Fallback<'_>,
    job: &mut Job<'_>,
    from: usize,
) -> lazy::Outcome {
    let (input, state) = (job.input, &mut job.cursor.prefilter);
    // The lazy DFA does all that the sieve would.
    let prefilter = Prefilter { sieve: None, ..fallback.prefilter };
    state.resumes_at = from;
    let outcome = lazy::first_end(fallback.nfa, search.pin, input, from, &mut |at| {
        if prefilter.first.is_none() {
            return Some((at, usize::MAX));
        }
        state.missed(0);
        let (Candidate::From(start) | Candidate::Match(Span { start, .. })) =
            prefilter::next::<SHARED>(
                &prefilter,
                search.classes,
                input,
                at,
                Goal::Any,
                Pace::MayRest,
                state,
            )?;
        Some((start, state.resumes_at))
    });
    // What is left is judged afresh.
    state.resumes_at = 0;
    outcome
}

/// Fills `slots` for the match at `span`.
#[inline(never)]
pub(super) fn groups(nfa: &Nfa<'_>, input: &[u8], span: Span, slots: &mut [usize]) {
    let attempt = with_backtracker(nfa, input, (span.start, span.end), &mut |backtracker| {
        backtracker.attempt(span.start, slots)
    });
    if attempt != Attempt::Match(span.end) {
        debug_assert!(matches!(attempt, Attempt::TooDeep | Attempt::TooSlow));
        simulate::groups(nfa, input, span, slots);
    }
}
