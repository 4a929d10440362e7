//! A call of `regex_set!` in, a unit struct and the constants of its machine out.

use automata_core::Pattern;
use automata_core::lower::{Input, Set, SetMachine};
use proc_macro2::{Delimiter, Ident, Literal, Span, TokenStream};
use quote::quote;

use crate::compile::report;
use crate::emit::{self, data};
use crate::input::{self, Header, Notation, Settings};
use crate::read::{Cursor, Error, Result};

pub(crate) fn expand(tokens: TokenStream, input: Input) -> TokenStream {
    let mut stream = Cursor::new(tokens);
    let header = match Header::parse(&mut stream) {
        Ok(header) => header,
        Err(error) => return error.to_compile_error(),
    };
    let ((texts, set), error) = match compile(&mut stream, input) {
        Ok(compiled) => (compiled, TokenStream::new()),
        // The empty set stands in, so that the error is the only one.
        Err(error) => match compile(&mut Cursor::new(TokenStream::new()), input) {
            Ok(empty) => (empty, error.to_compile_error()),
            Err(_) => return error.to_compile_error(),
        },
    };
    emit::unit_struct(&header, &[], &error, |name| implement(&header, name, &texts, &set, input))
}

fn compile(stream: &mut Cursor, input: Input) -> Result<(Vec<String>, Set)> {
    let literals = if let Some(list) = stream.group(Delimiter::Bracket) {
        let mut list = Cursor::inside(&list);
        let literals = literals(&mut list)?;
        list.eat(",");
        list.expect_end()?;
        literals
    } else {
        literals(stream)?
    };
    let settings = Settings::parse(stream, Notation::Regex(input))?;
    let texts: Vec<_> = literals.iter().map(|(_, text)| text.clone()).collect();
    let mut patterns = Vec::new();
    for (literal, text) in &literals {
        patterns.push(Pattern::regex_for(text, input).map_err(|e| report(literal.span(), e))?);
    }
    let set = Set::new(&patterns, input, settings.options);
    Ok((texts, set.map_err(|error| Error::new(Span::call_site(), error.to_string()))?))
}

/// Reads patterns up to the comma that comes last, or before the options.
fn literals(stream: &mut Cursor) -> Result<Vec<(Literal, String)>> {
    let mut literals = Vec::new();
    while !stream.is_empty() {
        literals.push(input::literal(stream)?);
        let mut ahead = stream.clone();
        if !ahead.eat(",") || ahead.is_empty() || ahead.second().sees("=") {
            break;
        }
        *stream = ahead;
    }
    Ok(literals)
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
