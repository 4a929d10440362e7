//! Finds the groups of a match: by a tagged DFA, or past its limit by the fallback.

use automata_program::register::{SPARE, START};
use automata_program::text::Span;
use automata_program::{
    Anchor, Entry, Fallback, GroupFinder, Groups, Nfa, Search, Strategy, UNSET, registers_of,
};

use super::hits::Candidate;
use super::job::{Job, SHORT_ATTEMPT};
use super::{prefilter, search};
use crate::engine::goal::Goal;
use crate::engine::pike::{Priority, Threads};
use crate::engine::scratch::with_scratch;
use crate::engine::{record, tagged};

/// An input of up to this many bytes is likely to start with its match, and is tried unfiltered.
const SHORT_INPUT: usize = 32;

/// Finds the leftmost match and fills `registers`. Returns the match and its layout.
#[inline(always)]
pub(crate) fn find<'a, const SHARED: bool>(
    groups: &Groups<'a>,
    search: &Search<'_>,
    job: &mut Job<'_>,
    from: usize,
    registers: &mut [usize],
) -> Option<(Span, &'a [Entry])> {
    #[inline(never)]
    fn shared<'a>(
        groups: &Groups<'a>,
        search: &Search<'_>,
        job: &mut Job<'_>,
        from: usize,
        registers: &mut [usize],
    ) -> Option<(Span, &'a [Entry])> {
        by_finder::<true>(groups, search, job, from, registers)
    }
    if SHARED {
        shared(groups, search, job, from, registers)
    } else {
        by_finder::<false>(groups, search, job, from, registers)
    }
}

#[cfg_attr(not(debug_assertions), inline(always))]
fn by_finder<'a, const SHARED: bool>(
    groups: &Groups<'a>,
    search: &Search<'_>,
    job: &mut Job<'_>,
    mut from: usize,
    registers: &mut [usize],
) -> Option<(Span, &'a [Entry])> {
    let input = job.input;
    let is_anchored = matches!(
        search.strategy,
        Strategy::AtStart(_) | Strategy::Fallback(Fallback { anchor: Anchor::Start, .. })
    );
    if let Some(record) = groups.record {
        from = first_candidate(search, job, from)?;
        if let Some(span) = record::read(record, input, from, registers) {
            return Some((span, groups.layouts.get(0)?));
        }
    }
    // One pass finds both the match and its groups, if it starts at the first candidate.
    if let GroupFinder::Tagged(tagged) = groups.finder
        && (from >= job.cursor.attempts_from || is_anchored)
        && !matches!(search.strategy, Strategy::AtEnd(_))
    {
        from = first_candidate(search, job, from)?;
        let (layout, stop) =
            tagged::run(tagged, search.classes, input, from, usize::MAX, registers);
        let found = layout.and_then(|layout| {
            // The match's end has one register in all layouts. Taken from the first it is a constant,
            // so the next search need not wait for the tables.
            let end = *registers.get(registers_of(*groups.layouts.get(0)?.first()?).1)?;
            Some((Span { start: from, end }, groups.layouts.get(layout)?))
        });
        if stop - found.map_or(from, |(span, _)| span.end) > SHORT_ATTEMPT {
            job.cursor.attempts_from = stop;
        }
        if found.is_some() || is_anchored {
            return found;
        }
        registers.fill(UNSET);
    }

    let span = search::find::<SHARED>(search, job, from, Goal::Leftmost)?;
    if let GroupFinder::Tagged(tagged) = groups.finder {
        let limit = search.classes.at(input, span.end).1;
        let (layout, _) = tagged::run(tagged, search.classes, input, span.start, limit, registers);
        return Some((span, groups.layouts.get(layout?)?));
    }
    let (ends, slots) = registers.split_at_mut_checked(usize::from(SPARE) + 1)?;
    (ends[usize::from(START)], ends[usize::from(SPARE)]) = (span.start, span.end);
    if let GroupFinder::Nfa { nfa, width } = groups.finder {
        with_scratch(nfa.words(width), |scratch| simulate(nfa, width, input, span, slots, scratch));
    }
    Some((span, groups.layouts.get(0)?))
}

/// The first place from `from` on where a match may start.
#[cfg_attr(not(debug_assertions), inline(always))]
fn first_candidate(search: &Search<'_>, job: &mut Job<'_>, from: usize) -> Option<usize> {
    let left = job.input.len().checked_sub(from).filter(|&left| left >= search.min_len)?;
    if left <= SHORT_INPUT {
        return Some(from);
    }
    let (Candidate::From(start) | Candidate::Match(Span { start, .. })) = prefilter::next(
        search.strategy.prefilter(),
        job.input,
        from,
        Goal::Any,
        &mut job.cursor.prefilter,
    )?;
    Some(start)
}

/// Fills `slots` for the match at `span`.
fn simulate(
    nfa: &Nfa<'_>,
    width: usize,
    input: &[u8],
    span: Span,
    slots: &mut [usize],
    scratch: &mut [usize],
) {
    for (pass, window) in slots.chunks_mut(width.max(1)).enumerate() {
        let mut threads = Threads::new(nfa, scratch, 2 + pass * width, window.len());
        threads.spawn(span.start);
        let mut at = span.start;
        while at <= span.end {
            at = threads.step(input, at, Priority::First).1;
        }
        for (slot, value) in window.iter_mut().enumerate() {
            *value = threads.accepted(slot);
        }
    }
}
