//! What a callback returned in, what the lexer should do out.

use super::program::LexerProgram;

/// A callback returns this to drop its match.
///
/// ```
/// #[derive(automata::Lexer, Debug, PartialEq)]
/// #[lexer(extras = usize)]
/// enum Token {
///     #[token("\n", |lexer| { lexer.extras += 1; automata::lexer::Skip })] Line,
///     #[regex("[a-z]+")] Word,
/// }
///
/// let mut lexer = Token::lexer("\n\nend");
/// assert_eq!((lexer.next(), lexer.extras), (Some(Ok(Token::Word)), 2));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Skip;

/// A callback returns this to choose whether its match is a token.
///
/// ```
/// use automata::lexer::Filter;
///
/// #[derive(automata::Lexer, Debug, PartialEq)]
/// enum Token {
///     #[regex(" +|-+", |lexer| match lexer.slice().len() { 1 => Filter::Skip, len => Filter::Emit(len) })]
///     Run(usize),
/// }
///
/// assert!(Token::lexer("- --- ").eq([Ok(Token::Run(3))]));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Filter<V> {
    /// The variant, with this value.
    Emit(V),
    /// No item.
    Skip,
}

/// As [`Filter`], for a callback that can fail.
///
/// ```
/// use automata::lexer::FilterResult;
///
/// #[derive(automata::Lexer, Debug, PartialEq)]
/// #[lexer(error = (), skip = " ")]
/// enum Token {
///     #[regex("[0-9]+", |lexer| match lexer.slice().parse::<u8>() {
///         Ok(0) => FilterResult::Skip,
///         Ok(byte) => FilterResult::Emit(byte),
///         Err(_) => FilterResult::Error(()),
///     })]
///     Byte(u8),
/// }
///
/// assert!(Token::lexer("0 7 256").eq([Ok(Token::Byte(7)), Err(())]));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum FilterResult<V, E> {
    /// The variant, with this value.
    Emit(V),
    /// No item.
    Skip,
    /// An error item.
    Error(E),
}

pub enum Outcome<T, E> {
    Item(Result<T, E>),
    Skip,
    /// The lexer's own error.
    Refusal,
}

/// Calls a closure, whose parameter's type is thus known. What it returns may borrow from the lexer.
#[inline(always)]
pub fn call<'l, L, R>(lexer: &'l mut L, callback: impl FnOnce(&'l mut L) -> R) -> R {
    callback(lexer)
}

/// The variant comes first, so that the compiler knows its field before it meets the callback.
#[inline(always)]
pub fn holding<V, T, E>(variant: fn(V) -> T, returned: impl Returned<V, T, E>) -> Outcome<T, E> {
    returned.outcome(|value| Outcome::Item(Ok(variant(value))))
}

/// For a variant with no field, or with `None` for a skip rule.
#[inline(always)]
pub fn plain<T, E>(variant: Option<fn() -> T>, returned: impl Returned<(), T, E>) -> Outcome<T, E> {
    returned.outcome(|()| variant.map_or(Outcome::Skip, |variant| Outcome::Item(Ok(variant()))))
}

/// What a callback may return for a variant of `T` that holds a `V`, where errors are of type `E`.
#[diagnostic::on_unimplemented(
    message = "this rule's callback cannot return `{Self}`",
    label = "the variant holds `{V}`",
    note = "return that, or an `Option`, `Result` or `Filter` of it; a variant with no field also \
            takes `bool` and `Skip`"
)]
pub trait Returned<V, T, E> {
    fn outcome(self, emit: impl FnOnce(V) -> Outcome<T, E>) -> Outcome<T, E>;
}

macro_rules! returned {
    ($(impl[$($generics:tt)*] $type:ty => $value:ty, |$this:ident, $emit:pat_param| $outcome:expr;)*) => {$(
        #[diagnostic::do_not_recommend]
        impl<T: LexerProgram, E, $($generics)*> Returned<$value, T, E> for $type {
            #[inline]
            fn outcome($this, $emit: impl FnOnce($value) -> Outcome<T, E>) -> Outcome<T, E> {
                $outcome
            }
        }
    )*};
}

returned! {
    impl[V] V => V, |self, emit| emit(self);
    impl[V] Option<V> => V, |self, emit| self.map_or(Outcome::Refusal, emit);
    impl[V, F: Into<E>] Result<V, F> => V, |self, emit| self.map_or_else(failure, emit);
    impl[V] Filter<V> => V, |self, emit| self.or_skip(emit);
    impl[V, F: Into<E>] FilterResult<V, F> => V, |self, emit| self.or_skip(emit);

    impl[] bool => (), |self, emit| if self { emit(()) } else { Outcome::Refusal };
    impl[] Skip => (), |self, _| Outcome::Skip;
    impl[F: Into<E>] Result<Skip, F> => (), |self, _| self.err().map_or(Outcome::Skip, failure);
    impl[] T => (), |self, _| token(self);
    impl[F: Into<E>] Result<T, F> => (), |self, _| self.map_or_else(failure, token);
    impl[] Filter<T> => (), |self, _| self.or_skip(token);
    impl[F: Into<E>] FilterResult<T, F> => (), |self, _| self.or_skip(token);
}

#[inline]
fn token<T, E>(token: T) -> Outcome<T, E> {
    Outcome::Item(Ok(token))
}

#[inline]
fn failure<T, E>(error: impl Into<E>) -> Outcome<T, E> {
    Outcome::Item(Err(error.into()))
}

impl<V> Filter<V> {
    #[inline]
    fn or_skip<T, E>(self, emit: impl FnOnce(V) -> Outcome<T, E>) -> Outcome<T, E> {
        match self {
            Self::Emit(value) => emit(value),
            Self::Skip => Outcome::Skip,
        }
    }
}

impl<V, F> FilterResult<V, F> {
    #[inline]
    fn or_skip<T, E>(self, emit: impl FnOnce(V) -> Outcome<T, E>) -> Outcome<T, E>
    where
        F: Into<E>,
    {
        match self {
            Self::Emit(value) => emit(value),
            Self::Skip => Outcome::Skip,
            Self::Error(error) => failure(error),
        }
    }
}

/// What the callback of a variant with no field returned. A filter there may hold `()` or a token, so
/// a bare `Filter::Skip` does not tell its type. The compiler tries a type's own methods before those
/// of a trait, and so the two below choose `()` wherever it fits.
pub struct Unsettled<R>(pub R);

impl<R> Unsettled<R> {
    #[inline(always)]
    pub fn get(self) -> R {
        self.0
    }
}

impl Unsettled<Filter<()>> {
    #[inline(always)]
    pub fn __filter(self) -> Self {
        self
    }
}

impl<F> Unsettled<FilterResult<(), F>> {
    #[inline(always)]
    pub fn __filter_result(self) -> Self {
        self
    }
}

pub trait Settle: Sized {
    #[inline(always)]
    fn __filter(self) -> Self {
        self
    }

    #[inline(always)]
    fn __filter_result(self) -> Self {
        self
    }
}

impl<R> Settle for Unsettled<R> {}
