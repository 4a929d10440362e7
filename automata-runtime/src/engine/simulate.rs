//! Searches by simulating the NFA: the slowest way, and the one that is linear on any input.
//!
//! The threads that outlive a match and then die go into the memo of failures, as a DFA's states do. The next
//! search runs them in front of its own, which end on meeting them.

use core::ops::Range;

use automata_program::text::Span;
use automata_program::{Anchor, Nfa, UNSET, words_for};

use super::around::Verdicts;
use super::failures::Memory;
use super::found::Found;
use super::goal::Goal;
use super::pike::Threads;
use super::scratch::with_scratch;
use super::{bits, steps};
use crate::tuning::START_UP;

/// About the work that a simulation takes for each byte, at its worst.
#[inline(always)]
pub(crate) fn pace(nfa: &Nfa<'_>) -> usize {
    2 * START_UP + nfa.edge_count
}

/// Searches from `from` on, until there is an answer, or no match is under way at or after `until`.
#[cold]
#[inline(never)]
pub(crate) fn find(
    nfa: &Nfa<'_>,
    anchor: Anchor,
    memory: &mut Memory<'_>,
    input: &[u8],
    Range { start: from, end: until }: Range<usize>,
    goal: Goal,
) -> Found {
    let &mut Memory { bits, ref mut waste, ref mut failed, ref mut verdicts } = memory;
    let kept = if bits > 0 { failed.words() } else { &mut [] };
    let words = words_for(bits).min(kept.len());
    let kept = &mut kept[..words];
    let scratch_words = nfa.words(1);
    with_scratch(scratch_words, |scratch| {
        let mut threads = Threads::new(nfa, scratch, 0, 1);
        let (mut at, mut found, mut waiting) = (from, None, waste.kept_at.take());
        if let Some(behind) = waiting.take_if(|kept_at| *kept_at <= from) {
            threads.put_first(kept);
            at = behind;
            while at < from && !threads.is_empty() {
                steps::count(threads.len());
                at = threads.step(input, at, verdicts).1;
            }
            if at != from {
                (at, threads) = (from, Threads::new(nfa, scratch, 0, 1));
            }
        }
        while at < input.len() || (at == input.len() && goal != Goal::EarliestInside) {
            if found.is_none() && (at == from || !anchor.at_start()) {
                threads.spawn(at);
            }
            steps::count(threads.len());
            let (accepted, end) = threads.step(input, at, verdicts);
            if waiting.take() == Some(end) {
                threads.put_first(kept);
            }
            if accepted && goal != Goal::Leftmost {
                return Found::Match(Span { start: at, end: at });
            }
            // The failed threads come first, and have no start.
            let is_running =
                threads.len().checked_sub(1).is_some_and(|last| threads.thread(last).1 != UNSET);
            if accepted {
                found = Some(Span { start: threads.accepted(0), end: at });
            }
            // Clearing the working memory has a price, so the simulation reads enough bytes to be worth that before it
            // hands back.
            let is_done = !is_running
                && (found.is_some()
                    || anchor.at_start()
                    || end >= until.max(from + scratch_words / 16));
            if accepted || (found.is_none() && is_done) {
                waste.kept_at = keep(&threads, kept).then_some(end);
            }
            if is_done {
                return found.map_or(Found::NoneBefore(end), Found::Match);
            }
            at = end;
        }
        found.map_or(Found::Nothing, Found::Match)
    })
}

/// Writes the states of the threads to `set`, and tells whether there were any.
fn keep(threads: &Threads<'_>, set: &mut [usize]) -> bool {
    set.fill(0);
    (0..threads.len()).for_each(|rank| bits::put(set, threads.thread(rank).0, true));
    !threads.is_empty() && !set.is_empty()
}

/// Fills `slots`, which are the NFA's from 2 on, for the match that starts with `span` and ends within it. It may take several passes.
#[cold]
#[inline(never)]
pub(crate) fn groups(
    nfa: &Nfa<'_>,
    input: &[u8],
    span: Span,
    slots: &mut [usize],
    verdicts: &mut Verdicts<'_>,
) {
    let width = nfa.width;
    with_scratch(nfa.words(width), |scratch| {
        for (pass, window) in slots.chunks_mut(width.max(1)).enumerate() {
            let mut threads = Threads::new(nfa, scratch, 2 + pass * width, window.len());
            over(&mut threads, input, span, verdicts);
            for (slot, value) in window.iter_mut().enumerate() {
                *value = threads.accepted(slot);
            }
        }
    });
}

/// The rule of the match at `span`.
#[cold]
#[inline(never)]
pub(crate) fn rule(nfa: &Nfa<'_>, input: &[u8], span: Span, verdicts: &mut Verdicts<'_>) -> usize {
    with_scratch(nfa.words(0), |scratch| {
        let mut threads = Threads::new(nfa, scratch, 0, 0);
        over(&mut threads, input, span, verdicts);
        threads.rule
    })
}

fn over(threads: &mut Threads<'_>, input: &[u8], span: Span, verdicts: &mut Verdicts<'_>) {
    threads.spawn(span.start);
    let mut at = span.start;
    while at <= span.end && !threads.is_empty() {
        steps::count(threads.len());
        at = threads.step(input, at, verdicts).1;
    }
}
