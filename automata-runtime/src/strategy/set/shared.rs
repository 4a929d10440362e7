//! The DFA that several rules share, run over an input.

use automata_program::{Dfa, SetDfa};

use crate::engine::steps;

/// Tells `note` of each rule that matches from `from` on, perhaps more than once, until it returns true.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(super) fn scan(
    shared: &SetDfa<'_>,
    input: &[u8],
    from: usize,
    mut note: impl FnMut(usize) -> bool,
) {
    let SetDfa { classes, dfa, ends, rules } = *shared;
    let (mut at, mut state, mut noted) = (from, dfa.starts.at(classes, input, from), Dfa::DEAD);
    while at <= input.len() && state != Dfa::DEAD {
        let class;
        (class, at) = classes.at(input, at);
        state = dfa.table.next(state, class);
        if dfa.is_match(state) && state != noted {
            noted = state;
            if (ends.get(state - 1)..ends.get(state)).any(|index| note(rules.get(index))) {
                break;
            }
        }
    }
    steps::count(at - from);
}
