//! Why an input has not become a value.

use core::fmt::{self, Write};
use core::ops::Range;

use automata_program::text::Span;

/// The input does not match, or a group does not convert to its field. It needs no heap.
///
/// ```
/// #[derive(automata::FromPattern, Debug)]
/// #[pattern(r"(?<host>[a-z.]+):(?<port>\d+)")]
/// struct Address<'a> { host: &'a str, port: u16 }
///
/// let error = Address::parse("localhost:70000").unwrap_err();
/// assert_eq!((error.field(), error.span()), (Some("port"), Some(10..15)));
/// assert_eq!(error.to_string(), "field `port` at 10..15: number too large to fit in target type");
/// ```
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct ParseError(Option<Failure>);

#[derive(Clone, Copy, PartialEq, Eq)]
struct Failure {
    field: &'static str,
    span: Span,
    cause: Cause,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Cause {
    Known(ParseErrorKind),
    Other(Message),
}

/// The kind of a [`ParseError`].
///
/// ```
/// #[derive(automata::FromPattern, Debug)]
/// #[pattern(r"(\d+)%")]
/// struct Percent(u8);
///
/// assert_eq!(Percent::parse("half").unwrap_err().kind(), automata::ParseErrorKind::NoMatch);
/// assert_eq!(Percent::parse("300%").unwrap_err().kind(), automata::ParseErrorKind::TooLarge);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ParseErrorKind {
    /// The input does not match.
    NoMatch,
    /// The group of an integer is empty.
    Empty,
    /// The group of an integer has something other than digits and a sign.
    InvalidDigit,
    /// An integer is above the range of its type.
    TooLarge,
    /// An integer is below the range of its type.
    TooSmall,
    /// A field needs text, and its group in bytes is not UTF-8.
    NotUtf8,
    /// The field's `FromStr` or its function has refused the group.
    Invalid,
}

impl ParseError {
    pub(super) const NO_MATCH: Self = Self(None);

    #[inline]
    pub(super) fn new(field: &'static str, span: Span, cause: Cause) -> Self {
        Self(Some(Failure { field, span, cause }))
    }

    /// The same in an input that has so many more bytes before it.
    #[inline]
    pub(super) fn moved(mut self, offset: usize) -> Self {
        if let Some(Failure { span, .. }) = &mut self.0 {
            *span = Span { start: span.start + offset, end: span.end + offset };
        }
        self
    }

    /// What has gone wrong.
    #[inline]
    pub fn kind(&self) -> ParseErrorKind {
        match self.0 {
            None => ParseErrorKind::NoMatch,
            Some(Failure { cause: Cause::Known(kind), .. }) => kind,
            Some(Failure { cause: Cause::Other(_), .. }) => ParseErrorKind::Invalid,
        }
    }

    /// The name of the field that has failed, or its index in a tuple. `None` if nothing has matched.
    #[inline]
    pub fn field(&self) -> Option<&'static str> {
        self.0.as_ref().map(|failure| failure.field)
    }

    /// The bytes of that field's group in the input.
    #[inline]
    pub fn span(&self) -> Option<Range<usize>> {
        self.0.as_ref().map(|failure| failure.span.start..failure.span.end)
    }

    /// Why, in words. Those of another type's error are cut off with `…` past 78 bytes.
    pub fn cause(&self) -> &str {
        match (&self.0, self.kind()) {
            (Some(Failure { cause: Cause::Other(message), .. }), _) => message.as_str(),
            (_, ParseErrorKind::NoMatch) => "the input does not match the pattern",
            (_, ParseErrorKind::Empty) => "cannot parse integer from empty string",
            (_, ParseErrorKind::InvalidDigit) => "invalid digit found in string",
            (_, ParseErrorKind::TooLarge) => "number too large to fit in target type",
            (_, ParseErrorKind::TooSmall) => "number too small to fit in target type",
            (_, ParseErrorKind::NotUtf8) => "the bytes are not UTF-8",
            (_, ParseErrorKind::Invalid) => "invalid value",
        }
    }
}

impl fmt::Display for ParseError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Some(Failure { field, span, .. }) = self.0 {
            write!(f, "field `{field}` at {}..{}: ", span.start, span.end)?;
        }
        f.write_str(self.cause())
    }
}

impl fmt::Debug for ParseError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut error = f.debug_struct("ParseError");
        if let Some((field, span)) = self.field().zip(self.span()) {
            error.field("field", &field).field("span", &span);
        }
        error.field("cause", &self.cause()).finish()
    }
}

impl core::error::Error for ParseError {}

const MESSAGE_BYTES: usize = 78;

/// The words of an error of any type.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Message {
    len: u8,
    bytes: [u8; MESSAGE_BYTES],
}

impl Message {
    #[cold]
    pub(super) fn of(error: &dyn fmt::Display) -> Self {
        let mut message = Self { len: 0, bytes: [0; MESSAGE_BYTES] };
        if write!(message, "{error}").is_err() {
            let kept = message
                .as_str()
                .char_indices()
                .map(|(at, _)| at)
                .rfind(|&at| at + "…".len() <= MESSAGE_BYTES);
            message.len = kept.unwrap_or(0) as u8;
            _ = message.write_char('…');
        }
        message
    }

    fn as_str(&self) -> &str {
        self.bytes
            .get(..self.len.into())
            .and_then(|bytes| str::from_utf8(bytes).ok())
            .unwrap_or_default()
    }
}

impl Write for Message {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        text.chars().try_for_each(|symbol| {
            let room = self
                .bytes
                .get_mut(self.len.into()..)
                .filter(|room| room.len() >= symbol.len_utf8());
            self.len += symbol.encode_utf8(room.ok_or(fmt::Error)?).len() as u8;
            Ok(())
        })
    }
}
