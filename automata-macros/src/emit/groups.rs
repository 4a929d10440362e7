//! The struct that `captures` returns, with a field for each named group.

use automata_core::lower::Presence;
use automata_program::Groups;
use proc_macro2::{Ident, Span, TokenStream};
use quote::quote;

use super::data::number;
use crate::editor::unknown_type;
use crate::tokens::is_identifier;

/// The type for `Definition::Groups`, and the items that it needs.
pub(super) fn items(
    groups: &Groups<'_>,
    presence: &[Presence],
    haystack: &TokenStream,
) -> (TokenStream, TokenStream) {
    let count = number(groups.registers);
    let registers = quote!([usize; #count]);
    match fields(groups.layouts.names, presence, haystack, &registers) {
        Some(items) => (quote!(Captures<'static>), items),
        None => (registers, TokenStream::new()),
    }
}

/// As [`items`], for a pattern that an editor has hidden. Its captures have any field.
pub(super) fn unknown(haystack: &TokenStream) -> (TokenStream, TokenStream) {
    let unknown = unknown_type();
    let items = quote! {
        pub struct Unknown;
        impl rt::Fields<#haystack> for Unknown {
            type Registers = [usize; 0];
            type Captures<'h> = #unknown;
            fn of(_: rt::Captures<'_, #haystack, [usize; 0]>) -> #unknown { loop {} }
        }
    };
    (quote!(Unknown), items)
}

/// The identifier for a group's name, raw if that is a keyword in any edition; `None` if it cannot be one.
pub(crate) fn field_name(name: &str, span: Span) -> Option<Ident> {
    let is_reserved = matches!(name, "_" | "self" | "Self" | "super" | "crate" | "__groups");
    (is_identifier(name) && !is_reserved).then(|| Ident::new_raw(name, span))
}

fn fields(
    groups: &[Option<&str>],
    presence: &[Presence],
    haystack: &TokenStream,
    registers: &TokenStream,
) -> Option<TokenStream> {
    let (mut names, mut declarations, mut values) = (Vec::new(), Vec::new(), Vec::new());
    for (index, (group, presence)) in groups.iter().zip(presence).enumerate() {
        // A name that is given twice means its last group. The compiler normalises identifiers, which can make two names one.
        let name = group
            .filter(|_| !groups[index + 1..].contains(group))
            .and_then(|name| field_name(name, Span::call_site()))
            .filter(|name| !names.contains(name));
        let (Some(name), index) = (name, number(index)) else { continue };
        let (kind, getter) = match presence {
            Presence::Always => (quote!(&'h #haystack), quote!(field)),
            Presence::Sometimes => (quote!(rt::Option<&'h #haystack>), quote!(optional_field)),
        };
        declarations.push(quote!(pub #name: #kind));
        values.push(quote!(#name: rt::#getter(&bare, #index)));
        names.push(name);
    }
    if names.is_empty() {
        return None;
    }
    Some(quote! {
        type Bare<'h> = rt::Captures<'h, #haystack, #registers>;

        #[derive(::core::clone::Clone)]
        pub struct Captures<'h> { #(#declarations,)* __groups: Bare<'h> }

        impl rt::Fields<#haystack> for Captures<'static> {
            type Registers = #registers;
            type Captures<'h> = Captures<'h>;
            #[inline]
            fn of(bare: Bare<'_>) -> Captures<'_> {
                Captures { #(#values,)* __groups: bare }
            }
        }

        impl<'h> ::core::ops::Deref for Captures<'h> {
            type Target = rt::Captures<'h, #haystack>;
            #[inline]
            fn deref(&self) -> &Self::Target { &self.__groups }
        }

        impl ::core::fmt::Debug for Captures<'_> {
            #[inline]
            fn fmt(&self, formatter: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result {
                ::core::fmt::Debug::fmt(&self.__groups, formatter)
            }
        }
    })
}
