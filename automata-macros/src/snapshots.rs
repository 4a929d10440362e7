//! A few expansions, kept in `snapshots/` so that a person can read them and a review sees them change.
//! `BLESS=1 cargo test -p automata-macros` writes them again.

use std::path::Path;

use automata_core::lower::Input;
use proc_macro2::TokenStream;
use quote::quote;

use crate::input::Notation;
use crate::{compile, lexer};

fn check(name: &str, expansion: TokenStream) {
    let code = prettyplease::unparse(&syn::parse2(expansion).unwrap());
    let path = Path::new(env!("CARGO_MANIFEST_DIR")).join(format!("snapshots/{name}.rs"));
    if std::env::var_os("BLESS").is_some() {
        std::fs::write(&path, &code).unwrap();
    }
    let kept = std::fs::read_to_string(&path).unwrap().replace("\r\n", "\n");
    assert!(code == kept, "{} differs; if that is meant, run with BLESS=1", path.display());
}

#[test]
fn the_textbook_example() {
    let call = quote!(automata SecondLast = "(0+1)*1(0+1)");
    check("second_last", compile::matcher(call, Notation::Textbook));
}

#[test]
fn named_groups_in_little_flash() {
    let call = quote!(automata Setting = "(?<key>[A-Za-z]+)(?:=(?<value>[0-9]+))?", codegen = size);
    check("setting", compile::matcher(call, Notation::Regex(Input::Text)));
}

#[test]
fn a_lexer() {
    let item = quote! {
        #[lexer(skip = " +")]
        enum Token {
            #[token("if")] If,
            #[regex("[a-z]+")] Name,
        }
    };
    check("lexer", lexer::derive(item, automata_core::lower::lexer::Dialect::Own));
}
