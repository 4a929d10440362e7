//! One filter and a position in, the next places at which it allows a match to start out.
//!
//! A vector search finds a required literal, wherever that stands in the pattern. The filter goes back from there
//! over all that could begin a match, and so never passes the start of one.

use core::ops::Range;

use automata_program::text::utf8;
use automata_program::{Classes, Dfa, Filter, Needle, Place, Prefilter};

use super::hits::Hits;
use super::needle::{self, Precision};
use super::passed::Passed;
use super::runs;
use crate::engine::around::Verdicts;
use crate::engine::budget::Budget;
use crate::engine::dfa;
use crate::engine::goal::Goal;
use crate::tuning::{REST, START_UP};

/// `None` if no match starts at or after `from`.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn of_rank<const SHARED: bool>(
    (filters, rank): (Prefilter<'_>, usize),
    classes: &Classes<'_>,
    input: &[u8],
    from: usize,
    goal: Goal,
    hits: &mut Hits,
) -> Option<Passed> {
    macro_rules! by_constant_index {
        ($($index:literal)*) => {
            match rank {
                // Inlined, each arm is compiled for its own filter, so a program holds only the kernels of those.
                $($index if !SHARED => next::<SHARED>(filters.get($index)?, classes, input, from, goal, hits),)*
                _ => next::<SHARED>(filters.get(if SHARED { rank } else { Filter::MOST - 1 })?, classes, input, from, goal, hits),
            }
        };
    }
    by_constant_index!(0 1 2)
}

#[cfg_attr(not(debug_assertions), inline(always))]
fn next<const SHARED: bool>(
    filter: &Filter<'_>,
    classes: &Classes<'_>,
    input: &[u8],
    from: usize,
    goal: Goal,
    hits: &mut Hits,
) -> Option<Passed> {
    match *filter {
        Filter::Required { ref needle, place } => {
            starts::<SHARED>(needle, place, classes, input, from, hits).map(Passed::Starts)
        }
        Filter::Run(ref run) => runs::next::<SHARED>(run, input, from, goal, hits),
        Filter::Open => Some(Passed::Starts(from..usize::MAX)),
    }
}

/// Finds the next needle, and gives the positions from `from` on at which a match may start that comes to it
/// or reads over it.
#[cfg_attr(not(debug_assertions), inline(always))]
fn starts<const SHARED: bool>(
    needle: &Needle<'_>,
    place: Place<'_>,
    classes: &Classes<'_>,
    input: &[u8],
    from: usize,
    hits: &mut Hits,
) -> Option<Range<usize>> {
    // A machine that reads characters must not be started inside one.
    let floor = |at| if classes.wide.is_some() { utf8::floor(input, at).max(from) } else { at };
    let mut earliest = match place {
        Place::After(bytes) => from + bytes,
        Place::Before(bytes) => from.saturating_sub(bytes),
        Place::LineStart if from == 0 => return Some(0..1),
        Place::LineStart => from - 1,
        Place::Within(_) | Place::Anywhere | Place::Behind { .. } => from,
    };
    let mut budget = Budget::NEW;
    loop {
        let at = needle::find::<SHARED>(needle, Precision::Inexact, input, earliest, hits)?;
        return Some(match place {
            Place::After(bytes) => floor(at - bytes)..at - bytes + 1,
            Place::Before(bytes) if at + bytes > input.len() => return None,
            Place::Before(bytes) => floor(at + bytes)..at + bytes + 1,
            Place::LineStart => at + 1..at + 2,
            Place::Within(bytes) => floor(at.saturating_sub(bytes).max(from))..at + 1,
            Place::Anywhere => from..at + 1,
            Place::Behind { classes, reverse_prefix: prefix, max } => {
                let (class, end) = dfa::symbol_at::<SHARED>(classes, input, at);
                // A finder also passes some places that do not even have the needle's first symbol. Where those are
                // many, the stretch counts as a false candidate, so that another filter gets a trial.
                let start = dfa::start_at::<SHARED>(prefix.starts, classes, input, at);
                if prefix.table.next(start, class) == Dfa::DEAD {
                    budget.spend(at, START_UP);
                    if budget.is_spent(at) {
                        return Some(from..end);
                    }
                    earliest = end;
                    continue;
                }
                let (goal, none) = (Goal::Leftmost, &mut Verdicts::new(None, &mut []));
                // The first long scan back is broken off, so that the other filters get a trial. One of them may skip
                // all that it would read.
                let is_slow = prefix.exits.is_empty();
                let bound = if is_slow && !hits.walks_far {
                    floor(end.saturating_sub(REST).max(from))
                } else {
                    from
                };
                let (start, stop) =
                    dfa::scan_back::<SHARED>(prefix, classes, input, bound..end, max, goal, none);
                hits.walked = if is_slow { end - stop } else { 0 };
                if stop <= bound && bound > from {
                    hits.walks_far = true;
                    return Some(from..from);
                }
                start.map_or(end..end, |start| start..at + 1)
            }
        });
    }
}
