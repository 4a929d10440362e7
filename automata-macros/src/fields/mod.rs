//! The fields of a struct or a variant, filled from the groups of a pattern. `derive(FromPattern)` and `derive(Lexer)`
//! share this.
//!
//! `read` takes the fields and their options, `bind` gives each its group, `code` writes a small machine as
//! code, and `emit` writes the conversions.

mod bind;
mod code;
mod emit;
mod read;

pub(crate) use bind::Bound;
pub(crate) use emit::{Names, machines};
pub(crate) use read::Fields;
