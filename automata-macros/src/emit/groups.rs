//! The machine behind `captures`, and the struct with a field for each named group.

use automata_core::lower::Presence;
use automata_program::Groups;
use proc_macro2::{Ident, Span, TokenStream};
use quote::quote;

use super::data::number;
use super::print::Printer;

/// The constant `GROUPS`, the function `with_fields`, and the types that those need.
pub(super) fn items(
    groups: &Groups<'_>,
    presence: &[Presence],
    printer: &mut Printer,
) -> TokenStream {
    let (registers, fields) = (number(groups.registers), fields(groups.layouts.names, presence));
    let groups = printer.value(&groups);
    quote! {
        pub const GROUPS: &rt::Groups = #groups;
        pub type Registers = [usize; #registers];
        pub type Bare<'h> = rt::Captures<'h, Haystack, Registers>;
        #fields
    }
}

/// The field for a group's name, raw if that is a keyword in any edition; `None` if it cannot be one.
fn field(name: &str) -> Option<Ident> {
    if matches!(name, "_" | "self" | "Self" | "super" | "crate" | "__groups") {
        return None;
    }
    let is_identifier = name.chars().enumerate().all(|(index, c)| {
        c == '_'
            || if index == 0 {
                unicode_ident::is_xid_start(c)
            } else {
                unicode_ident::is_xid_continue(c)
            }
    });
    is_identifier.then(|| Ident::new_raw(name, Span::call_site()))
}

fn fields(groups: &[Option<&str>], presence: &[Presence]) -> TokenStream {
    let (mut names, mut declarations, mut values) = (Vec::new(), Vec::new(), Vec::new());
    for (index, (group, presence)) in groups.iter().zip(presence).enumerate() {
        // The compiler normalises identifiers, which can make two names one.
        let name = group.and_then(field).filter(|name| !names.contains(name));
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
