//! The few steps of parsing that several macros need and `syn` lacks.
//!
//! A `macro_rules!` macro passes a fragment such as `$x:expr` on in a group without delimiters. These
//! steps see through such a group, as `syn` does, and those that copy tokens keep it whole.

use proc_macro2::{Delimiter, Ident, Span, TokenStream, TokenTree};
use quote::ToTokens;
use syn::buffer::{Cursor, TokenBuffer};
use syn::ext::IdentExt;
use syn::parse::discouraged::Speculative;
use syn::parse::{Parse, ParseStream};
use syn::{Error, Lit, Path, Result, Token, token};

/// The place of the next token, or else of the end.
pub(crate) fn place(input: ParseStream) -> Span {
    if input.is_empty() { input.span() } else { first_within(input.cursor()) }
}

/// The place of the first of `tokens`.
pub(crate) fn start(tokens: &TokenStream) -> Span {
    first_within(TokenBuffer::new2(tokens.clone()).begin())
}

fn first_within(mut cursor: Cursor) -> Span {
    while let Some((inside, _, after)) = cursor.group(Delimiter::None) {
        cursor = if inside.eof() { after } else { inside };
    }
    cursor.span()
}

/// An error at the next token.
pub(crate) fn refuse(input: ParseStream, message: &str) -> Error {
    Error::new(place(input), message)
}

/// The error for an option or an entry that may stand only once.
pub(crate) fn given_twice(span: Span, name: &dyn std::fmt::Display) -> Error {
    Error::new(span, format!("`{name}` is given twice\nhelp: remove one"))
}

/// Reads an identifier or a keyword. `message` is the error for anything else.
pub(crate) fn name(input: ParseStream, message: &str) -> Result<Ident> {
    Ident::parse_any(input).map_err(|_| refuse(input, message))
}

/// Reads the word `text`, if it comes next.
pub(crate) fn word(input: ParseStream, text: &str) -> bool {
    input.cursor().ident().is_some_and(|(next, _)| next == text) && Ident::parse_any(input).is_ok()
}

/// Reads one of `words`, and returns what it stands for.
pub(crate) fn one_of<T: Copy>(input: ParseStream, words: &[(&str, T)]) -> Result<T> {
    let mut names = Vec::new();
    for &(name, meaning) in words {
        if word(input, name) {
            return Ok(meaning);
        }
        names.push(name);
    }
    Err(refuse(input, &format!("expected one of `{}`, without quotes", names.join("`, `"))))
}

/// Passes the `=` before an option's value.
pub(crate) fn value<'a>(input: ParseStream<'a>) -> Result<ParseStream<'a>> {
    input.parse::<Token![=]>()?;
    Ok(input)
}

/// Reads the comma after an element of a list, which the last element may lack.
pub(crate) fn separator(input: ParseStream) -> Result<()> {
    if input.is_empty() { Ok(()) } else { input.parse::<Token![,]>().map(drop) }
}

pub(crate) fn end(input: ParseStream) -> Result<()> {
    if input.is_empty() { Ok(()) } else { Err(refuse(input, "unexpected token")) }
}

/// Reads up to the next `Sign` or the end, and returns the sign too.
pub(crate) fn until<Sign: Parse>(input: ParseStream) -> Result<(TokenStream, Option<Sign>)> {
    let mut tokens = TokenStream::new();
    while !input.is_empty() {
        if let Ok(sign) = input.parse() {
            return Ok((tokens, Some(sign)));
        }
        tokens.extend([input.parse::<TokenTree>()?]);
    }
    Ok((tokens, None))
}

/// Whether a closure starts at `cursor`.
pub(crate) fn starts_closure(cursor: Cursor) -> bool {
    cursor.ident().is_some_and(|(first, _)| first == "move")
        || cursor.punct().is_some_and(|(first, _)| first.as_char() == '|')
}

/// Whether `name` is spelt as an identifier or a keyword is.
pub(crate) fn is_identifier(name: &str) -> bool {
    let mut symbols = name.chars();
    symbols.next().is_some_and(|first| first == '_' || unicode_ident::is_xid_start(first))
        && symbols.all(unicode_ident::is_xid_continue)
}

/// Whether `name = ...` or `name(...)` comes next. A fragment such as `$callback:expr` is no option.
pub(crate) fn is_option(input: ParseStream) -> bool {
    let ahead = input.fork();
    let Ok(name) = Ident::parse_any(&ahead) else { return false };
    let is_call = ahead.peek(token::Paren);
    ahead.peek(Token![=]) || (is_call && (name == "ignore" || !input.peek(token::Group)))
}

/// Reads a path or a closure, and the comma after it. `syn` reads closures only with its feature `full`, which is slow
/// to build, so this only finds the end. A comma ends it only before an option, since `f::<A, B>` has one too.
pub(crate) fn callback(input: ParseStream) -> Result<TokenStream> {
    let ahead = input.fork();
    if let Ok(name) = Ident::parse_any(&ahead)
        && value(&ahead).is_ok()
    {
        if name != "callback" {
            return Err(Error::new(name.span(), "expected `callback`"));
        }
        input.advance_to(&ahead);
    }
    if input.is_empty() || input.peek(Token![,]) {
        return Err(refuse(input, "expected a callback: a function's name or a closure"));
    }
    let mut tokens = TokenStream::new();
    loop {
        input.parse::<TokenTree>()?.to_tokens(&mut tokens);
        let ahead = input.fork();
        let has_comma = ahead.parse::<Token![,]>().is_ok();
        if ahead.is_empty() || (has_comma && is_option(&ahead)) {
            input.advance_to(&ahead);
            return Ok(tokens);
        }
    }
}

/// Reads a path, which may be in quotes.
pub(crate) fn path(input: ParseStream) -> Result<TokenStream> {
    let span = place(input);
    let path = match input.parse() {
        Ok(Lit::Str(text)) => text.parse_with(Path::parse_mod_style).ok(),
        Ok(_) => None,
        Err(_) => Path::parse_mod_style(input).ok(),
    };
    let path = path.ok_or_else(|| Error::new(span, "expected a path, such as `my::automata`"))?;
    Ok(path.into_token_stream())
}
