//! Why `Regex::new` has refused a pattern.

use alloc::string::{String, ToString};
use core::fmt;

use automata_core::ErrorKind;

use super::recipe::{Failure, Recipe};

/// Why a pattern has been refused at run time, with the variants and the messages of the `regex` crate.
///
/// ```
/// let error = automata::compat::Regex::new("a(b").unwrap_err();
/// assert_eq!(error.to_string(), "regex parse error:\n    a(b\n     ^\nerror: unclosed group");
/// ```
#[derive(Clone, PartialEq, Eq)]
#[non_exhaustive]
pub enum Error {
    /// The pattern is malformed, or nests too deeply. The text shows the place.
    Syntax(String),
    /// The pattern passes the size limit, which has this many bytes.
    CompiledTooBig(usize),
}

impl Error {
    pub(super) fn of(failure: Failure, recipe: &Recipe, text: &str) -> Self {
        match failure {
            Failure::Refused(error)
                if matches!(error.kind(), ErrorKind::Syntax | ErrorKind::NestingLimit) =>
            {
                Self::Syntax(recipe.complaint(text).unwrap_or_else(|| error.to_string()))
            }
            _ => Self::CompiledTooBig(recipe.size_limit),
        }
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Syntax(text) => text.fmt(f),
            Self::CompiledTooBig(limit) => {
                write!(f, "Compiled regex exceeds size limit of {limit} bytes.")
            }
        }
    }
}

/// The message keeps its lines, so that `unwrap` shows the caret in its place.
impl fmt::Debug for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Syntax(text) => write!(f, "Syntax(\n{0:~<79}\n{text}\n{0:~<79}\n)", ""),
            Self::CompiledTooBig(limit) => f.debug_tuple("CompiledTooBig").field(limit).finish(),
        }
    }
}

impl core::error::Error for Error {}
