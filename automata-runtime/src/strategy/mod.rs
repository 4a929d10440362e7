//! The ways to search, each in a file of its own.
//!
//! `search.rs` calls the one that the program names. The files that it does not call are their stages.
//! Each way has one function, `find`, from a `Job`, a position and a `Goal` to a span. The core has
//! already chosen one for the pattern, in `lower/strategy/mod.rs`.

mod at_end;
mod at_start;
mod attempt;
mod bounds;
mod candidates;
pub(crate) mod chunks;
mod fallback;
mod floor;
pub(crate) mod groups;
pub(crate) mod job;
mod literal;

mod prefilter;
pub(crate) mod search;
pub(crate) mod set;
pub(crate) mod short;
