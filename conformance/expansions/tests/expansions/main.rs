//! Tests of the code that the macros emit.

mod random;
mod transitions;
