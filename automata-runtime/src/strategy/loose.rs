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
        let reach = from.saturating_add(within).saturating_add(SHORT_ATTEMPT);
        if cursor.loose_waste > reach {
            return None;
        }
        // The window has room for the last character that counts.
        let (mut window, mut until) = (input.get(..reach.saturating_add(4)).unwrap_or(input), goal);
        let stop = loop {
            let start = dfa::start_at::<SHARED>(dfa.starts, classes, input, *from);
            let scan = Scan { from: *from, start, goal: until, idle_from: None };
            let Outcome { end, stop, .. } = dfa::scan::<SHARED>(dfa, classes, window, scan);
            let (read, is_whole) = (stop - *from, stop < reach || window.len() == input.len());
            if stop >= reach {
                let has_failed = end.is_none() && is_whole;
                let price = if has_failed { read / WASTE } else { read.saturating_mul(WASTE) };
                cursor.loose_waste = cursor.loose_waste.saturating_add(price);
            }
            match end {
                None if is_whole => break stop,
                // A longer scan can only show that nothing matches, which a backtracker most often shows sooner.
                None if cursor.is_burnt => (window, until) = (input, Goal::Any),
                Some(end) if is_whole && until == goal && end - *from <= within => {
                    return Some(Attempt::Match(end));
                }
                _ => return None,
            }
        };
        cursor.prefilter.missed(0);
        effort.scanned(*from, stop);
        *from = dfa::next_start::<SHARED>(dfa, classes, input, *from..stop, last + 1);
        if *from > last || effort.steps > enough {
            return Some(Attempt::Failed(*from));
        }
    }
}
