//! A search's program in, its strategy's answer out.
//!
//! With `SHARED`, a function here is a call of the one copy that all patterns share. Without it, the
//! body is copied into the caller, where the program's constants fold.

use automata_program::text::Span;
use automata_program::{Search, Strategy};

use super::job::Job;
use super::{at_end, at_start, fallback, forward, hits};
use crate::engine::goal::Goal;

#[inline(always)]
pub(crate) fn find<const SHARED: bool>(
    search: &Search<'_>,
    job: &mut Job<'_>,
    from: usize,
    goal: Goal,
) -> Option<Span> {
    #[inline(never)]
    fn shared(search: &Search<'_>, job: &mut Job<'_>, from: usize, goal: Goal) -> Option<Span> {
        by_strategy(search, job, from, goal)
    }
    if SHARED { shared(search, job, from, goal) } else { by_strategy(search, job, from, goal) }
}

#[inline(always)]
pub(crate) fn is_match<const SHARED: bool>(
    search: &Search<'_>,
    job: &mut Job<'_>,
    from: usize,
) -> bool {
    find::<SHARED>(search, job, from, Goal::Any).is_some()
}

#[cfg_attr(not(debug_assertions), inline(always))]
fn by_strategy(search: &Search<'_>, job: &mut Job<'_>, from: usize, goal: Goal) -> Option<Span> {
    if job.input.len().checked_sub(from)? < search.min_len {
        return None;
    }
    match search.strategy {
        Strategy::AtStart(dfa) => at_start::find(search, dfa, job, from, goal),
        Strategy::AtEnd(dfa) => at_end::find(search, dfa, job, from, goal),
        Strategy::Forward(forward) => forward::find(search, forward, job, from, goal),
        Strategy::Fallback(fallback) => fallback::find(search, fallback, job, from, goal),
    }
}

/// The earliest end of any match that starts at or after `from`.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn earliest_end<const SHARED: bool>(
    search: &Search<'_>,
    job: &mut Job<'_>,
    mut from: usize,
) -> Option<usize> {
    let (mut earliest, mut goal) = (None, Goal::Any);
    while let Some(found) = find::<SHARED>(search, job, from, goal) {
        earliest = Some(found.end);
        // A match that starts later may end sooner.
        (job.input, goal) = (job.input.get(..found.end)?, Goal::AnyInside);
        from = search.classes.at(job.input, found.start).1;
        job.cursor.prefilter = hits::State::NEW;
    }
    earliest
}
