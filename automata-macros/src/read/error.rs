//! A mistake in a call, and the `compile_error!` or the warning that reports it.

use proc_macro2::{Literal, Span, TokenStream};
use quote::quote_spanned;

pub(crate) type Result<T> = std::result::Result<T, Error>;

#[derive(Clone, Debug)]
pub(crate) struct Error {
    first: Span,
    last: Span,
    text: String,
}

impl Error {
    pub(crate) fn new(span: Span, message: impl Into<String>) -> Self {
        Self::between(span, span, message.into())
    }

    /// An error that underlines everything from `first` to `last`.
    pub(crate) fn between(first: Span, last: Span, text: String) -> Self {
        Self { first, last, text }
    }

    pub(crate) fn to_compile_error(&self) -> TokenStream {
        let mut text = Literal::string(&self.text);
        text.set_span(self.last);
        let mut tokens = quote_spanned!(self.first=> ::core::compile_error!);
        tokens.extend(quote_spanned!(self.last=> { #text }));
        tokens
    }

    /// A macro can give a warning on stable Rust only by using an item that is deprecated.
    pub(crate) fn to_warning(&self) -> TokenStream {
        let text = &self.text;
        quote_spanned! {self.first=>
            const _: () = {
                #[deprecated(note = #text)]
                const AMBIGUOUS_PATTERN: () = ();
                AMBIGUOUS_PATTERN
            };
        }
    }
}
