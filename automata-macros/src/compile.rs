//! A call in, its matcher out; or one error, beside a stand-in that keeps it the only one.

use automata_core::lower::{Options, Plan};
use automata_core::{ErrorKind, Pattern};
use proc_macro2::{Span, TokenStream};

use crate::algebra::Expression;
use crate::emit::{self, Matcher};
use crate::input::{Header, Notation, Settings};
use crate::read::{Cursor, Error, Result, is_identifier};

pub(crate) fn matcher(tokens: TokenStream, notation: Notation) -> TokenStream {
    let mut input = Cursor::new(tokens);
    let header = match Header::parse(&mut input) {
        Ok(header) => header,
        Err(error) => return error.to_compile_error(),
    };
    match body(&mut input.clone(), notation) {
        Ok(matcher) => emit::declare(&header, &matcher, TokenStream::new()),
        Err(error) => stand_in(&header, &input.rest(), notation, &error),
    }
}

fn body(input: &mut Cursor, notation: Notation) -> Result<Matcher> {
    let (expression, settings) = (Expression::parse(input)?, Settings::parse(input, notation)?);
    match expression.single() {
        Some((literal, text)) => compile(literal.span(), text.clone(), notation, &settings),
        None => combine(&expression, notation, &settings),
    }
}

fn compile(span: Span, text: String, notation: Notation, settings: &Settings) -> Result<Matcher> {
    let matcher = || match notation {
        Notation::Textbook => {
            let pattern = Pattern::textbook(&text, settings.alphabet.as_ref())?;
            let dfa = pattern.to_dfa(settings.options.limits)?;
            Matcher::for_language(text.clone(), &dfa, notation.input(), settings.options)
        }
        Notation::Regex(input) => {
            let plan =
                Plan::for_regex(&Pattern::regex_for(&text, input)?, input, settings.options)?;
            Ok(Matcher { text: text.clone(), plan, states: None })
        }
    };
    matcher().map_err(|error| report(span, error))
}

fn combine(expression: &Expression, notation: Notation, settings: &Settings) -> Result<Matcher> {
    let combination = expression.resolve(notation, settings.alphabet.as_ref())?;
    let matcher = combination.to_dfa(settings.options.limits).and_then(|dfa| {
        Matcher::for_language(expression.text().into(), &dfa, notation.input(), settings.options)
    });
    matcher.map_err(|error| report(expression.span(), error))
}

/// An error of the core, as one of the macro.
pub(crate) fn report(span: Span, mut error: automata_core::Error) -> Error {
    if error.kind() == ErrorKind::StateLimit && error.help().is_none() {
        let help = "raise it with `state_limit = ...`; a single pattern in `regex!` needs no DFA";
        error = error.with_help(help);
    }
    Error::new(span, error.to_string())
}

/// Declares a matcher with the methods that the call was meant to have, and the groups that it seems to
/// name.
pub(crate) fn stand_in(
    header: &Header,
    rest: &TokenStream,
    notation: Notation,
    error: &Error,
) -> TokenStream {
    let mut groups = String::new();
    let mut names = Vec::new();
    let text = rest.to_string().replace("(?P<", "(?<");
    for part in text.split("(?<").skip(1) {
        let name = part.split('>').next().unwrap_or_default();
        if is_identifier(name) && !names.contains(&name) {
            groups += &format!("(?<{name}>)");
            names.push(name);
        }
    }
    let (input, options) = (notation.input(), Options::default());
    let plan = |text: &str| Plan::for_regex(&Pattern::regex_for(text, input)?, input, options);
    match plan(&groups).or_else(|_| plan("")) {
        Ok(plan) => {
            let matcher = Matcher { text: String::new(), plan, states: Some(0) };
            emit::declare(header, &matcher, error.to_compile_error())
        }
        Err(_) => error.to_compile_error(),
    }
}
