//! A pattern as a call writes it in, its text and its syntax tree out.
//!
//! A [`Source`] is the text of a literal, of a file, or of several joined by `concat!`. Resolving it
//! puts each named part in its place. Both steps keep track of where every byte was written, so that an
//! error points there.

mod builtin;
mod dependencies;
mod file;
mod listing;
mod parts;
mod path;
mod resolve;
mod scan;
mod source;

pub(crate) use builtin::flags;
pub(crate) use dependencies::Dependencies;
pub(crate) use parts::Parts;
pub(crate) use resolve::Resolved;
pub(crate) use source::{Source, report};
