//! A call of one of lazy-regex's macros in, a call of a matcher's method out.
//!
//! Most of them use the typed matcher, since its type never shows and it links only the machines that
//! the method needs. The caller's expressions stay outside every block that declares a name.

mod arguments;
mod groups;

use automata_core::lower::Input;
use proc_macro2::{TokenStream, TokenTree};
use quote::quote;
use syn::buffer::TokenBuffer;
use syn::parse::{ParseStream, Parser};
use syn::{Result, Token};

use crate::call::Scope;
use crate::input::{self, Header, Notation};
use crate::pattern::Source;
use crate::tokens::{self, one_of, refuse, start, starts_closure, until};
use crate::{compile, editor};
use arguments::Arm;

#[derive(Clone, Copy)]
enum Method {
    IsMatch,
    Find,
    Captures,
    CapturesIter,
    Replace(Limit),
    Remove(Limit),
    If,
    Switch,
}

/// The most matches to change, where 0 means all.
type Limit = usize;

const METHODS: [(&str, Method); 10] = [
    ("is_match", Method::IsMatch),
    ("find", Method::Find),
    ("captures", Method::Captures),
    ("captures_iter", Method::CapturesIter),
    ("replace", Method::Replace(1)),
    ("replace_all", Method::Replace(0)),
    ("remove", Method::Remove(1)),
    ("remove_all", Method::Remove(0)),
    ("if", Method::If),
    ("switch", Method::Switch),
];

pub(crate) fn expand(tokens: TokenStream) -> TokenStream {
    call.parse2(tokens).unwrap_or_else(|error| error.to_compile_error())
}

/// Reads `$crate`, the kind of input, the name of the method, and what the caller wrote.
fn call(input: ParseStream) -> Result<TokenStream> {
    let runtime = input::runtime(input)?;
    let kind = one_of(input, &[("text", Input::Text), ("bytes", Input::Bytes)])?;
    let method = one_of(input, &METHODS)?;
    let mut call = Call::new(runtime, kind);
    call.scope.parts_in(input, Notation::Regex(kind))?;
    if let Method::Switch = method {
        let (text, arms) = arguments::switch(input)?;
        return call.switch(&text, &arms);
    }
    let (pattern, Some(comma)) = until::<Token![,]>(input)? else { return Err(no_text(input)) };
    if input.is_empty() {
        return Err(no_text(input));
    }
    match method {
        Method::If => {
            let (text, value) = arguments::pair(input, "the value to give")?;
            call.switch(&text, &[Arm { pattern, call_site: comma.span, value }])
        }
        Method::Replace(limit) => {
            let (text, replacer) = arguments::pair(input, "the replacement")?;
            call.replace(&pattern, &text, limit, &replacer)
        }
        _ => call.search(method, &pattern, &input.parse()?),
    }
}

fn no_text(input: ParseStream) -> syn::Error {
    refuse(input, "expected a pattern, a comma, and the text to search")
}

struct Call {
    header: Header,
    rt: TokenStream,
    kind: Input,
    scope: Scope,
    /// Whether no matcher has had a mistake.
    is_sound: bool,
}

impl Call {
    fn new(runtime: TokenTree, kind: Input) -> Self {
        let (rt, header) = (quote!(#runtime::__private), Header { runtime, item: None });
        Self { header, rt, kind, scope: Scope::default(), is_sound: true }
    }

    fn typed(&mut self, pattern: &TokenStream) -> TokenStream {
        let matcher =
            compile::typed(&self.header, pattern, Notation::Regex(self.kind), &mut self.scope);
        self.note(matcher)
    }

    fn shared(&mut self, pattern: &TokenStream) -> TokenStream {
        let matcher =
            compile::shared(&self.header, pattern, Notation::Regex(self.kind), &mut self.scope);
        self.note(matcher)
    }

    fn note(&mut self, matcher: std::result::Result<TokenStream, TokenStream>) -> TokenStream {
        self.is_sound &= matcher.is_ok();
        matcher.unwrap_or_else(|stand_in| stand_in)
    }

    /// The only matcher of the call, with the items of its scope.
    fn only(
        &mut self,
        pattern: &TokenStream,
        declare: fn(&mut Self, &TokenStream) -> TokenStream,
    ) -> TokenStream {
        let matcher = declare(self, pattern);
        let items = self.scope.finish(self.is_sound);
        quote!(({ #items #matcher }))
    }

    /// The name of each group of the pattern, unless an editor has hidden a part of it.
    fn names(&mut self, pattern: &TokenStream) -> Result<Option<Vec<Option<String>>>> {
        let read = |input: ParseStream| {
            let source = Source::read(input, &mut self.scope.read)?;
            tokens::end(input).and(Ok(source))
        };
        let source = read.parse2(pattern.clone())?;
        if self.scope.read.is_incomplete {
            return Ok(None);
        }
        Ok(Some(self.scope.parts.resolve(&source)?.parse(self.kind)?.group_names().to_vec()))
    }

    /// A call whose one argument after the pattern is the text.
    fn search(
        &mut self,
        method: Method,
        pattern: &TokenStream,
        text: &TokenStream,
    ) -> Result<TokenStream> {
        let declare = if let Method::CapturesIter = method { Self::shared } else { Self::typed };
        let (regex, rt) = (self.only(pattern, declare), self.rt.clone());
        Ok(match method {
            Method::Find => quote!(#rt::found(#regex.find(#text))),
            Method::Captures => {
                let Some(names) = self.names(pattern)? else { return Ok(unknown(text)) };
                let (indices, tuple) = (0..names.len(), groups::tuple(names.len()));
                quote!(#rt::pick_groups(#regex, [#(#indices),*], #text).map(#tuple))
            }
            Method::CapturesIter => quote!(#regex.captures_iter(#text)),
            Method::Remove(limit) => quote!(#rt::remove(#regex, #limit, #text)),
            _ => quote!(#regex.is_match(#text)),
        })
    }

    fn replace(
        &mut self,
        pattern: &TokenStream,
        text: &TokenStream,
        limit: Limit,
        replacer: &TokenStream,
    ) -> Result<TokenStream> {
        if !starts_closure(TokenBuffer::new2(replacer.clone()).begin()) {
            let regex = self.only(pattern, Self::shared);
            return Ok(quote!(#regex.replacen(#text, #limit, #replacer)));
        }
        let Some(names) = self.names(pattern)? else {
            return Ok(unknown(&quote!(#text, #replacer)));
        };
        let (regex, rt) = (self.only(pattern, Self::typed), &self.rt);
        let spread = groups::spread(names.len(), self.kind);
        Ok(quote!(#rt::replace_groups(#regex, #text, #limit, (#spread)(#replacer))))
    }

    /// As in lazy-regex, `text` is evaluated for each arm that is tried.
    fn switch(&mut self, text: &TokenStream, arms: &[Arm]) -> Result<TokenStream> {
        let (rt, mut tests) = (self.rt.clone(), TokenStream::new());
        for Arm { pattern, call_site, value } in arms {
            let Some(names) = self.names(pattern)? else { return Ok(unknown(text)) };
            // The variables serve a value that was written beside the call, or beside the pattern.
            let (indices, variables) = groups::variables(&names, [*call_site, start(pattern)]);
            let (regex, found) = (self.typed(pattern), groups::array());
            let test = if indices.is_empty() {
                quote!((#regex).is_match(#text))
            } else {
                quote!(let #rt::Some(#found) = #rt::pick_groups(#regex, [#(#indices),*], #text))
            };
            // The second arm never runs. It keeps a value such as `return` from making `Some` unreachable,
            // where an `allow` for that warning would clash with a caller's `forbid`.
            let value =
                quote!(match #rt::None { #rt::None => (#value), #rt::Some(#found) => #found });
            tests.extend(quote!(if #test { #variables #rt::Some(#value) } else));
        }
        let items = self.scope.finish(self.is_sound);
        Ok(quote!({ #items #tests { #rt::None } }))
    }
}

/// For an editor, a call that uses its `arguments` and whose type is unknown.
fn unknown(arguments: &TokenStream) -> TokenStream {
    let function = editor::unknown_value();
    quote!(#function(#arguments))
}
