//! What a prefilter answers.

use automata_program::text::Span;

/// On this many bytes, no machine beside the one that tries the candidates is worth starting.
pub(super) const SHORT_INPUT: usize = 256;

pub(super) enum Candidate {
    Match(Span),
    /// No match starts before this.
    From(usize),
}
