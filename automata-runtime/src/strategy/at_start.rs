//! Every match starts where the input does, so one anchored scan decides.

use automata_program::text::Span;
use automata_program::{Dfa, Search};

use super::job::Job;
use crate::engine::dfa::{self, Scan};
use crate::engine::goal::Goal;

#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn find(
    search: &Search<'_>,
    dfa: &Dfa<'_>,
    job: &Job<'_>,
    from: usize,
    goal: Goal,
) -> Option<Span> {
    if from > 0 {
        return None;
    }
    let start = dfa.starts.at(search.classes, job.input, 0);
    let scan = Scan { from: 0, start, goal, idle_from: None };
    Some(Span { start: 0, end: dfa::scan(dfa, search.classes, job.input, scan).end? })
}
