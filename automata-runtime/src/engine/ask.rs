//! How a search gets the verdict of a far look-around.

use automata_program::Body;
use automata_program::text::Span;

use super::around::Ask;
use super::goal::Goal;
use super::lazy;

pub(crate) const ASK: Ask = |verdicts, around, input, at| verdicts.holds(around, input, at);

/// The same, but a look-ahead whose body has no DFA is run by a lazy one. Only a program with such a look-ahead links
/// that code.
pub(crate) const ASK_LAZILY: Ask = |verdicts, around, input, at| {
    if let (Body::Nfa(nfa), false) = (around.body, around.is_behind)
        && let rest = (Span { start: at, end: input.len() }, Goal::Any)
        && let Some((end, stop)) = lazy::groups(nfa, input, rest, &mut [], verdicts)
    {
        verdicts.steps = verdicts.steps.wrapping_add(1 + stop - at);
        verdicts.furthest = verdicts.furthest.max(stop);
        return end.is_some() != around.is_negated;
    }
    verdicts.holds(around, input, at)
};
