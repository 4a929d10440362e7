//! A mistake that the core found among a lexer's rules in, a compile error out.

use automata_core::ErrorKind;
use automata_core::lower::lexer::Mistake;
use proc_macro2::Span;
use syn::Error;

use super::rule::{Product, Rule};

/// `attribute` is `lexer` or `logos`, and `name` is the place of the enum's name.
pub(super) fn report(mistake: Mistake, rules: &[Rule], attribute: &str, name: Span) -> Error {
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
        Mistake::Tied { rule, with, word } => tied(&rules[rule], &rules[with], &word),
        Mistake::OfAll(error) if error.kind() == ErrorKind::StateLimit => {
            let help = format!(
                "use smaller counts in the rules, or raise it: `#[{attribute}(state_limit = ...)]`"
            );
            Error::new(name, error.with_help(help).to_string())
        }
        Mistake::OfAll(error) => Error::new(name, error.to_string()),
    }
}

fn quoted(word: &[u8]) -> String {
    match str::from_utf8(word) {
        Ok(text) => format!("{text:?}"),
        Err(_) => format!("b\"{}\"", word.escape_ascii()),
    }
}

fn described(rule: &Rule) -> String {
    match rule.product.variant() {
        None => format!("the skip rule {}", rule.written),
        Some(name) => format!("the rule {} of `{name}`", rule.written),
    }
}

fn tied(rule: &Rule, with: &Rule, word: &[u8]) -> Error {
    let (other, word, priority) = (described(with), quoted(word), rule.priority.unwrap_or(0));
    let message = format!(
        "this rule and {other} both match {word}, and both have the priority {priority}\n\
         help: give the one that should win a higher `priority = ...`"
    );
    Error::new(rule.span(), message)
}

fn hidden(rule: &Rule, by: &Rule, word: &[u8]) -> Error {
    let (winner, word) = (described(by), quoted(word));
    let help = match (&rule.product, &by.product) {
        _ if by.priority > Some(rule.priority.unwrap_or(0)) => {
            "that rule has a higher `priority`; give this one a higher one still, or remove it"
        }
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
