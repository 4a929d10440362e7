//! One loop for each kind of machine.
//!
//! The engines are not generic: they read a program's plain data. In an optimised build they may be
//! inlined into a pattern's entry points, where the constants fold and the unused cases vanish. In a
//! debug build all patterns share one copy, which keeps those builds quick. That is what each
//! `cfg_attr(not(debug_assertions), inline(always))` is for.

pub(crate) mod around;
pub(crate) mod ask;
pub(crate) mod backtrack;
pub(crate) mod bits;
pub(crate) mod budget;
pub(crate) mod bulk;
pub(crate) mod decoder;
pub(crate) mod dfa;
pub(crate) mod failures;
pub(crate) mod found;
pub(crate) mod goal;
pub(crate) mod lazy;
pub(crate) mod lexer;
pub(crate) mod literals;
pub(crate) mod memo;
mod narrow;
pub(crate) mod pike;
pub(crate) mod pool;
pub(crate) mod quick;
pub(crate) mod record;
mod repeat;
pub(crate) mod scratch;
pub(crate) mod sets;
pub(crate) mod shareable;
mod shift;
pub(crate) mod simulate;
pub(crate) mod steps;
pub(crate) mod stream;
pub(crate) mod tagged;
pub(crate) mod whole;
