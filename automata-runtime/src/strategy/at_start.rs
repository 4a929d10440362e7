//! Every match starts where the input does, so one anchored scan decides.

use automata_program::text::Span;
use automata_program::{Dfa, Search};

use super::job::Job;
use crate::engine::dfa::{self, Scan};
use crate::engine::goal::Goal;
use crate::engine::shareable::shareable;

shareable!(
    pub(super) fn find(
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
);
