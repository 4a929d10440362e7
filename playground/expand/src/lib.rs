//! A macro call in, its expansion out.
//!
//! Only the compiler can load a `proc-macro` package, so this one includes the same source files.
#![allow(dead_code, unused_imports, reason = "the files also serve macros that are left out here")]

extern crate proc_macro;

#[path = "../../../automata-macros/src/algebra.rs"]
mod algebra;
#[path = "../../../automata-macros/src/automaton.rs"]
mod automaton;
#[path = "../../../automata-macros/src/call.rs"]
mod call;
#[path = "../../../automata-macros/src/compile.rs"]
mod compile;
#[path = "../../../automata-macros/src/editor.rs"]
mod editor;
#[path = "../../../automata-macros/src/emit/mod.rs"]
mod emit;
#[path = "../../../automata-macros/src/input.rs"]
mod input;
#[path = "../../../automata-macros/src/pattern/mod.rs"]
mod pattern;
#[path = "../../../automata-macros/src/tokens.rs"]
mod tokens;
#[path = "../../../automata-macros/src/warning.rs"]
mod warning;

use automata_core::lower::Input;
use proc_macro2::LexError;
pub use proc_macro2::{Delimiter, Spacing, TokenStream, TokenTree};

use input::Notation;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Macro {
    Dfa,
    Regex,
    Automaton,
}

impl Macro {
    pub fn name(self) -> &'static str {
        match self {
            Self::Dfa => "dfa",
            Self::Regex => "regex",
            Self::Automaton => "automaton",
        }
    }

    /// The expansion of a call that has these `arguments` between its braces.
    pub fn expand(self, arguments: &str) -> Result<TokenStream, LexError> {
        // The first token stands for `$crate`.
        let tokens = format!("automata {arguments}").parse()?;
        Ok(match self {
            Self::Dfa => compile::matcher(tokens, Notation::Textbook),
            Self::Regex => compile::matcher(tokens, Notation::Regex(Input::Text)),
            Self::Automaton => automaton::matcher(tokens),
        })
    }
}
