//! An input in, a bit for each pattern of a set that matches in it out.

use super::dfa::{DEAD, Dfa};
use crate::Haystack;
use crate::machine::cells::Cells;
use crate::machine::classes::Classes;
use crate::machine::nfa::{Nfa, Priority, Threads};
use crate::machine::program::Words;

const BITS: usize = usize::BITS as usize;

/// Implemented by the types that `regex_set!` makes.
pub trait SetProgram: Copy + 'static {
    type Haystack: Haystack + ?Sized;
    /// A bit for each pattern.
    type Bits: Words;
    /// The fallback's memory. Empty where there is a DFA.
    type Scratch: Words;

    const PATTERNS: &'static [&'static str];
    const MACHINE: &'static SetMachine;
}

#[derive(Clone, Copy, Debug)]
pub enum SetMachine {
    /// The patterns that state `s` tells of are `patterns[ends[s - 1]..ends[s]]`.
    Dfa { classes: &'static Classes, dfa: &'static Dfa, ends: Cells, patterns: Cells },
    /// `accepting` has the state in which each of the `count` patterns accepts.
    Nfa { nfa: &'static Nfa, accepting: Cells, count: usize },
}

impl SetMachine {
    /// Sets the bits of the patterns that match from `at` on, and stops once it has `wanted` of them.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn search(
        &self,
        input: &[u8],
        mut at: usize,
        wanted: usize,
        bits: &mut [usize],
        scratch: &mut [usize],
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
        match *self {
            Self::Dfa { classes, dfa, ends, patterns } => {
                let (mut state, mut noted) = (dfa.starts.at(classes, input, at), DEAD);
                while at <= input.len() {
                    let class;
                    (class, at) = classes.at(input, at);
                    state = dfa.table.next(state, class);
                    if state == DEAD {
                        return;
                    } else if state < dfa.matching && state != noted {
                        noted = state;
                        if (ends.get(state - 1)..ends.get(state)).any(|i| note(patterns.get(i))) {
                            return;
                        }
                    }
                }
            }
            Self::Nfa { nfa, accepting, count } => {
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
            }
        }
    }
}
