//! The backtracker's two jobs: it tries the candidates of a pattern that has no DFA, and it finds the groups of
//! one that has no tagged DFA.

use core::ops::Range;

use automata_program::text::Span;
use automata_program::{Nfa, Search};

use super::job::Job;
use crate::engine::backtrack::{Outcome, with_backtracker};
use crate::engine::found::Found;
use crate::engine::{bounded, lazy, simulate};
use crate::tuning::{BACKTRACKER_PACE, BACKTRACKER_STEP};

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
    let (input, cursor, mut from) = (job.input, &mut *job.cursor, starts.start);
    let last = if search.anchor.at_start() { from } else { input.len().min(starts.end - 1) };
    // The slower the floor is, the more the attempts may take.
    let (pace, floor_work) = match simulate::pace(nfa) {
        _ if lazy::applies(nfa) => (BACKTRACKER_PACE, 1),
        pace => (pace, pace * BACKTRACKER_STEP),
    };
    let outcome = with_backtracker(nfa, input, (input.len(), pace), &mut |backtracker| loop {
        from = backtracker.first_start(from, last);
        if from > last || cursor.waste.budget.is_spent(from) {
            return Outcome::Failed(from);
        }
        let outcome = backtracker.attempt(from, slots);
        let work = backtracker.spent.saturating_mul(BACKTRACKER_STEP);
        cursor.waste.budget.spend(from, work / floor_work);
        let Outcome::Failed(next) = outcome else { return outcome };
        cursor.ranking.waste(work);
        from = next;
    });
    match outcome {
        Outcome::Match(end) => (Found::Match(Span { start: from, end }), 0),
        Outcome::Failed(next) => (Found::NoneBefore(next), 0),
        Outcome::TooDeep | Outcome::TooSlow => (Found::NoneBefore(from), from + 1),
    }
}

/// Fills `slots` for the match at `span`.
#[inline(never)]
pub(super) fn groups(nfa: &Nfa<'_>, input: &[u8], span: Span, slots: &mut [usize]) {
    let pace = if bounded::applies(nfa, span) { BACKTRACKER_PACE } else { simulate::pace(nfa) };
    let outcome = with_backtracker(nfa, input, (span.end, pace), &mut |backtracker| {
        backtracker.attempt(span.start, slots)
    });
    if outcome != Outcome::Match(span.end) {
        debug_assert!(matches!(outcome, Outcome::TooDeep | Outcome::TooSlow));
        if bounded::groups(nfa, input, span, slots).is_none() {
            simulate::groups(nfa, input, span, slots);
        }
    }
}
