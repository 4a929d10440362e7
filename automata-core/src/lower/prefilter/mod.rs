//! The parts of a pattern in, the cheapest way to find the places where it may match out.
//!
//! Costs are rough nanoseconds for each byte of input.

mod first;
pub(super) mod probes;
mod runs;
mod sieve;
mod words;

pub(super) use first::{gate, lower, summary};
pub(super) use sieve::sieve;
