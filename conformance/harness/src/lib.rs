//! Compares real macro expansions with the `regex` crate.
//!
//! While code is generated, a [`Call`] is a macro call, which [`Call::random`] can invent. Once that
//! code is compiled, the call is a [`Subject`], and [`compare`] puts the same questions to it and to
//! `regex`, on [`inputs`] drawn from its pattern. The module `programs` does the same with no macro call.

mod backtracker;
mod call;
mod compare;
mod inputs;
mod known;
mod many;
mod oracle;
mod patterns;
#[cfg(feature = "programs")]
pub mod programs;
mod report;
mod shrink;
mod subject;

pub use backtracker::{Backtracker, Groups};
pub use call::{Call, Mode, Semantics};
pub use compare::compare;
pub use inputs::inputs;
pub use known::{Known, check_answers, check_known};
pub use many::{Lexeme, Many, check_lexer, check_set};
pub use oracle::Oracle;
pub use report::{Pass, Verdict, guarded, read_report, report};
pub use subject::{Answer, Question, Subject};
