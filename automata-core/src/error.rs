//! What went wrong, where, and how to mend it.

use std::fmt;
use std::ops::Range;

use unicode_width::UnicodeWidthStr;

/// The kind of an [`Error`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum ErrorKind {
    /// The text is not in the notation, or could be read in two ways.
    Syntax,
    /// An expression nests deeper than [`Limits::NESTING`](crate::Limits::NESTING).
    NestingLimit,
    /// An expression or a matcher is larger than a fixed limit.
    SizeLimit,
    /// An automaton needs more states than the [`Limits`](crate::Limits) allow.
    StateLimit,
    /// The parts of a [`FiveTuple`](crate::FiveTuple) do not agree with each other.
    Definition,
}

/// A mistake in a pattern, or a limit that was reached.
///
/// `Display` prints the message, the pattern with a caret under the place, and the help.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Error {
    kind: ErrorKind,
    message: String,
    place: Option<Box<(String, Range<usize>)>>,
    help: Option<String>,
}

impl Error {
    pub(crate) fn new(kind: ErrorKind, message: impl Into<String>) -> Self {
        Self { kind, message: message.into(), place: None, help: None }
    }

    #[doc(hidden)]
    pub fn syntax(message: impl Into<String>, text: &str, span: Range<usize>) -> Self {
        Self::new(ErrorKind::Syntax, message).at(text, span)
    }

    pub(crate) fn at(mut self, text: &str, span: Range<usize>) -> Self {
        self.place = Some(Box::new((text.to_owned(), span)));
        self
    }

    /// Replaces the advice on how to mend the mistake.
    #[must_use]
    pub fn with_help(mut self, help: impl Into<String>) -> Self {
        self.help = Some(help.into());
        self
    }

    /// The kind of mistake.
    pub fn kind(&self) -> ErrorKind {
        self.kind
    }

    /// What is wrong, in one line.
    pub fn message(&self) -> &str {
        &self.message
    }

    /// The bytes of the pattern that are at fault.
    pub fn span(&self) -> Option<Range<usize>> {
        self.place.as_ref().map(|place| place.1.clone())
    }

    /// How to mend the mistake.
    pub fn help(&self) -> Option<&str> {
        self.help.as_deref()
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.message)?;
        if let Some(place) = &self.place {
            excerpt(f, &place.0, place.1.clone())?;
        }
        match &self.help {
            Some(help) => write!(f, "\nhelp: {help}"),
            None => Ok(()),
        }
    }
}

impl std::error::Error for Error {}

/// Writes the part of `text` around `span` on one line, and carets under the span on the next.
fn excerpt(f: &mut fmt::Formatter<'_>, text: &str, span: Range<usize>) -> fmt::Result {
    const CONTEXT: usize = 32;
    let head = |part: &str| match part.char_indices().nth(CONTEXT) {
        Some((cut, _)) => visible(&part[..cut]) + "...",
        None => visible(part),
    };
    let before = &text[..span.start];
    let before = match before.char_indices().nth_back(CONTEXT) {
        Some((cut, _)) => format!("...{}", visible(&before[cut..])),
        None => visible(before),
    };
    let (place, after) = (head(&text[span.clone()]), head(&text[span.end..]));
    let (indent, carets) = (" ".repeat(before.width()), "^".repeat(place.width().max(1)));
    write!(f, "\n    {before}{place}{after}\n    {indent}{carets}")
}

/// Escapes the characters that would break the line or reorder it.
pub(crate) fn visible(text: &str) -> String {
    let mut shown = String::new();
    for c in text.chars() {
        if c.is_control() || matches!(c, '\u{2028}'..='\u{202E}' | '\u{2066}'..='\u{2069}') {
            shown.extend(c.escape_default());
        } else {
            shown.push(c);
        }
    }
    shown
}
