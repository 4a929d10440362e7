//! Every match ends where the input does, so one scan back from there decides.

use automata_program::text::Span;
use automata_program::{Dfa, Search};

use super::job::Job;
use crate::engine::dfa;
use crate::engine::goal::Goal;
use crate::engine::shareable::shareable;

shareable!(
    pub(super) fn find(
        search: &Search<'_>,
        reverse: &Dfa<'_>,
        job: &mut Job<'_>,
        from: usize,
        goal: Goal,
    ) -> Option<Span> {
        let (input, end) = (job.input, job.input.len());
        let verdicts = &mut job.memory(search).verdicts;
        let start = dfa::scan_back::<SHARED>(
            reverse,
            search.classes,
            input,
            from..end,
            None,
            goal,
            verdicts,
        )
        .0?;
        Some(Span { start, end })
    }
);
