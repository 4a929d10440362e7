//! The parts of a pattern in, the cheapest way to find the places where it may match out.
//!
//! Costs are rough nanoseconds for each byte of input.

mod behind;
mod first;
mod place;
pub(super) mod probes;
mod required;
mod runs;
mod summary;
mod words;

pub(super) use first::lower;
pub(super) use place::Basis;
pub(super) use required::precheck;
pub(super) use summary::summary;
