//! Passes over candidates that keep failing, with a DFA that is built as the input is read.

use automata_program::text::{Span, utf8};
use automata_program::{Nfa, Prefilter, Search};

use super::candidate::{Candidate, SHORT_INPUT};
use super::job::Job;
use super::prefilter::{self, Pace};
use crate::engine::goal::Goal;
use crate::engine::lazy::{self, Outcome};

/// The steps that failed attempts take in about the time that a lazy DFA takes to warm up.
pub(super) const PATIENCE: usize = 2048;

/// A DFA reads this many bytes in the time that a transition takes to build.
const BUILD_BYTES: usize = 256;

/// The work that the attempts of one search have done in vain.
pub(super) struct Effort {
    pub(super) steps: usize,
    /// How far a DFA has read.
    reached: usize,
}

impl Effort {
    pub(super) const NONE: Self = Self { steps: 0, reached: 0 };

    /// Notes a DFA's failed scan. Only what it has read again counts, and the input between two scans makes
    /// up for that, so that rare overlaps do not add up.
    #[inline(always)]
    pub(super) fn scanned(&mut self, from: usize, stop: usize) {
        let again = stop.min(self.reached).saturating_sub(from + 1);
        // A long scan skips most of what it reads.
        let again = again.min(32 + again / 16);
        let owed = self.steps.saturating_sub(from.saturating_sub(self.reached));
        (self.steps, self.reached) = (owed.saturating_add(again), stop.max(self.reached));
    }
}

/// Whether [`pass`] may be called at `from`.
#[inline(always)]
pub(super) fn is_ready(nfa: &Nfa<'_>, job: &Job<'_>, from: usize) -> bool {
    lazy::applies(nfa)
        && from >= job.cursor.attempts_from
        && job.input.len().saturating_sub(from) > SHORT_INPUT
}

/// `None` if no match starts at or after `from`.
///
/// The lazy DFA calls the prefilter through a pointer, past which no constant folds. So every pattern takes
/// the shared one.
#[inline(never)]
pub(super) fn pass(
    search: &Search<'_>,
    (prefilter, nfa): (&Prefilter<'_>, &Nfa<'_>),
    job: &mut Job<'_>,
    from: usize,
    goal: Goal,
) -> Option<Candidate> {
    let (input, state) = (job.input, &mut job.cursor.prefilter);
    // The lazy DFA does all that the sieve would.
    let prefilter = Prefilter { sieve: None, ..*prefilter };
    state.resumes_at = from;
    let outcome = lazy::first_end(nfa, search.anchor, input, from, &mut |at| {
        if prefilter.first.is_none() {
            return Some((at, usize::MAX));
        }
        state.missed(0);
        let (classes, pace) = (search.classes, Pace::MayRest);
        let (Candidate::From(start) | Candidate::Match(Span { start, .. })) =
            prefilter::next::<true>(&prefilter, classes, input, at, Goal::Any, pace, state)?;
        Some((start, state.resumes_at))
    });
    // What is left is judged afresh.
    state.resumes_at = 0;
    Some(match outcome {
        Outcome::NoMatch => return None,
        Outcome::Match { end, .. } if goal == Goal::Any => {
            Candidate::Match(Span { start: end, end })
        }
        Outcome::Match { from: idle, end, built } => {
            // The states are now lost, and are not built again until the input has paid for them.
            job.cursor.attempts_from =
                from.saturating_add(built.saturating_mul(BUILD_BYTES)).max(end + 1);
            let earliest = search.max_len.map_or(0, |max| end.saturating_sub(max));
            Candidate::From(idle.max(utf8::floor(input, earliest)))
        }
        Outcome::GaveUp { from: idle, stop } => {
            // It is tried again only after the input has paid for this try many times over.
            job.cursor.attempts_from = stop.saturating_mul(2).saturating_add(16 * PATIENCE);
            Candidate::From(idle)
        }
    })
}
