//! A call of one of lazy-regex's macros in, a call of a matcher's method out.
//!
//! Most of them use the typed matcher, since its type never shows and it links only the machines that
//! the method needs. The caller's expressions stay outside every block that declares a name.

use automata_core::lower::Input;
use proc_macro2::{Ident, Span, TokenStream, TokenTree};
use quote::{format_ident, quote};
use syn::parse::{ParseStream, Parser};
use syn::{Result, Token};

use crate::call::Scope;
use crate::emit::field_name;
use crate::input::{self, Notation};
use crate::pattern::{Dependencies, Source};
use crate::tokens::{self, one_of, place, refuse, until};

pub(crate) fn expand(tokens: TokenStream) -> TokenStream {
    call.parse2(tokens).unwrap_or_else(|error| error.to_compile_error())
}

/// Reads `$crate`, the kind of input, the name of the method, and what the caller wrote.
fn call(input: ParseStream) -> Result<TokenStream> {
    let runtime = input::runtime(input)?;
    let kind = one_of(input, &[("text", Input::Text), ("bytes", Input::Bytes)])?;
    let method = tokens::name(input, "expected a method")?.to_string();
    let mut lets = TokenStream::new();
    while input.peek(Token![let]) {
        let statement = until::<Token![;]>(input)?.0;
        lets.extend(quote!(#statement;));
    }
    let call = Call { runtime, kind, lets };
    if method == "switch" {
        return call.switch(input);
    }
    let (pattern, rt) = (until::<Token![,]>(input)?.0, call.private());
    if input.is_empty() {
        return Err(refuse(input, "expected a pattern, a comma, and the text to search"));
    }
    let typed = call.typed(&pattern);
    let limit: usize = if method.ends_with("_all") { 0 } else { 1 };
    if method.starts_with("replace") {
        // The front has parsed both expressions, so each is one token tree.
        let (text, replacer) = (input.parse::<TokenTree>()?, input.parse::<TokenStream>()?);
        let starts_closure = |input: ParseStream| {
            Ok((input.peek(Token![|]) || input.peek(Token![move]), input.parse::<TokenStream>()?))
        };
        if !starts_closure.parse2(replacer.clone())?.0 {
            let regex = call.erased(&pattern);
            return Ok(quote!(#regex.replacen(#text, #limit, #replacer)));
        }
        let spread = spread(call.names(&pattern)?.len(), kind);
        return Ok(quote!(#rt::replace_groups(#typed, #text, #limit, (#spread)(#replacer))));
    }
    let text: TokenStream = input.parse()?;
    Ok(match method.as_str() {
        "is_match" => quote!(#typed.is_match(#text)),
        "find" => quote!(#rt::found(#typed.find(#text))),
        "captures" => {
            let count = call.names(&pattern)?.len();
            let (indices, tuple) = (0..count, tuple(count));
            quote!(#rt::pick_groups(#typed, [#(#indices),*], #text).map(#tuple))
        }
        "captures_iter" => {
            let regex = call.erased(&pattern);
            quote!(#regex.captures_iter(#text))
        }
        _ => quote!(#rt::remove(#typed, #limit, #text)),
    })
}

struct Call {
    runtime: TokenTree,
    kind: Input,
    /// The named parts, as they were written.
    lets: TokenStream,
}

impl Call {
    fn private(&self) -> TokenStream {
        let runtime = &self.runtime;
        quote!(#runtime::__private)
    }

    fn typed(&self, pattern: &TokenStream) -> TokenStream {
        self.matcher(quote!(), pattern)
    }

    fn erased(&self, pattern: &TokenStream) -> TokenStream {
        self.matcher(quote!(::compat), pattern)
    }

    fn matcher(&self, module: TokenStream, pattern: &TokenStream) -> TokenStream {
        let Self { runtime, lets, .. } = self;
        let bytes = if self.kind == Input::Bytes { quote!(::bytes) } else { quote!() };
        quote!(#runtime #module #bytes::regex!(#lets #pattern))
    }

    /// The name of each group of the pattern.
    fn names(&self, pattern: &TokenStream) -> Result<Vec<Option<String>>> {
        let mut scope = Scope::default();
        let (lets, notation) = (&self.lets, Notation::Regex(self.kind));
        let read = |input: ParseStream| {
            scope.lets(input, notation)?;
            Source::read(input, &mut scope.read)
        };
        let source = read.parse2(quote!(#lets #pattern))?;
        Ok(scope.parts.resolve(&source)?.parse(self.kind)?.group_names().to_vec())
    }

    /// Reads `text, pattern => value, ...`. As in lazy-regex, `text` is evaluated for each arm that is
    /// tried, and the commas between arms may be left out.
    fn switch(&self, input: ParseStream) -> Result<TokenStream> {
        let (text, rt, mut arms) = (up_to_an_arm(input)?, self.private(), TokenStream::new());
        while !input.is_empty() {
            let (span, pattern) = (place(input), until::<Token![=>]>(input)?.0);
            let (value, typed) = (up_to_an_arm(input)?, self.typed(&pattern));
            let (mut indices, mut variables) = (Vec::new(), Vec::new());
            let names = self.names(&pattern)?;
            for (index, name) in names.iter().enumerate() {
                let name = name.as_deref().filter(|_| !names[index + 1..].contains(name));
                // The variable takes the pattern's place in the source, so that the value can see it.
                if let Some(variable) = name.and_then(|name| field_name(name, span)) {
                    indices.push(index);
                    variables.push(variable);
                }
            }
            let test = if variables.is_empty() {
                quote!(#typed.is_match(#text))
            } else {
                quote! {
                    let #rt::Some([#(#variables),*]) = #rt::pick_groups(#typed, [#(#indices),*], #text)
                }
            };
            arms.extend(quote!(if #test { let _ = (#(#variables,)*); #rt::Some(#value) } else));
        }
        Ok(quote!({
            #[allow(non_snake_case, unused_braces, unreachable_code, clippy::diverging_sub_expression)]
            #arms { #rt::None }
        }))
    }
}

/// Reads an expression and the comma after it. No expression has `=>` outside its brackets, so it ends
/// at the pattern before the next one.
fn up_to_an_arm(input: ParseStream) -> Result<TokenStream> {
    let (mut tokens, mut after_comma) = (TokenStream::new(), input.fork());
    while !ends_expression(input) {
        if input.peek(Token![=>]) {
            Source::read(&after_comma, &mut Dependencies::default())?;
            return Err(refuse(&after_comma, "expected a pattern and `=>`"));
        }
        let is_comma = input.peek(Token![,]);
        let tree: TokenTree = input.parse()?;
        if is_comma {
            after_comma = input.fork();
            if ends_expression(input) {
                break;
            }
        }
        tokens.extend([tree]);
    }
    if tokens.is_empty() {
        return Err(refuse(input, "expected an expression"));
    }
    Ok(tokens)
}

fn ends_expression(input: ParseStream) -> bool {
    let ahead = input.fork();
    ahead.is_empty()
        || (Source::read(&ahead, &mut Dependencies::default()).is_ok() && ahead.peek(Token![=>]))
}

/// A variable for each of `count` groups, and the type of each.
fn variables(count: usize) -> (Vec<Ident>, Vec<Ident>) {
    let (mut variables, mut types) = (Vec::new(), Vec::new());
    for index in 0..count {
        variables.push(format_ident!("group{index}"));
        types.push(Ident::new("T", Span::call_site()));
    }
    (variables, types)
}

/// A function from an array of `count` groups to their tuple. One group alone is no tuple.
fn tuple(count: usize) -> TokenStream {
    let (groups, types) = variables(count);
    quote!({
        mod __groups {
            #[inline]
            pub fn tuple<T>([#(#groups),*]: [T; #count]) -> (#(#types),*) { (#(#groups),*) }
        }
        __groups::tuple
    })
}

/// A function that adapts a closure with a parameter for each of `count` groups to take their array.
fn spread(count: usize, kind: Input) -> TokenStream {
    let (groups, types) = variables(count);
    let haystack = if kind == Input::Text { quote!(str) } else { quote!([u8]) };
    quote!({
        mod __groups {
            type T = #haystack;
            #[inline]
            pub fn spread<'h, R>(
                mut replacer: impl FnMut(#(&'h #types),*) -> R,
            ) -> impl FnMut([&'h T; #count]) -> R {
                move |[#(#groups),*]| replacer(#(#groups),*)
            }
        }
        __groups::spread
    })
}
