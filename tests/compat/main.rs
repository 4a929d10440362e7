//! `automata::compat` against the crates whose names it has.

mod lazy;
mod same_source;
mod values;
