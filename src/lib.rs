#![doc = include_str!("../README.md")]
#![no_std]

pub mod bytes;
pub mod compat;
mod macros;

/// Lexers: what [`derive(Lexer)`](macro@crate::Lexer) implements, and what its callbacks return.
///
#[doc = include_str!("../docs/lexers.md")]
pub mod lexer {
    #[doc(inline)]
    pub use automata_runtime::lexer::*;
}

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
    CaptureMatches, Captures, CapturesOf, DynMatches, Engine, Haystack, Language, LexError, Lexer,
    Match, MatchEnds, Matcher, Matches, NoExpand, Output, Regex, RegexSet, Replacer, Scanner,
    SetFindIter, SetMatches, SetMatchesIter, Split, Stream,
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
    #[doc = include_str!("../docs/algebra.md")]
    struct Algebra;
    #[doc = include_str!("../docs/fallback.md")]
    struct Fallback;
    #[doc = include_str!("../docs/firmware.md")]
    struct Firmware;
    #[doc = include_str!("../docs/look-around.md")]
    struct LookAround;
    #[doc = include_str!("../docs/notations.md")]
    struct Notations;
    #[doc = include_str!("../docs/perl.md")]
    struct Perl;
    #[doc = include_str!("../docs/sets.md")]
    struct Sets;
}
