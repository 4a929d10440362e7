//! The candidate loop: the search of every pattern that is no literal and has no DFA from an anchor.
//!
//! The prefilter names places where a match may start. An anchored *attempt* tries the first, which needs no
//! second pass for the start of the match. Failed attempts are paid from the budget. While that is spent, the
//! *floor* takes their place: an unanchored scan, which reads each byte once. If even then the candidates come
//! too close together to pay, the prefilter rests, and the floor reads on.

use automata_program::text::Span;
use automata_program::{Candidates, Search};

use super::job::Job;
use super::prefilter::{self, Passed};
use super::{attempt, floor};
use crate::engine::found::Found;
use crate::engine::goal::Goal;
use crate::engine::shareable::shareable;

shareable!(
    pub(super) fn find(
        search: &Search<'_>,
        plan: &Candidates<'_>,
        job: &mut Job<'_>,
        mut from: usize,
        goal: Goal,
    ) -> Option<Span> {
        // The starts before this position are left to the floor.
        let mut floor_until = 0;
        attempt::prepare(plan.attempt, job);
        // In shared code, the prefilter takes longer to set up than the floor takes to read a few bytes.
        if SHARED && floor::is_sooner(plan, job, from) {
            job.cursor.ranking.pass(usize::MAX);
            floor_until = usize::MAX;
        }
        while from <= job.input.len() {
            let (input, ranking) = (job.input, &mut job.cursor.ranking);
            let starts = match prefilter::next::<SHARED>(
                plan.prefilter,
                search.classes,
                input,
                from,
                goal,
                ranking,
            )? {
                Passed::Match(span) => return Some(span),
                Passed::Starts(starts) => starts,
            };
            let first = starts.start;
            let is_attempt = !starts.is_empty()
                && first >= floor_until
                && attempt::pays(search, plan, job, first, goal);
            let found = if is_attempt {
                let (found, next_attempt) = attempt::run::<SHARED>(search, plan, job, starts, goal);
                floor_until = next_attempt;
                found
            } else if starts.is_empty() {
                Found::NoneBefore(first)
            } else {
                floor_until = 0;
                floor::run::<SHARED>(search, plan, job, starts, goal)
            };
            from = match found {
                Found::Match(span) => return Some(span),
                Found::NoneBefore(next) if next == first || !search.anchor.at_start() => next,
                Found::NoneBefore(_) | Found::Nothing => return None,
            };

            let cost = job.cursor.ranking.take_cost();
            job.cursor.ranking.waste(cost + from - first);
            if floor::is_quick(plan) {
                job.cursor.waste.budget.spend(first, cost);
                if !is_attempt && job.cursor.waste.budget.is_spent_twice(from) {
                    job.cursor.ranking.rest(from);
                }
            }
        }
        None
    }
);
