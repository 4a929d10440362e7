//! What a call has read besides its own tokens.

use proc_macro2::{Span, TokenStream};
use quote::quote_spanned;
use syn::{Error, Result};

use super::file;
use super::path::{Location, locate};
use super::source::Source;

/// The files and the environment variables that a call has read.
#[derive(Default)]
pub(crate) struct Dependencies {
    files: Vec<String>,
    variables: Vec<String>,
    /// Whether an [editor](crate::editor) has kept a pattern from us.
    pub(crate) is_incomplete: bool,
}

impl Dependencies {
    pub(crate) fn append(&mut self, other: &mut Self) {
        self.files.append(&mut other.files);
        self.variables.append(&mut other.variables);
        self.is_incomplete |= other.is_incomplete;
    }

    /// Reads the file whose path is `written` at `span`.
    pub(super) fn file(&mut self, written: String, span: Span) -> Result<Source> {
        let failure = |cause| Error::new(span, format!("cannot read {written:?}: {cause}"));
        let path = match locate(&written, span).map_err(failure)? {
            Location::At(path) => path,
            Location::BesideCall(path) => {
                // The compiler refuses this unless the file is indeed beside the call.
                self.files.push(written.clone());
                path
            }
            Location::Hidden => return Ok(self.hidden(span)),
        };
        let path = std::path::absolute(&path).unwrap_or(path);
        let text = file::read(&path).map_err(failure)?;
        self.files.push(path.to_str().unwrap_or(&written).to_owned());
        Ok(Source::of_file(text, span, written))
    }

    pub(super) fn variable(&mut self, name: &str) -> Option<String> {
        let text = std::env::var(name).ok()?;
        self.variables.push(name.to_owned());
        Some(text)
    }

    /// What stands for a pattern that an editor has kept from us.
    pub(super) fn hidden(&mut self, span: Span) -> Source {
        self.is_incomplete = true;
        Source::new(String::new(), span)
    }

    /// The item that reports `error`, unless a hidden pattern may be its cause.
    pub(crate) fn report(&self, error: &Error) -> TokenStream {
        if self.is_incomplete { TokenStream::new() } else { error.to_compile_error() }
    }

    /// Items that make the compiler read them too, so that a change rebuilds the caller.
    pub(crate) fn items(&self) -> TokenStream {
        // rust-analyzer follows no such change, and may not load a file that is no Rust source.
        if crate::editor::is_rust_analyzer() {
            return TokenStream::new();
        }
        let (files, variables) = (&self.files, &self.variables);
        // With this span, `::core` means the crate even if the caller's edition is 2015.
        quote_spanned! {Span::mixed_site()=>
            #(const _: () = { ::core::include_bytes!(#files); };)*
            #(const _: () = { ::core::env!(#variables); };)*
        }
    }
}
