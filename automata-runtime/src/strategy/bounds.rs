//! What `\G` and `\K` add before and after a search.

use automata_program::text::Span;
use automata_program::{Bounds, Origin, Search, UNSET};

use super::fallback;
use super::job::Job;

/// Tells the job where `\G` holds. `None` if there can then be no match.
#[inline(always)]
pub(super) fn begin(search: &Search<'_>, job: &mut Job<'_>, from: usize) -> Option<()> {
    let Some(Bounds { origin, .. }) = search.bounds else { return Some(()) };
    // `\G` holds where the last match has ended. After an empty match the iteration has stepped past that place, so it
    // holds nowhere.
    job.origin = if job.cursor.was_stuck { UNSET } else { from };
    match origin {
        Origin::Anchors if job.cursor.was_stuck => return None,
        Origin::Tested => job.forget(search),
        Origin::Anchors | Origin::Unused => {}
    }
    Some(())
}

/// The part of a match that is reported, for a search that has started at `from`.
#[inline(always)]
pub(super) fn finish(search: &Search<'_>, job: &mut Job<'_>, from: usize, span: Span) -> Span {
    let Some(Bounds { keep, .. }) = search.bounds else { return span };
    job.cursor.was_stuck = span.end == from;
    let mut slot = [UNSET];
    if let Some(nfa) = keep {
        fallback::fill(nfa, job.input, span, &mut slot, &mut job.verdicts_alone());
    }
    Span { start: if slot[0] == UNSET { span.start } else { slot[0] }, ..span }
}
