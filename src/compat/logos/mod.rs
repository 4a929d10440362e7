//! The names of logos 0.16, with their meaning there.
//!
#![doc = include_str!("../../../docs/moving-from-logos.md")]

mod lexer;
pub mod source;

/// Makes a lexer of an enum with logos's attributes. The [module](self) has the manual.
pub use automata_macros::Logos;
#[doc(inline)]
pub use automata_runtime::lexer::{Filter, FilterResult, Skip};
pub use lexer::{Lexer, Logos, Span, SpannedIter, skip};
pub use source::Source;

/// What generated code calls. It is no part of the public interface, and changes in any release.
#[doc(hidden)]
pub mod __private {
    pub use automata_runtime::__private::*;

    pub use super::lexer::{Lexer, Logos as Token};
}
