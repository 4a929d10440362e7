//! An NFA in; out, for each state, the columns with which a match can go on from there.
//!
//! An empty move whose target's *guard* lacks the next column need not be taken.

use crate::nfa::Label;
use crate::{Nfa, StateId};

/// A bit for each column, 32 to a word.
pub(super) struct Guards {
    words: usize,
    bits: Vec<u32>,
}

impl Guards {
    /// `None` if empty moves form a cycle among the first `count` states.
    pub(super) fn of(nfa: &Nfa, count: usize) -> Option<Self> {
        #[derive(Clone, Copy, PartialEq)]
        enum Mark {
            New,
            Open,
            Done,
        }
        let (states, words) = (&nfa.graph.states, Self::words(nfa));
        let sets: Vec<_> = (0..nfa.members.len()).map(|set| Self::of_set(nfa, set)).collect();
        let (mut bits, mut marks) = (vec![0; count * words], vec![Mark::New; count]);
        // Most states are built after those that they lead to, so this order keeps the stack short.
        let mut work: Vec<_> = (0..count).rev().collect();
        while let Some(&state) = work.last() {
            let edges = &states[state].edges;
            if marks[state] == Mark::New {
                marks[state] = Mark::Open;
                for edge in edges.iter().filter(|edge| !matches!(edge.label, Label::Set(_))) {
                    match marks[edge.to.index()] {
                        Mark::New => work.push(edge.to.index()),
                        Mark::Open => return None,
                        Mark::Done => {}
                    }
                }
                continue;
            }
            work.pop();
            marks[state] = Mark::Done;
            for word in 0..words {
                let mut all = if states[state].accept.is_some() { u32::MAX } else { 0 };
                for edge in edges {
                    all |= match edge.label {
                        Label::Set(set) => sets[set.index()][word],
                        _ => bits[edge.to.index() * words + word],
                    };
                }
                bits[state * words + word] = all;
            }
        }
        Some(Self { words, bits })
    }

    pub(super) fn get(&self, state: StateId) -> &[u32] {
        &self.bits[state.index() * self.words..][..self.words]
    }

    pub(super) fn words(nfa: &Nfa) -> usize {
        (nfa.alphabet.class_count() + 1).div_ceil(32)
    }

    /// The columns of one of the NFA's sets.
    pub(super) fn of_set(nfa: &Nfa, set: usize) -> Vec<u32> {
        let mut bits = vec![0; Self::words(nfa)];
        for class in &nfa.members[set] {
            bits[class.index() / 32] |= 1 << (class.index() % 32);
        }
        bits
    }
}
