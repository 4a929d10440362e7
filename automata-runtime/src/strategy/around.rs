//! The search for a pattern with look-around, and for its groups.
//!
//! An anchored DFA tries each candidate. After a failure, a sieve passes on to the next stretch that is sure
//! to hold the start of a match.

use automata_program::register::START;
use automata_program::text::{Span, utf8};
use automata_program::{AroundSearch, Groups, Opened, Pass, Search, Starts, Tagged, UNSET};

use super::job::Job;
use super::prefilter::{self, Passed};
use crate::engine::around::{decide, open};
use crate::engine::dfa::{self, Scan};
use crate::engine::failures::OnFailure::Retry;
use crate::engine::goal::Goal;
use crate::engine::scratch::with_scratch;
use crate::engine::shareable::shareable;
use crate::engine::tagged;

shareable!(
    pub(super) fn find(
        search: &Search<'_>,
        around: &AroundSearch<'_>,
        job: &mut Job<'_>,
        mut from: usize,
        goal: Goal,
    ) -> Option<Span> {
        let (input, classes) = (job.input, search.classes);
        let AroundSearch { prefilter, attempt: Opened { dfa, opening }, deferred, .. } = around;
        // A machine that reads characters must not be started inside one.
        if classes.wide.is_some() && input.get(from).is_some_and(|&b| utf8::is_continuation(b)) {
            from = utf8::decode(input, utf8::floor(input, from)).map_or(from, |c| c.1.max(from));
        }
        while from <= input.len() {
            let ranking = &mut job.cursor.ranking;
            from = match prefilter::next::<SHARED>(prefilter, classes, input, from, goal, ranking)?
            {
                Passed::Match(s) => s.start,
                Passed::Starts(s) => s.start,
            };

            let start = open::<SHARED>(*opening, classes, input, from, &mut job.cursor.past);
            let scan = Scan { from, start, goal, idle_from: None };
            let outcome = job.failures(search).scan::<SHARED>(dfa, classes, input, scan, Retry);
            if let Some(mut end) = outcome.end {
                if let Some(deferred) = deferred.filter(|_| goal != Goal::Any) {
                    let past = &mut job.cursor.past;
                    end = decide::<SHARED>(deferred, classes, input, from, UNSET, past)?.best?.1;
                }
                return Some(Span { start: from, end });
            } else if search.anchor.at_start() {
                break;
            }
            from = dfa::symbol_at::<SHARED>(classes, input, from).1;
        }
        None
    }
);

shareable!(
    /// Fills `registers` for the match that starts at `start`, if there is one.
    pub(super) fn groups(
        groups: &Groups<'_>,
        passes: &[Pass<'_>],
        search: &Search<'_>,
        job: &mut Job<'_>,
        start: usize,
        registers: &mut [usize],
    ) -> Option<Span> {
        let (input, classes, count) = (job.input, search.classes, groups.layouts.names.len());
        let slots: &mut [[usize; 2]] = registers.get_mut(usize::from(START)..)?.as_chunks_mut().0;
        let most = passes.iter().fold(0, |most, pass| pass.registers.max(most));
        with_scratch(passes.len() + most, |scratch| {
            let (places, own) = scratch.split_at_mut_checked(passes.len())?;
            places.fill(UNSET);
            *places.first_mut()? = start;
            for (index, pass) in passes.iter().enumerate() {
                let Some(&(mut at @ ..UNSET)) = places.get(index) else { continue };
                for _ in 0..pass.back {
                    at = utf8::floor(input, at.saturating_sub(1));
                }
                // The cursor keeps up with the matches, and a copy goes on to a look-around.
                open::<SHARED>(pass.opening, classes, input, start, &mut job.cursor.past);
                let mut past = job.cursor.past;
                let starts =
                    Starts::One(open::<SHARED>(pass.opening, classes, input, at, &mut past));
                own.fill(UNSET);
                let machine = Tagged { starts, ..*pass.tagged };
                let layout = tagged::run::<SHARED>(&machine, classes, input, at, UNSET, own).0;
                let layout = pass.layouts.get(layout?)?;
                for group in 1..layout.len() {
                    match pass.layouts.span(layout, own, group) {
                        Some(span) if group <= count => {
                            *slots.get_mut(if group == count { 0 } else { group })? =
                                [span.start, span.end];
                        }
                        Some(span) => *places.get_mut(group - count)? = span.start,
                        None => {}
                    }
                }
            }
            slots.first().map(|&[start, end]| Span { start, end })
        })
    }
);
