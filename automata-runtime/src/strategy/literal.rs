//! The pattern is one needle, so no machine is needed.

use automata_program::text::Span;
use automata_program::{Needle, Search};

use super::job::Job;
use super::prefilter::needle;

#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn find<const SHARED: bool>(
    search: &Search<'_>,
    literal: &Needle<'_>,
    job: &mut Job<'_>,
    from: usize,
) -> Option<Span> {
    let start = needle::find::<SHARED>(
        literal,
        needle::Precision::Exact,
        job.input,
        from,
        &mut job.cursor.ranking.hits,
    )?;
    Some(Span { start, end: start + search.min_len })
}
