//! An input in, a bit for each pattern of a set that matches in it out.

use automata_program::{Dfa, SetMachine};

use crate::engine::pike::{Priority, Threads};
use crate::engine::scratch::with_scratch;

const BITS: usize = usize::BITS as usize;

/// Sets the bits of the patterns that match from `at` on, and stops once it has `wanted` of them.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn search(
    machine: &SetMachine<'_>,
    input: &[u8],
    mut at: usize,
    wanted: usize,
    bits: &mut [usize],
) {
    let mut found = 0;
    // Tells whether that makes enough.
    let mut note = |pattern: usize| {
        if let Some(word) = bits.get_mut(pattern / BITS) {
            found += !*word >> (pattern % BITS) & 1;
            *word |= 1 << (pattern % BITS);
        }
        found >= wanted
    };
    match *machine {
        SetMachine::Dfa { classes, dfa, ends, patterns } => {
            let (mut state, mut noted) = (dfa.starts.at(classes, input, at), Dfa::DEAD);
            while at <= input.len() {
                let class;
                (class, at) = classes.at(input, at);
                state = dfa.table.next(state, class);
                if state == Dfa::DEAD {
                    return;
                } else if state < dfa.matching && state != noted {
                    noted = state;
                    if (ends.get(state - 1)..ends.get(state)).any(|i| note(patterns.get(i))) {
                        return;
                    }
                }
            }
        }
        SetMachine::Nfa { nfa, accepting, count } => with_scratch(nfa.words(0), |scratch| {
            let mut threads = Threads::new(nfa, scratch, 0, 0);
            while at <= input.len() {
                threads.spawn(at);
                let accepted;
                (accepted, at) = threads.step(input, at, Priority::All);
                let mut matched = (0..count).filter(|&i| threads.passed(accepting.get(i)));
                if accepted && matched.any(&mut note) {
                    return;
                }
            }
        }),
    }
}
