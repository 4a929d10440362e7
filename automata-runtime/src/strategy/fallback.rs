//! The backtracker's two jobs: it tries the candidates of a pattern that has no DFA, and it finds the groups of
//! one that has no tagged DFA.

use core::ops::Range;

use automata_program::text::{Span, utf8};
use automata_program::{BodyGroups, BodyStart, Nfa, Search, UNSET};

use super::job::Job;
use crate::engine::around::Verdicts;
use crate::engine::backtrack::{Outcome, with_backtracker};
use crate::engine::found::Found;
use crate::engine::goal::Goal;
use crate::engine::{dfa, lazy, simulate};
use crate::switches::Mechanism;
use crate::tuning::{BACKTRACKER_PACE, BACKTRACKER_STEP, SHORT_INPUT};

/// Whether the backtracker is likely to beat the lazy DFA. With an ambiguous count, short inputs keep leading that to new states,
/// and a table of such patterns then fills the cache that they share, again and again.
#[inline(always)]
fn prefers_backtracker(nfa: &Nfa<'_>, input: &[u8]) -> bool {
    nfa.has_ambiguous_count && input.len() <= SHORT_INPUT && Mechanism::BacktrackedCounts.is_on()
}

/// [`lazy::groups`], unless the backtracker is preferred.
#[inline(always)]
fn lazy_groups(
    nfa: &Nfa<'_>,
    input: &[u8],
    span: Span,
    slots: &mut [usize],
    verdicts: &mut Verdicts<'_>,
) -> Option<(Option<usize>, usize)> {
    (!prefers_backtracker(nfa, input))
        .then(|| lazy::groups(nfa, input, (span, Goal::Leftmost), slots, verdicts))?
}

/// Tries the `starts` in turn while the budget lasts, and leaves a match's slots from 2 on in `slots`. Also returns
/// the position before which it should not be asked again.
#[inline(never)]
pub(super) fn attempts(
    search: &Search<'_>,
    nfa: &Nfa<'_>,
    job: &mut Job<'_>,
    starts: Range<usize>,
    slots: &mut [usize],
) -> (Found, usize) {
    let (input, mut memory, mut from, mut wasted) =
        (job.input, job.memory(search), starts.start, 0_usize);
    let last = if search.anchor.at_start() { from } else { input.len().min(starts.end - 1) };
    // `pace` is the work that the backtracker may take for each byte, and the budget is charged its work divided by
    // `floor_work`. Both are higher where the other engine is slow. For groups the pace is high in any case, since the
    // floor finds none.
    let (pace, floor_work) = match simulate::pace(nfa) {
        _ if prefers_backtracker(nfa, input) => (BACKTRACKER_PACE, BACKTRACKER_PACE),
        _ if lazy::applies(nfa) => (if slots.is_empty() { 1 } else { BACKTRACKER_PACE }, 1),
        pace => (pace, pace),
    };
    let outcome = with_backtracker(nfa, input, (input.len(), pace), &mut |backtracker| loop {
        from = backtracker.first_start(from, last);
        if from > last || memory.waste.budget.is_spent(from) {
            return Outcome::Failed(from);
        }
        backtracker.free = memory.waste.budget.left(from);
        let outcome = backtracker.attempt(from, slots, &mut memory.verdicts);
        let work = backtracker.spent.saturating_mul(BACKTRACKER_STEP);
        memory.waste.budget.spend(from, work / floor_work);
        let Outcome::Failed(next) = outcome else { return outcome };
        (from, wasted) = (next, wasted.saturating_add(work));
    });
    drop(memory);
    job.cursor.ranking.waste(wasted);
    match outcome {
        Outcome::Match(end) => (Found::Match(Span { start: from, end }), 0),
        Outcome::Failed(next) => (Found::NoneBefore(next), 0),
        Outcome::TooDeep | Outcome::TooSlow => (Found::NoneBefore(from), from + 1),
    }
}

/// Tries the first of the `starts` by the lazy DFA, and leaves a match's slots from 2 on in `slots`. Where that engine
/// cannot, the backtracker tries them all, but only if the search would use it too.
#[inline(never)]
pub(super) fn first_groups(
    search: &Search<'_>,
    nfa: &Nfa<'_>,
    job: &mut Job<'_>,
    starts: Range<usize>,
    slots: &mut [usize],
) -> Found {
    let (input, start, mut memory) = (job.input, starts.start, job.memory(search));
    let rest = Span { start, end: input.len() };
    let Some((end, stop)) = lazy_groups(nfa, input, rest, slots, &mut memory.verdicts) else {
        drop(memory);
        return match search.strategy.fallback() {
            Some(_) => attempts(search, nfa, job, starts, slots).0,
            None => Found::NoneBefore(start),
        };
    };
    let needed = end.unwrap_or(start);
    memory.waste.budget.spend(needed, stop - needed);
    end.map_or(Found::NoneBefore(nfa.classes.reader().at(input, start).1), |end| {
        Found::Match(Span { start, end })
    })
}

/// Fills `slots` for the match at `span`, and then for the `bodies` of the look-arounds that it has passed.
#[inline(never)]
pub(super) fn groups(
    search: &Search<'_>,
    (nfa, bodies): (Option<&Nfa<'_>>, &[BodyGroups<'_>]),
    job: &mut Job<'_>,
    span: Span,
    slots: &mut [usize],
) {
    let (input, verdicts) = (job.input, &mut job.memory(search).verdicts);
    if let Some(nfa) = nfa {
        fill(nfa, input, span, slots, verdicts);
    }
    for body in bodies {
        let slots =
            slots.get_mut(body.first_slot..body.first_slot + body.slots).unwrap_or_default();
        if let [place @ ..UNSET, ..] = *slots {
            let (start, end) = match body.start {
                BodyStart::Here => (place, input.len()),
                BodyStart::Back(characters) => {
                    let back = |at: usize, _| utf8::floor(input, at.saturating_sub(1));
                    ((0..characters).fold(place, back), place)
                }
                BodyStart::Furthest { classes, dfa } => {
                    let (start, _) = dfa::scan_back::<true>(
                        dfa,
                        classes,
                        input,
                        0..place,
                        None,
                        Goal::Leftmost,
                        verdicts,
                    );
                    (start.unwrap_or(place), place)
                }
            };
            fill(body.nfa, input, Span { start, end }, slots, verdicts);
        }
    }
}

/// Fills `slots` for the match that starts where `span` does, and ends within it. The lazy DFA is tried first, then the
/// backtracker, and last the simulation.
pub(super) fn fill(
    nfa: &Nfa<'_>,
    input: &[u8],
    span: Span,
    slots: &mut [usize],
    verdicts: &mut Verdicts<'_>,
) {
    // An empty slice points at no page, and a masked vector store there takes a hundred nanoseconds.
    if slots.is_empty() {
        return;
    }
    slots.fill(UNSET);
    if lazy_groups(nfa, input, span, slots, verdicts).is_some() {
        return;
    }
    let outcome =
        with_backtracker(nfa, input, (span.end, simulate::pace(nfa)), &mut |backtracker| {
            backtracker.attempt(span.start, slots, verdicts)
        });
    if !matches!(outcome, Outcome::Match(_)) {
        debug_assert!(matches!(outcome, Outcome::TooDeep | Outcome::TooSlow));
        simulate::groups(nfa, input, span, slots, verdicts);
    }
}
