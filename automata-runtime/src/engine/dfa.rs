//! The scans of a search DFA, which tells of a match one symbol late, when assertions can be decided.

use core::ops::Range;

use automata_program::text::utf8;
use automata_program::{ByteRange, Classes, Dfa, Starts, UNSET};

use super::around::Verdicts;
use super::goal::Goal;
use super::narrow::Pass;
use super::shareable::shareable;
use super::{bulk, narrow, steps};
use crate::simd;
use crate::switches::Mechanism;
use crate::tuning::{SHORT_INPUT, START_UP};

/// Where a forward scan starts, in which state, and what it is to find.
#[derive(Clone, Copy)]
pub(crate) struct Scan {
    pub(crate) from: usize,
    pub(crate) start: usize,
    pub(crate) goal: Goal,
    /// From here on, stop when no match is under way.
    pub(crate) idle_from: Option<usize>,
}

#[derive(Clone, Copy, Default)]
pub(crate) struct Outcome {
    /// The end of the last match.
    pub(crate) end: Option<usize>,
    /// How far the scan read.
    pub(crate) stop: usize,
    /// Whether it stopped because no match was under way.
    pub(crate) idle: bool,
}

#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn scan<const SHARED: bool>(
    dfa: &Dfa<'_>,
    classes: &Classes<'_>,
    input: &[u8],
    scan: Scan,
    verdicts: &mut Verdicts<'_>,
) -> Outcome {
    let (mut state, mut at, mut end) = (scan.start, scan.from, None);
    let outcome = 'done: {
        // Most scans end within their first steps, and in shared code are then spared the set-up of `run`.
        if SHARED && dfa.tests.is_empty() && scan.idle_from.is_none() {
            let ending = if scan.goal == Goal::Leftmost { dfa.finals } else { dfa.matching };
            let stretch = input.get(..at + START_UP).unwrap_or(input);
            (state, at) = narrow::begin(dfa, classes, stretch, (state, at, ending), &mut end);
            if state == UNSET {
                break 'done Outcome { end, stop: at, idle: false };
            } else if at == input.len() && scan.goal != Goal::EarliestInside {
                end =
                    if dfa.is_match(dfa.table.next(state, classes.count)) { Some(at) } else { end };
                break 'done Outcome { end, stop: at, idle: false };
            }
        }
        run::<SHARED>(dfa, classes, input, Scan { from: at, start: state, ..scan }, end, verdicts)
    };
    steps::count(outcome.stop - scan.from);
    outcome
}

shareable!(
    fn run(
        dfa: &Dfa<'_>,
        classes: &Classes<'_>,
        input: &[u8],
        scan: Scan,
        mut end: Option<usize>,
        verdicts: &mut Verdicts<'_>,
    ) -> Outcome {
        let (mut state, mut at) = (scan.start, scan.from);
        let mut is_stuck = false;
        // The states below `special` need a look. Before `idle_from` the idle ones do not, since a scan enters and
        // leaves them too often for a branch to be predicted.
        let mut special = dfa.first_idle;
        let mut limit =
            scan.idle_from.map_or(input.len(), |from| from.saturating_sub(1).min(input.len()));
        let mut until = stretch::<SHARED>(at, 0, limit);
        loop {
            while at < until {
                let (here, class);
                (here, (class, at)) = (at, symbol_at::<SHARED>(classes, input, at));
                state = dfa.table.next(state, class);
                if state >= special {
                    continue;
                }
                if !dfa.tests.is_empty() {
                    state = verdicts.resolve(dfa, state, input, here);
                    if state >= special {
                        continue;
                    }
                }
                if state < dfa.matching {
                    if state != Dfa::DEAD {
                        end = Some(here);
                    }
                    if state < dfa.finals || scan.goal != Goal::Leftmost {
                        return Outcome { end, stop: at, idle: false };
                    }
                }
                if let Some(exits) = dfa.exits(state) {
                    let exit = skip::<SHARED>(exits, input, at);
                    if state < dfa.matching && exit > at {
                        let last = exit - 1;
                        end = Some(if classes.wide.is_some() {
                            utf8::floor(input, last)
                        } else {
                            last
                        });
                    }
                    (is_stuck, at) = (exit == at, exit);
                } else if scan.idle_from.is_some() && state >= dfa.first_idle {
                    return Outcome { end, stop: at, idle: true };
                }
            }

            if at >= limit {
                if scan.idle_from.is_none() || limit == input.len() {
                    break;
                }
                (special, limit) = (dfa.idle, input.len());
                until = stretch::<SHARED>(at, 0, limit);
                continue;
            }
            if SHARED || (!cfg!(target_os = "none") && state >= special) {
                if !SHARED {
                    seldom();
                }
                // A vector search that has found its byte at once was a loss, so the accelerated states count as
                // ordinary for a while.
                let (special, growing, until) = if core::mem::take(&mut is_stuck) && SHARED {
                    (dfa.matching, dfa.matching, at.saturating_add(START_UP).min(limit - 1))
                } else {
                    (special, dfa.first_accelerated, limit - 1)
                };
                let growing = if scan.goal == Goal::Leftmost { growing - dfa.finals } else { 0 };
                let mut pass = Pass { dfa, special, growing, end };
                let window = input.get(..until).unwrap_or_default();
                (state, at) = narrow::forward(&mut pass, classes, window, (state, at));
                end = pass.end;
            }
            until = stretch::<SHARED>(at, 1, limit);
        }
        if scan.goal != Goal::EarliestInside
            && dfa.is_match(verdicts.resolve(
                dfa,
                dfa.table.next(state, classes.count),
                input,
                input.len(),
            ))
        {
            end = Some(input.len());
        }
        Outcome { end, stop: at, idle: false }
    }
);

/// `run` has a general loop, and calls a quicker one in `narrow.rs` for long stretches. This is the position at which
/// the general loop hands over. Inlined, it first reads as many bytes as that call would cost. In shared code it reads
/// only `shared` bytes.
#[inline(always)]
fn stretch<const SHARED: bool>(at: usize, shared: usize, limit: usize) -> usize {
    match SHARED {
        true => limit.min(at + shared),
        // A microcontroller does not pay for a jump, and has little flash.
        false if cfg!(target_os = "none") => limit,
        false => limit.min(at + START_UP),
    }
}

/// Marks a path as rare, so that the registers go to the others.
#[cold]
#[inline(always)]
fn seldom() {}

shareable!(
    /// For a reverse DFA: the earliest start of a match that ends with the `stretch`, within that, and at most
    /// `most` symbols back. A machine that skips through states must not be given a `most`. For
    /// [`Goal::Any`] it may be any start. Also returns how far back it has read.
    pub(crate) fn scan_back(
        dfa: &Dfa<'_>,
        classes: &Classes<'_>,
        input: &[u8],
        stretch: Range<usize>,
        mut most: Option<usize>,
        goal: Goal,
        verdicts: &mut Verdicts<'_>,
    ) -> (Option<usize>, usize) {
        let (reader, Range { start: bound, end }) = (classes.reader(), stretch);
        let mut state = match dfa.starts {
            Starts::One(state) => state,
            Starts::ByContext(states) => states.get(symbol_at::<SHARED>(classes, input, end).0),
        };
        let ending = if goal == Goal::Any { dfa.matching } else { dfa.finals };
        // After a skip that was too short to pay, the next waits until this position.
        let (mut at, mut start, mut next_skip) = (end, UNSET, end);
        loop {
            if SHARED {
                let (before, low) = (at, most.map_or(0, |most| at.saturating_sub(most)).max(bound));
                let (low, skipping) = if at > next_skip {
                    (low.max(next_skip), 0)
                } else {
                    (low, dfa.first_idle - dfa.first_accelerated)
                };
                (state, at) = narrow::backward(
                    dfa,
                    classes,
                    (input.get(..at).unwrap_or_default(), low),
                    (state, ending, skipping),
                    &mut start,
                );
                most = most.map(|most| most - (before - at));
            }
            let (class, before) =
                if SHARED { reader.before(input, at) } else { classes.before(input, at) };
            state = verdicts.resolve(dfa, dfa.table.next(state, class), input, at);
            if dfa.is_match(state) {
                start = at;
            }
            if state < ending || before < bound || most == Some(0) {
                steps::count(end - at);
                return ((start != UNSET).then_some(start), at);
            }
            (at, most) = (before, most.map(|most| most - 1));
            if let Some(exits) = dfa.exits(state)
                && at <= next_skip
                && let Some(head @ [.., byte]) = input.get(..at)
                && bulk::outside(exits, *byte) != 0
                && Mechanism::Acceleration.is_on()
            {
                // The last symbols of the stretch are left to the loop, which notes a match among them.
                let stay = simd::last_in_ranges(exits, head, bound).map_or(bound, |exit| exit + 1);
                if at - stay.min(at) < START_UP {
                    next_skip = at.saturating_sub(SHORT_INPUT);
                }
                at = at.min(utf8::floor(input, stay + 4));
            }
        }
    }
);

/// The class of the symbol at `at`, and its end.
#[inline(always)]
pub(crate) fn symbol_at<const SHARED: bool>(
    classes: &Classes<'_>,
    input: &[u8],
    at: usize,
) -> (usize, usize) {
    if SHARED { classes.reader().at(input, at) } else { classes.at(input, at) }
}

/// The state in which a forward scan starts at `at`.
#[inline(always)]
pub(crate) fn start_at<const SHARED: bool>(
    starts: Starts<'_>,
    classes: &Classes<'_>,
    input: &[u8],
    at: usize,
) -> usize {
    match starts {
        Starts::ByContext(states) if SHARED => states.get(classes.reader().before(input, at).0),
        _ => starts.at(classes, input, at),
    }
}

/// The first position from `at` with a byte in `exits`, or the end.
#[cfg_attr(not(debug_assertions), inline(always))]
fn skip<const SHARED: bool>(exits: &[ByteRange], input: &[u8], at: usize) -> usize {
    match input.get(at) {
        Some(&byte) if bulk::outside(exits, byte) != 0 && Mechanism::Acceleration.is_on() => {
            simd::first_in_ranges::<SHARED>(exits, input, at)
        }
        _ => at,
    }
}
