//! logos's trait and iterators, over the cursor that `derive(Lexer)` uses too.

use core::fmt::{self, Debug};
use core::ops::{Deref, DerefMut, Range};

use automata_runtime::__private::{LexerCursor, LexerProgram, Outcome, next_item};
use automata_runtime::lexer::Skip;

use super::source::Source;
use super::source::sealed::Lexable;

/// The byte offsets of a token.
pub type Span = Range<usize>;

/// An enum of tokens. `derive(Logos)` implements this, and nothing else should.
///
/// ```
/// use automata::compat::logos::{self, Logos};
///
/// #[derive(Logos, Debug, PartialEq)]
/// #[logos(skip " ")]
/// enum Token { #[regex("[a-z]+")] Word }
///
/// assert_eq!(Token::lexer("one two").count(), 2);
/// ```
pub trait Logos<'source>: LexerProgram + Sized {
    /// `()`, or the type in `#[logos(extras = ...)]`.
    type Extras;
    /// `str`, or `[u8]` with `#[logos(utf8 = false)]`.
    type Source: Source + Lexable + ?Sized;
    /// `()`, or the type in `#[logos(error = ...)]`.
    type Error: Default + Clone + PartialEq + Debug + 'source;

    /// The next item of `lexer`.
    #[inline]
    fn lex(lexer: &mut Lexer<'source, Self>) -> Option<Result<Self, Self::Error>> {
        lexer.next()
    }

    /// The tokens of `source`.
    #[inline]
    fn lexer(source: &'source Self::Source) -> Lexer<'source, Self>
    where
        Self::Extras: Default,
    {
        Lexer::new(source)
    }

    /// The tokens of `source`, with these `extras` for the callbacks.
    #[inline]
    fn lexer_with_extras(
        source: &'source Self::Source,
        extras: Self::Extras,
    ) -> Lexer<'source, Self> {
        Lexer::with_extras(source, extras)
    }

    #[doc(hidden)]
    fn __act(lexer: &mut Lexer<'source, Self>, action: usize) -> Outcome<Self, Self::Error>;
    #[doc(hidden)]
    fn __error(lexer: &mut Lexer<'source, Self>) -> Self::Error;
}

/// A callback that drops every match.
#[inline]
pub fn skip<'source, T: Logos<'source>>(_: &mut Lexer<'source, T>) -> Skip {
    Skip
}

/// An iterator over the tokens of a source.
///
/// ```
/// use automata::compat::logos::{self, Logos};
///
/// #[derive(Logos, Debug, PartialEq)]
/// #[logos(skip " ")]
/// enum Token { #[regex("[a-z]+")] Word }
///
/// let mut lexer = Token::lexer("one two");
/// assert_eq!((lexer.next(), lexer.slice()), (Some(Ok(Token::Word)), "one"));
/// ```
pub struct Lexer<'source, T: Logos<'source>> {
    /// The state that callbacks share.
    pub extras: T::Extras,
    cursor: LexerCursor<'source, T::Source, T::Memo>,
}

impl<'source, T: Logos<'source>> Lexer<'source, T> {
    /// A lexer at the start of `source`.
    #[inline]
    pub fn new(source: &'source T::Source) -> Self
    where
        T::Extras: Default,
    {
        Self::with_extras(source, Default::default())
    }

    /// As [`new`](Self::new), with these `extras`.
    #[inline]
    pub fn with_extras(source: &'source T::Source, extras: T::Extras) -> Self {
        Self { extras, cursor: LexerCursor::new(source) }
    }

    /// A lexer for a `source` that more input will follow. It ends before any token that the further
    /// input could change.
    #[inline]
    pub fn new_partial(source: &'source T::Source) -> Self
    where
        T::Extras: Default,
    {
        Self::partial_with_extras(source, Default::default())
    }

    /// As [`new_partial`](Self::new_partial), with these `extras`.
    #[inline]
    pub fn partial_with_extras(source: &'source T::Source, extras: T::Extras) -> Self {
        Self { extras, cursor: LexerCursor::partial::<T>(source) }
    }

    /// The whole source.
    #[inline]
    pub fn source(&self) -> &'source T::Source {
        self.cursor.source()
    }

    /// The byte offsets of the last item.
    #[inline]
    pub fn span(&self) -> Span {
        self.cursor.span()
    }

    #[doc(hidden)]
    #[deprecated = "use `span`"]
    pub fn range(&self) -> Span {
        self.span()
    }

    /// The part of the source that the last item covers.
    #[inline]
    pub fn slice(&self) -> <T::Source as Source>::Slice<'source> {
        self.cursor.slice().__whole()
    }

    /// The source after the last item.
    #[inline]
    pub fn remainder(&self) -> <T::Source as Source>::Slice<'source> {
        self.cursor.remainder().__whole()
    }

    /// Adds the next `n` bytes to the last item.
    ///
    /// # Panics
    /// If that would pass the end of the source, or end inside a character of text.
    #[inline]
    #[track_caller]
    pub fn bump(&mut self, n: usize) {
        self.cursor.bump(n);
    }

    /// Pairs each item with its span.
    #[inline]
    pub fn spanned(self) -> SpannedIter<'source, T> {
        SpannedIter(self)
    }

    /// Goes on from here by the rules of another enum.
    #[inline]
    pub fn morph<U>(self) -> Lexer<'source, U>
    where
        U: Logos<'source, Source = T::Source>,
        T::Extras: Into<U::Extras>,
    {
        self.morph_map_extras(Into::into)
    }

    /// As [`morph`](Self::morph), with new `extras`.
    #[inline]
    pub fn morph_with_extras<U>(self, extras: U::Extras) -> Lexer<'source, U>
    where
        U: Logos<'source, Source = T::Source>,
    {
        self.morph_map_extras(|_| extras)
    }

    /// As [`morph`](Self::morph), with the other enum's default extras.
    #[inline]
    pub fn morph_default_extras<U>(self) -> Lexer<'source, U>
    where
        U: Logos<'source, Source = T::Source, Extras: Default>,
    {
        self.morph_with_extras(Default::default())
    }

    /// As [`morph`](Self::morph), with extras that `convert` makes from the old ones.
    #[inline]
    pub fn morph_map_extras<U, F>(self, convert: F) -> Lexer<'source, U>
    where
        U: Logos<'source, Source = T::Source>,
        F: FnOnce(T::Extras) -> U::Extras,
    {
        Lexer { extras: convert(self.extras), cursor: self.cursor.morph::<U>() }
    }
}

impl<'source, T: Logos<'source>> Iterator for Lexer<'source, T> {
    type Item = Result<T, T::Error>;

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        next_item!(self, T)
    }
}

impl<'source, T: Logos<'source, Extras: Clone>> Clone for Lexer<'source, T> {
    fn clone(&self) -> Self {
        Self { extras: self.extras.clone(), cursor: self.cursor }
    }
}

impl<'source, T: Logos<'source, Extras: Debug>> Debug for Lexer<'source, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut fields = f.debug_struct("Lexer");
        fields.field("source", &self.source()).field("extras", &self.extras).finish_non_exhaustive()
    }
}

/// The iterator of [`Lexer::spanned`]. It dereferences to its lexer.
///
/// ```
/// use automata::compat::logos::{self, Logos};
///
/// #[derive(Logos, Debug, PartialEq)]
/// #[logos(skip " ")]
/// enum Token { #[regex("[a-z]+")] Word }
///
/// assert!(Token::lexer("a ?").spanned().eq([(Ok(Token::Word), 0..1), (Err(()), 2..3)]));
/// ```
pub struct SpannedIter<'source, T: Logos<'source>>(Lexer<'source, T>);

impl<'source, T: Logos<'source>> Iterator for SpannedIter<'source, T> {
    type Item = (Result<T, T::Error>, Span);

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        self.0.next().map(|item| (item, self.0.span()))
    }
}

impl<'source, T: Logos<'source, Extras: Clone>> Clone for SpannedIter<'source, T> {
    fn clone(&self) -> Self {
        self.0.clone().spanned()
    }
}

impl<'source, T: Logos<'source>> Deref for SpannedIter<'source, T> {
    type Target = Lexer<'source, T>;

    fn deref(&self) -> &Lexer<'source, T> {
        &self.0
    }
}

impl<'source, T: Logos<'source>> DerefMut for SpannedIter<'source, T> {
    fn deref_mut(&mut self) -> &mut Lexer<'source, T> {
        &mut self.0
    }
}
