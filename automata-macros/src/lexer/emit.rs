//! An enum's definition and plan in; out, what the run time asks of it, and its `lexer` function.

use automata_core::lower::lexer::{Dialect, Lexer};
use proc_macro2::{Ident, Span, TokenStream};
use quote::{quote, quote_spanned};
use syn::DeriveInput;

use super::actions::Names;
use super::code;
use super::header::Header;
use super::input::Definition;
use crate::emit::data;
use crate::emit::print::Printer;
use crate::tokens::start;

pub(super) fn implement(
    item: &DeriveInput,
    definition: &Definition,
    plan: &Lexer<'_>,
) -> TokenStream {
    let header = Header::new(item, &definition.generics, definition.dialect);
    let (Header { parameters, source, this, clause, .. }, runtime) = (&header, &definition.runtime);
    let (rt, is_own) = (quote!(#runtime::__private), definition.dialect == Dialect::Own);
    let [lexer, action] = ["__lexer", "__action"].map(|name| Ident::new(name, Span::mixed_site()));

    let haystack = data::haystack(definition.input);
    let extras = definition.extras.as_ref().map_or(quote!(()), |extras| header.resolve(extras));
    let error = match &definition.error {
        Some(error) => header.resolve(error),
        None if is_own => quote!(#rt::LexError),
        None => quote!(()),
    };
    let names = Names { rt, lexer, error };
    let Names { rt, lexer, error } = &names;
    let make_error = match &definition.error_callback {
        Some(callback) => {
            let call = names.call(callback);
            quote_spanned!(Span::mixed_site()=> ::core::convert::Into::into(#call))
        }
        None if is_own && definition.error.is_none() => quote!(#rt::LexError::new(#lexer.span())),
        None => {
            let span = Span::mixed_site().located_at(start(error));
            let default = quote_spanned!(span=> <#error as ::core::default::Default>);
            quote!(#default::default())
        }
    };
    let act = names.act(&action, &definition.rules, &header);

    let program = program(&header, rt, plan);
    let inherent = is_own.then(|| inherent(item, &header, rt, &haystack, &extras));
    // logos lets a callback call `lexer` without importing the trait.
    let import = (!is_own).then(|| quote!(Token as _));
    quote! {
        #program #inherent

        #[automatically_derived]
        impl<#parameters> #rt::Token<#source> for #this #clause {
            type Source = #haystack;
            type Error = #error;
            type Extras = #extras;

            #[inline(always)]
            fn __act(
                #lexer: &mut #rt::Lexer<#source, Self>,
                #action: #rt::usize,
            ) -> #rt::Outcome<Self, #error> {
                use #rt::{Settle as _, #import};
                #act
            }

            #[inline]
            fn __error(#lexer: &mut #rt::Lexer<#source, Self>) -> #error { #make_error }
        }
    }
}

/// The functions that need no trait in scope.
fn inherent(
    item: &DeriveInput,
    Header { parameters, source, this, clause, .. }: &Header,
    rt: &TokenStream,
    haystack: &TokenStream,
    extras: &TokenStream,
) -> TokenStream {
    let (visibility, lexer) = (&item.vis, quote!(#rt::Lexer<#source, Self>));
    let with_default =
        quote_spanned!(Span::mixed_site()=> where for<'__any> #extras: ::core::default::Default);
    quote! {
        const _: () = {
            use #rt::parameters::*;

            impl<#parameters> #this #clause {
                /// The tokens of `source`.
                #[inline]
                #[must_use]
                #visibility fn lexer(source: &#source #haystack) -> #lexer #with_default {
                    #rt::Lexer::new(source)
                }

                /// The tokens of `source`, with these `extras` for the callbacks.
                #[inline]
                #[must_use]
                #visibility fn lexer_with_extras(source: &#source #haystack, extras: #extras) -> #lexer {
                    #rt::Lexer::with_extras(source, extras)
                }

                /// The tokens of `chunk` that no further input could change.
                #[inline]
                #[must_use]
                #visibility fn lexer_partial(chunk: &#source #haystack) -> #lexer #with_default {
                    #rt::Lexer::new_partial(chunk)
                }
            }
        };
    }
}

/// The machine. It is implemented for a type of its own, so that its names hide none that the enum's
/// header or its callbacks use.
fn program(header: &Header, rt: &TokenStream, plan: &Lexer<'_>) -> TokenStream {
    let (Header { parameters, this, clause, .. }, mut printer) = (header, Printer::default());
    let (rules, memo) = (printer.value(&plan.rules), data::memo(plan.rules.memo));
    let (items, functions) = plan.code.as_ref().map(code::functions).unwrap_or_default();
    let (tables, gives_up) = (printer.items, plan.code.as_ref().is_none_or(|code| code.gives_up));
    let machine = quote!(<__Machine as #rt::LexerProgram>);
    quote! {
        const _: () = {
            pub struct __Machine;

            const _: () = {
                use #rt::{self as rt, bool, u8, usize};
                #tables #items

                #[automatically_derived]
                impl rt::LexerProgram for __Machine {
                    type Memo = #memo;
                    const RULES: &'static rt::Rules<'static> = &#rules;
                    const GIVES_UP: bool = #gives_up;
                    #functions
                }
            };

            #[automatically_derived]
            impl<#parameters> #rt::LexerProgram for #this #clause {
                type Memo = #machine::Memo;
                const RULES: &'static #rt::Rules<'static> = #machine::RULES;
                const GIVES_UP: #rt::bool = #machine::GIVES_UP;

                #[inline(always)]
                fn __pass_blanks(__input: &[#rt::u8], __at: #rt::usize) -> #rt::usize {
                    #machine::__pass_blanks(__input, __at)
                }

                #[inline(always)]
                fn __scan(__input: &[#rt::u8], __at: #rt::usize) -> #rt::Scanned {
                    #machine::__scan(__input, __at)
                }
            }
        };
    }
}
