//! What a scanner asks of its machine.

use super::window::{Input, Window};

/// A machine that moves through an input.
pub(super) trait Walk {
    /// Whether a match ends here, whatever comes next.
    fn is_certain(&mut self, window: &Window) -> bool;

    /// Reads a symbol, if the chunk completes one.
    fn read(&mut self, window: &mut Window, input: &mut Input<'_>) -> Option<Step>;

    /// Whether a match ends here, given that the input does.
    fn accepts_at_end(&mut self, window: &Window) -> bool;
}

pub(super) struct Step {
    /// Whether a match ended before the symbol.
    pub(super) after_match: bool,
    /// The bytes taken from the input since the symbol's start.
    pub(super) behind: usize,
}
