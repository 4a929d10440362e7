//! What stands before the name of an item: its attributes and its visibility.

use proc_macro2::{Delimiter, Group, Ident, Punct, Spacing, Span, TokenStream};
use quote::{ToTokens, quote};

use super::cursor::Cursor;
use super::error::Result;

/// `#[...]`, which is also how a doc comment arrives.
#[derive(Clone)]
pub(crate) struct Attribute {
    pub(crate) hash: Span,
    pub(crate) brackets: Group,
}

impl Attribute {
    /// Reads as many as there are.
    pub(crate) fn all(input: &mut Cursor) -> Result<Vec<Self>> {
        let mut attributes = Vec::new();
        loop {
            let hash = input.span();
            if !input.eat("#") {
                return Ok(attributes);
            }
            let Some(brackets) = input.group(Delimiter::Bracket) else {
                return Err(input.error("expected square brackets"));
            };
            attributes.push(Self { hash, brackets });
        }
    }

    /// What follows the attribute's path, if that is `name` alone.
    pub(crate) fn after(&self, name: &str) -> Option<Cursor> {
        let mut inside = Cursor::inside(&self.brackets);
        (inside.eat(name) && !inside.sees("::")).then_some(inside)
    }

    /// The part of the attribute that can remove its item: a `cfg`, alone or within `cfg_attr`.
    pub(crate) fn condition(&self) -> Option<TokenStream> {
        let condition = condition(Cursor::inside(&self.brackets))?;
        Some(quote!(#[#condition]))
    }
}

fn condition(mut attribute: Cursor) -> Option<TokenStream> {
    if attribute.eat("cfg") {
        let predicate = attribute.group(Delimiter::Parenthesis)?;
        return Some(quote!(cfg #predicate));
    }
    if !attribute.eat("cfg_attr") {
        return None;
    }
    let mut list = Cursor::inside(&attribute.group(Delimiter::Parenthesis)?);
    let (predicate, mut kept) = (list.until(","), TokenStream::new());
    while !list.is_empty() {
        if let Some(inner) = condition(Cursor::new(list.until(","))) {
            kept.extend(quote!(, #inner));
        }
    }
    (!kept.is_empty()).then(|| quote!(cfg_attr(#predicate #kept)))
}

impl ToTokens for Attribute {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        let mut hash = Punct::new('#', Spacing::Alone);
        hash.set_span(self.hash);
        hash.to_tokens(tokens);
        self.brackets.to_tokens(tokens);
    }
}

/// Reads `pub`, `pub(...)` or nothing. It must not stand before the type of a tuple's field.
pub(crate) fn visibility(input: &mut Cursor) -> TokenStream {
    let span = input.span();
    if !input.eat("pub") {
        return TokenStream::new();
    }
    let (word, scope) = (Ident::new("pub", span), input.group(Delimiter::Parenthesis));
    quote!(#word #scope)
}

/// Whether `name` is spelt as an identifier or a keyword is.
pub(crate) fn is_identifier(name: &str) -> bool {
    let mut symbols = name.chars();
    symbols.next().is_some_and(|first| first == '_' || unicode_ident::is_xid_start(first))
        && symbols.all(unicode_ident::is_xid_continue)
}
