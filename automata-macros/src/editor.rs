//! What the macros give rust-analyzer when it has kept a part of a call from them.
//!
//! It drops a string with a suffix, such as `"a"i`, from the tokens that pass through a `macro_rules!`
//! macro, as every call does in its front. It may also not say which file it is expanding. Such a call gets
//! no error and no type that depends on its patterns. The compiler still checks it in full.

use proc_macro2::TokenStream;
use quote::quote;

pub(crate) fn is_rust_analyzer() -> bool {
    let program = std::env::current_exe().unwrap_or_default();
    program.file_name().is_some_and(|name| name.to_string_lossy().starts_with("rust-analyzer"))
}

/// A type that is declared nowhere. rust-analyzer allows any use of its values.
pub(crate) fn unknown_type() -> TokenStream {
    quote!(__UnknownToTheEditor)
}

/// An expression of the [`unknown_type`].
pub(crate) fn unknown_value() -> TokenStream {
    let unknown = unknown_type();
    quote!(({ fn unknown() -> #unknown { loop {} } unknown() }))
}
