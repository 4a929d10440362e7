//! Skips the stretches of input where no match can start.
//!
//! A pattern has a few filters, which every match passes. The planner has ranked them by a guess at the input,
//! and the first is the *leader*, which alone names the candidates. When those keep failing, each of the others
//! has a *trial*: it is asked once, and becomes the leader if it skips much more than the leader has done.

mod filter;
pub(super) mod hits;
pub(super) mod needle;
mod passed;
mod rare_byte;
mod runs;

use automata_program::{Classes, Filter, Prefilter};
use hits::Hits;
pub(super) use passed::Passed;

use crate::engine::goal::Goal;
use crate::engine::shareable::shareable;
use crate::switches::Mechanism;
use crate::tuning::{REST, START_UP};

/// What a prefilter remembers of an input.
#[derive(Clone, Copy, Debug)]
pub(super) struct Ranking {
    leader: usize,
    /// For each filter, the end of the last stretch that it has passed.
    passed: [usize; Filter::MOST],
    /// Since the last trials: the bytes that the leader has skipped, and the work that it has wasted.
    skipped: usize,
    wasted: usize,
    /// The waste at which the next trials are due.
    patience: usize,
    pub(super) hits: Hits,
}

impl Ranking {
    pub(super) const NEW: Self = Self {
        leader: 0,
        passed: [0; Filter::MOST],
        skipped: 0,
        wasted: 0,
        patience: 0,
        hits: Hits::NEW,
    };

    /// Notes the work that a false candidate has cost.
    #[inline(always)]
    pub(super) fn waste(&mut self, work: usize) {
        self.wasted = self.wasted.saturating_add(work);
    }

    /// The work that the last candidate has cost the prefilter.
    #[inline(always)]
    pub(super) fn take_cost(&mut self) -> usize {
        START_UP + core::mem::take(&mut self.hits.walked)
    }

    /// Makes candidates of the next `REST` positions, with no search.
    #[inline(always)]
    pub(super) fn rest(&mut self, from: usize) {
        self.pass(from.saturating_add(REST));
    }

    /// Makes candidates of the positions before `end`.
    #[inline(always)]
    pub(super) fn pass(&mut self, end: usize) {
        let passed = &mut self.passed[self.leader % Filter::MOST];
        *passed = end.max(*passed);
    }

    /// Whether the position is known to be a candidate.
    #[inline(always)]
    pub(super) fn has_passed(&self, at: usize) -> bool {
        at < self.passed[self.leader % Filter::MOST]
    }

    /// How far the filters have read.
    pub(super) fn reach(&self) -> usize {
        self.passed.into_iter().filter(|&passed| passed != usize::MAX).fold(0, usize::max)
    }

    /// Starts a round of trials. Returns the bytes that a filter must skip to take the lead.
    #[inline(always)]
    fn begin_trials(&mut self) -> usize {
        let to_beat = 2 * (self.skipped / (self.wasted / START_UP + 1) + START_UP);
        (self.skipped, self.wasted, self.patience) =
            (0, 0, REST.min(2 * (self.patience + START_UP)));
        self.hits.walked = 0;
        to_beat
    }
}

shareable!(
    /// The next candidates from `from` on. `None` if no match is left.
    pub(super) fn next(
        filters: Prefilter<'_>,
        classes: &Classes<'_>,
        input: &[u8],
        mut from: usize,
        goal: Goal,
        ranking: &mut Ranking,
    ) -> Option<Passed> {
        if filters.is_empty() || !Mechanism::Prefilter.is_on() {
            return Some(Passed::Starts(from..usize::MAX));
        }
        // A bit for each filter whose trial is still to come.
        let (mut waiting, mut to_beat) = (0_u32, 0);
        loop {
            let rank =
                if waiting == 0 { ranking.leader } else { waiting.trailing_zeros() as usize };
            let rank = if filters.len() == 1 { 0 } else { rank % Filter::MOST };
            let mut starts = from..ranking.passed[rank];
            if starts.is_empty() {
                let hits = if waiting == 0 { &mut ranking.hits } else { &mut { Hits::NEW } };
                match filter::of_rank::<SHARED>((filters, rank), classes, input, from, goal, hits)?
                {
                    Passed::Starts(passed) => starts = passed,
                    found @ Passed::Match(_) => return Some(found),
                }
                ranking.passed[rank] = starts.end;
            }
            let skipped = starts.start - core::mem::replace(&mut from, starts.start);
            if waiting != 0 {
                if skipped > to_beat {
                    (ranking.leader, ranking.hits, to_beat) = (rank, Hits::NEW, skipped);
                }
                waiting &= waiting - 1;
            } else if filters.len() > 1
                && (ranking.wasted > ranking.patience || ranking.hits.walked >= REST)
                && Mechanism::LaterFilters.is_on()
            {
                (waiting, to_beat) =
                    (((1 << filters.len()) - 1) ^ 1 << rank, ranking.begin_trials());
            } else {
                ranking.skipped += skipped;
                return Some(Passed::Starts(starts));
            }
        }
    }
);
