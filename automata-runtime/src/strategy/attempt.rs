//! Tries candidates with an anchored machine, and pays for that from the budget.

use core::ops::Range;

use automata_program::text::Span;
use automata_program::{Attempt, Candidates, Code, Dfa, Floor, Search};

use super::job::Job;
use super::{fallback, floor};
use crate::engine::dfa::{self, Scan};
use crate::engine::failures::OnFailure;
use crate::engine::found::Found;
use crate::engine::goal::Goal;
use crate::switches::Mechanism;

/// Whether an attempt at `from` is likely to be quicker than the floor.
#[inline(always)]
pub(super) fn pays(
    search: &Search<'_>,
    plan: &Candidates<'_>,
    job: &mut Job<'_>,
    from: usize,
    goal: Goal,
) -> bool {
    let has_budget = !job.cursor.waste.budget.is_spent(from) && Mechanism::Attempts.is_on();
    match (plan.attempt, plan.floor) {
        (Attempt::Dfa(_), _) if !floor::is_quick(plan) => true,
        // The lazy DFA keeps no memo of failures.
        (Attempt::Dfa(_), Floor::Nfa(_)) => has_budget || job.memory(search).keeps_failures(from),
        (Attempt::Dfa(_), _) => has_budget,
        // Where all the time goes into the machine, the lazy DFA soon has the states that it needs.
        (Attempt::Backtracker(_), _) if search.code == Code::Inlined && floor::is_quick(plan) => {
            false
        }
        // A backtracker does not meet the ends of matches in order.
        (Attempt::Backtracker(_), _) => has_budget && matches!(goal, Goal::Leftmost | Goal::Any),
    }
}

/// Tries the first of the `starts`, and perhaps more. Also returns the position before which the floor should
/// take the place of further attempts.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn run<const SHARED: bool>(
    search: &Search<'_>,
    plan: &Candidates<'_>,
    job: &mut Job<'_>,
    starts: Range<usize>,
    goal: Goal,
) -> (Found, usize) {
    match plan.attempt {
        Attempt::Dfa(dfa) => {
            let found = by_dfa::<SHARED>(search, plan, dfa, job, starts.start, goal);
            // A floor that is already built tries the other starts for the price of one.
            let is_built = matches!(plan.floor, Floor::Dfa { .. }) && floor::is_quick(plan);
            (found, if is_built { starts.end } else { 0 })
        }
        Attempt::Backtracker(nfa) => fallback::attempts(search, nfa, job, starts, &mut []),
    }
}

#[cfg_attr(not(debug_assertions), inline(always))]
fn by_dfa<const SHARED: bool>(
    search: &Search<'_>,
    plan: &Candidates<'_>,
    dfa: &Dfa<'_>,
    job: &mut Job<'_>,
    from: usize,
    goal: Goal,
) -> Found {
    let (input, classes) = (job.input, search.classes);
    let start = dfa::start_at::<SHARED>(dfa.starts, classes, input, from);
    let scan = Scan { from, start, goal, idle_from: None };
    let outcome = job.memory(search).scan::<SHARED>(dfa, classes, input, scan, OnFailure::Retry);
    if let Some(end) = outcome.end {
        return Found::Match(Span { start: from, end });
    }
    job.cursor.ranking.waste(outcome.stop - from);
    if floor::is_quick(plan) {
        job.cursor.waste.budget.spend(from, outcome.stop - from);
    }
    Found::NoneBefore(dfa::symbol_at::<SHARED>(classes, input, from).1)
}
