//! The pattern is one landmark, so no machine is needed.

use automata_program::text::Span;
use automata_program::{Landmark, Search};

use super::job::Job;
use super::landmark;
use crate::engine::shareable::shareable;

shareable!(
    pub(super) fn find(
        search: &Search<'_>,
        literal: &Landmark<'_>,
        job: &mut Job<'_>,
        from: usize,
    ) -> Option<Span> {
        let start = landmark::find(literal, job.input, from, &mut job.cursor.prefilter.hits)?;
        Some(Span { start, end: start + search.min_len })
    }
);
