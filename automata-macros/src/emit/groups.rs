//! The struct that `captures` returns, with a field for each named group.

use automata_core::lower::Presence;
use automata_program::Groups;
use proc_macro2::{Ident, Span, TokenStream};
use quote::quote;

use super::data::number;
use crate::tokens::is_identifier;

/// The function `with_fields`, and the types that it needs.
pub(super) fn items(groups: &Groups<'_>, presence: &[Presence]) -> TokenStream {
    let (registers, fields) = (number(groups.registers), fields(groups.layouts.names, presence));
    quote! {
        pub type Registers = [usize; #registers];
        pub type Bare<'h> = rt::Captures<'h, Haystack, Registers>;
        #fields
    }
}

/// The identifier for a group's name, raw if that is a keyword in any edition; `None` if it cannot be one.
pub(crate) fn field_name(name: &str, span: Span) -> Option<Ident> {
    let is_reserved = matches!(name, "_" | "self" | "Self" | "super" | "crate" | "__groups");
    (is_identifier(name) && !is_reserved).then(|| Ident::new_raw(name, span))
}

fn fields(groups: &[Option<&str>], presence: &[Presence]) -> TokenStream {
    let (mut names, mut declarations, mut values) = (Vec::new(), Vec::new(), Vec::new());
    for (index, (group, presence)) in groups.iter().zip(presence).enumerate() {
        // A name that is given twice means its last group. The compiler normalises identifiers, which can make two names one.
        let name = group
            .filter(|_| !groups[index + 1..].contains(group))
            .and_then(|name| field_name(name, Span::call_site()))
            .filter(|name| !names.contains(name));
        let (Some(name), index) = (name, number(index)) else { continue };
        let (kind, getter) = match presence {
            Presence::Always => (quote!(&'h Haystack), quote!(field)),
            Presence::Sometimes => (quote!(rt::Option<&'h Haystack>), quote!(optional_field)),
        };
        declarations.push(quote!(pub #name: #kind));
        values.push(quote!(#name: rt::#getter(&bare, #index)));
        names.push(name);
    }
    if names.is_empty() {
        return quote! {
            pub type Captures<'h> = Bare<'h>;
            pub use ::core::convert::identity as with_fields;
        };
    }
    quote! {
        #[derive(::core::clone::Clone)]
        pub struct Captures<'h> { #(#declarations,)* __groups: Bare<'h> }

        #[inline]
        pub fn with_fields(bare: Bare<'_>) -> Captures<'_> {
            Captures { #(#values,)* __groups: bare }
        }

        impl<'h> ::core::ops::Deref for Captures<'h> {
            type Target = rt::Captures<'h, Haystack>;
            #[inline]
            fn deref(&self) -> &Self::Target { &self.__groups }
        }

        impl ::core::fmt::Debug for Captures<'_> {
            #[inline]
            fn fmt(&self, formatter: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result {
                ::core::fmt::Debug::fmt(&self.__groups, formatter)
            }
        }
    }
}
