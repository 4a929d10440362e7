//! Patterns with fields in; out, their machines, and the code that makes a value of their groups.

use automata_core::lower::fields::{Numbers, Reach, choice};
use automata_core::lower::{Arena, Input, Methods, Options, Plan};
use proc_macro2::{Ident, Literal, Span, TokenStream};
use quote::{quote, quote_spanned};
use syn::Result;

use super::bind::{Bound, BoundField};
use super::code;
use super::read::Conversion;
use crate::emit::data::{haystack, number};
use crate::emit::{Matcher, definition};
use crate::tokens::start;

/// A module with this name for the union of the `arms`. For whole inputs it has the function `read`, which gives the
/// groups, and otherwise the matcher `Pattern`.
pub(crate) fn machines(
    (runtime, module): (&TokenStream, &Ident),
    arms: &[&Bound],
    reach: Reach,
    (input, options): (Input, Options),
) -> Result<TokenStream> {
    let pattern = choice(&arms.iter().map(|arm| arm.arm()).collect::<Vec<_>>(), reach);
    let (pattern, arena) =
        (pattern.map_err(|(arm, error)| arms[arm].resolved.report(error))?, Arena::new());
    let plan =
        Plan::for_regex(&arena, &pattern, input, options).map_err(|error| match arms.first() {
            Some(first) => first.resolved.report(error),
            None => syn::Error::new(module.span(), error),
        })?;
    let (groups, classes) = (plan.program.groups, plan.program.classes);
    let code = groups.filter(|_| reach == Reach::Whole).and_then(|groups| {
        Some((
            number(groups.layouts.names.len() - 1),
            code::spans(groups, classes, options.codegen)?,
        ))
    });
    let haystack = haystack(input);
    let matcher = (code.is_none() || classes.wide.is_some()).then(|| {
        let matcher = Matcher { text: String::new(), plan, states: None, is_hidden: false };
        let items = definition::items(&matcher, Methods::All);
        quote!(pub type Pattern = rt::Pattern<tables::Definition>; mod tables { use super::rt; #items })
    });
    let read = match code {
        Some((count, code)) => {
            let classes = matcher.is_some().then(|| {
                quote!(
                    const CLASSES: &rt::Classes<'_> = <Pattern as rt::Compiled>::CLASSES;
                )
            });
            quote!(#classes rt::fields::by_code::<_, #count>(haystack, #[inline(always)] |input| { #code }))
        }
        None => quote!(rt::whole::<Pattern>(haystack)),
    };
    let read = (reach == Reach::Whole).then(|| {
        quote! {
            #[inline(always)]
            pub fn read(haystack: &#haystack) -> rt::Result<impl rt::fields::Groups<'_, #haystack>, rt::ParseError> { #read }
        }
    });
    // The path was written for the caller's module, whose names the machines must not see.
    let path = match runtime.clone().into_iter().next().map(|first| first.to_string()).as_deref() {
        Some(":" | "crate" | "$crate") => quote!(use #runtime),
        Some("super") => quote!(use super::#runtime),
        _ => quote!(#[allow(unused_imports, clippy::wildcard_imports)] use super::*; use #runtime),
    };
    Ok(quote! {
        mod #module {
            #path::__private as rt;
            pub mod machine { use super::rt; #matcher #read }
        }
    })
}

/// What the conversions refer to.
pub(crate) struct Names<'a> {
    pub(crate) rt: &'a TokenStream,
    /// A reference to the captures.
    pub(crate) groups: Ident,
    /// Writes a field's type as the `impl` knows it.
    pub(crate) resolve: &'a dyn Fn(&TokenStream) -> TokenStream,
}

impl Names<'_> {
    /// A block that gives a `Result` with the value of the arm that has matched. Each arm has the path of its constructor.
    /// The groups are numbered as [`choice`] has them.
    pub(crate) fn value(&self, arms: &[(&TokenStream, &Bound)]) -> TokenStream {
        let (Self { rt, groups, .. }, mut branches, mut next) = (self, TokenStream::new(), 1);
        for (index, (path, bound)) in arms.iter().enumerate() {
            let fields = bound
                .fields
                .iter()
                .enumerate()
                .map(|(offset, field)| self.field(field, next + offset));
            let value = quote!({ #rt::Ok(#path { #(#fields),* }) });
            let mark = number(next + bound.fields.len());
            branches.extend(if index + 1 < arms.len() {
                quote!(if #rt::fields::Groups::group(#groups, #mark).is_some() #value else)
            } else {
                value
            });
            next += bound.fields.len() + 1;
        }
        quote!({
            #[allow(unused_imports)]
            use #rt::fields::{ByDisplay as _, Directly as _, Otherwise as _, Wordless as _};
            let _ = #groups;
            #branches
        })
    }

    fn field(
        &self,
        BoundField { field, radix, numbers, .. }: &BoundField,
        group: usize,
    ) -> TokenStream {
        let (Self { rt, groups, .. }, group) = (self, number(group));
        let [found, refusal] =
            ["__found", "__refusal"].map(|name| Ident::new(name, Span::mixed_site()));
        let (member, name, kind) = (&field.member, field.name(), (self.resolve)(&field.kind));
        let (bits, may_be_negative) = match *numbers {
            Numbers::All { bits, may_be_negative } => (bits, may_be_negative),
            Numbers::None | Numbers::Some => (u128::BITS + 1, true),
        };
        let (radix, bits) = (Literal::u8_unsuffixed(*radix), Literal::u32_unsuffixed(bits));
        let digits = quote!(#rt::fields::Digits { radix: #radix, bits: #bits, may_be_negative: #may_be_negative });
        let new = quote!(#rt::fields::Field::<_, #kind>::new(#found, #name));
        let at = |tokens| Span::call_site().located_at(start(tokens));
        let value = match &field.conversion {
            Conversion::Plain => quote_spanned!(at(&field.kind)=> (&&&#new).__convert(#digits)?),
            Conversion::Radix(_) => quote_spanned!(at(&field.kind)=> #new.in_radix(#digits)?),
            Conversion::With(function) => {
                quote_spanned!(at(function)=> #new.with(#function).map_err(|#refusal| #refusal.__error())?)
            }
        };
        match field.is_optional {
            true => {
                quote!(#member: match #rt::fields::Groups::group(#groups, #group) { #rt::Some(#found) => #rt::Some(#value), #rt::None => #rt::None })
            }
            false => {
                quote!(#member: { let #found = #rt::fields::Groups::sure(#groups, #group); #value })
            }
        }
    }
}
