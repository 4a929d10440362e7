//! Skips the stretches of input where no match can start.
//!
//! Every match holds a *landmark* that vector instructions can find. If other bytes may come before it,
//! the prefilter walks back over all that could, and so never passes the start of a match. A machine
//! then reads forward from there, and the match that it finds is the leftmost.

use automata_program::text::{Span, utf8};
use automata_program::{Place, Prefilter};

use super::hits::{Candidate, DEBT, REST, SAVINGS, State};
use super::runs;
use crate::engine::goal::Goal;

/// `None` if no match starts at or after `from`.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn next(
    prefilter: Option<&Prefilter<'_>>,
    input: &[u8],
    from: usize,
    goal: Goal,
    state: &mut State,
) -> Option<Candidate> {
    let Some(prefilter) = prefilter.filter(|_| from >= state.resumes_at) else {
        return Some(Candidate::From(from));
    };
    let (start, landmark) = match *prefilter {
        Prefilter::Run(run) => match runs::next(&run, input, from, goal, state)? {
            Candidate::From(start) => (start, start),
            found @ Candidate::Match(_) => return Some(found),
        },
        Prefilter::Landmark { finder, place } => match place {
            Place::Whole(literal) => {
                let start = state.first_hit(finder, input, from)?;
                let end = start + literal.len();
                if input.get(start..end)? == literal {
                    return Some(Candidate::Match(Span { start, end }));
                }
                (start, start)
            }
            Place::Start => state.first_hit(finder, input, from).map(|at| (at, at))?,
            Place::LineStart if from == 0 => (0, 0),
            Place::LineStart => {
                state.first_hit(finder, input, from - 1).map(|at| (at + 1, at + 1))?
            }
            Place::Inside { lead, max } => {
                let landmark = state.first_hit(finder, input, from)?;
                (
                    walk_back(
                        lead,
                        input,
                        from.max(landmark.saturating_sub(max.unwrap_or(usize::MAX))),
                        landmark,
                        from,
                    ),
                    landmark,
                )
            }
        },
    };
    state.resumes_at = landmark + 1;
    state.credit = state.credit.saturating_add_unsigned(start - from).min(SAVINGS);
    if state.credit < DEBT {
        (state.resumes_at, state.credit) = (landmark + REST, 0);
    }
    Some(Candidate::From(start))
}

/// The start of the bytes in `lead` that end at `end`, going back no further than `bound` or the start
/// of the character there, and never before `from`.
#[inline]
fn walk_back(lead: &[u64; 4], input: &[u8], bound: usize, end: usize, from: usize) -> usize {
    let in_lead = |byte: &&u8| lead[usize::from(**byte / 64)] >> (**byte % 64) & 1 == 1;
    let walked =
        input.get(bound..end).map_or(0, |part| part.iter().rev().take_while(in_lead).count());
    utf8::floor(input, end - walked).max(from)
}
