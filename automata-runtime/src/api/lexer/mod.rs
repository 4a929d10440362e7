//! Lexers: what `derive(Lexer)` implements, and what its callbacks return.

pub(crate) mod callback;
#[allow(missing_docs, reason = "only generated code sees these items")]
pub(crate) mod scan;

use core::fmt;
use core::iter::FusedIterator;
use core::ops::{Deref, DerefMut, Range};

use crate::Haystack;
use crate::api::haystack::Sealed;
pub use callback::{Filter, FilterResult, Skip, skip};
use scan::{LexerProgram, Memory};

/// An enum of tokens. `derive(Lexer)` implements this, and nothing else should;
/// name it to write code that works with any lexer.
pub trait Token<'s>: LexerProgram + Sized {
    /// `str`, or `[u8]` with `#[lexer(utf8 = false)]`.
    type Source: Haystack + ?Sized;
    /// [`LexError`], or the type in `#[lexer(error = ...)]`.
    type Error;
    /// `()`, or the type in `#[lexer(extras = ...)]`.
    type Extras;

    /// The item for a match of `rule`; `None` to skip it.
    #[doc(hidden)]
    fn __item(lexer: &mut Lexer<'s, Self>, rule: usize) -> Option<Result<Self, Self::Error>>;
    #[doc(hidden)]
    fn __error(lexer: &mut Lexer<'s, Self>) -> Self::Error;
}

/// An iterator over the tokens of a source, which `Token::lexer(source)` returns.
pub struct Lexer<'s, T: Token<'s>> {
    /// The state that callbacks share.
    pub extras: T::Extras,
    source: &'s T::Source,
    /// What the generated code may read: the source, or nothing while some states are doomed.
    direct: &'s [u8],
    start: usize,
    end: usize,
    memory: Memory<T::Memo>,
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
        Self { extras, source, direct: source.as_ref(), start: 0, end: 0, memory: Memory::new() }
    }

    /// The whole source.
    #[inline]
    pub fn source(&self) -> &'s T::Source {
        self.source
    }

    /// The byte offsets of the last item.
    #[inline]
    pub fn span(&self) -> Range<usize> {
        self.start..self.end
    }

    /// The part of the source that the last item covers.
    #[inline]
    pub fn slice(&self) -> &'s T::Source {
        self.source.part(self.span())
    }

    /// The source after the last item.
    #[inline]
    pub fn remainder(&self) -> &'s T::Source {
        self.source.part(self.end..self.source.as_ref().len())
    }

    /// Adds the next `bytes` bytes to the last item.
    ///
    /// # Panics
    /// As slicing does: if that would pass the end of the source, or end inside a character of text.
    #[inline]
    #[track_caller]
    pub fn bump(&mut self, bytes: usize) {
        let end = self.end.saturating_add(bytes);
        assert!(end <= self.source.as_ref().len(), "`bump` passes the end of the source");
        assert!(self.source.boundary_from(end) == end, "`bump` ends inside a character");
        self.end = end;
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
        let Self { extras, source, start, end, .. } = self;
        Lexer { start, end, ..Lexer::with_extras(source, extras.into()) }
    }
}

impl<'s, T: Token<'s>> Iterator for Lexer<'s, T> {
    type Item = Result<T, T::Error>;

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        loop {
            self.start = self.end;
            let found = match T::__scan(self.direct, self.start) {
                Some(found) => Some(found),
                None => {
                    let input = self.source.as_ref();
                    if self.start >= input.len() {
                        return None;
                    }
                    let found = self.memory.longest_match::<T>(input, self.start);
                    self.direct = if self.memory.is_empty() { input } else { &[] };
                    found
                }
            };
            let Some((rule, end)) = found else {
                self.end = self.source.boundary_from(self.start + 1);
                return Some(Err(T::__error(self)));
            };
            self.end = end;
            if let Some(item) = T::__item(self, rule) {
                return Some(item);
            }
        }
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
