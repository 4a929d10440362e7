//! A claim about two languages in; out, nothing, or an error with a shortest word that refutes it.

use automata_core::lower::{Combination, Input, Unit};
use automata_core::{AcceptedBy, Counterexample, ErrorKind, Limits, Relation};
use proc_macro2::{Ident, Span, TokenStream};
use quote::quote;
use syn::parse::discouraged::AnyDelimiter;
use syn::parse::{ParseBuffer, ParseStream, Parser};
use syn::{Error, Result, Token};

use crate::algebra::Expression;
use crate::call::Scope;
use crate::input::{Notation, Settings};
use crate::pattern::report;
use crate::tokens::{place, word};

pub(crate) fn check(tokens: TokenStream, relation: Relation) -> TokenStream {
    let mut scope = Scope::default();
    let claim = |input: ParseStream| {
        scope.parts_in(input, Notation::Regex(Input::Text))?;
        let left = Side::parse(input, &mut scope)?;
        input.parse::<Token![,]>().map_err(|_| not_a_side(place(input)))?;
        let right = Side::parse(input, &mut scope)?;
        let given = Settings::parse(input, Notation::Regex(Input::Text))?.options.limits;
        let raised =
            [given, left.limits, right.limits].into_iter().find(|&l| l != Limits::default());
        match left.language.refute(relation, &right.language, raised.unwrap_or_default()) {
            Ok(None) => Ok(()),
            Ok(Some((found, unit))) => {
                let span =
                    if found.accepted_by == AcceptedBy::Right { right.span } else { left.span };
                Err(Error::new(span, refutation(relation, &found, unit)))
            }
            Err(error) if error.kind() == ErrorKind::StateLimit => {
                let help = "raise it with `, state_limit = ...` after the two languages";
                Err(report(left.span, error.with_help(help)))
            }
            Err(error) => Err(report(left.span, error)),
        }
    };
    let error = claim.parse2(tokens).err().map(|error| scope.read.report(&error));
    let items = scope.finish(error.is_none());
    quote!(#items #error)
}

/// `dfa(...)`, `regex(...)` or `bytes::regex(...)`, around what the macro of that name takes.
struct Side {
    language: Combination,
    limits: Limits,
    span: Span,
}

impl Side {
    fn parse(input: ParseStream, scope: &mut Scope) -> Result<Self> {
        let span = place(input);
        let (notation, arguments) = Self::call(input).ok_or_else(|| not_a_side(span))?;
        let inside = &arguments;
        // The parts that a side names are its own, so both sides may use one name.
        let own = scope.parts.inner();
        let shared = std::mem::replace(&mut scope.parts, own);
        scope.parts_in(inside, notation)?;
        let parts = std::mem::replace(&mut scope.parts, shared);
        let expression = Expression::parse(inside, &mut scope.read)?;
        let settings = Settings::parse(inside, notation)?;
        let language = expression.resolve(notation, settings.alphabet.as_ref(), &parts)?;
        scope.inner.push(parts);
        Ok(Self { language, limits: settings.options.limits, span: expression.span() })
    }

    fn call<'a>(input: ParseStream<'a>) -> Option<(Notation, ParseBuffer<'a>)> {
        let notation = match input.parse::<Ident>().ok()?.to_string().as_str() {
            "dfa" => Notation::Textbook,
            "regex" => Notation::Regex(Input::Text),
            "bytes" if input.parse::<Token![::]>().is_ok() && word(input, "regex") => {
                Notation::Regex(Input::Bytes)
            }
            _ => return None,
        };
        input.parse::<Option<Token![!]>>().ok()?;
        Some((notation, input.parse_any_delimiter().ok()?.2))
    }
}

fn not_a_side(span: Span) -> Error {
    let message = "expected two languages, each `dfa(\"...\")`, `regex(\"...\")` or `bytes::regex(\"...\")`\n\
        help: the check runs before names have values, so write the patterns here";
    Error::new(span, message)
}

fn refutation(relation: Relation, found: &Counterexample, unit: Unit) -> String {
    let claim = match relation {
        Relation::Subset => "the left language is not a subset of the right",
        Relation::Disjoint => "the languages are not disjoint",
        _ => "the languages are not equivalent",
    };
    let word = match unit {
        _ if found.word.is_empty() => "\"\" (the empty word)".to_owned(),
        Unit::Char => format!("{:?}", found.word),
        Unit::Byte => {
            let bytes: Vec<_> = found.word.chars().map(|byte| byte as u8).collect();
            format!("b\"{}\"", bytes.escape_ascii())
        }
    };
    let side = match found.accepted_by {
        AcceptedBy::Left => "the left accepts and the right does not",
        AcceptedBy::Right => "the right accepts and the left does not",
        AcceptedBy::Both => "both accept",
    };
    format!("{claim}: the shortest counterexample is {word}, which {side}")
}
