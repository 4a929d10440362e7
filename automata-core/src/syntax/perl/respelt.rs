//! A pattern that has been respelt for `regex-syntax`, and the way back to what was written.

use std::ops::Range;

use super::escape::Mark;
use crate::Error;
use crate::syntax::Case;

pub(super) struct Respelt<'t> {
    pub(super) written: &'t str,
    pub(super) text: String,
    /// Where each piece starts in `text`, and where it was written.
    pub(super) places: Vec<(usize, Range<usize>)>,
    /// For each capture group of `text`.
    pub(super) marks: Vec<Mark>,
    /// The pattern's own groups, the whole match first.
    pub(super) groups: Vec<Group>,
    pub(super) references: Vec<Use>,
    pub(super) warnings: Vec<Error>,
}

pub(super) struct Group {
    pub(super) name: Option<String>,
    pub(super) place: Range<usize>,
}

/// A backreference.
pub(super) struct Use {
    pub(super) group: usize,
    pub(super) case: Case,
    pub(super) place: Range<usize>,
}

impl Respelt<'_> {
    /// An error about the respelt text, as one about the pattern.
    pub(super) fn placed(&self, error: Error) -> Error {
        let Some(Range { start, end }) = error.span() else { return error };
        let piece = |at| self.places[..self.places.partition_point(|place| place.0 <= at)].last();
        let (Some(first), Some(last)) = (piece(start), piece(end.max(start + 1) - 1)) else {
            return error;
        };
        let is_copy = |(at, place): &(usize, Range<usize>)| {
            self.text[*at..].starts_with(&self.written[place.clone()])
        };
        let exact = |piece: &(usize, Range<usize>), at: usize| {
            Some(piece.1.start + at - piece.0).filter(|&at| is_copy(piece) && at <= piece.1.end)
        };
        let start = exact(first, start).unwrap_or(first.1.start);
        error.at(self.written, start..exact(last, end).unwrap_or(last.1.end).max(start))
    }
}
