//! A call of `regex_set!` in, a unit struct and the constants of its machine out.

use automata_core::lower::{Input, Set, SetMachine};
use proc_macro2::{Delimiter, Ident, Span, TokenStream};
use quote::quote;

use crate::call::{Call, Scope};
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
        let declare = |(texts, set): (Vec<String>, Set), error| {
            emit::unit_struct(header, &[], &error, |name| {
                implement(header, name, &texts, &set, input)
            })
        };
        let error = match compile(stream, input, scope) {
            Ok(compiled) => return Ok(declare(compiled, TokenStream::new())),
            Err(error) => error.to_compile_error(),
        };
        // The empty set stands in, so that the error is the only one.
        Err(match compile(&mut Cursor::new(TokenStream::new()), input, scope) {
            Ok(empty) => declare(empty, error),
            Err(_) => error,
        })
    })
}

fn compile(stream: &mut Cursor, input: Input, scope: &mut Scope) -> Result<(Vec<String>, Set)> {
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
    let set = Set::new(&patterns, input, settings.options);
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
    set: &Set,
    input: Input,
) -> TokenStream {
    let runtime = &header.runtime;
    let (rt, count) = (quote!(#runtime::__private), data::number(texts.len()));
    let (engine, fields, nfa) = match &set.machine {
        SetMachine::Dfa { dfa, ends, patterns } => {
            let (dfa, ends, patterns) = (emit::dfa(dfa), data::cells(ends), data::cells(patterns));
            let fields = quote!(classes: &CLASSES, dfa: #dfa, ends: #ends, patterns: #patterns);
            (quote!(Dfa), fields, None)
        }
        SetMachine::Nfa { nfa, accepting } => {
            let accepting = data::cells(accepting);
            (quote!(Nfa), quote!(nfa: NFA, accepting: #accepting, count: #count), Some(&**nfa))
        }
    };
    let (haystack, classes) = (data::haystack(input), data::classes(&set.classes));
    let (fallback, scratch) = (nfa.map(data::fallback), data::scratch(nfa, 0));
    quote! {
        const _: () = {
            mod __machine {
                use #rt as rt;
                pub type Haystack = #haystack;
                pub type Bits = [usize; rt::words_for(#count)];
                pub type Scratch = [usize; #scratch];
                const CLASSES: rt::Classes = #classes;
                #fallback
                pub const MACHINE: rt::SetMachine = rt::SetMachine::#engine { #fields };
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
                type Scratch = __machine::Scratch;
                const PATTERNS: &'static [&'static #rt::str] = &[#(#texts),*];
                const MACHINE: &'static #rt::SetMachine = &__machine::MACHINE;
            }

            impl ::core::ops::Deref for #name {
                type Target = #rt::RegexSet<Self>;
                #[inline]
                fn deref(&self) -> &Self::Target { #rt::set_methods() }
            }
        };
    }
}
