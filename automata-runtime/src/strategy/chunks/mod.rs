//! A search of input that comes in chunks.
//!
//! The *window* is the part of the input that is at hand: all that has not been given out, and before that what assertions can
//! see. It is searched as any slice is. An attempt is *open* if it has read to the window's end and could go on, and the matches
//! before the first open attempt are final. `open` finds that attempt for one pattern, `horizon` for several, and `progress`
//! gives out what comes before it.

mod horizon;
mod open;
mod progress;

pub(crate) use horizon::Patterns;
pub use progress::Start;
pub(crate) use progress::{Decided, Progress, Rest};
