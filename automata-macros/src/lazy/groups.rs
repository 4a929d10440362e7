//! The groups of a pattern in; out, the code that hands an array of them to the caller.

use automata_core::lower::Input;
use proc_macro2::{Ident, Span, TokenStream};
use quote::{format_ident, quote};

use crate::emit::data::haystack;
use crate::emit::field_name;

/// The variable that holds the array of the named groups.
pub(super) fn array() -> Ident {
    Ident::new("__groups", Span::mixed_site())
}

/// The indices of the named groups, and statements that take a variable for each from their [`array`].
/// Code that was written at any of the `sites` can see those.
pub(super) fn variables(names: &[Option<String>], sites: [Span; 2]) -> (Vec<usize>, TokenStream) {
    let (mut indices, mut fields) = (Vec::new(), Vec::new());
    for (index, name) in names.iter().enumerate() {
        let name = name.as_deref().filter(|_| !names[index + 1..].contains(name));
        if let Some(field) = name.and_then(|name| field_name(name, Span::call_site())) {
            indices.push(index);
            fields.push(field);
        }
    }
    if fields.is_empty() {
        return (indices, TokenStream::new());
    }
    // The variables are bound by a struct pattern, since one that has a field's name draws no warning for a capital
    // letter.
    let (mut statements, array) = (quote!(struct __Groups<T> { #(#fields: T),* }), array());
    for site in sites {
        let (mut variables, places) = (fields.clone(), 0..fields.len());
        variables.iter_mut().for_each(|variable| variable.set_span(site));
        statements.extend(quote! {
            let __Groups { #(#variables),* } = __Groups { #(#fields: #array[#places]),* };
            let _ = (#(#variables,)*);
        });
    }
    (indices, statements)
}

/// A variable for each of `count` groups, and the type of each.
fn numbered(count: usize) -> (Vec<Ident>, Vec<Ident>) {
    let (mut variables, mut types) = (Vec::new(), Vec::new());
    for index in 0..count {
        variables.push(format_ident!("group{index}"));
        types.push(Ident::new("T", Span::call_site()));
    }
    (variables, types)
}

/// A function from an array of `count` groups to their tuple. One group alone is no tuple.
pub(super) fn tuple(count: usize) -> TokenStream {
    let (groups, types) = numbered(count);
    quote!({
        mod __groups {
            #[inline]
            pub fn tuple<T>([#(#groups),*]: [T; #count]) -> (#(#types),*) { (#(#groups),*) }
        }
        __groups::tuple
    })
}

/// A function that adapts a closure with a parameter for each of `count` groups to take their array.
pub(super) fn spread(count: usize, kind: Input) -> TokenStream {
    let (groups, types) = numbered(count);
    let haystack = haystack(kind);
    quote!({
        mod __groups {
            use ::core::ops::FnMut;
            type T = #haystack;
            #[inline]
            pub fn spread<'h, R>(
                mut replacer: impl FnMut(#(&'h #types),*) -> R,
            ) -> impl FnMut([&'h T; #count]) -> R {
                move |[#(#groups),*]| replacer(#(#groups),*)
            }
        }
        __groups::spread
    })
}
