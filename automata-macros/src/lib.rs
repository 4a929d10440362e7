//! The procedural macros behind the `automata` crate. Use them through that crate, whose fronts pass
//! `$crate` as the first token.
//!
//! Each macro parses its input (`input`), asks the core for a plan (`compile`), and turns that into
//! tokens (`emit`).

mod algebra;
mod assertion;
mod automaton;
mod call;
mod compile;
mod editor;
mod emit;
mod fields;
mod from_pattern;
mod input;
mod lazy;
mod lexer;
mod pattern;
mod set;
#[cfg(test)]
mod snapshots;
mod tokens;
mod warning;

use automata_core::Relation;
use automata_core::lower::lexer::Dialect;
use automata_core::lower::{Flavor, Input};
use proc_macro::TokenStream;

use input::Notation;

#[doc(hidden)]
#[proc_macro]
pub fn dfa(tokens: TokenStream) -> TokenStream {
    compile::matcher(tokens.into(), Notation::Textbook).into()
}

#[doc(hidden)]
#[proc_macro]
pub fn regex(tokens: TokenStream) -> TokenStream {
    compile::matcher(tokens.into(), Notation::Regex(Input::Text)).into()
}

#[doc(hidden)]
#[proc_macro]
pub fn bytes_regex(tokens: TokenStream) -> TokenStream {
    compile::matcher(tokens.into(), Notation::Regex(Input::Bytes)).into()
}

#[doc(hidden)]
#[proc_macro]
pub fn compat_regex(tokens: TokenStream) -> TokenStream {
    compile::erased(tokens.into(), Input::Text, Flavor::Regex).into()
}

#[doc(hidden)]
#[proc_macro]
pub fn compat_bytes_regex(tokens: TokenStream) -> TokenStream {
    compile::erased(tokens.into(), Input::Bytes, Flavor::Regex).into()
}

#[doc(hidden)]
#[proc_macro]
pub fn compat_fancy_regex(tokens: TokenStream) -> TokenStream {
    compile::erased(tokens.into(), Input::Text, Flavor::Fancy).into()
}

#[doc(hidden)]
#[proc_macro]
pub fn lazy(tokens: TokenStream) -> TokenStream {
    lazy::expand(tokens.into()).into()
}

#[doc(hidden)]
#[proc_macro]
pub fn automaton(tokens: TokenStream) -> TokenStream {
    automaton::matcher(tokens.into()).into()
}

#[doc(hidden)]
#[proc_macro]
pub fn assert_equivalent(tokens: TokenStream) -> TokenStream {
    assertion::check(tokens.into(), Relation::Equivalent).into()
}

#[doc(hidden)]
#[proc_macro]
pub fn assert_subset(tokens: TokenStream) -> TokenStream {
    assertion::check(tokens.into(), Relation::Subset).into()
}

#[doc(hidden)]
#[proc_macro]
pub fn assert_disjoint(tokens: TokenStream) -> TokenStream {
    assertion::check(tokens.into(), Relation::Disjoint).into()
}

#[doc(hidden)]
#[proc_macro]
pub fn regex_set(tokens: TokenStream) -> TokenStream {
    set::expand(tokens.into(), Input::Text).into()
}

#[doc(hidden)]
#[proc_macro]
pub fn bytes_regex_set(tokens: TokenStream) -> TokenStream {
    set::expand(tokens.into(), Input::Bytes).into()
}

#[allow(missing_docs, reason = "the `automata` crate documents it, with examples that run there")]
#[proc_macro_derive(Lexer, attributes(lexer, token, regex, pattern))]
pub fn lexer(tokens: TokenStream) -> TokenStream {
    lexer::derive(tokens.into(), Dialect::Own).into()
}

#[allow(missing_docs, reason = "the `automata` crate documents it, with examples that run there")]
#[proc_macro_derive(Logos, attributes(logos, token, regex, extras, end))]
pub fn logos(tokens: TokenStream) -> TokenStream {
    lexer::derive(tokens.into(), Dialect::Logos).into()
}

#[allow(missing_docs, reason = "the `automata` crate documents it, with examples that run there")]
#[proc_macro_derive(FromPattern, attributes(pattern))]
pub fn from_pattern(tokens: TokenStream) -> TokenStream {
    from_pattern::derive(tokens.into()).into()
}
