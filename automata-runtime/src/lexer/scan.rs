//! The longest match by a lexer's table, and the loops that its generated code shares.
//!
//! The generated code finds most tokens. It gives up on one that must go back, or that fails, and the
//! table reads that one again. Only the table remembers doomed states, which keeps lexing linear.

use crate::machine::bulk::ByteRange;
use crate::machine::cells::Cells;
use crate::machine::classes::Classes;
use crate::machine::program::Words;
use crate::search::Goal;
use crate::search::dfa::{Dfa, Scan};
use crate::search::doomed::{Doomed, replay};
use crate::simd;

/// Implemented by every enum of tokens.
pub trait LexerProgram {
    /// Room for the doomed states.
    type Memo: Words;
    const RULES: &'static Rules;

    /// The rule that wins at `at` and the end of its match, unless that takes the table.
    fn __scan(input: &[u8], at: usize) -> Option<(usize, usize)>;
}

/// The class of the symbol at `at`, and its end. Many states ask, so they share one copy.
#[inline(never)]
pub fn symbol<P: LexerProgram>(input: &[u8], at: usize) -> (usize, usize) {
    P::RULES.classes.at(input, at)
}

#[derive(Clone, Copy, Debug)]
pub struct Rules {
    pub classes: Classes,
    pub dfa: &'static Dfa,
    /// For each state that tells of a match, one more than the number of the rule that wins.
    pub winners: Cells,
}

/// The doomed states of one lexer.
#[derive(Clone, Copy)]
pub(super) struct Memory<W> {
    at: Option<usize>,
    sets: W,
}

impl<W: Words> Memory<W> {
    #[inline]
    pub(super) fn new() -> Self {
        Self { at: None, sets: W::filled(0) }
    }

    #[inline]
    pub(super) fn is_empty(&self) -> bool {
        self.at.is_none()
    }

    /// The rule that wins at `from`, and the end of its match.
    #[cold]
    #[inline(never)]
    pub(super) fn longest_match<P: LexerProgram>(
        &mut self,
        input: &[u8],
        from: usize,
    ) -> Option<(usize, usize)> {
        P::RULES.longest_match(Doomed { at: &mut self.at, sets: self.sets.as_mut() }, input, from)
    }
}

impl Rules {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn longest_match(
        &self,
        mut doomed: Doomed<'_>,
        input: &[u8],
        from: usize,
    ) -> Option<(usize, usize)> {
        let Self { classes, dfa, winners } = self;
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
