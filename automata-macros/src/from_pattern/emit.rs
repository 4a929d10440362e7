//! A type and its bound patterns in; out, the trait, the type's own functions, and `FromStr`.

use automata_core::lower::Input;
use proc_macro2::{Ident, Span, TokenStream, TokenTree};
use quote::quote;
use syn::{DeriveInput, GenericParam, Lifetime, LifetimeParam, parse_quote};

use super::input::Definition;
use crate::emit::data;
use crate::fields::{Bound, Names};

/// With nothing `bound`, it only stands in. The `items` hold the machines.
pub(super) fn implement(
    item: &DeriveInput,
    definition: &Definition,
    bound: &[Bound],
    items: &TokenStream,
) -> TokenStream {
    let (name, visibility, runtime) = (&item.ident, &item.vis, &definition.runtime);
    let (rt, haystack) = (quote!(#runtime::__private), data::haystack(definition.input));
    let [input, groups] = ["__input", "__groups"].map(|name| Ident::new(name, Span::mixed_site()));

    let mut generics = item.generics.clone();
    let is_parameter =
        |word: &Ident| item.generics.type_params().any(|parameter| parameter.ident == *word);
    for kind in definition
        .arms
        .iter()
        .flat_map(|arm| arm.fields.plain_types())
        .filter(|kind| mentions(kind, &is_parameter))
    {
        generics.make_where_clause().predicates.push(parse_quote!(#kind: ::core::str::FromStr));
    }
    // The input outlives every lifetime of the type.
    let source = Lifetime::new("'__h", Span::call_site());
    let mut parameter = LifetimeParam::new(source.clone());
    parameter.bounds.extend(generics.lifetimes().map(|each| each.lifetime.clone()));
    let mut with_source = generics.clone();
    with_source.params.insert(0, GenericParam::Lifetime(parameter.clone()));
    let ((parameters, arguments, clause), with_source) =
        (generics.split_for_impl(), with_source.split_for_impl().0);

    let arms: Vec<_> = definition.arms.iter().map(|arm| &arm.path).zip(bound).collect();
    let value = match arms.is_empty() {
        true => quote!({ let _ = #groups; ::core::unreachable!() }),
        false => {
            Names { rt: &rt, groups: groups.clone(), resolve: &TokenStream::clone }.value(&arms)
        }
    };
    let result = quote!(#rt::Result<Self, #rt::ParseError>);
    let as_haystack = (definition.input == Input::Bytes).then(|| quote!(.as_bytes()));
    let from_str = generics.lifetimes().next().is_none().then(|| {
        quote! {
            #[automatically_derived]
            impl #parameters ::core::str::FromStr for #name #arguments #clause {
                type Err = #rt::ParseError;
                #[inline]
                fn from_str(#input: &#rt::str) -> #result { Self::parse(#input #as_haystack) }
            }
        }
    });
    quote! {
        const _: () = {
            #items

            #[automatically_derived]
            impl #with_source #rt::FromPattern<#source> for #name #arguments #clause {
                type Haystack = #haystack;
                type __Search = __search::machine::Pattern;

                #[inline]
                fn parse(#input: &#source #haystack) -> #result {
                    Self::__from_groups(&__whole::machine::read(#input)?)
                }

                #[inline(always)]
                fn __from_groups(#groups: &impl #rt::fields::Groups<#source, #haystack>) -> #result #value
            }

            #[allow(dead_code)]
            impl #parameters #name #arguments #clause {
                /// Parses the whole input.
                ///
                /// # Errors
                /// If the input does not match, or a group does not convert to its field.
                #[inline]
                #visibility fn parse<#parameter>(#input: &#source #haystack) -> #result {
                    <Self as #rt::FromPattern<#source>>::parse(#input)
                }

                /// Parses each match in the input, from left to right.
                #[inline]
                #visibility fn parse_iter<#parameter>(#input: &#source #haystack) -> #rt::ParseIter<#source, Self> {
                    <Self as #rt::FromPattern<#source>>::parse_iter(#input)
                }
            }

            #from_str
        };
    }
}

fn mentions(tokens: &TokenStream, is_wanted: &dyn Fn(&Ident) -> bool) -> bool {
    tokens.clone().into_iter().any(|tree| match tree {
        TokenTree::Ident(word) => is_wanted(&word),
        TokenTree::Group(group) => mentions(&group.stream(), is_wanted),
        _ => false,
    })
}
