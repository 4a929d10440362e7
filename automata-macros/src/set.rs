//! A call of `regex_set!` in, a unit struct and the constants of its machine out.

use automata_core::lower::{self, Arena, Input};
use automata_program::SetMachine;
use proc_macro2::{Delimiter, Ident, Span, TokenStream};
use quote::quote;

use crate::call::{Call, Scope};
use crate::emit::print::Printer;
use crate::emit::{self, data};
use crate::input::{Header, Notation, Settings};
use crate::pattern::Source;
use crate::read::{Cursor, Error, Result};

pub(crate) fn expand(tokens: TokenStream, input: Input) -> TokenStream {
    let call = match Call::parse(tokens, Notation::Regex(input)) {
        Ok(call) => call,
        Err(error) => return error.to_compile_error(),
    };
    call.expand(&|header, stream, scope| {
        let arena = Arena::new();
        let declare = |(texts, set): (Vec<String>, SetMachine<'_>), error| {
            emit::unit_struct(header, &[], &error, |name| {
                implement(header, name, &texts, &set, input)
            })
        };
        let error = match compile(&arena, stream, input, scope) {
            Ok(compiled) => return Ok(declare(compiled, TokenStream::new())),
            Err(error) => error.to_compile_error(),
        };
        // The empty set stands in, so that the error is the only one.
        Err(match compile(&arena, &mut Cursor::new(TokenStream::new()), input, scope) {
            Ok(empty) => declare(empty, error),
            Err(_) => error,
        })
    })
}

fn compile<'a>(
    arena: &'a Arena,
    stream: &mut Cursor,
    input: Input,
    scope: &mut Scope,
) -> Result<(Vec<String>, SetMachine<'a>)> {
    let sources = if let Some(list) = stream.group(Delimiter::Bracket) {
        let mut list = Cursor::inside(&list);
        let sources = sources(&mut list, scope)?;
        list.separator()?;
        list.expect_end()?;
        sources
    } else {
        sources(stream, scope)?
    };
    let settings = Settings::parse(stream, Notation::Regex(input))?;
    let (mut texts, mut patterns) = (Vec::new(), Vec::new());
    for source in &sources {
        let resolved = scope.parts.resolve(source)?;
        patterns.push(resolved.parse(input)?);
        texts.push(resolved.without_flags().to_owned());
    }
    let set = lower::set(arena, &patterns, input, settings.options);
    Ok((texts, set.map_err(|error| Error::new(Span::call_site(), error.to_string()))?))
}

/// Reads patterns up to the comma that comes last, or before the options.
fn sources(stream: &mut Cursor, scope: &mut Scope) -> Result<Vec<Source>> {
    let mut sources = Vec::new();
    while !stream.is_empty() {
        sources.append(&mut Source::read_lines(stream, &mut scope.read)?);
        let mut ahead = stream.clone();
        if !ahead.eat(",") || ahead.is_empty() || ahead.second().sees("=") {
            break;
        }
        *stream = ahead;
    }
    Ok(sources)
}

fn implement(
    header: &Header,
    name: &Ident,
    texts: &[String],
    set: &SetMachine<'_>,
    input: Input,
) -> TokenStream {
    let runtime = &header.runtime;
    let (rt, mut printer) = (quote!(#runtime::__private), Printer::default());
    let engine = if matches!(set, SetMachine::Nfa { .. }) { quote!(Nfa) } else { quote!(Dfa) };
    let (haystack, bits) = (data::haystack(input), data::bit_set(texts.len()));
    let (machine, tables) = (printer.value(set), printer.items);
    let debug = emit::debug(&rt, name, &quote!(<Self as #rt::SetProgram>::PATTERNS));
    quote! {
        const _: () = {
            use #rt::parameters::*;

            mod __machine {
                use #rt as rt;
                pub type Haystack = #haystack;
                pub type Bits = #bits;
                pub const MACHINE: rt::SetMachine = #machine;
                #tables
            }

            impl #name {
                /// Whether this set runs a DFA, or the fallback.
                pub const ENGINE: #rt::Engine = #rt::Engine::#engine;
                /// Whether this set runs a DFA, or the fallback.
                #[must_use]
                pub const fn engine(&self) -> #rt::Engine { Self::ENGINE }
            }

            impl #rt::SetProgram for #name {
                type Haystack = __machine::Haystack;
                type Bits = __machine::Bits;
                const PATTERNS: &'static [&'static #rt::str] = &[#(#texts),*];
                const MACHINE: &'static #rt::SetMachine<'static> = &__machine::MACHINE;
            }

            #debug

            impl ::core::ops::Deref for #name {
                type Target = #rt::RegexSet<Self>;
                #[inline]
                fn deref(&self) -> &Self::Target { #rt::set_methods() }
            }
        };
    }
}
