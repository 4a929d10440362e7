//! An enum's definition and plan in; out, its `lexer` function and what the run time asks of it.

use automata_core::lower::lexer::Lexer;
use proc_macro2::{Ident, Span, TokenStream};
use quote::{quote, quote_spanned};

use super::code;
use super::header::Header;
use super::input::Definition;
use super::rule::{Product, Rule, is_closure};
use crate::emit::data;
use crate::emit::print::Printer;
use crate::read::{Cursor, Enum};

/// What the parts of one implementation share.
struct Names {
    rt: TokenStream,
    /// Hygienic, so that it hides no name that a callback uses.
    lexer: Ident,
}

pub(super) fn implement(item: &Enum, definition: &Definition, plan: &Lexer<'_>) -> TokenStream {
    let (visibility, runtime) = (&item.visibility, &definition.runtime);
    let names =
        Names { rt: quote!(#runtime::__private), lexer: Ident::new("__lexer", Span::mixed_site()) };
    let (Names { rt, lexer }, rule) = (&names, Ident::new("__rule", Span::mixed_site()));

    let header = Header::new(item, &definition.generics);
    let Header { parameters, source: s, this, clause, .. } = &header;

    let extras = definition.extras.as_ref().map_or(quote!(()), |extras| header.resolve(extras));
    let error = definition.error.as_ref().map(|error| header.resolve(error));
    let (error, make_error) = match (&error, &definition.error_callback) {
        (None, _) => (quote!(#rt::LexError), quote!(#rt::LexError::new(#lexer.span()))),
        (Some(error), Some(callback)) => {
            let call = names.call(callback);
            (quote!(#error), quote!(::core::convert::Into::into(#call)))
        }
        (Some(error), None) => {
            let default = quote_spanned!(Cursor::new(error.clone()).span()=> <#error as ::core::default::Default>);
            (quote!(#error), quote!(#default::default()))
        }
    };
    let arms = names.arms(&rule, &definition.rules);

    let (haystack, program) = (data::haystack(definition.input), program(&header, rt, plan));
    let (unused, dependencies) = (definition.parts.check_unused(), definition.dependencies.items());
    quote! {
        #unused #dependencies #program
        const _: () = {
        // A parameter may shadow a function, but not a constant of the caller's.
        fn source() {} fn extras() {}
        impl<#parameters> #this #clause {
            /// The tokens of `source`.
            #[inline]
            #[must_use]
            #visibility fn lexer(source: &#s #haystack) -> #rt::Lexer<#s, Self>
            where
                for<'__any> #extras: ::core::default::Default,
            {
                #rt::Lexer::new(source)
            }

            /// The tokens of `source`, with these `extras` for the callbacks.
            #[inline]
            #[must_use]
            #visibility fn lexer_with_extras(
                source: &#s #haystack,
                extras: #extras,
            ) -> #rt::Lexer<#s, Self> {
                #rt::Lexer::with_extras(source, extras)
            }
        }
        };

        #[automatically_derived]
        impl<#parameters> #rt::Token<#s> for #this #clause {
            type Source = #haystack;
            type Error = #error;
            type Extras = #extras;

            #[inline(always)]
            fn __item(
                #lexer: &mut #rt::Lexer<#s, Self>,
                #rule: #rt::usize,
            ) -> #rt::Option<::core::result::Result<Self, #error>> {
                match #rule { #arms }
            }

            #[inline]
            fn __error(#lexer: &mut #rt::Lexer<#s, Self>) -> #error { #make_error }
        }
    }
}

/// The machine. It is apart from the callbacks, so that its names hide none of theirs.
fn program(header: &Header, rt: &TokenStream, plan: &Lexer<'_>) -> TokenStream {
    let Header { parameters, this, clause, .. } = header;
    let mut printer = Printer::default();
    let (rules, memo) = (printer.value(&plan.rules), data::bit_set(plan.rules.memo_bits));
    let tables = printer.items;
    let scan = code::scan(plan.code.as_ref());
    quote! {
        const _: () = {
            use #rt::{self as rt, u8, usize};
            fn input() {} fn at() {} fn byte() {} fn symbol() {}
            static __RULES: rt::Rules = #rules;
            #tables

            #[automatically_derived]
            impl<#parameters> rt::LexerProgram for #this #clause {
                type Memo = #memo;
                const RULES: &'static rt::Rules<'static> = &__RULES;
                #scan
            }
        };
    }
}

impl Names {
    /// The arms that turn the `number` of one of the `rules` into its item.
    ///
    /// Plain variants have a `match` of their own, which the optimiser turns into arithmetic or a table.
    /// Among the other arms they would cost each token a second jump that is hard to predict.
    fn arms(&self, number: &Ident, rules: &[Rule]) -> TokenStream {
        let (Self { rt, lexer }, mut arms, mut plain) = (self, TokenStream::new(), Vec::new());
        for (index, rule) in rules.iter().enumerate() {
            let index = data::number(index);
            let item = match (&rule.product, &rule.callback) {
                (product, Some(callback)) => self.item_by_callback(product, callback),
                (Product::Skip, None) => quote!(#rt::None),
                (Product::Holding(name, field), None) => {
                    let span = Span::call_site().located_at(*field);
                    let slice = quote_spanned!(span=> ::core::convert::From::from(#lexer.slice()));
                    quote!(#rt::Some(#rt::Ok(Self::#name(#slice))))
                }
                (Product::Unit(name), None) => {
                    plain.push((index, name));
                    continue;
                }
            };
            arms.extend(quote!(#index => #item,));
        }
        let Some((_, last)) = plain.pop() else { return quote!(#arms _ => #rt::None) };
        let plain = plain.iter().map(|(index, name)| quote!(#index => Self::#name,));
        quote!(#arms _ => #rt::Some(#rt::Ok(match #number { #(#plain)* _ => Self::#last })))
    }

    fn item_by_callback(&self, product: &Product, callback: &TokenStream) -> TokenStream {
        let Self { rt, lexer } = self;
        let value = Ident::new("__value", Span::mixed_site());
        let (field, wrap) = match product {
            Product::Skip => (quote!(()), quote!(|()| #rt::None)),
            Product::Unit(name) => (quote!(()), quote!(|()| #rt::Some(Self::#name))),
            Product::Holding(name, _) => {
                (quote!(_), quote!(|#value| #rt::Some(Self::#name(#value))))
            }
        };
        let call = self.call(callback);
        quote!(#rt::Returned::<#field, Self>::item(#call, #lexer, #wrap))
    }

    fn call(&self, callback: &TokenStream) -> TokenStream {
        let Self { rt, lexer } = self;
        let span = Span::call_site().located_at(Cursor::new(callback.clone()).span());
        if is_closure(callback) {
            let call = quote!(#rt::call).into_iter().map(|mut token| {
                token.set_span(token.span().located_at(span));
                token
            });
            quote_spanned!(span=> #(#call)*(#lexer, #callback))
        } else {
            quote_spanned!(span=> #callback(#lexer))
        }
    }
}
