//! The floor: one unanchored scan that tries many starts at once. It finds the end of a match, and a reverse scan
//! finds the start. That is how the `regex` crate searches, so no input is much slower here than there.

use core::ops::Range;

use automata_program::text::Span;
use automata_program::{Candidates, Floor, Nfa, Search, StartOfMatch};

use super::job::Job;
use crate::engine::dfa::{self, Scan};
use crate::engine::failures::OnFailure;
use crate::engine::found::Found;
use crate::engine::goal::Goal;
use crate::engine::{lazy, simulate};
use crate::switches::Mechanism;
use crate::tuning::{ALLOWANCE, START_UP};

/// Whether the floor is a DFA on this target.
#[inline(always)]
pub(super) fn is_quick(plan: &Candidates<'_>) -> bool {
    Mechanism::Floor.is_on()
        && match plan.floor {
            Floor::None => false,
            Floor::Dfa { .. } => true,
            Floor::Nfa(nfa) => lazy::applies(nfa),
        }
}

/// Whether the floor would have read the rest of the input before the prefilter had named a candidate.
#[inline(always)]
pub(super) fn is_sooner(plan: &Candidates<'_>, job: &Job<'_>, from: usize) -> bool {
    Mechanism::FloorFirst.is_on()
        && matches!(plan.floor, Floor::Dfa { .. })
        && job.input.len() - from <= START_UP
        && !job.cursor.ranking.has_passed(from)
}

/// Tries all the `starts`, and any later ones for as long as a match is under way.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn run<const SHARED: bool>(
    search: &Search<'_>,
    plan: &Candidates<'_>,
    job: &mut Job<'_>,
    Range { start: from, end: until }: Range<usize>,
    goal: Goal,
) -> Found {
    let (input, classes) = (job.input, search.classes);
    let (dfa, starts, start_of_match) = match plan.floor {
        Floor::Dfa { dfa, starts, start_of_match } => (dfa, starts, start_of_match),
        Floor::Nfa(nfa) => return by_nfa(search, plan, nfa, job, from..until, goal),
        Floor::None => return Found::Nothing,
    };
    let start = dfa::start_at::<SHARED>(starts, classes, input, from);
    let idle_from = (!plan.prefilter.is_empty() && until != usize::MAX).then_some(until);
    let scan = Scan { from, start, goal, idle_from };
    let mut memory = job.memory(search);
    let outcome = memory.scan::<SHARED>(dfa, classes, input, scan, OnFailure::MoveOn);
    let Some(end) = outcome.end else {
        return if outcome.idle { Found::NoneBefore(outcome.stop) } else { Found::Nothing };
    };
    let start = match start_of_match {
        _ if goal != Goal::Leftmost => Some(end),
        StartOfMatch::FixedLength => Some(end - search.min_len),
        StartOfMatch::Reverse(reverse) => {
            dfa::scan_back::<SHARED>(
                reverse,
                classes,
                input,
                from..end,
                None,
                goal,
                &mut memory.verdicts,
            )
            .0
        }
    };
    start.map_or(Found::Nothing, |start| Found::Match(Span { start, end }))
}

#[inline(never)]
fn by_nfa(
    search: &Search<'_>,
    plan: &Candidates<'_>,
    nfa: &Nfa<'_>,
    job: &mut Job<'_>,
    starts: Range<usize>,
    goal: Goal,
) -> Found {
    let (input, mut memory) = (job.input, job.memory(search));
    let most = memory.waste.budget.credit.saturating_add(ALLOWANCE);
    if is_quick(plan)
        && !memory.keeps_failures(starts.start)
        && let Some(lazy::Outcome { found, stop, lost }) =
            lazy::find(search, nfa, input, starts.clone(), (goal, most), &mut memory.verdicts)
    {
        let credit = &mut memory.waste.budget.credit;
        *credit = credit.saturating_add(lost);
        if let Found::Match(span) = found {
            // The failed states that the memo would step may be as many as the NFA has threads.
            memory.note(span.end..stop, lazy::step_work(nfa.threads));
        }
        return found;
    }
    simulate::find(nfa, search.anchor, &mut memory, input, starts, goal)
}
