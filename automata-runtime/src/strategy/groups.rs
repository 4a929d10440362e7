//! Finds the groups of a match: by a tagged DFA, or past its limit by the fallback.

use core::ops::Range;

use automata_program::register::{SPARE, START};
use automata_program::text::Span;
use automata_program::{
    BodyGroups, Code, Entry, GroupFinder, Groups, Nfa, Search, Strategy, Tagged, UNSET,
    registers_of,
};

use super::job::Job;
use super::prefilter::{self, Passed};
use super::{attempt, bounds, fallback, search};
use crate::engine::found::Found;
use crate::engine::goal::Goal;
use crate::engine::shareable::shareable;
use crate::engine::{dfa, lazy, record, tagged};
use crate::switches::Mechanism;
use crate::tuning::{SHORT_INPUT, START_UP};

shareable!(in_debug:
    /// Finds the leftmost match and fills `registers`. Returns the match and its layout.
    pub(crate) fn find<'a>(
        groups: &Groups<'a>,
        search: &Search<'_>,
        job: &mut Job<'_>,
        from: usize,
        registers: &mut [usize],
    ) -> Option<(Span, &'a [Entry])> {
        let from = search::after_precheck::<SHARED>(search, job, from)?;
        bounds::begin(search, job, from)?;
        let (span, layout) = by_finder::<SHARED>(groups, search, job, from, registers)?;
        if search.bounds.is_none() {
            return Some((span, layout));
        }
        let span = bounds::finish(search, job, from, span);
        *registers.get_mut(usize::from(START))? = span.start;
        Some((span, layout))
    }
);

/// As [`find`], for a record that needs no search. `None` does not mean that there is no match.
#[cfg_attr(not(debug_assertions), inline(always))]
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
        // One pass finds both the match and its groups, if it starts at the first candidate.
        let is_tried = (search.anchor.at_start() || !job.cursor.waste.budget.is_spent(from))
            && Mechanism::GroupsAtFirstCandidate.is_on()
            && match groups.finder {
                _ if matches!(search.strategy, Strategy::AtEnd(_)) => false,
                GroupFinder::Tagged(_) => true,
                GroupFinder::Nfa { nfa, .. } => {
                    lazy::applies(nfa) || search.strategy.fallback().is_some()
                }
                GroupFinder::Fixed => false,
            };
        let mut starts = from..from + 1;
        if is_tried || groups.record.is_some() {
            starts = first_candidates::<SHARED>(groups, search, job, from)?;
            from = starts.start;
        }
        if let Some(record) = groups.record
            && Mechanism::Records.is_on()
            && let Some(span) = record::read(record, input, from, registers)
        {
            return Some((span, groups.layouts.get(0)?));
        }

        let first_try = is_tried.then_some(starts);
        let span = match groups.finder {
            GroupFinder::Tagged(tagged) => {
                return by_tagged_dfa::<SHARED>(
                    (groups, tagged),
                    search,
                    job,
                    from,
                    is_tried,
                    registers,
                );
            }
            GroupFinder::Nfa { nfa, bodies } => {
                let slots = registers.get_mut(usize::from(SPARE) + 1..)?;
                by_nfa::<SHARED>((nfa, bodies), search, job, from, first_try, slots)?
            }
            GroupFinder::Fixed => search::by_strategy::<SHARED>(search, job, from, Goal::Leftmost)?,
        };
        *registers.get_mut(usize::from(START))? = span.start;
        *registers.get_mut(usize::from(SPARE))? = span.end;
        Some((span, groups.layouts.get(0)?))
    }
);

/// Runs the tagged DFA over the match that a search finds. If `is_tried`, it is first run from `from` with no search.
#[cfg_attr(not(debug_assertions), inline(always))]
fn by_tagged_dfa<'a, const SHARED: bool>(
    (groups, tagged): (&Groups<'a>, &Tagged<'_>),
    search: &Search<'_>,
    job: &mut Job<'_>,
    from: usize,
    is_tried: bool,
    registers: &mut [usize],
) -> Option<(Span, &'a [Entry])> {
    let (input, classes) = (job.input, search.classes);
    if is_tried {
        let (layout, stop) =
            tagged::run::<SHARED>(tagged, classes, input, from, usize::MAX, registers);
        let found = layout.and_then(|layout| {
            // The match's end has one register in all layouts. Taken from the first it is a constant,
            // so the next search need not wait for the tables.
            let end = *registers.get(registers_of(*groups.layouts.get(0)?.first()?).1)?;
            Some((Span { start: from, end }, groups.layouts.get(layout)?))
        });
        let needed = found.map_or(from, |(span, _)| span.end);
        job.cursor.waste.budget.spend(needed, stop - needed);
        if found.is_some() || search.anchor.at_start() {
            return found;
        }
        registers.fill(UNSET);
    }
    let span = search::by_strategy::<SHARED>(search, job, from, Goal::Leftmost)?;
    let limit = dfa::symbol_at::<SHARED>(classes, input, span.end).1;
    let (layout, _) = tagged::run::<SHARED>(tagged, classes, input, span.start, limit, registers);
    Some((span, groups.layouts.get(layout?)?))
}

/// The same by the NFA, which fills `slots`. The starts of `first_try` are tried with no search.
#[cfg_attr(not(debug_assertions), inline(always))]
fn by_nfa<const SHARED: bool>(
    (nfa, bodies): (&Nfa<'_>, &[BodyGroups<'_>]),
    search: &Search<'_>,
    job: &mut Job<'_>,
    from: usize,
    first_try: Option<Range<usize>>,
    slots: &mut [usize],
) -> Option<Span> {
    let first = match first_try.filter(|starts| !starts.is_empty()) {
        Some(starts) => fallback::first_groups(search, nfa, job, starts, slots),
        None => Found::NoneBefore(from),
    };
    // The first try has filled the slots if it has matched.
    let (span, unfilled) = match first {
        Found::Match(span) => (span, None),
        Found::NoneBefore(next) if next > from && search.anchor.at_start() => return None,
        Found::NoneBefore(next) => {
            (search::by_strategy::<SHARED>(search, job, next, Goal::Leftmost)?, Some(nfa))
        }
        Found::Nothing => return None,
    };
    fallback::groups(search, (unfilled, bodies), job, span, slots);
    Some(span)
}

/// The first places from `from` on where a match may start.
#[cfg_attr(not(debug_assertions), inline(always))]
fn first_candidates<const SHARED: bool>(
    groups: &Groups<'_>,
    search: &Search<'_>,
    job: &mut Job<'_>,
    from: usize,
) -> Option<Range<usize>> {
    // Unless the pattern is rare, so short an input is likely to start with its match.
    if search.code == Code::Inlined && job.input.len() - from <= START_UP {
        return Some(from..from + 1);
    }
    // A short line whose first symbol can start a match is also likely to start with one.
    if let GroupFinder::Nfa { nfa, .. } = groups.finder
        && from == 0
        && job.input.len() <= SHORT_INPUT
        && nfa.has(nfa.starts, nfa.classes.reader().at(job.input, 0).0)
    {
        return Some(0..1);
    }
    if let Strategy::Candidates(plan) = search.strategy {
        attempt::prepare(plan.attempt, job);
    }
    let (filters, ranking) = (search.strategy.prefilter(), &mut job.cursor.ranking);
    Some(
        match prefilter::next::<SHARED>(
            filters,
            search.classes,
            job.input,
            from,
            Goal::Leftmost,
            ranking,
        )? {
            Passed::Starts(starts) => starts,
            Passed::Match(span) => span.start..span.start + 1,
        },
    )
}
