//! An enum with rules in, its lexer out; or its mistakes, beside a stand-in that adds no more.

mod code;
mod emit;
mod header;
mod input;
mod rule;

use automata_core::lower::lexer::{Lexer, Mistake};
use automata_core::lower::{Arena, Input};
use automata_core::{ErrorKind, Pattern};
use proc_macro2::{Span, TokenStream};
use quote::quote;

use crate::pattern::Resolved;
use crate::read::{Cursor, Enum, Error};
use input::Definition;
use rule::{Product, Rule};

pub(crate) fn derive(tokens: TokenStream) -> TokenStream {
    let item = match Enum::read(&mut Cursor::new(tokens)) {
        Ok(item) => item,
        Err(error) => return error.to_compile_error(),
    };
    let (definition, arena) = (Definition::read(&item), Arena::new());
    let errors = match plan(&arena, &definition, item.name.span()) {
        Ok(lexer) => return emit::implement(&item, &definition, &lexer),
        Err(errors) => errors.into_iter().map(|error| error.to_compile_error()),
    };
    let stand_in =
        Lexer::new(&arena, &[], definition.input, automata_core::lower::Options::default());
    let stand_in = stand_in.ok().map(|lexer| emit::implement(&item, &definition, &lexer));
    quote!(#(#errors)* #stand_in)
}

fn plan<'a>(
    arena: &'a Arena,
    definition: &Definition,
    name: Span,
) -> Result<Lexer<'a>, Vec<Error>> {
    let (rules, mut errors) = (&definition.rules, definition.mistakes.clone());
    let mut patterns = Vec::new();
    for rule in rules {
        match pattern(definition, rule) {
            Ok(pattern) => patterns.push(pattern),
            Err(error) => errors.push(error),
        }
    }
    if errors.is_empty() && rules.is_empty() {
        let message = "this lexer has no rules\n\
            help: put `#[token(\"...\")]` or `#[regex(\"...\")]` on a variant";
        errors.push(Error::new(name, message));
    }
    if !errors.is_empty() {
        return Err(errors);
    }
    Lexer::new(arena, &patterns, definition.input, definition.options)
        .map_err(|mistakes| mistakes.into_iter().map(|m| report(m, rules, name)).collect())
}

fn pattern(definition: &Definition, rule: &Rule) -> Result<Pattern, Error> {
    let resolved: Resolved = definition.parts.resolve(&rule.source)?;
    Pattern::regex_for(&resolved.text, definition.input).map_err(|mut error| {
        if resolved.parse(Input::Bytes).is_ok() {
            error = error.with_help("to lex bytes, add `#[lexer(utf8 = false)]` to the enum");
        }
        resolved.report(error)
    })
}

fn report(mistake: Mistake, rules: &[Rule], name: Span) -> Error {
    match mistake {
        Mistake::MatchesEmpty(rule) => Error::new(
            rules[rule].span(),
            "this rule matches the empty word, so the lexer would never move on\n\
             help: make it read at least one character, as with `+` in place of `*`",
        ),
        Mistake::MatchesNothing(rule) => Error::new(
            rules[rule].span(),
            "this rule can never win: it matches nothing\n\
             help: look for an empty class, or an assertion that cannot hold",
        ),
        Mistake::Hidden { rule, by, word } => hidden(&rules[rule], &rules[by], &word),
        Mistake::OfAll(error) if error.kind() == ErrorKind::StateLimit => {
            let help =
                "use smaller counts in the rules, or raise it: `#[lexer(state_limit = ...)]`";
            Error::new(name, error.with_help(help).to_string())
        }
        Mistake::OfAll(error) => Error::new(name, error.to_string()),
    }
}

fn hidden(rule: &Rule, by: &Rule, word: &[u8]) -> Error {
    let word = match str::from_utf8(word) {
        Ok(text) => format!("{text:?}"),
        Err(_) => format!("b\"{}\"", word.escape_ascii()),
    };
    let literal = &by.written;
    let winner = match &by.product {
        Product::Skip => format!("the skip rule {literal}"),
        Product::Unit(name) | Product::Holding(name, _) => {
            format!("the rule {literal} of `{name}`")
        }
    };
    let help = match (&rule.product, &by.product) {
        _ if by.kind != rule.kind => "on a tie a token beats a regex; remove one of the two",
        (Product::Unit(_) | Product::Holding(..), Product::Skip) => {
            "on a tie the earlier rule wins; narrow the skip rule, or move it to a later variant \
             with the callback `automata::lexer::skip`"
        }
        _ => "on a tie the earlier rule wins; move this one above it, or remove it",
    };
    let message = format!(
        "this rule can never win: other rules take all that it matches, as {winner} takes {word}\n\
         help: {help}"
    );
    Error::new(rule.span(), message)
}
