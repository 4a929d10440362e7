//! Finds the groups of a short match by a backtracker that marks each state at each position.
//!
//! It tries no pair twice, so neither a cycle of empty moves nor an ambiguous pattern can make it slow. It
//! takes one pass, however many groups there are, where a simulation takes one for every few.

use automata_program::edge::{ACCEPT, COUNT, EPSILON, LAST, LOOK, SET, TAG};
use automata_program::text::Span;
use automata_program::{Nfa, UNSET, words_for};

use super::around::Verdicts;
use super::bits::BITS;
use super::pool::IS_HOSTED;
use super::scratch::with_scratch;
use super::steps;
use crate::switches::Mechanism;
use crate::tuning::{BACKTRACKER_PACE, BACKTRACKER_STEP};

/// The frames that it may take, which are half of the stack that an engine has.
const MOST_FRAMES: usize = 2048;

/// An edge to try later and its position; or, past the edges, a slot and the value to give it back.
type Frame = [usize; 2];

/// Whether the match is short enough, and the target has the stack.
#[inline(always)]
pub(crate) fn applies(nfa: &Nfa<'_>, span: Span) -> bool {
    IS_HOSTED && Mechanism::VisitedSet.is_on() && span.end - span.start < nfa.most_marked
}

pub(crate) const fn most_words(nfa: &Nfa<'_>) -> usize {
    if IS_HOSTED { words_for(nfa.most_marked * nfa.edge_count) + 2 * MOST_FRAMES } else { 0 }
}

/// Fills `slots`, which are the NFA's from 2 on, for the match at `span`. `None` if that is too long.
#[inline(never)]
pub(crate) fn groups(
    nfa: &Nfa<'_>,
    input: &[u8],
    span: Span,
    slots: &mut [usize],
    verdicts: &mut Verdicts<'_>,
) -> Option<()> {
    let positions = applies(nfa, span).then_some(span.end - span.start + 1)?;
    let words = words_for(positions * nfa.edge_count);
    with_scratch(
        words + 2 * MOST_FRAMES.min(BACKTRACKER_PACE / BACKTRACKER_STEP * (positions + 2)),
        |scratch| {
            let (marks, frames) = scratch.split_at_mut_checked(words)?;
            run(nfa, input, span, (marks, frames.as_chunks_mut().0), slots, verdicts)
        },
    )
}

/// `None` if the frames ran out.
fn run(
    nfa: &Nfa<'_>,
    haystack: &[u8],
    span: Span,
    (marks, frames): (&mut [usize], &mut [Frame]),
    slots: &mut [usize],
    verdicts: &mut Verdicts<'_>,
) -> Option<()> {
    let (reader, input) = (nfa.classes.reader(), haystack.get(..span.end)?);
    let mut is_new = |state: usize, at: usize| {
        let bit = (at - span.start) * nfa.edge_count + state;
        marks.get_mut(bit / BITS).is_some_and(|word| {
            let mask = 1 << (bit % BITS);
            core::mem::replace(word, *word | mask) & mask == 0
        })
    };
    let (mut edge, mut at, mut top) = (0, span.start, 0);
    is_new(edge, at);
    slots.fill(UNSET);
    loop {
        steps::count(1);
        let ((kind, payload, target), (class, end)) = (nfa.edge(edge), reader.at(input, at));
        let next = match kind % LAST {
            ACCEPT => return Some(()),
            SET => nfa.has(payload, class).then_some(end),
            EPSILON => (payload == 0 || nfa.has(payload - 1, class)).then_some(at),
            LOOK => verdicts.pass(nfa.looks.as_ref()?, payload, haystack, at).then_some(at),
            TAG | COUNT => Some(at),
            _ => None,
        };
        match next.filter(|&next| is_new(target, next)) {
            Some(next) => {
                if kind < LAST {
                    (*frames.get_mut(top)?, top) = ([edge + 1, at], top + 1);
                }
                let index = payload.wrapping_sub(2);
                if let Some(slot) = slots.get_mut(index).filter(|_| kind % LAST == TAG) {
                    (*frames.get_mut(top)?, top) = ([nfa.edge_count + index, *slot], top + 1);
                    *slot = at;
                }
                (edge, at) = (target, next);
            }
            None if kind < LAST => edge += 1,
            None => loop {
                top = top.checked_sub(1)?;
                [edge, at] = *frames.get(top)?;
                let Some(index) = edge.checked_sub(nfa.edge_count) else { break };
                *slots.get_mut(index)? = at;
            },
        }
    }
}
