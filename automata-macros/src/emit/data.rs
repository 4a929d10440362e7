//! Small pieces of generated code.

use automata_core::lower::Input;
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

/// The type of an array of words that holds a memo, on any target.
pub(crate) fn memo(size: automata_program::MemoSize) -> TokenStream {
    if size.trails == 0 {
        return bit_set(size.states);
    }
    let (words, bits) = (number(size.trail_words()), number(size.states));
    quote!([usize; #words + rt::words_for(#bits)])
}

/// The type of an array of words that holds this many bits, on any target.
pub(crate) fn bit_set(bits: usize) -> TokenStream {
    // No target has a shorter word, and a literal spares the compiler a call.
    if bits <= 16 {
        let words = number(bits.min(1));
        return quote!([usize; #words]);
    }
    let bits = number(bits);
    quote!([usize; rt::words_for(#bits)])
}
