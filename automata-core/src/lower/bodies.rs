//! The machines of a source's far look-arounds, to which its own machines refer.

use automata_program::Around;

use crate::id::AroundId;

/// By their ids. A near one has none.
pub(super) struct Bodies<'a>(pub(super) Vec<Option<&'a Around<'a>>>);

impl<'a> Bodies<'a> {
    pub(super) const NONE: Self = Self(Vec::new());

    pub(super) fn get(&self, id: AroundId) -> &'a Around<'a> {
        self.0[id.index()].expect("only a far look-around is asked about")
    }
}
