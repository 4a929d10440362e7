//! A plan in; out, the items of a private module, in which the type `Definition` describes its machines.
//!
//! The module sees none of the caller's names, and calls the run time `rt`.

use automata_core::lower::{Methods, Plan};
use automata_program::Code;
use proc_macro2::TokenStream;
use quote::quote;

use super::data::{self, number};
use super::print::{Printer, Storage};
use super::whole::{self, Accepts};
use super::{Matcher, groups};

pub(crate) fn items(matcher: &Matcher<'_>, methods: Methods) -> TokenStream {
    let (plan, haystack) = (&matcher.plan, data::haystack(matcher.plan.input));
    let program = &plan.program;
    let is_shared = program.search.code == Code::Shared;
    let storage = if is_shared { Storage::Static } else { Storage::Const };
    // Where `accepts` is code, that refers to its machine too, so the printer must make an item of it.
    let again = whole::is_code(plan).then_some(program.whole);
    let mut printer = Printer::surveying(storage, &[program, &again]);
    let Accepts { functions, members } = whole::items(plan, &mut printer);
    let mut machines = machines(matcher, &mut printer);
    if is_shared {
        printer.items.extend(quote!(static MACHINES: rt::Machines = #machines;));
        machines = quote!(MACHINES);
    }
    let (sizes, (groups, fields)) = match (methods, program.groups) {
        (Methods::Searches, _) => (quote!(rt::NoSizes), (quote!(()), quote!())),
        _ if matcher.is_hidden => (sizes(plan), groups::unknown(&haystack)),
        (_, Some(groups)) => (sizes(plan), groups::items(groups, &plan.presence, &haystack)),
        (_, None) => (sizes(plan), (quote!(()), quote!())),
    };
    let shared = printer.items;
    // `Definition` is generic only because rustc evaluates every constant of a type that is not, used or not.
    quote! {
        #functions
        pub struct Definition<T = ()>(T);
        impl<T: 'static> rt::Definition for Definition<T> {
            type Haystack = #haystack;
            type Sizes = #sizes;
            type Groups = #groups;
            #members
            const MACHINES: &'static rt::Machines = &#machines;
        }
        #shared
        #fields
    }
}

fn machines(
    Matcher { text, plan, states, .. }: &Matcher<'_>,
    printer: &mut Printer,
) -> TokenStream {
    let program = &plan.program;
    let (classes, search) = (printer.value(&program.classes), printer.value(&program.search));
    let (short, ends) = (printer.value(&program.short), printer.value(&program.ends));
    let chunks = printer.value(&program.chunks);
    let groups = program.groups.map_or(quote!(rt::NO_GROUPS), |groups| printer.value(&groups));
    let (states, is_past_limit) = (number(states.unwrap_or(0)), plan.is_past_limit);
    quote! {
        rt::Machines {
            pattern: #text,
            classes: #classes,
            search: #search,
            short: #short,
            ends: #ends,
            chunks: #chunks,
            groups: #groups,
            states: #states,
            is_past_limit: #is_past_limit,
        }
    }
}

fn sizes(Plan { program, .. }: &Plan<'_>) -> TokenStream {
    let memo = data::memo(program.search.memo);
    let [stream, scanner] =
        [program.whole.stream_bytes(program.classes), program.ends.scanner_bytes()].map(number);
    quote!((#memo, [u8; #stream], [u8; #scanner]))
}
