//! The procedural macros behind the `automata` crate.
