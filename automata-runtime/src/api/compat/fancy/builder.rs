//! fancy-regex's `new` and its builder, for patterns that come at run time.

use alloc::boxed::Box;
use alloc::string::{String, ToString};

use automata_core::ErrorKind;
use automata_core::lower::Input;

use super::{CompileError, Error, ParseError, Regex, Result};
use crate::api::built::{BuiltRegex, Dialect, Failure, Recipe};
use crate::api::compat::builders::{conversions, setters};
use crate::api::compat::text;
use crate::api::held::Held;

/// Compiles a pattern in Perl's syntax at run time, with options.
///
/// ```
/// # #[cfg(feature = "runtime")] {
/// let unit = automata::compat::fancy::RegexBuilder::new(r"(?<=\d)kb").case_insensitive(true).build().unwrap();
/// assert!(unit.is_match("64KB").unwrap());
/// # }
/// ```
#[derive(Clone, Debug)]
pub struct RegexBuilder {
    pattern: String,
    recipe: Recipe,
}

impl RegexBuilder {
    /// A builder with the default options.
    pub fn new(pattern: &str) -> Self {
        Self { pattern: pattern.into(), recipe: Recipe::new(Dialect::FANCY, Input::Text) }
    }

    /// Compiles the pattern.
    ///
    /// # Errors
    /// If `regex!` would refuse it, or it passes a limit.
    pub fn build(&self) -> Result<Regex> {
        let limit = match BuiltRegex::new(&self.recipe, &self.pattern) {
            Ok(built) => return Ok(Regex(text::Regex(Held::Built(built)))),
            Err(Failure::Refused(error))
                if matches!(error.kind(), ErrorKind::Syntax | ErrorKind::NestingLimit) =>
            {
                let at = error.span().map_or(0, |span| span.start);
                return Err(Error::ParseError(
                    at,
                    ParseError::GeneralParseError(error.to_string()),
                ));
            }
            Err(Failure::Refused(error)) => CompileError::UnexpectedGeneralError(error.to_string()),
            Err(Failure::TooBig) => CompileError::PatternTooComplex,
        };
        Err(Error::CompileError(Box::new(limit)))
    }

    /// Replaces the pattern, and keeps the options.
    pub fn pattern(&mut self, pattern: String) -> &mut Self {
        self.pattern = pattern;
        self
    }

    /// Changes nothing, since a search takes linear time and never gives up.
    pub fn backtrack_limit(&mut self, _limit: usize) -> &mut Self {
        self
    }

    setters! {
        /// The flag `i`: letters match in either case.
        case_insensitive(yes: bool) => syntax.case_insensitive;
        /// The flag `m`: `^` and `$` match at the ends of lines.
        multi_line(yes: bool) => syntax.multi_line;
        /// The flag `x`: white space is skipped, and `#` starts a comment.
        ignore_whitespace(yes: bool) => syntax.ignore_whitespace;
        /// Another name of [`ignore_whitespace`](Self::ignore_whitespace).
        verbose_mode(yes: bool) => syntax.ignore_whitespace;
        /// The flag `s`: `.` matches the end of a line too.
        dot_matches_new_line(yes: bool) => syntax.dot_matches_new_line;
        /// The flag `R`: a line ends in `\r`, `\n` or both.
        crlf(yes: bool) => syntax.crlf;
        /// The flag `u`, which is on by default: classes know all of Unicode.
        unicode_mode(yes: bool) => syntax.unicode;
        /// About the most bytes in the NFA, 10 MiB by default. A larger pattern is an error.
        delegate_size_limit(bytes: usize) => size_limit;
        /// About the most bytes in the pattern's own DFAs, 2 MiB by default. With larger ones it does without them.
        delegate_dfa_size_limit(bytes: usize) => dfa_size_limit;
    }
}

impl Regex {
    /// Compiles a pattern at run time. This needs the feature `runtime`.
    ///
    /// # Errors
    /// If `regex!` would refuse it, or it passes a limit.
    pub fn new(pattern: &str) -> Result<Self> {
        RegexBuilder::new(pattern).build()
    }
}

conversions!(Regex, Error);
