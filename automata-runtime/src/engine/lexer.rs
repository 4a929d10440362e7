//! The longest match by a lexer's table, and the loops that its generated code shares.
//!
//! The generated code finds most tokens. It gives up on one that must go back, or that fails, and the
//! table reads that one again. Only the table remembers doomed states, which keeps lexing linear.

use automata_program::{ByteRange, Rules};

use super::dfa::Scan;
use super::doomed::{Doomed, replay};
use super::goal::Goal;
use crate::simd;

#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn longest_match(
    rules: &Rules<'_>,
    mut doomed: Doomed<'_>,
    input: &[u8],
    from: usize,
) -> Option<(usize, usize)> {
    let Rules { classes, dfa, winners, .. } = rules;
    let start = dfa.starts.at(classes, input, from);
    let scan = Scan { from, start, goal: Goal::Leftmost, idle_from: None };
    let outcome = doomed.scan(dfa, classes, input, scan);
    let Some(end) = outcome.end else {
        doomed.learn_failure(dfa, classes, input, scan, outcome.stop);
        return None;
    };
    let (state, _) = replay(&dfa.table, classes.reader(), input, (start, from), end + 1);
    Some((winners.get(state).checked_sub(1)?, end))
}

/// One of up to eight sets of bytes that share a table.
#[derive(Clone, Copy, Debug)]
pub struct ByteSet {
    pub table: &'static [u8; 256],
    pub bit: u8,
}

impl ByteSet {
    #[inline(always)]
    pub fn has(self, byte: u8) -> bool {
        self.table[byte as usize] & self.bit != 0
    }

    /// Whether the set holds the byte before `at`.
    #[inline(always)]
    pub fn precedes(self, input: &[u8], at: usize) -> bool {
        input.get(at.wrapping_sub(1)).is_some_and(|&byte| self.has(byte))
    }

    /// The first position from `at` whose byte is not in the set, or the end.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn pass(self, input: &[u8], mut at: usize) -> usize {
        while at < input.len() && self.has(input[at]) {
            at += 1;
        }
        at
    }

    /// The same by vectors, given the bytes that are not in the set.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn pass_until<const N: usize>(
        self,
        exits: &[ByteRange; N],
        input: &[u8],
        at: usize,
    ) -> usize {
        match simd::nearby(exits, input, at) {
            Ok(exit) => exit,
            Err(tail) => self.pass(input, tail),
        }
    }
}
