//! An enum with rules in, its lexer out; or its mistakes, beside a stand-in that adds no more.
//!
//! `derive(Lexer)` and `derive(Logos)` differ only where a [`Dialect`] is asked for.

mod actions;
mod code;
mod emit;
mod header;
mod input;
mod logos;
mod report;
mod rule;

use automata_core::Pattern;
use automata_core::lower::fields::{Reach, without_outer_assertions};
use automata_core::lower::lexer::{self as core_lexer, Dialect, Lexer};
use automata_core::lower::{Arena, Input, Options, sort_by_number};
use proc_macro2::{Ident, Span, TokenStream};
use syn::{DeriveInput, Error};

use crate::fields::{Bound, machines};
use input::Definition;
use rule::{Product, Rule};

pub(crate) fn derive(tokens: TokenStream, dialect: Dialect) -> TokenStream {
    let item: DeriveInput = match syn::parse2(tokens) {
        Ok(item) => item,
        Err(error) => return error.to_compile_error(),
    };
    let (mut definition, arena) = (Definition::read(&item, dialect), Arena::new());
    actions::assign(&mut definition.rules);
    let lexer = plan(&arena, &mut definition, item.ident.span())
        .or_else(|| Lexer::new(&arena, &[], definition.input, Options::default()).ok());
    let mut tokens = definition.dependencies.items();
    if definition.mistakes.is_empty() && !definition.dependencies.is_incomplete {
        match definition.parts.review() {
            // logos allows an unused subpattern, and takes one in a class.
            Ok(warnings) => tokens.extend((dialect == Dialect::Own).then_some(warnings)),
            Err(error) => definition.mistakes.push(error),
        }
    }
    for mistake in &definition.mistakes {
        tokens.extend(definition.dependencies.report(mistake));
    }
    tokens.extend(lexer.map(|lexer| emit::implement(&item, &definition, &lexer)));
    tokens
}

/// Puts the rules in the order that settles ties. If there is no lexer, the definition has mistakes.
fn plan<'a>(arena: &'a Arena, definition: &mut Definition, name: Span) -> Option<Lexer<'a>> {
    sort_by_number(&mut definition.rules, &|rule| rule.kind as u64);
    let mut patterns = Vec::new();
    for index in 0..definition.rules.len() {
        match pattern(definition, &definition.rules[index])
            .and_then(|pattern| fill(definition, index, pattern))
        {
            Ok(pattern) => patterns.push(pattern),
            Err(error) => definition.mistakes.push(error),
        }
    }
    if !definition.mistakes.is_empty() {
        return None;
    }
    let mut rules = Vec::new();
    for (rule, pattern) in definition.rules.iter_mut().zip(&patterns) {
        if definition.dialect == Dialect::Logos && rule.priority.is_none() {
            rule.priority = Some(logos::priority(rule, pattern));
        }
        let (priority, action) = (rule.priority.unwrap_or(0), rule.action);
        rules.push(core_lexer::Rule { pattern, priority, action, is_silent: rule.is_silent() });
    }
    sort_by_number(&mut rules, &|rule| !(rule.priority as u64));
    sort_by_number(&mut definition.rules, &|rule| !(rule.priority.unwrap_or(0) as u64));

    let Definition { dialect, input, options, .. } = *definition;
    let mistakes = match Lexer::of(arena, &rules, dialect, input, options) {
        Ok(lexer) => return Some(lexer),
        Err(mistakes) => mistakes,
    };
    for mistake in mistakes {
        let error = report::report(mistake, &definition.rules, definition.attribute(), name);
        definition.mistakes.push(error);
    }
    None
}

/// Binds the named fields of a rule, if it has any, to the groups of its `pattern`.
fn fill(definition: &mut Definition, index: usize, pattern: Pattern) -> Result<Pattern, Error> {
    let rule = &mut definition.rules[index];
    let Product::Filled(_, fields) = &rule.product else { return Ok(pattern) };
    let resolved = definition.parts.resolve(&rule.source)?;
    let inner = without_outer_assertions(&pattern).map_err(|error| resolved.report(error))?;
    let bound = Bound::new(fields, resolved, inner)?;
    let module = (&definition.runtime, &Ident::new("__fields", Span::call_site()));
    let machines =
        machines(module, &[&bound], Reach::Whole, (definition.input, definition.options))?;
    rule.filling = Some((bound, machines));
    Ok(pattern)
}

fn pattern(definition: &Definition, rule: &Rule) -> Result<Pattern, Error> {
    let is_logos = definition.dialect == Dialect::Logos;
    let mut resolved = definition.parts.resolve(&rule.source)?;
    if is_logos {
        resolved = logos::resolve_in_classes(&definition.parts, resolved, rule)?;
    }
    let pattern = match Pattern::regex_for(&resolved.text, definition.input) {
        Ok(pattern) => pattern,
        Err(error) => match resolved.parse(Input::Bytes) {
            Ok(pattern) if is_logos && core_lexer::logos::is_text(&pattern) => pattern,
            Ok(_) => {
                let attribute = definition.attribute();
                let help = format!("to lex bytes, add `#[{attribute}(utf8 = false)]` to the enum");
                return Err(resolved.report(error.with_help(help)));
            }
            Err(_) => return Err(resolved.report(error)),
        },
    };
    if is_logos {
        logos::check_greed(rule, &pattern)?;
    }
    pattern.into_rule().map_err(|error| resolved.report(error))
}
