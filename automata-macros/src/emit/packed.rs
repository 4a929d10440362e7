//! The machine behind `accepts` under `codegen = size`.

use automata_core::lower::{Packed, Whole};
use proc_macro2::{Literal, TokenStream};
use quote::quote;

use super::data::cells;
use super::step::{self, Symbols};

/// The function `step`, on keys.
pub(super) fn step(whole: &Whole, packed: &Packed) -> TokenStream {
    let form = match packed {
        Packed::Match(spans) => return step::function(whole, spans, Symbols::FoldedBytes),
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
