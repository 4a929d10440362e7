//! The data that a macro emits, and the loops that decide whole inputs.
//!
//! The run time is not generic: it reads plain constants. In an optimised build it is inlined into
//! each pattern's entry points, where the constants fold and the unused strategies vanish. In a debug
//! build all patterns share one copy, which keeps those builds quick. That is what each
//! `cfg_attr(not(debug_assertions), inline(always))` is for.

pub(crate) mod bulk;
pub(crate) mod cells;
pub(crate) mod classes;
pub(crate) mod decoder;
pub(crate) mod nfa;
pub(crate) mod packed;
pub(crate) mod program;
pub(crate) mod run_lengths;
mod shift;
pub(crate) mod utf8;
pub(crate) mod whole;
