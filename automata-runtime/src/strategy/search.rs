//! A search's program in, its strategy's answer out.

use automata_program::text::{Span, utf8};
use automata_program::{LookAround, Precheck, Search, Strategy};

use super::job::{Checked, Job};
use super::prefilter::{Ranking, hits};
use super::{at_end, at_start, bounds, candidates, literal};
use crate::engine::dfa;
use crate::engine::goal::Goal;
use crate::engine::shareable::shareable;
use crate::switches::Mechanism;
use crate::tuning::SHORT_INPUT;

shareable!(in_debug:
    pub(crate) fn find(
        search: &Search<'_>,
        job: &mut Job<'_>,
        from: usize,
        goal: Goal,
    ) -> Option<Span> {
        let from = after_precheck::<SHARED>(search, job, from)?;
        bounds::begin(search, job, from)?;
        let span = by_strategy::<SHARED>(search, job, from, goal)?;
        Some(if goal == Goal::Leftmost { bounds::finish(search, job, from, span) } else { span })
    }
);

shareable!(in_debug:
    /// `None` if a short input lacks what every match has.
    pub(crate) fn precheck(
        search: &Search<'_>,
        input: &[u8],
        from: usize,
    ) -> Option<Checked> {
        let is_short = input.len().wrapping_sub(from) <= SHORT_INPUT;
        let Some(Precheck { finder, before }) =
            search.precheck.filter(|_| is_short && Mechanism::Precheck.is_on())
        else {
            return Some(Checked::Unread);
        };
        let hit = hits::first_block::<SHARED>(finder, input, from).first()?;
        let start = before.and_then(|before| hit.checked_sub(before));
        // A machine that reads characters must not be started inside one.
        let start = start.filter(|&start| start >= from && utf8::floor(input, start) == start);
        Some(start.map_or(Checked::Passed, Checked::Candidate))
    }
);

/// Where the search goes on after the precheck, which its caller may have made already.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn after_precheck<const SHARED: bool>(
    search: &Search<'_>,
    job: &mut Job<'_>,
    from: usize,
) -> Option<usize> {
    let checked = match core::mem::replace(&mut job.cursor.checked, Checked::Unread) {
        _ if search.precheck.is_none() => return Some(from),
        Checked::Unread => precheck::<SHARED>(search, job.input, from)?,
        checked => checked,
    };
    let Checked::Candidate(start) = checked else { return Some(from) };
    job.cursor.ranking.pass(start + 1);
    Some(start)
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

#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn by_strategy<const SHARED: bool>(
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
