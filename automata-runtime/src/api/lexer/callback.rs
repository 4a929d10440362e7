//! What a callback returned in, the lexer's item out.

use super::{Lexer, Token};

/// A callback returns this to drop its match.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Skip;

/// A callback that drops every match: `#[regex(r"\s+", automata::lexer::skip)]`.
#[inline]
pub fn skip<'s, T: Token<'s>>(_: &mut Lexer<'s, T>) -> Skip {
    Skip
}

/// A callback returns this to choose whether its match is a token.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Filter<V> {
    /// The variant, with this value.
    Emit(V),
    /// No item.
    Skip,
}

/// As [`Filter`], for a callback that can fail.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum FilterResult<V, E> {
    /// The variant, with this value.
    Emit(V),
    /// No item.
    Skip,
    /// An error item.
    Error(E),
}

/// Calls a closure, whose parameter's type is thus known.
#[inline(always)]
pub fn call<'s, T: Token<'s>, R>(
    lexer: &mut Lexer<'s, T>,
    callback: impl FnOnce(&mut Lexer<'s, T>) -> R,
) -> R {
    callback(lexer)
}

/// `None` skips the match.
type Item<'s, T> = Option<Result<T, <T as Token<'s>>::Error>>;

/// What a callback may return for a variant of `T` that holds a `V`.
#[diagnostic::on_unimplemented(
    message = "this rule's callback cannot return `{Self}`",
    label = "the variant holds `{V}`",
    note = "return that, or an `Option`, `Result` or `Filter` of it; a variant with no field also \
            takes `bool` and `Skip`"
)]
pub trait Returned<'s, V, T: Token<'s>> {
    /// `wrap` makes the variant, or nothing for a skip rule.
    fn item(self, lexer: &mut Lexer<'s, T>, wrap: impl FnOnce(V) -> Option<T>) -> Item<'s, T>;
}

macro_rules! returned {
    ($(impl[$($generics:tt)*] $type:ty => $value:ty,
       |$this:ident, $lexer:pat_param, $wrap:pat_param| $item:expr;)*) => {$(
        impl<'s, T: Token<'s>, $($generics)*> Returned<'s, $value, T> for $type {
            #[inline]
            fn item(
                $this,
                $lexer: &mut Lexer<'s, T>,
                $wrap: impl FnOnce($value) -> Option<T>,
            ) -> Item<'s, T> {
                $item
            }
        }
    )*};
}

returned! {
    impl[V] V => V, |self, _, wrap| wrap(self).map(Ok);
    impl[V] Option<V> => V, |self, lexer, wrap| match self {
        Some(value) => wrap(value).map(Ok),
        None => Some(Err(T::__error(lexer))),
    };
    impl[V, E: Into<T::Error>] Result<V, E> => V, |self, _, wrap| match self {
        Ok(value) => wrap(value).map(Ok),
        Err(error) => Some(Err(error.into())),
    };
    impl[V] Filter<V> => V, |self, _, wrap| match self {
        Filter::Emit(value) => wrap(value).map(Ok),
        Filter::Skip => None,
    };
    impl[V, E: Into<T::Error>] FilterResult<V, E> => V, |self, _, wrap| match self {
        FilterResult::Emit(value) => wrap(value).map(Ok),
        FilterResult::Skip => None,
        FilterResult::Error(error) => Some(Err(error.into())),
    };

    impl[] bool => (), |self, lexer, wrap| Returned::<(), T>::item(self.then_some(()), lexer, wrap);
    impl[] Skip => (), |self, _, _| None;
    impl[E: Into<T::Error>] Result<Skip, E> => (), |self, _, _| self.err().map(|e| Err(e.into()));
    impl[] T => (), |self, _, _| Some(Ok(self));
    impl[E: Into<T::Error>] Result<T, E> => (), |self, _, _| Some(self.map_err(Into::into));
}
