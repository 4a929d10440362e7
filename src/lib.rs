//! Regular expressions that are compiled to state machines while Rust compiles. A mistake in a pattern is a compile
//! error. A matcher needs no set-up, never allocates, and runs under `no_std`.
//!
//! ```
//! use automata::{dfa, regex};
//!
//! assert!(dfa!("(0+1)*1(0+1)").accepts("0110"));
//!
//! let date = regex!(r"(?<year>\d{4})-(?<month>\d{2})").captures("due 2026-12").unwrap();
//! assert_eq!((date.year, date.month), ("2026", "12"));
//! ```
//!
//! | to | use | its methods are on |
//! |---|---|---|
//! | search with the `regex` crate's syntax | [`regex!`], or [`bytes::regex!`] | [`Regex`] and [`Language`] |
//! | give every pattern one type, or move from another crate | [`compat`] | [`compat::Regex`] |
//! | try many patterns in one pass | [`regex_set!`] | [`RegexSet`] |
//! | parse a line into a struct or an enum | [`derive(FromPattern)`](macro@FromPattern) | [`FromPattern`](trait@FromPattern) |
//! | cut a text into tokens | [`derive(Lexer)`](macro@Lexer) | [`Lexer`](struct@Lexer) |
//! | decide an input that comes in chunks | a matcher's `stream` or `scanner` | [`Stream`] and [`Scanner`] |
//! | write a language as a textbook does | [`dfa!`] or [`automaton!`] | [`Language`] |
//!
//! The feature `std` is on by default, and chooses vector instructions at run time. `alloc` alone gives the methods
//! that return a `String` or a `Cow`, and `runtime` gives `compat::Regex::new`. The manual is in the package's folder `docs`.
#![no_std]

pub mod bytes;
pub mod compat;
mod macros;

/// Lexers: what [`derive(Lexer)`](macro@crate::Lexer) implements, and what its callbacks return.
///
/// [look-around/time]: crate::regex!
///
#[doc = include_str!("../docs/lexers.md")]
pub mod lexer {
    #[doc(inline)]
    pub use automata_runtime::lexer::*;
}

/// Parses a line straight into a struct or an enum.
///
/// [notations/writing-a-pattern]: crate::regex!
/// [lexers]: crate::lexer
///
#[doc = include_str!("../docs/parsing.md")]
pub use automata_macros::FromPattern;
/// Makes a lexer of an enum whose variants have rules. The module [`lexer`] has the manual.
///
/// ```
/// #[derive(automata::Lexer, Debug, PartialEq)]
/// #[lexer(skip = r"\s+")]
/// enum Token {
///     #[token("if")]
///     If,
///     #[regex("[a-z]+")]
///     Name,
/// }
/// assert!(Token::lexer("if iffy").eq([Ok(Token::If), Ok(Token::Name)]));
/// ```
pub use automata_macros::Lexer;
#[doc(inline)]
pub use automata_runtime::{
    CaptureMatches, Captures, CapturesOf, ChunkError, ChunkErrorKind, ChunkMatch, Chunked,
    DynMatches, Engine, FromPattern, Haystack, Language, LexError, Lexer, Match, MatchEnds,
    Matcher, Matches, NoExpand, Output, ParseError, ParseErrorKind, ParseIter, Piece, Regex,
    RegexSet, Replacer, Scanner, SetFindIter, SetMatches, SetMatchesIter, Split, Stream,
};

/// What generated code calls. It is no part of the public interface, and changes in any release.
#[doc(hidden)]
pub mod __private {
    pub use automata_macros::*;
    pub use automata_runtime::__private::*;
}

/// The pages whose examples are tests.
#[cfg(doctest)]
mod manual {
    #[doc = include_str!("../README.md")]
    struct Readme;
    #[doc = include_str!("../docs/chunks.md")]
    struct Chunks;
    #[doc = include_str!("../docs/fallback.md")]
    struct Fallback;
    #[doc = include_str!("../docs/firmware.md")]
    struct Firmware;
    #[doc = include_str!("../docs/look-around.md")]
    struct LookAround;
    #[doc = include_str!("../docs/notations.md")]
    struct Notations;
    #[doc = include_str!("../docs/sets.md")]
    struct Sets;
}
