//! What a filter finds.

use core::ops::Range;

use automata_program::text::Span;

pub(in crate::strategy) enum Passed {
    /// The filter is the whole pattern.
    Match(Span),
    /// No match starts before these. They are empty if the way back from a literal has found no start, or was broken off.
    Starts(Range<usize>),
}
