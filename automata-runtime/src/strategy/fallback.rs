//! The NFA tries the places that a prefilter names.
//!
//! The loose DFA, if there is one, decides most of them, and a backtracker tries the others. Where many fail,
//! a lazy DFA passes over them to the next match. Where the backtracker gives up, a simulation finds the match.

use automata_program::text::Span;
use automata_program::{Fallback, Nfa, Search};

use super::candidate::{Candidate, SHORT_INPUT};
use super::job::Job;
use super::lazily::{self, Effort, PATIENCE};
use super::loose;
use super::prefilter::{self, Pace};
use crate::engine::backtrack::{Attempt, with_backtracker};
use crate::engine::goal::Goal;
use crate::engine::shareable::shareable;
use crate::engine::{bounded, simulate};

/// What a candidate and an attempt cost beside the attempt's own steps.
const CANDIDATE_STEPS: usize = 24;
const ATTEMPT_STEPS: usize = 6;
/// About what the bounded backtracker takes for each byte.
const BOUNDED_STEPS: usize = 16;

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
        let (input, Fallback { prefilter, nfa, loose }) = (job.input, fallback);
        // A candidate costs more here than the later stages of the prefilter, unless the last one matched.
        job.cursor.prefilter.be_wary(job.cursor.prefilter.resumes_at == 0 || job.cursor.is_burnt);
        // The backtracker would have to read the match again for its groups.
        let loose = loose.as_ref().filter(|loose| slots.is_empty() || loose.is_eager);
        if loose.is_some() && !job.cursor.is_burnt {
            job.cursor.prefilter.skip_sieve_before(from.saturating_add(SHORT_INPUT));
        }
        let mut effort = Effort::NONE;
        let span = loop {
            let state = &mut job.cursor.prefilter;
            let last = if search.anchor.at_start() {
                // The one attempt may well end long before a look through the input would.
                let is_cheap = loose.is_none() && input.len() <= SHORT_INPUT;
                let required = if is_cheap { prefilter.required } else { &[] };
                prefilter::after_required::<SHARED>(required, search.classes, input, 0, state)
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

            // Neither of these meets the ends of matches in order.
            let mut attempt = Attempt::TooSlow;
            if matches!(goal, Goal::Leftmost | Goal::Any) {
                let starts = (&mut from, last);
                let verdict = loose.and_then(|loose| {
                    loose::attempt::<SHARED>(search, loose, job, starts, goal, &mut effort)
                });
                attempt = match verdict {
                    Some(Attempt::Match(end)) => break Span { start: from, end },
                    Some(failure) => failure,
                    None => {
                        job.cursor.prefilter.be_wary(true);
                        let (starts, before) = ((&mut from, last), effort.steps);
                        let attempt = backtrack(search, nfa, job, starts, &mut effort.steps, slots);
                        job.cursor.is_burnt |= !matches!(attempt, Attempt::Match(_))
                            && effort.steps - before > PATIENCE / 8;
                        attempt
                    }
                };
            }
            match attempt {
                Attempt::Match(end) => return Some(Span { start: from, end }),
                Attempt::Failed(next) => from = next,
                Attempt::TooDeep | Attempt::TooSlow => {
                    job.cursor.prefilter.be_wary(true);
                    effort.steps = usize::MAX / 2;
                }
            }
            let is_settled = matches!(attempt, Attempt::Failed(_));
            if is_settled && (from > input.len() || search.anchor.at_start()) {
                return None;
            }

            if effort.steps > PATIENCE && lazily::is_ready(nfa, job, from) {
                effort.steps = 0;
                match lazily::pass(search, (prefilter, nfa), job, from, goal)? {
                    Candidate::Match(span) => break span,
                    Candidate::From(start) => from = start,
                }
            } else if !is_settled {
                match simulate::find(nfa, search.anchor, job.doomed(search), input, from, goal) {
                    simulate::Outcome::Match(span) => break span,
                    simulate::Outcome::Idle(next)
                        if next <= input.len() && !search.anchor.at_start() =>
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
    search: &Search<'_>,
    nfa: &Nfa<'_>,
    job: &mut Job<'_>,
    (from, last): (&mut usize, usize),
    effort: &mut usize,
    slots: &mut [usize],
) -> Attempt {
    // Where there is one start, a lazy DFA would seldom use a state twice.
    let is_hasty = !search.anchor.at_start() && lazily::is_ready(nfa, job, *from);
    let (waste, input) = (&mut job.cursor.waste, job.input);
    let enough = effort.saturating_add(PATIENCE);
    *effort = effort.saturating_add(CANDIDATE_STEPS);
    with_backtracker(nfa, input, (0, input.len()), &mut |backtracker| loop {
        *from = backtracker.first_start(*from, last);
        if *from > last {
            return Attempt::Failed(*from);
        }
        (backtracker.spent, backtracker.furthest) = (waste.steps, waste.furthest);
        if is_hasty {
            backtracker.most = waste.steps.saturating_add(PATIENCE);
        }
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

/// Fills `slots` for the match at `span`.
#[inline(never)]
pub(super) fn groups(nfa: &Nfa<'_>, input: &[u8], span: Span, slots: &mut [usize]) {
    let attempt = with_backtracker(nfa, input, (span.start, span.end), &mut |backtracker| {
        if bounded::applies(nfa, span) {
            backtracker.most = BOUNDED_STEPS * (span.end - span.start + 8);
        }
        backtracker.attempt(span.start, slots)
    });
    if attempt != Attempt::Match(span.end) {
        debug_assert!(matches!(attempt, Attempt::TooDeep | Attempt::TooSlow));
        if bounded::groups(nfa, input, span, slots).is_none() {
            simulate::groups(nfa, input, span, slots);
        }
    }
}
