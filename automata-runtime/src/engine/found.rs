//! What a machine has learnt from a stretch of the input.

use automata_program::text::Span;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) enum Found {
    Match(Span),
    /// No match starts before this position, and the search goes on from there.
    NoneBefore(usize),
    /// No match is left.
    #[default]
    Nothing,
}
