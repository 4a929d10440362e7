//! A minimal DFA in, its transition function as a `match` out.

use automata_core::lower::{group_by_number, sort_by_number};
use automata_program::Tabled;
use proc_macro2::{Literal, TokenStream};
use quote::{ToTokens, quote};

use super::data::number;

/// The first symbol, the last symbol and the class.
type Span = (u32, u32, usize);

/// What `step` reads.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Symbols {
    /// The numbers of classes.
    Classes,
    Bytes,
    /// Bytes, with one test for both cases of a letter, which takes less flash.
    FoldedBytes,
}

/// The function `step`. The `spans` are in order.
pub(super) fn function(whole: &Tabled<'_>, spans: &[Span], symbols: Symbols) -> TokenStream {
    let (dead, table) = (whole.key_states.dead, &whole.table);
    // A move that every live state makes is written once.
    let (shared, own): (Vec<_>, Vec<_>) = spans.iter().partition(|&&(.., class)| {
        dead > 1 && (1..dead).all(|state| table.next(state, class) == table.next(0, class))
    });
    let mut arms = TokenStream::new();
    let mut add = |states: TokenStream, state, spans| {
        for (to, ranges) in moves(whole, state, spans) {
            arms.extend(symbols.arms(&states, &ranges, &number(to)));
        }
    };
    for state in 0..dead {
        add(number(state).into_token_stream(), state, &own);
    }
    let dead = number(dead);
    add(quote!(..#dead), 0, &shared);
    let symbol = if symbols == Symbols::Classes { quote!(usize) } else { quote!(u8) };
    quote! {
        #[inline]
        const fn step(state: usize, symbol: #symbol) -> usize {
            match (state, symbol) { #arms _ => #dead }
        }
    }
}

/// Each live state that `state` reaches on the `spans`, with the ranges that lead there.
fn moves(whole: &Tabled<'_>, state: usize, spans: &[Span]) -> Vec<(usize, Vec<(u32, u32)>)> {
    let moves =
        spans.iter().map(|&(first, last, class)| (whole.table.next(state, class), (first, last)));
    let mut targets =
        group_by_number(moves.filter(|&(to, _)| to != whole.key_states.dead).collect());
    for (_, ranges) in &mut targets {
        ranges.dedup_by(|next, kept| {
            let touches = kept.1 + 1 == next.0;
            kept.1 = if touches { next.1 } else { kept.1 };
            touches
        });
    }
    sort_by_number(&mut targets, &|(_, ranges)| ranges[0].0.into());
    targets
}

impl Symbols {
    fn arms(self, states: &TokenStream, ranges: &[(u32, u32)], to: &Literal) -> TokenStream {
        const CASE: u32 = 0x20;
        let is_folded = |&(first, last): &(u32, u32)| {
            self == Self::FoldedBytes
                && first | CASE >= b'a'.into()
                && last | CASE <= b'z'.into()
                && first & CASE == last & CASE
                && ranges.contains(&(first ^ CASE, last ^ CASE))
        };
        let (mut folded, plain): (Vec<_>, Vec<_>) = ranges.iter().copied().partition(is_folded);
        folded.retain(|range| range.0 & CASE != 0);
        let literal = match self {
            Self::Classes => Literal::u32_unsuffixed,
            Self::Bytes | Self::FoldedBytes => |byte| Literal::byte_character(byte as u8),
        };
        let [plain, folded] = [plain, folded]
            .map(|ranges| (!ranges.is_empty()).then(|| alternatives(&ranges, literal)).into_iter());
        quote! {
            #((#states, #plain) => #to,)*
            #((#states, _) if ::core::matches!(symbol | 0x20, #folded) => #to,)*
        }
    }
}

/// The pattern that matches the `ranges`.
pub(super) fn alternatives(ranges: &[(u32, u32)], literal: fn(u32) -> Literal) -> TokenStream {
    let patterns = ranges.iter().map(|&(first, last)| {
        let (low, high) = (literal(first), literal(last));
        if first == last { quote!(#low) } else { quote!(#low..=#high) }
    });
    quote!(#(#patterns)|*)
}
