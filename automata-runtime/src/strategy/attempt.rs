//! Tries candidates with an anchored machine, and pays for that from the budget.

use core::ops::Range;

use automata_program::text::Span;
use automata_program::{Attempt, Candidates, Code, Dfa, Floor, Search};

use super::job::Job;
use super::{fallback, floor};
use crate::engine::dfa::{self, Outcome, Scan};
use crate::engine::failures::OnFailure;
use crate::engine::found::Found;
use crate::engine::goal::Goal;
use crate::switches::Mechanism;
use crate::tuning::{SHORT_INPUT, START_UP};

/// A backtracker's first attempt costs more than trying each of the prefilter's filters once. Noting a little waste in
/// advance makes the prefilter do that first.
#[inline(always)]
pub(super) fn prepare(attempt: Attempt<'_>, job: &mut Job<'_>) {
    if let Attempt::Backtracker(_) = attempt {
        job.cursor.ranking.waste(1);
    }
}

/// Whether an attempt at `from` is likely to be quicker than the floor.
#[inline(always)]
pub(super) fn pays(
    search: &Search<'_>,
    plan: &Candidates<'_>,
    job: &Job<'_>,
    from: usize,
    goal: Goal,
) -> bool {
    let (budget, is_short) = (job.cursor.waste.budget, job.input.len() - from <= SHORT_INPUT);
    match plan.attempt {
        Attempt::Dfa(_) if !floor::is_quick(plan) => true,
        _ if budget.is_spent(from) || !Mechanism::Attempts.is_on() => false,
        Attempt::Dfa(_) => true,
        // A search that is anchored, or inlined on a short input, always runs its machine and is soon over. The lazy
        // DFA then has the few states that it needs, and is the quicker.
        Attempt::Backtracker(_)
            if (search.anchor.at_start() || (search.code == Code::Inlined && is_short))
                && budget.credit == 0
                && floor::is_quick(plan) =>
        {
            false
        }
        // A backtracker does not meet the ends of matches in order.
        Attempt::Backtracker(_) => matches!(goal, Goal::Leftmost | Goal::Any),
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
        Attempt::Dfa(dfa) => by_dfa::<SHARED>(search, plan, dfa, job, starts, goal),
        Attempt::Backtracker(nfa) => fallback::attempts(search, nfa, job, starts, &mut []),
    }
}

#[cfg_attr(not(debug_assertions), inline(always))]
fn by_dfa<const SHARED: bool>(
    search: &Search<'_>,
    plan: &Candidates<'_>,
    dfa: &Dfa<'_>,
    job: &mut Job<'_>,
    Range { start: from, end: until }: Range<usize>,
    goal: Goal,
) -> (Found, usize) {
    let (input, classes, has_floor) = (job.input, search.classes, floor::is_quick(plan));
    let start = dfa::start_at::<SHARED>(dfa.starts, classes, input, from);
    let (scan, mut memory) = (Scan { from, start, goal, idle_from: None }, job.memory(search));
    // If the floor is a lazy DFA, the memo holds states of the NFA, so this DFA must not use it.
    let is_lazy = has_floor && matches!(plan.floor, Floor::Nfa(_));
    memory.bits = if is_lazy { 0 } else { memory.bits };
    let Outcome { end, stop, .. } =
        memory.scan::<SHARED>(dfa, classes, input, scan, OnFailure::Retry);
    drop(memory);
    if let Some(end) = end {
        if is_lazy {
            job.cursor.waste.budget.spend(end, stop - end);
        }
        return (Found::Match(Span { start: from, end }), 0);
    }
    job.cursor.ranking.waste(stop - from);
    if has_floor {
        job.cursor.waste.budget.spend(from, stop - from);
    }
    // A floor that is already built tries all the starts in a stretch for the price of one.
    let floor_until = match stop - from {
        _ if is_lazy || !has_floor => 0,
        ..=START_UP => until,
        _ => until.max(stop),
    };
    (Found::NoneBefore(dfa::symbol_at::<SHARED>(classes, input, from).1), floor_until)
}
