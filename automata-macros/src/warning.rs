//! A doubt about a call in, an item that makes the compiler warn of it out.

use proc_macro2::{Ident, TokenStream};
use quote::quote_spanned;
use syn::Error;

/// A macro can give a warning on stable Rust only by using an item that is deprecated. The compiler
/// shows that item's name, which is `title`.
pub(crate) fn warning(title: &str, doubt: &Error) -> TokenStream {
    let (span, text) = (doubt.span(), doubt.to_string());
    let title = Ident::new(title, span);
    quote_spanned! {span=>
        const _: () = {
            #[deprecated(note = #text)]
            const #title: () = ();
            #title
        };
    }
}
