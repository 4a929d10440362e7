//! What the generated code of a lexer gives the run time, and the memory of one lexer.

use automata_program::Rules;

use crate::api::compiled::Words;
use crate::engine::doomed::{Doomed, Waste};
use crate::engine::lexer;

/// Implemented by every enum of tokens.
pub trait LexerProgram {
    /// Room for the doomed states.
    type Memo: Words;
    const RULES: &'static Rules<'static>;

    /// The rule that wins at `at` and the end of its match, unless that takes the table.
    fn __scan(input: &[u8], at: usize) -> Option<(usize, usize)>;
}

/// The class of the symbol at `at`, and its end. Many states ask, so they share one copy.
#[inline(never)]
pub fn symbol<P: LexerProgram>(input: &[u8], at: usize) -> (usize, usize) {
    P::RULES.classes.at(input, at)
}

/// The doomed states of one lexer.
#[derive(Clone, Copy)]
pub(super) struct Memory<W> {
    waste: Waste,
    memo: W,
}

impl<W: Words> Memory<W> {
    #[inline]
    pub(super) fn new() -> Self {
        Self { waste: Waste::NONE, memo: W::filled(0) }
    }

    #[inline]
    pub(super) fn is_empty(&self) -> bool {
        self.waste.doomed_at.is_none()
    }

    /// The rule that wins at `from`, and the end of its match.
    #[cold]
    #[inline(never)]
    pub(super) fn longest_match<P: LexerProgram>(
        &mut self,
        input: &[u8],
        from: usize,
    ) -> Option<(usize, usize)> {
        let doomed =
            Doomed { bits: P::RULES.memo_bits, waste: &mut self.waste, memo: &mut self.memo };
        lexer::longest_match(P::RULES, doomed, input, from)
    }
}
