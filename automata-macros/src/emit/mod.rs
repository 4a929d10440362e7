//! A plan in, tokens out: a unit struct, and a private module of constants that describe its machines.
//!
//! The module sees none of the caller's names, and calls the run time `rt`.

pub(crate) mod data;
mod docs;
pub(crate) mod erased;
mod groups;
pub(crate) mod print;
mod step;
mod whole;

use automata_core::lower::{Arena, Input, Options, Plan};
use automata_core::{Dfa, Error};
use automata_program::Code;
use proc_macro2::{Ident, Span, TokenStream};
use quote::quote;

use crate::input::Header;
use data::number;
pub(crate) use groups::field_name;
use print::{Printer, Storage};

pub(crate) struct Matcher<'a> {
    /// What `as_str` returns.
    pub(crate) text: String,
    pub(crate) plan: Plan<'a>,
    /// What `states` returns, where there is such a method.
    pub(crate) states: Option<usize>,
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
        })
    }
}

/// The item or the expression that `header` asks for, with `error` beside it.
pub(crate) fn declare(header: &Header, matcher: &Matcher<'_>, error: TokenStream) -> TokenStream {
    let docs = docs::lines(&matcher.text, &matcher.plan);
    unit_struct(header, &docs, &error, |name| implement(header, name, matcher))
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

/// The items that [`searchable`] names, and `WHOLE` and `CLASSES`.
fn searches(plan: &Plan<'_>, printer: &mut Printer) -> TokenStream {
    let (program, haystack) = (&plan.program, data::haystack(plan.input));
    if program.search.code == Code::Shared {
        printer.storage = Storage::Static;
    }
    let whole = whole::items(plan, printer);
    let (classes, search) = (printer.value(&program.classes), printer.value(&program.search));
    let groups = program.groups.map(|groups| printer.value(&groups)).into_iter();
    let short = printer.value(&plan.program.short);
    quote! {
        pub type Haystack = #haystack;
        #whole
        pub const CLASSES: &rt::Classes = #classes;
        pub const SEARCH: &rt::Search = #search;
        pub const SHORT: rt::Option<rt::Short> = #short;
        #(pub const GROUPS: &rt::Groups = #groups;)*
    }
}

fn searchable(
    rt: &TokenStream,
    module: &TokenStream,
    name: &TokenStream,
    Matcher { text, plan, .. }: &Matcher<'_>,
) -> TokenStream {
    let groups = plan.program.groups.is_some();
    let groups =
        groups.then(|| quote!(const GROUPS: &'static #rt::Groups<'static> = #module::GROUPS;));
    quote! {
        impl #rt::Searchable for #name {
            type Haystack = #module::Haystack;
            const PATTERN: &'static #rt::str = #text;
            const SEARCH: &'static #rt::Search<'static> = #module::SEARCH;
            const SHORT: #rt::Option<#rt::Short<'static>> = #module::SHORT;
            #groups
            #[inline]
            fn decide(input: &[#rt::u8]) -> #rt::bool { #module::accepts(input) }
        }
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
    let rt = quote!(#runtime::__private);
    let engine = if plan.is_past_limit { quote!(Nfa) } else { quote!(Dfa) };
    let (program, mut printer) = (&plan.program, Printer::default());
    let searches = searches(plan, &mut printer);
    let searchable = searchable(&rt, &quote!(__machine), &quote!(#name), matcher);
    let debug = debug(&rt, name, &quote!(&[self.as_str()]));
    let (ends, memo) = (printer.value(&program.ends), data::memo(program.search.memo));
    let groups = program.groups.map(|groups| groups::items(groups, &plan.presence));
    let tables = printer.items;
    let [stream, scanner] =
        [program.whole.stream_bytes(program.classes), program.ends.scanner_bytes()].map(number);
    let states = matcher.states.map(number).into_iter();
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
    let capturing = groups.as_ref().map(|_| {
        quote! {
            impl #rt::Capturing for #name {
                type Registers = __machine::Registers;
                type Captures<'h> = __machine::Captures<'h>;
                #[inline]
                fn with_fields(input: __machine::Bare<'_>) -> __machine::Captures<'_> {
                    __machine::with_fields(input)
                }
            }
        }
    });
    quote! {
        const _: () = {
            use #rt::parameters::*;

            mod __machine {
                use #rt as rt;
                #searches
                pub const ENDS: rt::Ends = #ends;
                pub type Memo = #memo;
                #groups
                #tables
            }

            impl #name {
                /// Whether `accepts` runs a DFA, or the fallback.
                pub const ENGINE: #rt::Engine = #rt::Engine::#engine;
                /// Whether `accepts` runs a DFA, or the fallback.
                #[must_use]
                pub const fn engine(&self) -> #rt::Engine { Self::ENGINE }
                /// The most bytes of stack that one call of a method takes.
                pub const STACK_BYTES: #rt::usize = #rt::stack_bytes(
                    __machine::SEARCH, <Self as #rt::Searchable>::GROUPS, &__machine::WHOLE);
                /// Whether the whole input is in the language.
                #[inline]
                #[must_use]
                pub const fn accepts(&self, input: &#rt::str) -> #rt::bool {
                    __machine::accepts(input.as_bytes())
                }
                /// Whether the whole input is in the language.
                #[inline]
                #[must_use]
                pub const fn accepts_bytes(&self, input: &[#rt::u8]) -> #rt::bool {
                    __machine::accepts(input)
                }
                /// The pattern.
                #[must_use]
                pub const fn as_str(&self) -> &'static #rt::str { <Self as #rt::Searchable>::PATTERN }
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
                pub fn find_iter<'h>(&self, haystack: &'h __machine::Haystack) -> #rt::Matches<'h, Self> {
                    #rt::language().find_iter(haystack)
                }
            }

            #searchable

            impl #rt::Compiled for #name {
                type Memo = __machine::Memo;
                type StreamMemory = [#rt::u8; #stream];
                type ScannerMemory = [#rt::u8; #scanner];
                const CLASSES: &'static #rt::Classes<'static> = __machine::CLASSES;
                const WHOLE: #rt::Whole<'static> = __machine::WHOLE;
                const ENDS: #rt::Ends<'static> = __machine::ENDS;
            }

            #capturing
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
