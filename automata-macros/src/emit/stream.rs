//! What streams and scanners keep between chunks, and the scanner's machine.

use automata_core::lower::{Ends, Fallback, Plan, Unit, width_for};
use proc_macro2::TokenStream;
use quote::quote;

use super::data::{self, number};

/// The constant `ENDS`, and the types `StreamMemory` and `ScannerMemory`.
pub(super) fn items(plan: &Plan) -> TokenStream {
    let state_set = plan.fallback.as_ref().map_or(0, Fallback::edge_count).div_ceil(8);
    let stream = match &plan.whole {
        Some(whole) => {
            let decoder = match &plan.classes.wide {
                None => 0,
                Some(wide) if wide.map.is_uniform() => 1,
                Some(_) => 3,
            };
            let bytes = number(width_for(whole.dead()) + decoder);
            quote!(#bytes)
        }
        None => quote!(rt::WINDOW_BYTES + #state_set),
    };
    let (ends, scanner) = match &plan.ends {
        Ends::Everywhere(Unit::Byte) => (quote!(AFTER_EVERY_BYTE), 0),
        Ends::Everywhere(Unit::Char) => (quote!(AFTER_EVERY_CHARACTER), 0),
        Ends::Dfa(dfa) => {
            let [table, verdicts] = [&dfa.table, &dfa.verdicts].map(data::table);
            let [start, certain] = [dfa.start, dfa.certain].map(number);
            let fields = quote! {
                classes: CLASSES, table: #table, start: #start, certain: #certain, verdicts: #verdicts
            };
            (quote!(Dfa(&rt::EndsDfa { #fields })), width_for(dfa.table.states - 1))
        }
        Ends::Nfa => (quote!(Nfa(NFA)), state_set),
    };
    let scanner = number(scanner);
    quote! {
        pub const ENDS: rt::Ends = rt::Ends::#ends;
        pub type StreamMemory = [u8; #stream];
        pub type ScannerMemory = [u8; #scanner];
    }
}
