//! Finds the groups of a match: by a tagged DFA, or past its limit by the fallback.

use automata_program::register::{SPARE, START};
use automata_program::text::Span;
use automata_program::{Code, Entry, GroupFinder, Groups, Search, Strategy, UNSET, registers_of};

use super::candidate::Candidate;
use super::job::{Job, SHORT_ATTEMPT};
use super::prefilter::{self, Pace};
use super::{around, fallback, search};
use crate::engine::goal::Goal;
use crate::engine::shareable::shareable;
use crate::engine::{dfa, record, tagged};

/// Unless the pattern is rare, an input of up to this many bytes is likely to start with its match, and is tried unfiltered.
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
    if search::is_refused::<SHARED>(search, job.input, from) {
        return None;
    }
    by_finder::<SHARED>(groups, search, job, from, registers)
}

/// As [`find`], for a record that needs no search. `None` does not mean that there is no match.
#[inline(always)]
pub(crate) fn at_once<'a>(
    groups: &Groups<'a>,
    input: &[u8],
    from: usize,
    registers: &mut [usize],
) -> Option<(Span, &'a [Entry])> {
    Some((record::read(groups.record?, input, from, registers)?, groups.layouts.get(0)?))
}

shareable!(
    fn by_finder<'a>(
        groups: &Groups<'a>,
        search: &Search<'_>,
        job: &mut Job<'_>,
        mut from: usize,
        registers: &mut [usize],
    ) -> Option<(Span, &'a [Entry])> {
        let input = job.input;
        from = search::first_start(search, input, from)?;
        if let GroupFinder::Around(passes) = groups.finder {
            if !search.anchor.at_start() {
                from = search::by_strategy::<SHARED>(search, job, from, Goal::Leftmost)?.start;
            }
            let span = around::groups::<SHARED>(groups, passes, search, job, from, registers)?;
            return Some((span, groups.layouts.get(0)?));
        }
        // One pass finds both the match and its groups, if it starts at the first candidate.
        let tries = (from >= job.cursor.attempts_from || search.anchor.at_start())
            && !matches!(search.strategy, Strategy::AtEnd(_));
        if groups.record.is_some() || (tries && matches!(groups.finder, GroupFinder::Tagged(_))) {
            from = first_candidate::<SHARED>(search, job, from)?;
        }
        if let Some(record) = groups.record
            && let Some(span) = record::read(record, input, from, registers)
        {
            return Some((span, groups.layouts.get(0)?));
        }
        if let GroupFinder::Tagged(tagged) = groups.finder
            && tries
        {
            let (layout, stop) =
                tagged::run::<SHARED>(tagged, search.classes, input, from, usize::MAX, registers);
            let found = layout.and_then(|layout| {
                // The match's end has one register in all layouts. Taken from the first it is a constant,
                // so the next search need not wait for the tables.
                let end = *registers.get(registers_of(*groups.layouts.get(0)?.first()?).1)?;
                Some((Span { start: from, end }, groups.layouts.get(layout)?))
            });
            if stop - found.map_or(from, |(span, _)| span.end) > SHORT_ATTEMPT {
                job.cursor.attempts_from = stop;
            }
            if found.is_some() || search.anchor.at_start() {
                return found;
            }
            registers.fill(UNSET);
        }

        if let GroupFinder::Tagged(tagged) = groups.finder {
            let span = search::by_strategy::<SHARED>(search, job, from, Goal::Leftmost)?;
            let limit = dfa::symbol_at::<SHARED>(search.classes, input, span.end).1;
            let (layout, _) =
                tagged::run::<SHARED>(tagged, search.classes, input, span.start, limit, registers);
            return Some((span, groups.layouts.get(layout?)?));
        }
        let (ends, slots) = registers.split_at_mut_checked(usize::from(SPARE) + 1)?;
        let span = if let (GroupFinder::Nfa(_), Strategy::Fallback(fallback)) =
            (groups.finder, search.strategy)
        {
            fallback::find::<SHARED>(search, fallback, job, from, Goal::Leftmost, slots)?
        } else {
            let span = search::by_strategy::<SHARED>(search, job, from, Goal::Leftmost)?;
            if let GroupFinder::Nfa(nfa) = groups.finder {
                fallback::groups(nfa, input, span, slots);
            }
            span
        };
        (ends[usize::from(START)], ends[usize::from(SPARE)]) = (span.start, span.end);
        Some((span, groups.layouts.get(0)?))
    }
);

/// The first place from `from` on where a match may start.
#[cfg_attr(not(debug_assertions), inline(always))]
fn first_candidate<const SHARED: bool>(
    search: &Search<'_>,
    job: &mut Job<'_>,
    from: usize,
) -> Option<usize> {
    let is_likely = search.code == Code::Inlined && job.input.len() - from <= SHORT_INPUT;
    let Some(prefilter) = search.strategy.prefilter().filter(|_| !is_likely) else {
        return Some(from);
    };
    let state = &mut job.cursor.prefilter;
    let (Candidate::From(start) | Candidate::Match(Span { start, .. })) = prefilter::next::<SHARED>(
        prefilter,
        search.classes,
        job.input,
        from,
        Goal::Leftmost,
        Pace::KeepsOn,
        state,
    )?;
    Some(start)
}
