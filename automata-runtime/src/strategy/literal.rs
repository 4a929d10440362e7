//! The pattern is one landmark, so no machine is needed.

use automata_program::text::Span;
use automata_program::{Landmark, Search};

use super::job::Job;
use super::landmark;

#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn find<const SHARED: bool>(
    search: &Search<'_>,
    literal: &Landmark<'_>,
    job: &mut Job<'_>,
    from: usize,
) -> Option<Span> {
    let start = landmark::find::<SHARED>(literal, job.input, from, &mut job.cursor.prefilter.hits)?;
    Some(Span { start, end: start + search.min_len })
}
