//! A *program* is the data that a pattern is compiled to. This package is its only definition.
//!
//! `automata-core` builds a program, `automata-macros` prints it as constants, and `automata-runtime`
//! runs it, in the same way whether it is a constant or was built a moment ago. The methods here only
//! read tables. None of this is part of the public interface.
#![no_std]
#![allow(missing_docs, reason = "only the other packages and generated code see these items")]

mod around;
mod bytes;
mod cells;
mod chunks;
mod classes;
pub mod describe;
mod dfa;
mod ends;
mod finder;
mod groups;
mod lexer;
mod literals;
mod nfa;
mod packed;
mod prefilter;
mod probes;
mod program;
mod run_lengths;
mod search;
mod set;
pub mod text;
mod whole;

pub use {
    around::*, bytes::*, cells::*, chunks::*, classes::*, dfa::*, ends::*, finder::*, groups::*,
    lexer::*, literals::*, nfa::*, packed::*, prefilter::*, probes::*, program::*, run_lengths::*,
    search::*, set::*, whole::*,
};
