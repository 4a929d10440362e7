//! The machines behind `find`, as the run time's constants.

use automata_core::lower::{
    Anchor, Edges, Finder, Machine, Place, Plan, Prefilter, Run, Scope, SearchDfa, StartOfMatch,
};
use proc_macro2::{Literal, TokenStream};
use quote::quote;

use super::data::{self, number, option};

/// The constant `SEARCH`, and the types `Memo` and `SearchScratch`.
pub(super) fn items(plan: &Plan) -> TokenStream {
    let search = &plan.search;
    let anchor = match search.anchor {
        Anchor::Anywhere => quote!(Anywhere),
        Anchor::Start => quote!(Start),
    };
    let (min_len, prefilter) =
        (number(search.min_len), option(search.prefilter.as_ref().map(prefilter)));
    let (machine, memo) = (machine(&search.machine), data::length(0, 3, search.doomed_bits));
    let simulated = plan.fallback.as_ref().filter(|_| matches!(search.machine, Machine::Nfa));
    let scratch = data::scratch(simulated, 1);
    quote! {
        pub const SEARCH: rt::Search = rt::Search {
            classes: CLASSES, anchor: rt::Anchor::#anchor, min_len: #min_len, prefilter: #prefilter,
            machine: rt::Machine::#machine,
        };
        pub type Memo = [usize; #memo];
        pub type SearchScratch = [usize; #scratch];
    }
}

fn machine(machine: &Machine) -> TokenStream {
    match machine {
        Machine::Dfa { forward, unanchored } => {
            let unanchored = option(unanchored.as_ref().map(|unanchored| {
                let start = match &unanchored.start_of_match {
                    StartOfMatch::FixedLength => quote!(FixedLength),
                    StartOfMatch::Reverse(reverse) => {
                        let reverse = dfa(reverse);
                        quote!(Reverse(#reverse))
                    }
                };
                let starts = data::starts(&unanchored.starts);
                quote!(rt::Unanchored { starts: #starts, start_of_match: rt::StartOfMatch::#start })
            }));
            let forward = dfa(forward);
            quote!(Dfa { forward: #forward, unanchored: #unanchored })
        }
        Machine::Backward(reverse) => {
            let reverse = dfa(reverse);
            quote!(Backward(#reverse))
        }
        Machine::Nfa => quote!(Nfa(NFA)),
    }
}

pub(crate) fn dfa(dfa: &SearchDfa) -> TokenStream {
    let (table, starts, exits) =
        (data::table(&dfa.table), data::starts(&dfa.starts), data::ranges(&dfa.exits));
    let [finals, matching, first_skipping, first_idle, idle, patience] =
        [dfa.finals, dfa.matching, dfa.first_skipping, dfa.first_idle, dfa.idle, dfa.patience]
            .map(number);
    quote! {
        &rt::Dfa {
            table: #table, starts: #starts, finals: #finals, matching: #matching,
            first_skipping: #first_skipping, first_idle: #first_idle, exits: #exits, idle: #idle,
            patience: #patience,
        }
    }
}

fn prefilter(prefilter: &Prefilter) -> TokenStream {
    let (finder, place) = match prefilter {
        Prefilter::Landmark { finder, place } => (finder, place),
        Prefilter::Run(found) => return run(found),
    };
    let finder = match finder {
        Finder::Bytes(probes) => {
            let probes = probes.iter().map(|probe| {
                let (offset, ignored) =
                    (number(probe.offset), Literal::u8_unsuffixed(probe.ignored));
                let value = Literal::byte_character(probe.value);
                quote!(rt::ByteProbe { offset: #offset, ignored: #ignored, value: #value })
            });
            quote!(Bytes(&[#(#probes),*]))
        }
        Finder::Buckets(probes) => {
            let probes = probes.iter().map(|probe| {
                let [low, high, six] =
                    [&probe.low[..], &probe.high, &probe.six].map(Literal::byte_string);
                let offset = number(probe.offset);
                quote!(rt::BucketProbe { offset: #offset, low: *#low, high: *#high, six: *#six })
            });
            quote!(Buckets(&[#(#probes),*]))
        }
    };
    let place = match place {
        Place::Whole(literal) => {
            let literal = Literal::byte_string(literal);
            quote!(Whole(#literal))
        }
        Place::Start => quote!(Start),
        Place::LineStart => quote!(LineStart),
        Place::Inside { lead, max } => {
            let max = data::bound(*max);
            quote!(Inside { lead: &[#(#lead),*], max: #max })
        }
    };
    quote!(rt::Prefilter::Landmark { finder: rt::Finder::#finder, place: rt::Place::#place })
}

fn run(run: &Run) -> TokenStream {
    let exact = option(run.exact.map(|exact| {
        let edges = if exact.edges == Edges::Words { quote!(Words) } else { quote!(Free) };
        let scope = if exact.scope == Scope::Ascii { quote!(Ascii) } else { quote!(Bytes) };
        let max = data::bound(exact.max);
        quote!(rt::Exact { max: #max, edges: rt::Edges::#edges, scope: rt::Scope::#scope })
    }));
    let (ranges, min) = (data::ranges(&run.ranges), number(run.min));
    quote!(rt::Prefilter::Run(rt::Run { ranges: #ranges, min: #min, exact: #exact }))
}
