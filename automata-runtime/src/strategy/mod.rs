//! The ways to search, each in a file of its own.
//!
//! The core has chosen one for the pattern, in its `lower/strategy/mod.rs`, and `search.rs` calls it: `literal`,
//! `at_start`, `at_end` or `candidates`. Each has one function, `find`, from a `Job`, a position and a `Goal` to a
//! span. `prefilter`, `attempt`, `fallback` and `floor` are the parts of `candidates`. `groups`, `short`, `set` and
//! `chunks` serve the other methods.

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
