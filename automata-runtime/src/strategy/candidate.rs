//! What a prefilter answers.

use automata_program::text::Span;

pub(super) enum Candidate {
    Match(Span),
    /// No match starts before this.
    From(usize),
}
