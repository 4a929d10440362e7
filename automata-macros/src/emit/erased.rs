//! A plan in, a `compat::Regex` in a `static` out.

use automata_core::lower::{Flavor, Input, Step};
use automata_program::{Code, Loop};
use proc_macro2::{TokenStream, TokenTree};
use quote::quote;

use super::print::{Printer, Storage};
use super::{Matcher, searchable, searches};

/// A `&'static compat::Regex`.
pub(crate) fn reference(runtime: &TokenTree, matcher: &Matcher<'_>, flavor: Flavor) -> TokenStream {
    let (plan, text) = (&matcher.plan, &matcher.text);
    let regex = match (flavor, plan.input) {
        (Flavor::Fancy, _) => quote!(FancyRegex),
        (Flavor::Regex, Input::Text) => quote!(TextRegex),
        (Flavor::Regex, Input::Bytes) => quote!(BytesRegex),
    };
    let is_accepts_code = matches!(plan.step, Step::Match(_) | Step::SmallMatch(_))
        || matches!(plan.program.accepts, Loop::EdgeLists(_) | Loop::Grid(_));
    let (items, value) = if plan.program.search.code == Code::Shared && !is_accepts_code {
        // Data alone, which the compiler has little to do with.
        let mut printer = Printer::default();
        printer.storage = Storage::Static;
        let program = printer.value(&plan.program);
        (printer.items, quote!(rt::AnyRegex::shared(#text, &#program)))
    } else {
        let mut printer = Printer::default();
        let (searches, tables) = (searches(plan, &mut printer), printer.items);
        let searchable = searchable(&quote!(rt), &quote!(self), &quote!(Pattern), matcher);
        let items = quote!(#searches #tables pub struct Pattern; #searchable);
        (items, quote!(rt::AnyRegex::of::<Pattern>()))
    };
    quote!({
        mod __machine {
            use #runtime::__private as rt;
            #items
            pub static REGEX: rt::#regex = rt::#regex::__new(&#value);
        }
        &__machine::REGEX
    })
}
