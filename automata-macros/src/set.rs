//! A call of `regex_set!` in, a unit struct, the program of each rule and the set's machines out.

use automata_core::lower::{Arena, Input, Set};
use proc_macro2::{Ident, TokenStream};
use quote::{format_ident, quote};
use syn::ext::IdentExt;
use syn::parse::{ParseStream, Parser};
use syn::{Result, Token, bracketed, token};

use crate::call::{Call, Scope};
use crate::emit::print::{Printer, Storage};
use crate::emit::{self, data};
use crate::input::{Header, Notation, Settings};
use crate::pattern::Source;
use crate::tokens::{self, separator};

pub(crate) fn expand(tokens: TokenStream, input: Input) -> TokenStream {
    let call = match Call::parse(tokens, Notation::Regex(input)) {
        Ok(call) => call,
        Err(error) => return error.to_compile_error(),
    };
    call.expand(&|header, body, scope| {
        let arena = Arena::new();
        let declare = |(texts, set): (Vec<String>, Set<'_>), error| {
            emit::unit_struct(header, &[], &error, |name| {
                implement(header, name, &texts, &set, input)
            })
        };
        let error = match compile(&arena, body, input, scope) {
            Ok(compiled) => return Ok(declare(compiled, TokenStream::new())),
            Err(error) => scope.read.report(&error),
        };
        // The empty set stands in, so that the error is the only one.
        Err(match compile(&arena, &TokenStream::new(), input, scope) {
            Ok(empty) => declare(empty, error),
            Err(_) => error,
        })
    })
}

fn compile<'a>(
    arena: &'a Arena,
    body: &TokenStream,
    input: Input,
    scope: &mut Scope,
) -> Result<(Vec<String>, Set<'a>)> {
    let read = |stream: ParseStream| {
        Ok((list(stream, scope)?, Settings::parse(stream, Notation::Regex(input))?))
    };
    let (sources, settings) = read.parse2(body.clone())?;
    let (mut texts, mut patterns, mut resolved) = (Vec::new(), Vec::new(), Vec::new());
    for source in &sources {
        let pattern = scope.parts.resolve(source)?;
        patterns.push(pattern.parse(input)?);
        texts.push(pattern.without_flags().to_owned());
        resolved.push(pattern);
    }
    let set = Set::new(arena, &patterns, input, settings.options);
    Ok((texts, set.map_err(|(rule, error)| resolved[rule].report(error))?))
}

/// Reads the patterns, which may be in brackets.
fn list(stream: ParseStream, scope: &mut Scope) -> Result<Vec<Source>> {
    if !stream.peek(token::Bracket) {
        return sources(stream, scope);
    }
    let inside;
    bracketed!(inside in stream);
    let sources = sources(&inside, scope)?;
    separator(&inside)?;
    tokens::end(&inside)?;
    Ok(sources)
}

/// Reads patterns up to the comma that comes last, or before the options.
fn sources(stream: ParseStream, scope: &mut Scope) -> Result<Vec<Source>> {
    let mut sources = Vec::new();
    while !stream.is_empty() {
        sources.append(&mut Source::read_lines(stream, &mut scope.read)?);
        let ahead = stream.fork();
        if ahead.parse::<Token![,]>().is_err()
            || ahead.is_empty()
            || (Ident::parse_any(&ahead).is_ok() && ahead.peek(Token![=]))
        {
            break;
        }
        separator(stream)?;
    }
    Ok(sources)
}

fn implement(
    header: &Header,
    name: &Ident,
    texts: &[String],
    set: &Set<'_>,
    input: Input,
) -> TokenStream {
    let runtime = &header.runtime;
    let rt = quote!(#runtime::__private);
    let engine = if set.passes_limit { quote!(Nfa) } else { quote!(Dfa) };
    let (haystack, bits) = (data::haystack(input), data::bit_set(texts.len()));
    let regex = if input == Input::Text { quote!(TextRegex) } else { quote!(BytesRegex) };
    let count = data::number(texts.len());
    let rules: Vec<_> = (0..texts.len()).map(|rule| format_ident!("RULE_{rule}")).collect();
    // Each is a constant of its own. The compiler would walk an array of them once for each use.
    let erased: Vec<_> = (0..texts.len()).map(|rule| format_ident!("ERASED_{rule}")).collect();
    let tables = tables(set, &rules);
    let debug = emit::debug(&rt, name, &quote!(<Self as #rt::SetProgram>::PATTERNS));
    quote! {
        const _: () = {
            use #rt::parameters::*;

            mod __machine {
                use #rt as rt;
                pub type Haystack = #haystack;
                pub type Bits = #bits;
                pub const PATTERNS: &[&rt::str] = &[#(#texts),*];
                #tables
                #(pub const #erased: &rt::AnyRegex<Haystack> = &rt::AnyRegex::shared(#texts, &#rules);)*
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
                type Table = [#rt::usize; #rt::table_words(#count)];
                type Regex = #rt::#regex;
                const PATTERNS: &'static [&'static #rt::str] = __machine::PATTERNS;
                const MACHINE: #rt::SetMachine<'static> = __machine::MACHINE;
                const BY_RULE: &'static #rt::RuleSet<'static> = __machine::BY_RULE;
                const CHUNKS: &'static [#rt::Option<&'static #rt::Chunks<'static>>] = __machine::CHUNKS;
                const REGEXES: &'static [#rt::#regex] = &[#(#rt::#regex::__new(__machine::#erased)),*];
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

/// The program of each rule, under these names, and the machines of the set.
fn tables(set: &Set<'_>, rules: &[Ident]) -> TokenStream {
    let mut items = TokenStream::new();
    for (name, plan) in rules.iter().zip(&set.plans) {
        // Rules share no table, and a printer is quick only while it knows few.
        let mut printer = Printer::surveying(Storage::Static, &[&plan.program]);
        let (program, tables) = (printer.value(&plan.program), printer.items);
        items.extend(quote!(pub static #name: rt::Program = { #tables #program };));
    }
    let mut printer = Printer::default();
    printer.substitute(set.by_rule.searches, quote!(&[#(#rules.search),*]));
    // The tables are statics, so that they are not copied. Only the DFA of a small set is a constant, which the
    // optimiser can see into.
    printer.storage = Storage::Static;
    let by_rule = printer.value(&set.by_rule);
    let chunks = match set.by_rule.union {
        Some(union) if union.bounds.is_some() => printer.value(&set.chunks[0]),
        _ => quote!(#(#rules.chunks),*),
    };
    printer.storage = Storage::Const;
    let (machine, tables) = (printer.value(&set.machine), printer.items);
    quote! {
        #items #tables
        pub const BY_RULE: &rt::RuleSet = #by_rule;
        pub const CHUNKS: &[rt::Option<&rt::Chunks>] = &[#chunks];
        pub const MACHINE: rt::SetMachine = #machine;
    }
}
