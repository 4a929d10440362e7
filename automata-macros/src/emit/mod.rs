//! A plan in, tokens out: a private module that describes its machines, and a type of no size that has the methods.

pub(crate) mod data;
pub(crate) mod definition;
mod docs;
pub(crate) mod erased;
mod groups;
pub(crate) mod print;
mod step;
mod whole;

use automata_core::lower::{Arena, Input, Methods, Options, Plan};
use automata_core::{Dfa, Error};
use proc_macro2::{Ident, Span, TokenStream};
use quote::quote;

use crate::input::Header;
use data::number;
pub(crate) use groups::field_name;

pub(crate) struct Matcher<'a> {
    /// What `as_str` returns.
    pub(crate) text: String,
    pub(crate) plan: Plan<'a>,
    /// What `states` returns, where there is such a method.
    pub(crate) states: Option<usize>,
    /// Whether an editor has hidden the pattern, so that its groups are unknown.
    pub(crate) is_hidden: bool,
}

impl<'a> Matcher<'a> {
    /// The matcher, with the methods of `dfa!`, for the language of a minimal DFA.
    pub(crate) fn for_language(
        arena: &'a Arena,
        text: String,
        dfa: &Dfa,
        input: Input,
        options: Options,
    ) -> Result<Self, Error> {
        Ok(Self {
            text,
            plan: Plan::for_language(arena, dfa, input, options)?,
            states: Some(dfa.live_states()),
            is_hidden: false,
        })
    }
}

/// The item or the expression that `header` asks for, with `error` beside it.
pub(crate) fn declare(header: &Header, matcher: &Matcher<'_>, error: TokenStream) -> TokenStream {
    if header.item.is_none()
        && let Some(value) = value(header, matcher)
    {
        let module = module(header, matcher, &own_type());
        return quote!({ #error #module #value });
    }
    let docs = docs::lines(&matcher.text, &matcher.plan);
    unit_struct(header, &docs, &error, |name| implement(header, name, matcher))
}

/// The name of an expression's module. It shows in rustc's error when someone puts two patterns in one array, and is
/// our only way to tell them what to do.
fn own_type() -> TokenStream {
    quote!(__own_type_use_compat_regex_to_mix_patterns)
}

fn module(
    Header { runtime, .. }: &Header,
    matcher: &Matcher<'_>,
    name: &TokenStream,
) -> TokenStream {
    let items = definition::items(matcher, Methods::All);
    quote!(mod #name { use #runtime::__private as rt; #items })
}

/// A value of the run time's type for expressions, if that has the methods which this matcher needs.
fn value(Header { runtime, .. }: &Header, matcher: &Matcher<'_>) -> Option<TokenStream> {
    let (rt, program) = (quote!(#runtime::__private), &matcher.plan.program);
    let kind = match (program.groups, matcher.states) {
        _ if whole::is_code(&matcher.plan) || program.ends.is_none() => return None,
        (Some(_), None) => quote!(),
        (None, Some(_)) => quote!({ #rt::AS_LANGUAGE }),
        _ => return None,
    };
    let module = own_type();
    Some(quote!(#rt::Pattern::<#module::Definition, #kind>::NEW))
}

/// A unit struct as an item or an expression, with what `implement` gives for its name.
pub(crate) fn unit_struct(
    header: &Header,
    docs: &[String],
    error: &TokenStream,
    implement: impl FnOnce(&Ident) -> TokenStream,
) -> TokenStream {
    let derives = quote! {
        #[derive(::core::clone::Clone, ::core::marker::Copy, ::core::default::Default)]
    };
    let Some(item) = &header.item else {
        let name = Ident::new("Pattern", Span::call_site());
        let body = implement(&name);
        return quote!({ #error #derives struct #name; #body #name });
    };
    let (attributes, visibility, name) = (&item.attributes, &item.visibility, &item.name);
    let conditions = attributes.iter().filter_map(crate::input::condition);
    let (body, written) = (implement(name), name.to_string());
    // An item may keep the name of the `static` that it replaces.
    let allowance = (written.contains('_')
        || written.starts_with(char::is_lowercase)
        || (written.len() > 2 && written == written.to_uppercase()))
    .then(|| quote!(#[allow(non_camel_case_types, clippy::upper_case_acronyms)]));
    quote! {
        #error
        #(#attributes)* #(#[doc = #docs])* #derives #allowance #visibility struct #name;
        #(#conditions)* #body
    }
}

/// `Debug` for a unit struct, given an expression for the slice of its patterns.
pub(crate) fn debug(rt: &TokenStream, name: &Ident, patterns: &TokenStream) -> TokenStream {
    let label = name.to_string();
    quote! {
        impl ::core::fmt::Debug for #name {
            #[inline]
            fn fmt(&self, formatter: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result {
                #rt::debug(#label, #patterns, formatter)
            }
        }
    }
}

fn implement(header: &Header, name: &Ident, matcher: &Matcher<'_>) -> TokenStream {
    let (runtime, plan) = (&header.runtime, &matcher.plan);
    let (rt, program) = (quote!(#runtime::__private), &plan.program);
    let engine = if plan.is_past_limit { quote!(Nfa) } else { quote!(Dfa) };
    let module = module(header, matcher, &quote!(__machine));
    let debug = debug(&rt, name, &quote!(&[self.as_str()]));
    let states = matcher.states.map(number).into_iter();
    let haystack = data::haystack(plan.input);
    let accepts = if whole::is_code(plan) {
        quote!(__machine::accepts)
    } else {
        quote!(#rt::by_table::<__machine::Definition>)
    };
    let (methods, target) = match program.groups {
        Some(_) => (quote!(regex_methods), quote!(Regex)),
        None => (quote!(language), quote!(Language)),
    };
    let scanner_method = if program.ends.is_none() {
        quote! {
            pub const fn scanner<'a>(&'a self) -> #rt::Scanner<Self>
            where &'a Self: #rt::ReportsOnTime { ::core::unreachable!() }
        }
    } else {
        quote!(pub const fn scanner(&self) -> #rt::Scanner<Self> { #rt::Scanner::new() })
    };
    let stream_method = if program.whole.has_stream() {
        quote!(pub const fn stream(&self) -> #rt::Stream<Self> { #rt::Stream::new() })
    } else {
        quote! {
            pub const fn stream<'a>(&'a self) -> #rt::Stream<Self>
            where &'a Self: #rt::FitsAStream { ::core::unreachable!() }
        }
    };
    quote! {
        const _: () = {
            use #rt::parameters::*;

            #module

            impl #rt::Front for #name {
                type Definition = __machine::Definition;
            }

            impl #name {
                /// Whether `accepts` runs a DFA, or the fallback.
                pub const ENGINE: #rt::Engine = #rt::Engine::#engine;
                /// Whether `accepts` runs a DFA, or the fallback.
                #[must_use]
                pub const fn engine(&self) -> #rt::Engine { Self::ENGINE }
                /// The most bytes of stack that one call of a method takes.
                pub const STACK_BYTES: #rt::usize = #rt::stack_bytes::<Self>();
                /// Whether the whole input is in the language.
                #[inline]
                #[must_use]
                pub const fn accepts(&self, input: &#rt::str) -> #rt::bool {
                    #accepts(input.as_bytes())
                }
                /// Whether the whole input is in the language.
                #[inline]
                #[must_use]
                pub const fn accepts_bytes(&self, input: &[#rt::u8]) -> #rt::bool {
                    #accepts(input)
                }
                /// The pattern.
                #[must_use]
                pub const fn as_str(&self) -> &'static #rt::str { <Self as #rt::Compiled>::PATTERN }
                #(
                    /// The states of the minimal DFA, the dead one not counted.
                    #[must_use]
                    pub const fn states(&self) -> #rt::usize { #states }
                )*
                /// Decides an input that comes in chunks.
                #[inline]
                #stream_method
                /// Finds where matches end in an input that comes in chunks.
                #[inline]
                #scanner_method
                // Declared here so that it is chosen over `Matcher::find_iter`, whose iterator is larger.
                /// The matches that do not overlap, from left to right.
                #[inline]
                pub fn find_iter<'h>(&self, haystack: &'h #haystack) -> #rt::Matches<'h, Self> {
                    #rt::language().find_iter(haystack)
                }
            }

            #debug

            impl ::core::ops::Deref for #name {
                type Target = #rt::#target<Self>;
                #[inline]
                fn deref(&self) -> &Self::Target { #rt::#methods() }
            }

            impl ::core::fmt::Display for #name {
                #[inline]
                fn fmt(&self, formatter: &mut ::core::fmt::Formatter<'_>) -> ::core::fmt::Result {
                    formatter.pad(self.as_str())
                }
            }
        };
    }
}
