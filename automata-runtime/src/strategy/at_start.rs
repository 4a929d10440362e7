//! Every match starts where the input does, so one anchored scan decides.

use automata_program::text::Span;
use automata_program::{Dfa, Search};

use super::job::Job;
use crate::engine::dfa::{self, Scan};
use crate::engine::goal::Goal;

#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn find<const SHARED: bool>(
    search: &Search<'_>,
    dfa: &Dfa<'_>,
    job: &mut Job<'_>,
    from: usize,
    goal: Goal,
) -> Option<Span> {
    let start = dfa::start_at::<SHARED>(dfa.starts, search.classes, job.input, from);
    let scan = Scan { from, start, goal, idle_from: None };
    let (input, verdicts) = (job.input, &mut job.memory(search).verdicts);
    Some(Span {
        start: from,
        end: dfa::scan::<SHARED>(dfa, search.classes, input, scan, verdicts).end?,
    })
}
