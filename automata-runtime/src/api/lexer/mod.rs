//! Lexers: what `derive(Lexer)` implements, and what its callbacks return.

#[allow(missing_docs, reason = "only generated code sees the items without docs")]
pub(crate) mod callback;
#[allow(missing_docs, reason = "only generated code sees these items")]
pub(crate) mod cursor;
#[allow(missing_docs, reason = "only generated code sees these items")]
pub(crate) mod program;

use core::fmt;
use core::iter::FusedIterator;
use core::ops::{Deref, DerefMut, Range};

use crate::api::haystack::Haystack;
use callback::Outcome;
pub use callback::{Filter, FilterResult, Skip};
use cursor::Cursor;
use program::LexerProgram;

/// A callback that drops every match: `#[regex(r"\s+", automata::lexer::skip)]`.
#[inline]
pub fn skip<'s, T: Token<'s>>(_: &mut Lexer<'s, T>) -> Skip {
    Skip
}

/// An enum of tokens. `derive(Lexer)` implements this, and nothing else should;
/// name it to write code that works with any lexer.
///
/// ```
/// fn errors<'s, T: automata::lexer::Token<'s>>(lexer: automata::Lexer<'s, T>) -> usize {
///     lexer.filter(Result::is_err).count()
/// }
///
/// #[derive(automata::Lexer, Debug, PartialEq)]
/// #[lexer(skip = " ")]
/// enum Token { #[regex("[a-z]+")] Word }
///
/// assert_eq!(errors(Token::lexer("a ? b")), 1);
/// ```
pub trait Token<'s>: LexerProgram + Sized {
    /// `str`, or `[u8]` with `#[lexer(utf8 = false)]`.
    type Source: Haystack + ?Sized;
    /// [`LexError`], or the type in `#[lexer(error = ...)]`.
    type Error;
    /// `()`, or the type in `#[lexer(extras = ...)]`.
    type Extras;

    /// The tokens of `source`.
    #[inline]
    fn lexer(source: &'s Self::Source) -> Lexer<'s, Self>
    where
        Self::Extras: Default,
    {
        Lexer::new(source)
    }

    /// The tokens of `source`, with these `extras` for the callbacks.
    #[inline]
    fn lexer_with_extras(source: &'s Self::Source, extras: Self::Extras) -> Lexer<'s, Self> {
        Lexer::with_extras(source, extras)
    }

    /// The tokens of `chunk` that no further input could change. See [`Lexer::new_partial`].
    #[inline]
    fn lexer_partial(chunk: &'s Self::Source) -> Lexer<'s, Self>
    where
        Self::Extras: Default,
    {
        Lexer::new_partial(chunk)
    }

    #[doc(hidden)]
    fn __act(lexer: &mut Lexer<'s, Self>, action: usize) -> Outcome<Self, Self::Error>;
    #[doc(hidden)]
    fn __error(lexer: &mut Lexer<'s, Self>) -> Self::Error;
}

/// An iterator over the tokens of a source, which `Token::lexer(source)` returns.
///
/// ```
/// #[derive(automata::Lexer, Debug, PartialEq)]
/// #[lexer(skip = " ")]
/// enum Token { #[regex("[a-z]+")] Word }
///
/// let mut lexer = Token::lexer("one two");
/// assert_eq!(lexer.next(), Some(Ok(Token::Word)));
/// assert_eq!((lexer.slice(), lexer.remainder()), ("one", " two"));
/// ```
pub struct Lexer<'s, T: Token<'s>> {
    /// The state that callbacks share.
    pub extras: T::Extras,
    cursor: Cursor<'s, T::Source, T::Memo>,
}

impl<'s, T: Token<'s>> Lexer<'s, T> {
    /// A lexer at the start of `source`.
    #[inline]
    pub fn new(source: &'s T::Source) -> Self
    where
        T::Extras: Default,
    {
        Self::with_extras(source, T::Extras::default())
    }

    /// A lexer at the start of `source`, with these `extras`.
    #[inline]
    pub fn with_extras(source: &'s T::Source, extras: T::Extras) -> Self {
        Self { extras, cursor: Cursor::new(source) }
    }

    /// A lexer for a `chunk` that more input will follow. It ends before any token that the further
    /// input could change, and [`remainder`](Self::remainder) is then what must be lexed again.
    #[inline]
    pub fn new_partial(chunk: &'s T::Source) -> Self
    where
        T::Extras: Default,
    {
        Self::partial_with_extras(chunk, T::Extras::default())
    }

    /// As [`new_partial`](Self::new_partial), with these `extras`.
    #[inline]
    pub fn partial_with_extras(chunk: &'s T::Source, extras: T::Extras) -> Self {
        Self { extras, cursor: Cursor::partial::<T>(chunk) }
    }

    /// The whole source.
    #[inline]
    pub fn source(&self) -> &'s T::Source {
        self.cursor.source()
    }

    /// The byte offsets of the last item.
    #[inline]
    pub fn span(&self) -> Range<usize> {
        self.cursor.span()
    }

    /// The part of the source that the last item covers.
    #[inline]
    pub fn slice(&self) -> &'s T::Source {
        self.cursor.slice()
    }

    /// The source after the last item.
    #[inline]
    pub fn remainder(&self) -> &'s T::Source {
        self.cursor.remainder()
    }

    /// Adds the next `bytes` bytes to the last item.
    ///
    /// # Panics
    /// As slicing does: if that would pass the end of the source, or end inside a character of text.
    #[inline]
    #[track_caller]
    pub fn bump(&mut self, bytes: usize) {
        self.cursor.bump(bytes);
    }

    /// Pairs each item with its span.
    #[inline]
    pub fn spanned(self) -> Spanned<'s, T> {
        Spanned(self)
    }

    /// Goes on from here by the rules of another enum.
    #[inline]
    pub fn morph<U>(self) -> Lexer<'s, U>
    where
        U: Token<'s, Source = T::Source>,
        T::Extras: Into<U::Extras>,
    {
        Lexer { extras: self.extras.into(), cursor: self.cursor.morph::<U>() }
    }
}

impl<'s, T: Token<'s>> Iterator for Lexer<'s, T> {
    type Item = Result<T, T::Error>;

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        crate::__next_item!(self, T)
    }
}

impl<'s, T: Token<'s>> FusedIterator for Lexer<'s, T> {}

impl<'s, T: Token<'s, Extras: Clone>> Clone for Lexer<'s, T> {
    fn clone(&self) -> Self {
        Self { extras: self.extras.clone(), ..*self }
    }
}

impl<'s, T: Token<'s, Extras: fmt::Debug>> fmt::Debug for Lexer<'s, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut fields = f.debug_struct("Lexer");
        fields.field("span", &self.span()).field("extras", &self.extras).finish_non_exhaustive()
    }
}

/// The iterator of [`Lexer::spanned`]. It dereferences to its lexer.
///
/// ```
/// #[derive(automata::Lexer, Debug, PartialEq)]
/// #[lexer(skip = " ")]
/// enum Token { #[regex("[a-z]+")] Word }
///
/// assert!(Token::lexer("a bc").spanned().eq([(Ok(Token::Word), 0..1), (Ok(Token::Word), 2..4)]));
/// ```
pub struct Spanned<'s, T: Token<'s>>(Lexer<'s, T>);

impl<'s, T: Token<'s>> Iterator for Spanned<'s, T> {
    type Item = (Result<T, T::Error>, Range<usize>);

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        Some((self.0.next()?, self.0.span()))
    }
}

impl<'s, T: Token<'s>> FusedIterator for Spanned<'s, T> {}

impl<'s, T: Token<'s>> Deref for Spanned<'s, T> {
    type Target = Lexer<'s, T>;

    fn deref(&self) -> &Self::Target {
        &self.0
    }
}

impl<'s, T: Token<'s>> DerefMut for Spanned<'s, T> {
    fn deref_mut(&mut self) -> &mut Self::Target {
        &mut self.0
    }
}

impl<'s, T: Token<'s, Extras: Clone>> Clone for Spanned<'s, T> {
    fn clone(&self) -> Self {
        Self(self.0.clone())
    }
}

impl<'s, T: Token<'s, Extras: fmt::Debug>> fmt::Debug for Spanned<'s, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Spanned").field(&self.0).finish()
    }
}

/// Input that no rule matches, or that a callback refused.
///
/// ```
/// #[derive(automata::Lexer, Debug, PartialEq)]
/// #[lexer(skip = " ")]
/// enum Token { #[regex("[a-z]+")] Word }
///
/// assert_eq!(Token::lexer("a ?").find_map(Result::err).unwrap().span(), 2..3);
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct LexError {
    start: usize,
    end: usize,
}

impl LexError {
    /// The error for the input at `span`.
    #[inline]
    pub fn new(span: Range<usize>) -> Self {
        Self { start: span.start, end: span.end }
    }

    /// The byte offsets of that input.
    pub fn span(&self) -> Range<usize> {
        self.start..self.end
    }
}

impl fmt::Display for LexError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "no valid token at bytes {}..{}", self.start, self.end)
    }
}

impl core::error::Error for LexError {}
