//! Token trees in, words, literals and attributes out.
//!
//! The macros read very little of Rust's grammar. A full parser would be compiled in every user's build.

mod cursor;
mod enumeration;
mod error;
mod item;
mod literal;

pub(crate) use cursor::Cursor;
pub(crate) use enumeration::{Enum, Variant, lifetime, only_field, type_tokens};
pub(crate) use error::{Error, Result};
pub(crate) use item::{Attribute, is_identifier, visibility};
pub(crate) use literal::{Literal, Value};
