//! A search's program in, its strategy's answer out.

use automata_program::text::{Span, utf8};
use automata_program::{LookAround, Search, Strategy};

use super::job::Job;
use super::prefilter::{Ranking, hits};
use super::{at_end, at_start, bounds, candidates, literal};
use crate::engine::dfa;
use crate::engine::goal::Goal;
use crate::engine::shareable::shareable;
use crate::switches::Mechanism;
use crate::tuning::SHORT_INPUT;

#[inline(always)]
pub(crate) fn find<const SHARED: bool>(
    search: &Search<'_>,
    job: &mut Job<'_>,
    from: usize,
    goal: Goal,
) -> Option<Span> {
    if is_refused::<SHARED>(search, job.input, from) {
        return None;
    }
    bounds::begin(search, job, from)?;
    let span = by_strategy::<SHARED>(search, job, from, goal)?;
    Some(if goal == Goal::Leftmost { bounds::finish(search, job, from, span) } else { span })
}

/// Whether a short input lacks what every match has.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn is_refused<const SHARED: bool>(
    search: &Search<'_>,
    input: &[u8],
    from: usize,
) -> bool {
    match search.precheck {
        Some(precheck)
            if input.len().wrapping_sub(from) <= SHORT_INPUT && Mechanism::Precheck.is_on() =>
        {
            hits::first_block::<SHARED>(precheck, input, from).hits == 0
        }
        _ => false,
    }
}

#[inline(always)]
pub(crate) fn is_match<const SHARED: bool>(
    search: &Search<'_>,
    job: &mut Job<'_>,
    from: usize,
) -> bool {
    find::<SHARED>(search, job, from, Goal::Any).is_some()
}

/// The first position from `from` on where a match can start, judged by its length and its anchors alone.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn first_start(search: &Search<'_>, input: &[u8], from: usize) -> Option<usize> {
    let left = input.len().checked_sub(from).filter(|&left| left >= search.min_len)?;
    match search.max_len {
        _ if search.anchor.at_start() && from > 0 && !search.starts_at_origin() => None,
        Some(max) if search.anchor.at_end() && left > max => {
            (!search.anchor.at_start()).then(|| utf8::floor(input, input.len() - max).max(from))
        }
        _ => Some(from),
    }
}

shareable!(
    pub(super) fn by_strategy(
        search: &Search<'_>,
        job: &mut Job<'_>,
        from: usize,
        goal: Goal,
    ) -> Option<Span> {
        let from = first_start(search, job.input, from)?;
        match search.strategy {
            _ if search.anchor.at_end() && goal == Goal::EarliestInside => None,
            Strategy::Literal(literal) => literal::find::<SHARED>(search, literal, job, from),
            Strategy::AtStart(dfa) => at_start::find::<SHARED>(search, dfa, job, from, goal),
            Strategy::AtEnd(dfa) => at_end::find::<SHARED>(search, dfa, job, from, goal),
            Strategy::Candidates(plan) => candidates::find::<SHARED>(search, plan, job, from, goal),
        }
    }
);

shareable!(
    /// The earliest end of any match that starts at or after `from`.
    pub(crate) fn earliest_end(
        search: &Search<'_>,
        job: &mut Job<'_>,
        mut from: usize,
    ) -> Option<usize> {
        // A look-ahead needs the input after the match, so that cannot be cut short.
        if search.look_around != LookAround::Absent {
            return Some(find::<SHARED>(search, job, from, Goal::Leftmost)?.end);
        }
        let (mut earliest, mut goal) = (None, Goal::Earliest);
        while let Some(found) = find::<SHARED>(search, job, from, goal) {
            earliest = Some(found.end);
            // A match that starts later may end sooner.
            (job.input, goal) = (job.input.get(..found.end)?, Goal::EarliestInside);
            from = dfa::symbol_at::<SHARED>(search.classes, job.input, found.start).1;
            job.cursor.ranking = Ranking::NEW;
        }
        earliest
    }
);
