//! fancy-regex's errors. A search has none, so the variants come with the feature `runtime`.

#[cfg(feature = "runtime")]
use alloc::{boxed::Box, string::String};
use core::fmt;

/// Why `Regex::new` has refused a pattern. A search never fails, so without the feature `runtime` there is no such value.
///
/// ```
/// use automata::compat::fancy::{Error, regex};
///
/// let found: Result<bool, Error> = regex!("(a+)+(?=b)").is_match(&"a".repeat(100));
/// assert!(matches!(found, Ok(false)));
/// ```
#[derive(Clone, Debug)]
#[non_exhaustive]
pub enum Error {
    /// The pattern cannot be read, or has a construct that is not supported, at this offset.
    #[cfg(feature = "runtime")]
    ParseError(usize, ParseError),
    /// The pattern passes a limit.
    #[cfg(feature = "runtime")]
    CompileError(Box<CompileError>),
    /// It never occurs, and is here for the programs that match it.
    #[cfg(feature = "runtime")]
    RuntimeError(RuntimeError),
}

/// What is wrong with the text of a pattern.
#[cfg(feature = "runtime")]
#[derive(Clone, Debug)]
#[non_exhaustive]
pub enum ParseError {
    /// A message, with a caret under the place.
    GeneralParseError(String),
}

/// Why a pattern that could be read has been refused.
#[cfg(feature = "runtime")]
#[derive(Clone, Debug)]
#[non_exhaustive]
pub enum CompileError {
    /// It passes the size limit.
    PatternTooComplex,
    /// A message that names another limit.
    UnexpectedGeneralError(String),
}

/// The ways in which a search of fancy-regex fails. None occurs here.
#[cfg(feature = "runtime")]
#[derive(Clone, Debug)]
#[non_exhaustive]
#[allow(missing_docs)]
pub enum RuntimeError {
    StackOverflow,
    BacktrackLimitExceeded,
}

impl fmt::Display for Error {
    #[cfg_attr(not(feature = "runtime"), expect(unused_variables))]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            #[cfg(feature = "runtime")]
            Self::ParseError(at, ParseError::GeneralParseError(ref text)) => {
                write!(f, "Parsing error at position {at}: {text}")
            }
            #[cfg(feature = "runtime")]
            Self::CompileError(ref error) => match &**error {
                CompileError::PatternTooComplex => f.write_str("the pattern passes the size limit"),
                CompileError::UnexpectedGeneralError(text) => f.write_str(text),
            },
            #[cfg(feature = "runtime")]
            Self::RuntimeError(ref error) => write!(f, "the search has failed: {error:?}"),
        }
    }
}

impl core::error::Error for Error {}
