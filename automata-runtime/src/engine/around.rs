//! The two loops that look-around adds: one finds the state in which a machine starts, and one keeps the
//! ends of matches until their look-aheads are decided.

use automata_program::{Behind, Classes, Deferred, Dfa, Opening};

use super::dfa::{start_at, symbol_at};
use super::shareable::shareable;
use super::steps;

/// A position, and the state of the look-behinds there. The start of the input is all zeros.
pub(crate) type Past = [usize; 2];

/// The state in which a machine starts at `at`.
#[inline(always)]
pub(crate) fn open<const SHARED: bool>(
    opening: Opening<'_>,
    classes: &Classes<'_>,
    input: &[u8],
    at: usize,
    past: &mut Past,
) -> usize {
    match opening {
        Opening::Near(starts) => start_at::<SHARED>(starts, classes, input, at),
        Opening::Far { behind, starts } => {
            starts.get(catch_up::<SHARED>(behind, classes, input, at, past))
        }
    }
}

shareable!(
    /// Moves `past` to `to`, and returns its state.
    fn catch_up(
        behind: &Behind<'_>,
        classes: &Classes<'_>,
        input: &[u8],
        to: usize,
        past: &mut Past,
    ) -> usize {
        let [mut at, mut state] = if past[0] <= to { *past } else { [0, 0] };
        // A symbol has at most four bytes.
        if let Some(memory) = behind.memory.filter(|&memory| (to - at) / 4 > memory) {
            at = to;
            for _ in 0..memory {
                at = classes.reader().before(input, at).1;
            }
        }
        steps::count(to - at);
        while at < to {
            let (class, next) = symbol_at::<SHARED>(classes, input, at);
            if next > to {
                break;
            }
            (at, state) = (next, behind.table.next(state, class));
        }
        *past = [at, state];
        state
    }
);

pub(crate) struct Decision {
    /// The rule and the end of the best match.
    pub(crate) best: Option<(usize, usize)>,
    /// The start of the last symbol that was read.
    pub(crate) stop: usize,
}

shareable!(
    /// `None` if the answer depends on the input from `cut` on.
    pub(crate) fn decide(
        deferred: &Deferred<'_>,
        classes: &Classes<'_>,
        input: &[u8],
        from: usize,
        cut: usize,
        past: &mut Past,
    ) -> Option<Decision> {
        let Deferred { dfa, opening, actions } = *deferred;
        let (mut state, mut at) = (open::<SHARED>(opening, classes, input, from, past), from);
        let (mut slots, mut decision) = ([0; Deferred::SLOTS], Decision { best: None, stop: from });
        while state >= dfa.finals {
            let (class, next) = symbol_at::<SHARED>(classes, input, at);
            let to = dfa.table.next(state, class);
            if at >= cut
                && (to >= dfa.finals
                    || (0..=classes.count).any(|other| dfa.table.next(state, other) != to))
            {
                return None;
            }
            if to < dfa.matching && to != Dfa::DEAD {
                slots[Deferred::HERE as usize] = at;
                if let slot @ 1.. = actions.get(3 * to) {
                    decision.best = slots.get(slot).map(|&end| (actions.get(3 * to + 1), end));
                }
                if let Some(slot) = slots.get_mut(actions.get(3 * to + 2)) {
                    *slot = at;
                }
            }
            (state, decision.stop, at) = (to, at, next);
        }
        steps::count(at - from);
        Some(decision)
    }
);
