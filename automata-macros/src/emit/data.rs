//! The tables that several machines share, as the run time's constants.

use automata_core::lower::{
    ByteRange, Classes, Columns, Fallback, Input, Planes, Starts, WideMap, width_for,
};
use proc_macro2::{Literal, TokenStream};
use quote::quote;

pub(crate) fn number(value: usize) -> Literal {
    Literal::usize_unsuffixed(value)
}

pub(crate) fn haystack(input: Input) -> TokenStream {
    match input {
        Input::Text => quote!(::core::primitive::str),
        Input::Bytes => quote!([::core::primitive::u8]),
    }
}

/// A bound that may be absent.
pub(crate) fn bound(value: Option<usize>) -> TokenStream {
    value.map(number).map_or(quote!(usize::MAX), |value| quote!(#value))
}

pub(crate) fn option(value: Option<TokenStream>) -> TokenStream {
    value.map_or(quote!(rt::None), |value| quote!(rt::Some(#value)))
}

/// Numbers as one byte string, at the least width that holds them.
pub(crate) fn cells(values: &[u32]) -> TokenStream {
    let (mut all, mut index) = (0, 0);
    while index < values.len() {
        all |= values[index];
        index += 1;
    }
    let width = width_for(all as usize);
    let variant = match width {
        1 => quote!(U8),
        2 => quote!(U16),
        _ => quote!(U32),
    };
    let mut bytes = vec![0; values.len() * width];
    let (slots, mut index) = (bytes.as_mut_slice(), 0);
    while index < slots.len() {
        slots[index] = (values[index / width] >> (index % width * 8)) as u8;
        index += 1;
    }
    let bytes = Literal::byte_string(&bytes);
    quote!(rt::Cells::#variant(#bytes))
}

pub(crate) fn table(table: &Columns) -> TokenStream {
    let (states, cells) = (number(table.states), cells(&table.cells));
    quote!(rt::Table { states: #states, cells: #cells })
}

pub(crate) fn starts(starts: &Starts) -> TokenStream {
    match starts {
        Starts::One(state) => {
            let state = number(*state);
            quote!(rt::Starts::One(#state))
        }
        Starts::ByContext(states) => {
            let states = cells(states);
            quote!(rt::Starts::ByContext(#states))
        }
    }
}

pub(crate) fn ranges(ranges: &[ByteRange]) -> TokenStream {
    let firsts = ranges.iter().map(|range| Literal::byte_character(range.first));
    let spans = ranges.iter().map(|range| Literal::u8_unsuffixed(range.last - range.first));
    quote!(&[#(rt::ByteRange { first: #firsts, span: #spans }),*])
}

pub(super) fn planes(planes: &Planes) -> TokenStream {
    let each = planes.planes.iter().map(|plane| {
        let (firsts, spans): (Vec<_>, Vec<_>) =
            plane.iter().map(|range| (range.first, range.last - range.first)).unzip();
        let (firsts, spans) = (Literal::byte_string(&firsts), Literal::byte_string(&spans));
        quote!(rt::Plane { firsts: #firsts, spans: #spans })
    });
    let len = number(planes.len);
    quote!(rt::Planes { len: #len, planes: &[#(#each),*] })
}

pub(crate) fn classes(classes: &Classes) -> TokenStream {
    let wide = option(classes.wide.as_ref().map(|wide| {
        let map = match &wide.map {
            WideMap::Ranges { cuts, classes } => {
                let (cuts, classes) =
                    (cuts.iter().map(|&cut| Literal::u32_unsuffixed(cut)), cells(classes));
                quote!(Ranges { cuts: &[#(#cuts),*], classes: #classes })
            }
            WideMap::Runs { firsts, runs, bits, palette } => {
                let (runs, palette) = (Literal::byte_string(runs), cells(palette));
                quote! {
                    Runs(rt::RunLengths {
                        firsts: &[#(#firsts),*], runs: #runs, bits: #bits, palette: #palette,
                    })
                }
            }
            WideMap::Trie { near, top, middle, leaves, bits, palette } => {
                let [near, top, middle, leaves, palette] =
                    [near, top, middle, leaves, palette].map(|part| cells(part));
                let bits = number(*bits);
                quote! {
                    Trie {
                        near: #near, top: #top, middle: #middle, leaves: #leaves, bits: #bits,
                        palette: #palette,
                    }
                }
            }
        };
        let (invalid, strays) = (number(wide.invalid), option(wide.strays.as_deref().map(cells)));
        quote!(rt::Wide { map: rt::WideMap::#map, invalid: #invalid, strays: #strays })
    }));
    let (count, narrow) = (number(classes.count), cells(&classes.narrow));
    quote!(rt::Classes { count: #count, narrow: #narrow, wide: #wide })
}

/// The constant `NFA`.
pub(crate) fn fallback(nfa: &Fallback) -> TokenStream {
    let looks = option(nfa.looks.as_ref().map(|looks| {
        let classes = looks.classes.as_ref().map_or(quote!(CLASSES), classes);
        let (before, after, holds) = (cells(&looks.before), cells(&looks.after), &looks.holds);
        quote!(rt::Looks { classes: #classes, before: #before, after: #after, holds: &[#(#holds),*] })
    }));
    let (edges, sets) = (cells(&nfa.edges), cells(&nfa.sets));
    let [edge_count, threads, depth] = [nfa.edge_count(), nfa.threads, nfa.depth].map(number);
    quote! {
        const NFA: &rt::Nfa = &rt::Nfa {
            classes: CLASSES, edges: #edges, edge_count: #edge_count, sets: #sets, looks: #looks,
            threads: #threads, depth: #depth,
        };
    }
}

/// The length of an array with `words` words and `sets` sets of `bits` bits, on any target.
pub(crate) fn length(words: usize, sets: usize, bits: usize) -> TokenStream {
    if bits == 0 {
        let words = number(words);
        return quote!(#words);
    }
    let [words, sets, bits] = [words, sets, bits].map(number);
    quote!(#words + #sets * rt::words_for(#bits))
}

/// The length of the memory in which `nfa`, if it is in use, tracks `width` slots.
pub(crate) fn scratch(nfa: Option<&Fallback>, width: usize) -> TokenStream {
    nfa.map_or(quote!(0), |nfa| length(nfa.words(width), 1, nfa.edge_count()))
}
