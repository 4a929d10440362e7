//! A mistake in a call, and the `compile_error!` that reports it.

use proc_macro2::{Literal, Span, TokenStream};
use quote::quote_spanned;

pub(crate) type Result<T> = std::result::Result<T, Error>;

/// One mistake or several.
#[derive(Clone, Debug)]
pub(crate) struct Error(Vec<Message>);

#[derive(Clone, Debug)]
struct Message {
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
        Self(vec![Message { first, last, text }])
    }

    #[allow(dead_code)]
    pub(crate) fn combine(&mut self, mut other: Self) {
        self.0.append(&mut other.0);
    }

    pub(crate) fn to_compile_error(&self) -> TokenStream {
        let mut tokens = TokenStream::new();
        for Message { first, last, text } in &self.0 {
            let mut text = Literal::string(text);
            text.set_span(*last);
            tokens.extend(quote_spanned!(*first=> ::core::compile_error!));
            tokens.extend(quote_spanned!(*last=> { #text }));
        }
        tokens
    }
}
