//! The tokens after a call's pattern in, its expressions out.
//!
//! Only with its feature `full` does `syn` read every expression. Here it is enough to find where each ends.

use proc_macro2::{Span, TokenStream, TokenTree};
use quote::ToTokens;
use syn::parse::discouraged::Speculative;
use syn::parse::{Parse, ParseStream};
use syn::{AngleBracketedGenericArguments, Result, Token, TypePath};

use crate::pattern::{Dependencies, Source};
use crate::tokens::{refuse, until};

/// `pattern => value`.
pub(super) struct Arm {
    pub(super) pattern: TokenStream,
    /// A token that was written with the call itself, even if another macro has filled in its arguments.
    pub(super) call_site: Span,
    pub(super) value: TokenStream,
}

/// Reads the text, and the last argument. `second` says what that is.
pub(super) fn pair(input: ParseStream, second: &str) -> Result<(TokenStream, TokenStream)> {
    let (mut text, mut last) = (TokenStream::new(), TokenStream::new());
    while !input.is_empty() && input.parse::<Token![,]>().is_err() {
        // A comma may stand within `f::<A, B>` or `<T as Trait<A, B>>::f`.
        let is_generic = input.peek(Token![<])
            && (copy::<TypePath>(input, &mut text)
                || copy::<AngleBracketedGenericArguments>(input, &mut text));
        if !is_generic {
            input.parse::<TokenTree>()?.to_tokens(&mut text);
        }
    }
    while !input.is_empty() {
        let is_comma = input.peek(Token![,]);
        let tree: TokenTree = input.parse()?;
        if !(is_comma && input.is_empty()) {
            tree.to_tokens(&mut last);
        }
    }
    if text.is_empty() || last.is_empty() {
        return Err(refuse(input, &format!("expected the text to search, a comma, and {second}")));
    }
    Ok((text, last))
}

/// Moves a `T` to `tokens`, if one comes next.
fn copy<T: Parse + ToTokens>(input: ParseStream, tokens: &mut TokenStream) -> bool {
    let ahead = input.fork();
    let Ok(syntax) = ahead.parse::<T>() else { return false };
    syntax.to_tokens(tokens);
    input.advance_to(&ahead);
    true
}

/// Reads `text, pattern => value, ...`. As in lazy-regex, the commas between arms may be left out.
pub(super) fn switch(input: ParseStream) -> Result<(TokenStream, Vec<Arm>)> {
    let (text, mut arms) = (up_to_an_arm(input)?, Vec::new());
    while let (pattern, Some(arrow)) = until::<Token![=>]>(input)? {
        arms.push(Arm { pattern, call_site: arrow.spans[0], value: up_to_an_arm(input)? });
    }
    Ok((text, arms))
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
