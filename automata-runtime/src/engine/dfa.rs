//! The scans of a search DFA, which tells of a match one symbol late, when assertions can be decided.

use automata_program::text::utf8;
use automata_program::{ByteRange, Classes, Dfa, Starts};

use super::goal::Goal;
use super::{bulk, steps};
use crate::simd;

#[derive(Clone, Copy)]
pub(crate) struct Scan {
    pub(crate) from: usize,
    pub(crate) start: usize,
    pub(crate) goal: Goal,
    /// From here on, stop when no match is under way.
    pub(crate) idle_from: Option<usize>,
}

#[derive(Clone, Copy)]
pub(crate) struct Outcome {
    /// The end of the last match.
    pub(crate) end: Option<usize>,
    /// How far the scan read.
    pub(crate) stop: usize,
    /// Whether it stopped because no match was under way.
    pub(crate) idle: bool,
}

#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn scan(dfa: &Dfa<'_>, classes: &Classes<'_>, input: &[u8], scan: Scan) -> Outcome {
    let outcome = run(dfa, classes, input, scan);
    steps::count(outcome.stop - scan.from);
    outcome
}

#[cfg_attr(not(debug_assertions), inline(always))]
fn run(dfa: &Dfa<'_>, classes: &Classes<'_>, input: &[u8], scan: Scan) -> Outcome {
    let (mut state, mut at, mut end) = (scan.start, scan.from, None);
    // Idle states count as ordinary until `idle_from`: they come and go too often to predict.
    let mut special = dfa.first_idle;
    let mut limit =
        scan.idle_from.map_or(input.len(), |from| from.saturating_sub(1).min(input.len()));
    loop {
        while at < limit {
            let here = at;
            let class;
            (class, at) = classes.at(input, at);
            state = dfa.table.next(state, class);
            if state >= special {
                continue;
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
                let exit = skip(exits, input, at);
                if state < dfa.matching && exit > at {
                    let last = exit - 1;
                    end =
                        Some(if classes.wide.is_some() { utf8::floor(input, last) } else { last });
                }
                at = exit;
            } else if scan.idle_from.is_some() && state >= dfa.first_idle {
                return Outcome { end, stop: at, idle: true };
            }
        }
        if scan.idle_from.is_none() || limit == input.len() {
            break;
        }
        (special, limit) = (dfa.idle, input.len());
    }
    if scan.goal != Goal::AnyInside && dfa.is_match(dfa.table.next(state, classes.count)) {
        end = Some(input.len());
    }
    Outcome { end, stop: at, idle: false }
}

/// For a reverse DFA: the earliest start, not before `bound`, of a match that ends at `end`.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn scan_back(
    dfa: &Dfa<'_>,
    classes: &Classes<'_>,
    input: &[u8],
    bound: usize,
    end: usize,
) -> Option<usize> {
    let mut state = match dfa.starts {
        Starts::One(state) => state,
        Starts::ByContext(states) => states.get(classes.at(input, end).0),
    };
    let (mut at, mut start) = (end, None);
    loop {
        let (class, before) = classes.before(input, at);
        state = dfa.table.next(state, class);
        if dfa.is_match(state) {
            start = Some(at);
        }
        if state < dfa.finals || at == bound || before < bound {
            steps::count(end - at);
            return start;
        }
        at = before;
    }
}

/// The first position from `at` with a byte in `exits`, or the end.
#[cfg_attr(not(debug_assertions), inline(always))]
fn skip(exits: &[ByteRange], input: &[u8], at: usize) -> usize {
    match input.get(at) {
        Some(&byte) if bulk::outside(exits, byte) != 0 => {
            let block = simd::in_ranges(exits, input, at);
            (block.start + block.hits.trailing_zeros() as usize).min(input.len())
        }
        _ => at,
    }
}
