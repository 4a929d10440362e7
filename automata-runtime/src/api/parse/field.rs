//! A group in, the value of its field out.
//!
//! A macro does not know what a type's name stands for, so the compiler chooses the conversion. It takes the first method
//! that it finds as it strips references from the receiver, and so tries [`Directly`], [`ByDisplay`] and [`Otherwise`] in turn.

use core::convert::Infallible;
use core::fmt::Display;
use core::marker::PhantomData;
use core::str::FromStr;

use super::error::{Cause, Message, ParseError, ParseErrorKind};
pub use super::integer::{Digits, Integer};
pub use super::spans::{Groups, by_code, expect, span, start, wide};
use crate::Match;
use crate::api::haystack::Haystack;
use crate::api::lexer::callback::Outcome;

/// A group on its way to a field of the type `T`.
pub struct Field<'h, H: ?Sized, T> {
    group: Match<'h, H>,
    name: &'static str,
    kind: PhantomData<T>,
}

impl<'h, H: Haystack + ?Sized, T> Field<'h, H, T> {
    #[inline(always)]
    pub fn new(group: Match<'h, H>, name: &'static str) -> Self {
        Self { group, name, kind: PhantomData }
    }

    #[inline(always)]
    fn error(&self, cause: Cause) -> ParseError {
        ParseError::new(self.name, self.group.span(), cause)
    }

    #[inline(always)]
    fn text(&self) -> Result<&'h str, ParseError> {
        self.group.part().as_text().ok_or_else(|| self.error(Cause::Known(ParseErrorKind::NotUtf8)))
    }

    #[inline(always)]
    pub fn in_radix(&self, digits: Digits) -> Result<T, ParseError>
    where
        T: Integer,
    {
        T::of(self.group.bytes(), digits).map_err(|kind| self.error(Cause::Known(kind)))
    }

    /// What `function` makes of the group. The caller puts its error in words by [`Refusal`].
    #[inline(always)]
    pub fn with<V: Converted<T>>(
        &self,
        function: impl FnOnce(&'h H) -> V,
    ) -> Result<T, Refusal<V::Error>> {
        function(self.group.part())
            .converted()
            .map_err(|error| Refusal(error, self.name, self.group.span()))
    }
}

/// The types that need no `FromStr`.
pub trait Direct<'h>: Sized {
    fn of<H: Haystack + ?Sized>(
        field: &Field<'h, H, Self>,
        digits: Digits,
    ) -> Result<Self, ParseError>;
}

impl<'h: 'a, 'a> Direct<'h> for &'a str {
    #[inline(always)]
    fn of<H: Haystack + ?Sized>(field: &Field<'h, H, Self>, _: Digits) -> Result<Self, ParseError> {
        field.text()
    }
}

impl<'h: 'a, 'a> Direct<'h> for &'a [u8] {
    #[inline(always)]
    fn of<H: Haystack + ?Sized>(field: &Field<'h, H, Self>, _: Digits) -> Result<Self, ParseError> {
        Ok(field.group.bytes())
    }
}

impl<'h, T: Integer> Direct<'h> for T {
    #[inline(always)]
    fn of<H: Haystack + ?Sized>(
        field: &Field<'h, H, Self>,
        digits: Digits,
    ) -> Result<Self, ParseError> {
        field.in_radix(digits)
    }
}

pub trait Directly<T> {
    fn __convert(&self, digits: Digits) -> Result<T, ParseError>;
}

impl<'h, H: Haystack + ?Sized, T: Direct<'h>> Directly<T> for &&Field<'h, H, T> {
    #[inline(always)]
    fn __convert(&self, digits: Digits) -> Result<T, ParseError> {
        T::of(self, digits)
    }
}

pub trait ByDisplay<T> {
    fn __convert(&self, digits: Digits) -> Result<T, ParseError>;
}

impl<H: Haystack + ?Sized, T: FromStr<Err: Display>> ByDisplay<T> for &Field<'_, H, T> {
    #[inline(always)]
    fn __convert(&self, _: Digits) -> Result<T, ParseError> {
        self.text()?.parse().map_err(|error| self.error(Cause::Other(Message::of(&error))))
    }
}

pub trait Otherwise<T> {
    fn __convert(&self, digits: Digits) -> Result<T, ParseError>
    where
        T: FromGroup;
}

impl<H: Haystack + ?Sized, T> Otherwise<T> for Field<'_, H, T> {
    #[inline(always)]
    fn __convert(&self, _: Digits) -> Result<T, ParseError>
    where
        T: FromGroup,
    {
        self.text()?.parse().map_err(|_| self.error(Cause::Known(ParseErrorKind::Invalid)))
    }
}

#[diagnostic::on_unimplemented(
    message = "a group cannot become a `{Self}`",
    label = "this is not `&str`, `&[u8]` or a type with `FromStr`",
    note = "implement `FromStr`, or give the field `#[pattern(with = function)]`"
)]
pub trait FromGroup: FromStr {}

#[diagnostic::do_not_recommend]
impl<T: FromStr> FromGroup for T {}

/// What the function of a field of the type `T` may return.
#[diagnostic::on_unimplemented(
    message = "this field's function cannot return `{Self}`",
    label = "the field holds `{T}`",
    note = "return that, or an `Option` or a `Result` of it"
)]
pub trait Converted<T> {
    type Error;

    fn converted(self) -> Result<T, Self::Error>;
}

#[diagnostic::do_not_recommend]
impl<T> Converted<T> for T {
    type Error = Infallible;

    #[inline(always)]
    fn converted(self) -> Result<T, Infallible> {
        Ok(self)
    }
}

#[diagnostic::do_not_recommend]
impl<T> Converted<T> for Option<T> {
    type Error = ();

    #[inline(always)]
    fn converted(self) -> Result<T, ()> {
        self.ok_or(())
    }
}

#[diagnostic::do_not_recommend]
impl<T, E> Converted<T> for Result<T, E> {
    type Error = E;

    #[inline(always)]
    fn converted(self) -> Self {
        self
    }
}

/// The error of a field's function, with the field's name and the place of its group.
pub struct Refusal<E>(E, &'static str, automata_program::text::Span);

impl<E: Display> Refusal<E> {
    #[inline(always)]
    pub fn __error(&self) -> ParseError {
        ParseError::new(self.1, self.2, Cause::Other(Message::of(&self.0)))
    }
}

/// A type's own method comes first, so this is for an error that has no words.
pub trait Wordless {
    fn __error(&self) -> ParseError;
}

impl<E> Wordless for Refusal<E> {
    #[inline(always)]
    fn __error(&self) -> ParseError {
        ParseError::new(self.1, self.2, Cause::Known(ParseErrorKind::Invalid))
    }
}

/// The failure of a token's field, on its way to a lexer whose errors have the type `E`.
pub struct InToken<E>(ParseError, PhantomData<E>);

impl<E> InToken<E> {
    /// For a token at this offset.
    #[inline(always)]
    pub fn new(error: ParseError, offset: usize) -> Self {
        Self(error.moved(offset), PhantomData)
    }
}

impl<E: From<ParseError>> InToken<E> {
    #[inline(always)]
    pub fn __outcome<T>(&self) -> Outcome<T, E> {
        Outcome::Item(Err(self.0.into()))
    }
}

/// For an error that cannot be made from a [`ParseError`].
pub trait OwnError<E> {
    #[inline(always)]
    fn __outcome<T>(&self) -> Outcome<T, E> {
        Outcome::Refusal
    }
}

impl<E> OwnError<E> for InToken<E> {}
