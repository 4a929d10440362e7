//! The machine behind `accepts` under `codegen = size`.

use automata_core::plan::{Packed, Plan, Unit, Whole};
use proc_macro2::{Literal, TokenStream};
use quote::quote;

use super::data::{cells, number};
use super::whole::{step_on_bytes, unit};

/// The function `step`, on keys.
pub(super) fn step(whole: &Whole, packed: &Packed) -> TokenStream {
    let form = match packed {
        Packed::Match(spans) => return step_on_bytes(whole, spans),
        Packed::EdgeLists { starts, edges } => {
            let [starts, edges] = [starts, edges].map(|part| cells(part));
            quote!(rt::EdgeLists { starts: #starts, edges: #edges, dead: LANDMARKS.dead })
        }
        Packed::Grid { runs, cells: grid, halved } => {
            let (runs, grid) = (Literal::byte_string(runs), cells(grid));
            quote!(rt::Grid { runs: #runs, cells: #grid, halved: #halved, dead: LANDMARKS.dead })
        }
    };
    quote! {
        #[inline]
        const fn step(state: usize, key: u8) -> usize { const { #form }.step(state, key) }
    }
}

/// The body of `accepts`.
pub(super) fn run(plan: &Plan, whole: &Whole, packed: &Packed) -> TokenStream {
    match (plan.unit, packed) {
        (Unit::Byte, Packed::Match(_)) if whole.dead() > 0 => {
            let states = (0..whole.dead()).map(number);
            quote!(rt::run_jumps!(step, [#(#states)*], LANDMARKS, input))
        }
        _ => {
            let unit = unit(plan);
            quote!(rt::run_small!(read, #unit, LANDMARKS, input))
        }
    }
}
