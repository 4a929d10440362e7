//! Tries the fallback's candidates with the DFA of the pattern whose long counts have no upper bound.

use automata_program::{Loose, Search};

use super::job::{Job, SHORT_ATTEMPT};
use super::lazily::{Effort, PATIENCE};
use crate::engine::backtrack::Attempt;
use crate::engine::dfa::{self, Outcome, Scan};
use crate::engine::goal::Goal;

/// Long scans that settle nothing may read this share of the input, and those that rule a start out this
/// multiple of it. So they stay linear.
const WASTE: usize = 8;

/// Tries each start from `from` to `last`, until one matches or `effort` has grown too large. `None` if the
/// backtracker must decide the start that is left in `from`.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn attempt<const SHARED: bool>(
    search: &Search<'_>,
    &Loose { dfa, within, .. }: &Loose<'_>,
    job: &mut Job<'_>,
    (from, last): (&mut usize, usize),
    goal: Goal,
    effort: &mut Effort,
) -> Option<Attempt> {
    let (input, classes, cursor) = (job.input, search.classes, &mut *job.cursor);
    let enough = effort.steps.saturating_add(PATIENCE);
    loop {
        // A long scan can only show that nothing matches, which a backtracker most often shows sooner.
        let reach = from.saturating_add(within).saturating_add(SHORT_ATTEMPT);
        let (limit, until) = if cursor.is_burnt { (usize::MAX, Goal::Any) } else { (reach, goal) };
        if cursor.loose_waste > reach {
            return None;
        }
        // The window has room for the last character that counts.
        let window = input.get(..limit.saturating_add(4)).unwrap_or(input);
        let start = dfa::start_at::<SHARED>(dfa.starts, classes, input, *from);
        let scan = Scan { from: *from, start, goal: until, idle_from: None };
        let Outcome { end, stop, .. } = dfa::scan::<SHARED>(dfa, classes, window, scan);
        let (read, has_failed) = (stop - *from, end.is_none() && stop < limit);
        if stop >= reach {
            let price = if has_failed { read / WASTE } else { read.saturating_mul(WASTE) };
            cursor.loose_waste = cursor.loose_waste.saturating_add(price);
        }
        if !has_failed {
            let is_exact = |&end: &usize| until == goal && stop < limit && end - *from <= within;
            return end.filter(is_exact).map(Attempt::Match);
        }
        cursor.prefilter.missed(0);
        effort.scanned(*from, stop);
        let next = dfa::symbol_at::<SHARED>(classes, input, *from).1;
        *from = dfa::first_live::<SHARED>(dfa, classes, input, next, last + 1);
        if *from > last || effort.steps > enough {
            return Some(Attempt::Failed(*from));
        }
    }
}
