//! Tests of the code that the macros emit.

mod erased;
mod random;
mod transitions;
