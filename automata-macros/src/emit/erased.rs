//! A plan in, a `compat::Regex` in a `static` out.

use automata_core::lower::{Flavor, Input, Methods};
use automata_program::Code;
use proc_macro2::{TokenStream, TokenTree};
use quote::quote;

use super::print::{Printer, Storage};
use super::{Matcher, definition, whole};

/// A `&'static compat::Regex`.
pub(crate) fn reference(runtime: &TokenTree, matcher: &Matcher<'_>, flavor: Flavor) -> TokenStream {
    let (plan, text) = (&matcher.plan, &matcher.text);
    let regex = match (flavor, plan.input) {
        (Flavor::Fancy, _) => quote!(FancyRegex),
        (Flavor::Regex, Input::Text) => quote!(TextRegex),
        (Flavor::Regex, Input::Bytes) => quote!(BytesRegex),
    };
    let (items, value) = if plan.program.search.code == Code::Shared && !whole::is_step_code(plan) {
        // A pattern in shared code needs only its program, which costs rustc little.
        let mut printer = Printer::surveying(Storage::Static, &[&plan.program]);
        let program = printer.value(&plan.program);
        printer.items.extend(quote!(static PROGRAM: rt::Program = #program;));
        (printer.items, quote!(rt::AnyRegex::shared(#text, &PROGRAM)))
    } else {
        let items = definition::items(matcher, Methods::Searches);
        (items, quote!(rt::AnyRegex::of::<rt::Pattern<Definition>>()))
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
