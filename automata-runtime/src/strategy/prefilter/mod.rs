//! Skips the stretches of input where no match can start.
//!
//! A vector search finds the rarest part that every match holds, wherever it stands in the pattern. The
//! prefilter goes back from there over all that could begin a match, and so never passes the start of
//! one. Other required parts and a sieve may then rule the place out. A machine reads forward from a
//! place that is left, and the match that it finds is the leftmost.

mod state;

use automata_program::text::{Span, utf8};
use automata_program::{Classes, Dfa, Finder, First, Needle, Place, Prefilter, Required};

use super::candidate::{Candidate, SHORT_INPUT};
use super::hits::Hits;
use super::{needle, runs};
use crate::engine::dfa::{self, Scan};
use crate::engine::goal::Goal;
use crate::engine::shareable::shareable;
pub(super) use state::State;
use state::{DEBT, PRICE, REST, SAVINGS};

/// Whether the vector search may step aside where it does not pay.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Pace {
    /// The caller has an unanchored DFA to take over.
    MayRest,
    /// Whatever took over would be slower still, unless it is the prefilter's own sieve.
    KeepsOn,
}

shareable!(
    /// `None` if no match starts at or after `from`.
    pub(super) fn next(
        prefilter: &Prefilter<'_>,
        classes: &Classes<'_>,
        input: &[u8],
        mut from: usize,
        goal: Goal,
        pace: Pace,
        state: &mut State,
    ) -> Option<Candidate> {
        if from < state.resumes_at {
            return Some(Candidate::From(from));
        }
        // A required part may be far off or missing, which a search for one byte soon shows.
        if let (Some(first), [part, ..]) = (&prefilter.first, prefilter.required)
            && state.resumes_at == 0
            && input.len().saturating_sub(from) > REST
            && goes_ahead(part, first)
        {
            from = after_required::<SHARED>(&prefilter.required[..1], classes, input, from, state)?;
        }
        loop {
            let may_rest =
                pace == Pace::MayRest || (prefilter.sieve.is_some() && from >= state.sieved_to);
            let mut is_resting = false;
            if let Some(first) = &prefilter.first {
                let (mut start, found) = match *first {
                    First::Run(run) => {
                        match runs::next::<SHARED>(&run, input, from, goal, &mut state.hits)? {
                            Candidate::From(start) => (start, start),
                            found @ Candidate::Match(_) => return Some(found),
                        }
                    }
                    First::Needle { ref needle, place }
                        if opens_sooner(place, prefilter.required)
                            && input.len().saturating_sub(from) <= SHORT_INPUT =>
                    {
                        state.is_wary = true;
                        (from, needle::find::<SHARED>(needle, input, from, &mut state.hits)?)
                    }
                    First::Needle { ref needle, place } => {
                        match starts::<SHARED>(
                            needle,
                            place,
                            classes,
                            input,
                            from,
                            &mut state.hits,
                        )? {
                            Ok(starts) => starts,
                            Err(next) => {
                                // Going back has cost about as much as two attempts.
                                state.credit = state
                                    .credit
                                    .saturating_add_unsigned(next - from)
                                    .clamp(DEBT, SAVINGS)
                                    - 2 * PRICE;
                                let required = prefilter.required;
                                from = after_required::<SHARED>(
                                    required, classes, input, next, state,
                                )?;
                                if state.credit >= DEBT || !may_rest {
                                    continue;
                                }
                                (from, from)
                            }
                        }
                    }
                };
                if state.is_wary && !prefilter.required.is_empty() {
                    let further =
                        after_required::<SHARED>(prefilter.required, classes, input, start, state)?;
                    if further > found {
                        // A DFA tries a place about as soon as a required part is found.
                        if pace == Pace::MayRest && (further - start) / 4 < start - from {
                            state.back_off();
                        } else {
                            state.backoff /= 2;
                        }
                        from = further;
                        continue;
                    }
                    start = further;
                }
                state.resumes_at = found + 1;
                state.credit =
                    state.credit.saturating_add_unsigned(start - from).clamp(2 * DEBT, SAVINGS);
                if start < found {
                    state.credit -= PRICE;
                }
                if state.credit < DEBT && may_rest {
                    (state.resumes_at, state.credit, is_resting) = (found + REST, 0, true);
                }
                from = start;
            }

            let is_due = prefilter.first.is_none()
                || is_resting
                || (state.is_wary && from >= state.sieved_to);
            let Some(sieve) = prefilter.sieve.as_ref().filter(|_| is_due) else {
                return Some(Candidate::From(from));
            };
            let start = dfa::start_at::<SHARED>(sieve.dfa.starts, classes, input, from);
            let idle_from = prefilter.first.as_ref().map(|_| state.resumes_at);
            let until = if goal == Goal::Leftmost { Goal::Any } else { goal };
            // A simpler pattern's loops may never let the scan go idle. The window has room for the
            // longest match that starts in the present stretch, and for the character after it.
            let window = sieve.reach.zip(idle_from).and_then(|(reach, until)| {
                input.get(..until.saturating_add(reach).saturating_add(4))
            });
            let scan = Scan { from, start, goal: until, idle_from };
            let outcome = dfa::scan::<SHARED>(sieve.dfa, classes, window.unwrap_or(input), scan);
            match outcome.end {
                Some(end) if sieve.exact && goal != Goal::Leftmost => {
                    return Some(Candidate::Match(Span { start: end, end }));
                }
                Some(end) if prefilter.first.is_none() => {
                    state.resumes_at = end + 1;
                    return Some(Candidate::From(outcome.last_idle));
                }
                // The vector search picks out the candidates in the stretch that has passed.
                Some(end) => {
                    (state.sieved_to, from) = (end + 1, outcome.last_idle);
                    if !is_resting && from < state.resumes_at {
                        return Some(Candidate::From(from));
                    }
                }
                // A character that the window cuts ends every match under way, so that idleness is false.
                None if outcome.idle
                    && window.is_none_or(|part| outcome.stop + 4 <= part.len()) =>
                {
                    state.charge(outcome.stop.saturating_sub(state.resumes_at));
                    (state.backoff, from) = (0, outcome.stop);
                }
                None if window.is_some() => {
                    state.charge(outcome.stop.saturating_sub(state.resumes_at));
                    let last = utf8::floor(input, state.resumes_at - 1);
                    from = dfa::symbol_at::<SHARED>(classes, input, last).1.max(state.resumes_at);
                }
                None => return None,
            }
        }
    }
);

/// Whether a long input is searched for a required part before anything else: where that is quicker than
/// the first search, or is as quick as any and spares the first search what it has read.
#[inline(always)]
fn goes_ahead(part: &Required<'_>, first: &First<'_>) -> bool {
    match first {
        First::Needle { needle, .. } if needle.is_quick() => {
            matches!(part.place, Some(Place::After(_) | Place::Within(_)))
                && matches!(part.needle.finder, Finder::Bytes([_]))
        }
        _ => part.needle.is_quick(),
    }
}

/// Whether, on a short input, a required part that opens every match is found sooner than the reverse prefix can go back
/// to it. That is so if the reverse prefix reads nearly any text, or a long count. A single byte opens too much else.
#[inline(always)]
fn opens_sooner(place: Place<'_>, required: &[Required<'_>]) -> bool {
    const FAR: usize = 48;
    let is_opening = |part: &Required<'_>| {
        matches!(part.place, Some(Place::After(0)))
            && !matches!(part.needle.finder, Finder::Bytes([_]))
    };
    let Place::Behind { reverse_prefix, max } = place else { return false };
    max.map_or(!reverse_prefix.exits.is_empty(), |max| max >= FAR)
        && required.iter().any(is_opening)
}

/// Finds the next needle. Gives the first and the last position, from `from` on, at which a match may
/// start that comes to it or reads over it; or, as the error, the position before which none starts.
#[cfg_attr(not(debug_assertions), inline(always))]
fn starts<const SHARED: bool>(
    needle: &Needle<'_>,
    place: Place<'_>,
    classes: &Classes<'_>,
    input: &[u8],
    from: usize,
    hits: &mut Hits,
) -> Option<Result<(usize, usize), usize>> {
    // A machine that reads characters must not be started inside one.
    let floor = |at| if classes.wide.is_some() { utf8::floor(input, at).max(from) } else { at };
    let mut earliest = match place {
        Place::After(bytes) => from + bytes,
        Place::LineStart if from == 0 => return Some(Ok((0, 0))),
        Place::LineStart => from - 1,
        Place::Within(_) | Place::Behind { .. } => from,
    };
    loop {
        let at = needle::find::<SHARED>(needle, input, earliest, hits)?;
        return Some(match place {
            Place::After(bytes) => Ok((floor(at - bytes), at - bytes)),
            Place::LineStart => Ok((at + 1, at + 1)),
            Place::Within(bytes) => Ok((floor(at.saturating_sub(bytes).max(from)), at)),
            Place::Behind { reverse_prefix, max } => {
                let (class, end) = dfa::symbol_at::<SHARED>(classes, input, at);
                // A finder also passes some places that do not even have the needle's first symbol.
                if reverse_prefix
                    .table
                    .next(dfa::start_at::<SHARED>(reverse_prefix.starts, classes, input, at), class)
                    == Dfa::DEAD
                {
                    earliest = end;
                    continue;
                }
                dfa::scan_back::<SHARED>(
                    reverse_prefix,
                    classes,
                    input,
                    from,
                    end,
                    max,
                    Goal::Leftmost,
                )
                .map(|start| (start, at))
                .ok_or(end)
            }
        });
    }
}

shareable!(
    /// The first position from `start` on that every required part follows closely enough.
    pub(super) fn after_required(
        required: &[Required<'_>],
        classes: &Classes<'_>,
        input: &[u8],
        mut start: usize,
        state: &mut State,
    ) -> Option<usize> {
        for ((part, seen), rare_byte_credit) in
            required.iter().zip(&mut state.seen).zip(&mut state.rare_byte_credit)
        {
            if *seen <= start {
                let mut hits = Hits { rare_byte_credit: *rare_byte_credit, ..Hits::NEW };
                let (needle, place) =
                    (&part.needle, part.place.unwrap_or(Place::Within(usize::MAX)));
                (start, *seen) =
                    match starts::<SHARED>(needle, place, classes, input, start, &mut hits)? {
                        Ok((first, last)) => (first, last + 1),
                        Err(next) => (next, next),
                    };
                *rare_byte_credit = hits.rare_byte_credit;
            }
        }
        Some(start)
    }
);
