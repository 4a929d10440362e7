//! A literal, or a call of one of Rust's own macros that give text, in; that text out.
//!
//! A macro's arguments reach it unexpanded, so those calls are evaluated here.

use automata_core::Limits;
use proc_macro2::{Delimiter, Group, Span, TokenStream};
use quote::quote;

use super::file;
use super::source::Source;
use crate::read::{Cursor, Error, Literal, Result, Value};

const FLAGS: &str = "imsxUR";

/// The files and the environment variables that a call has read.
#[derive(Default)]
pub(crate) struct Dependencies {
    files: Vec<String>,
    variables: Vec<String>,
}

impl Dependencies {
    pub(crate) fn append(&mut self, other: &mut Self) {
        self.files.append(&mut other.files);
        self.variables.append(&mut other.variables);
    }

    /// Items that make the compiler read them too, so that a change rebuilds the caller.
    pub(crate) fn items(&self) -> TokenStream {
        let mut items = TokenStream::new();
        for file in &self.files {
            items.extend(quote!(
                const _: () = {
                    ::core::include_bytes!(#file);
                };
            ));
        }
        for name in &self.variables {
            items.extend(quote!(
                const _: () = {
                    ::core::env!(#name);
                };
            ));
        }
        items
    }
}

impl Source {
    /// Reads one pattern.
    pub(crate) fn read(input: &mut Cursor, read: &mut Dependencies) -> Result<Self> {
        Self::nested(input, read, 0)
    }

    /// Reads one pattern, or with `.lines()` after it a pattern for each line.
    pub(crate) fn read_lines(input: &mut Cursor, read: &mut Dependencies) -> Result<Vec<Self>> {
        let source = Self::read(input, read)?;
        Ok(if method(input, "lines") { source.lines() } else { vec![source] })
    }

    fn nested(input: &mut Cursor, read: &mut Dependencies, depth: usize) -> Result<Self> {
        let span = input.span();
        let mut source = match input.literal() {
            Some(Literal { value: Value::Text(text), suffix, .. }) => {
                let mut source = Self::new(text, span);
                source.flags = flags(&suffix, span)?;
                source
            }
            Some(_) => return Err(not_text(span, "write it in double quotes, with no prefix")),
            None => call(input, read, depth)?,
        };
        let is_trimmed = method(input, "trim");
        if is_trimmed {
            source.advance(source.text.len() - source.text.trim_start().len());
        }
        if is_trimmed || method(input, "trim_end") {
            source.truncate(source.text.trim_end().len());
        }
        Ok(source)
    }
}

/// Reads `.name()`.
fn method(input: &mut Cursor, name: &str) -> bool {
    let mut ahead = input.clone();
    let is_there = ahead.eat(".")
        && ahead.eat(name)
        && ahead.group(Delimiter::Parenthesis).is_some_and(|group| group.stream().is_empty());
    if is_there {
        *input = ahead;
    }
    is_there
}

pub(crate) fn flags(suffix: &str, span: Span) -> Result<String> {
    let mut flags = String::new();
    for flag in suffix.chars() {
        if !FLAGS.contains(flag) {
            let help = match flag {
                'B' => "to match bytes, use `bytes::regex!`",
                _ => "the flags after a pattern are `i`, `m`, `s`, `x`, `U` and `R`",
            };
            return Err(Error::new(span, format!("unknown flag `{flag}`\nhelp: {help}")));
        }
        if !flags.contains(flag) {
            flags.push(flag);
        }
    }
    Ok(flags)
}

fn not_text(span: Span, help: &str) -> Error {
    Error::new(span, format!("the pattern must be a string literal\nhelp: {help}"))
}

fn call(input: &mut Cursor, read: &mut Dependencies, depth: usize) -> Result<Source> {
    let span = input.span();
    input.eat("::");
    if input.eat("std") || input.eat("core") {
        input.eat("::");
    }
    let Some(name) = input.ident() else { return Err(not_text(span, "write it here in quotes")) };
    let Some(group) = (if input.eat("!") { input.any_group() } else { None }) else {
        let help = "it is compiled before constants and variables have values; write it here in \
            quotes. To share it, name it in the call, as in `let part = \"...\"; \"(?&part)\"`, \
            or keep it in a file for `include_str!`";
        return Err(not_text(span, help));
    };
    if depth == Limits::NESTING {
        return Err(Error::new(
            span,
            format!("the calls pass the nesting limit of {depth} levels"),
        ));
    }
    match name.to_string().as_str() {
        "concat" => concat(&group, read, depth + 1),
        "stringify" => Ok(Source::new(group.stream().to_string(), group.span())),
        "include_str" => {
            let Source { text: written, .. } = concat(&group, read, depth + 1)?;
            let span = Cursor::inside(&group).span();
            let path = file::locate(&written, span);
            let text = file::read(&path)
                .map_err(|cause| Error::new(span, format!("cannot read {written:?}: {cause}")))?;
            read.files.push(path.to_str().unwrap_or(&written).to_owned());
            Ok(Source::of_file(text, span, written))
        }
        "env" => {
            let name = argument(&mut Cursor::inside(&group), read, depth + 1)?.text;
            let Ok(text) = std::env::var(&name) else {
                return Err(Error::new(span, format!("the variable {name:?} is not set")));
            };
            read.variables.push(name);
            Ok(Source::new(text, group.span()))
        }
        _ => Err(not_text(
            span,
            "of other macros, only `concat!`, `stringify!`, `include_str!` and `env!` can give it; \
             write it here in quotes, or let your macro make this whole call",
        )),
    }
}

fn concat(group: &Group, read: &mut Dependencies, depth: usize) -> Result<Source> {
    let (mut arguments, mut whole) =
        (Cursor::inside(group), Source::new(String::new(), group.span()));
    while !arguments.is_empty() {
        whole.append(argument(&mut arguments, read, depth)?);
        arguments.separator()?;
    }
    Ok(whole)
}

/// Reads what `concat!` takes: text, a character, a number, `true` or `false`.
fn argument(input: &mut Cursor, read: &mut Dependencies, depth: usize) -> Result<Source> {
    let (span, mut ahead) = (input.span(), input.clone());
    let sign = if ahead.eat("-") { "-" } else { "" };
    let text = match ahead.literal() {
        Some(Literal { value: Value::Char(symbol), .. }) if sign.is_empty() => symbol.to_string(),
        Some(Literal { value: Value::Integer(number), .. }) => format!("{sign}{number}"),
        Some(Literal { value: Value::Float(digits), .. }) => format!("{sign}{digits}"),
        Some(Literal { value: Value::Text(_), suffix, .. }) if !suffix.is_empty() => {
            let message = format!(
                "a flag cannot follow a literal inside another macro\n\
                 help: write `(?{suffix})` in the pattern, or `(?{suffix}:...)` around a part of it"
            );
            return Err(Error::new(span, message));
        }
        None if sign.is_empty() && ahead.eat("true") => "true".to_owned(),
        None if sign.is_empty() && ahead.eat("false") => "false".to_owned(),
        _ => return Source::nested(input, read, depth),
    };
    *input = ahead;
    Ok(Source::new(text, span))
}
