//! A literal, or a call of one of Rust's own macros that give text, in; that text out.
//!
//! A macro's arguments reach it unexpanded, so those calls are evaluated here.

use automata_core::Limits;
use proc_macro2::{Delimiter, Span, TokenStream};
use syn::parse::ParseStream;
use syn::parse::discouraged::Speculative;
use syn::{Error, Lit, Macro, Path, Result, Token};

use super::dependencies::Dependencies;
use super::source::Source;
use crate::editor;
use crate::tokens::{place, separator, start, word};

const FLAGS: &str = "imsxUR";

impl Source {
    /// Reads one pattern.
    pub(crate) fn read(input: ParseStream, read: &mut Dependencies) -> Result<Self> {
        Self::nested(input, read, 0)
    }

    /// Reads one pattern, or with `.lines()` after it a pattern for each line.
    pub(crate) fn read_lines(input: ParseStream, read: &mut Dependencies) -> Result<Vec<Self>> {
        let source = Self::read(input, read)?;
        Ok(if method(input, "lines") { source.lines() } else { vec![source] })
    }

    fn nested(input: ParseStream, read: &mut Dependencies, depth: usize) -> Result<Self> {
        let span = place(input);
        let mut source = match input.parse() {
            Ok(Lit::Str(text)) => {
                let mut source = Self::new(text.value(), span);
                source.flags = flags(text.suffix(), span)?;
                source
            }
            Ok(Lit::ByteStr(_)) => {
                let help = "write it with no prefix; to search bytes, use `bytes::regex!`, where \
                    `(?-u)` lets a pattern name any byte";
                return Err(not_text(span, help));
            }
            Ok(_) => return Err(not_text(span, "write it in double quotes, with no prefix")),
            Err(_) => call(input, read, depth)?,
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
fn method(input: ParseStream, name: &str) -> bool {
    let ahead = input.fork();
    let is_there = ahead.parse::<Token![.]>().is_ok()
        && word(&ahead, name)
        && ahead
            .step(|cursor| match cursor.group(Delimiter::Parenthesis) {
                Some((inside, _, after)) if inside.eof() => Ok(((), after)),
                _ => Err(cursor.error("expected `()`")),
            })
            .is_ok();
    if is_there {
        input.advance_to(&ahead);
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

fn call(input: ParseStream, read: &mut Dependencies, depth: usize) -> Result<Source> {
    let span = place(input);
    if Path::parse_mod_style(&input.fork()).is_err() {
        let is_missing = input.is_empty() || input.cursor().punct().is_some();
        if is_missing && editor::is_rust_analyzer() {
            return Ok(read.hidden(span));
        }
        return Err(not_text(span, "write it here in quotes"));
    }
    let Ok(call) = input.parse::<Macro>() else {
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
    let arguments = call.delimiter.span().join();
    match standard_name(&call.path).as_deref() {
        Some("concat") => concat(&call, read, depth + 1),
        Some("stringify") => Ok(Source::new(call.tokens.to_string(), arguments)),
        Some("include_str") => {
            let written = concat(&call, read, depth + 1)?.text;
            read.file(written, start(&call.tokens))
        }
        Some("env") => {
            let name = call.parse_body_with(|input: ParseStream| {
                let name = argument(input, read, depth + 1)?.text;
                // A message for the compiler's own error may follow.
                input.parse::<TokenStream>().and(Ok(name))
            })?;
            let Some(text) = read.variable(&name) else {
                return Err(Error::new(span, format!("the variable {name:?} is not set")));
            };
            Ok(Source::new(text, arguments))
        }
        _ => Err(not_text(
            span,
            "of other macros, only `concat!`, `stringify!`, `include_str!` and `env!` can give it; \
             write it here in quotes, or let your macro make this whole call",
        )),
    }
}

/// The name of a macro that stands alone, or after `std::` or `core::`.
fn standard_name(path: &Path) -> Option<String> {
    let (first, last) = (&path.segments.first()?.ident, &path.segments.last()?.ident);
    let is_standard = path.segments.len() == 2 && (first == "std" || first == "core");
    (is_standard || path.segments.len() == 1).then(|| last.to_string())
}

fn concat(call: &Macro, read: &mut Dependencies, depth: usize) -> Result<Source> {
    call.parse_body_with(|input: ParseStream| {
        let mut whole = Source::new(String::new(), call.delimiter.span().join());
        while !input.is_empty() {
            whole.append(argument(input, read, depth)?);
            separator(input)?;
        }
        Ok(whole)
    })
}

/// Reads what `concat!` takes: text, a character, a number, `true` or `false`.
fn argument(input: ParseStream, read: &mut Dependencies, depth: usize) -> Result<Source> {
    let (span, ahead) = (place(input), input.fork());
    let text = match ahead.parse() {
        Ok(Lit::Char(symbol)) => symbol.value().to_string(),
        Ok(Lit::Int(number)) => number.base10_digits().to_owned(),
        // `syn` respells an exponent, which `concat!` keeps as it was written.
        Ok(Lit::Float(number)) => {
            number.to_string().trim_end_matches(number.suffix()).replace('_', "")
        }
        Ok(Lit::Bool(truth)) => truth.value.to_string(),
        Ok(Lit::Str(text)) if !text.suffix().is_empty() => {
            let suffix = text.suffix();
            let message = format!(
                "a flag cannot follow a literal inside another macro\n\
                 help: write `(?{suffix})` in the pattern, or `(?{suffix}:...)` around a part of it"
            );
            return Err(Error::new(span, message));
        }
        _ => return Source::nested(input, read, depth),
    };
    input.advance_to(&ahead);
    Ok(Source::new(text, span))
}
