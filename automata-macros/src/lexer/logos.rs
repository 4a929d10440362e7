//! A rule of `derive(Logos)` in, its pattern as logos reads it out.

use automata_core::Pattern;
use automata_core::lower::lexer::logos;
use syn::{Error, Result};

use super::rule::{Kind, Rule};
use crate::pattern::{Parts, Resolved, Source};

/// logos puts a subpattern in the place of its name wherever that stands, as in `[(?&digit)_]`.
pub(super) fn resolve_in_classes(
    parts: &Parts,
    resolved: Resolved,
    rule: &Rule,
) -> Result<Resolved> {
    let mut source = Source::new(resolved.text.clone(), rule.span());
    let (mut from, mut count) = (0, 0);
    while let Some(start) = source.text[from..].find("(?&").map(|start| from + start) {
        let end = source.text[start..].find(')').map_or(start, |length| start + length + 1);
        match parts.resolve(&Source::new(source.text[start..end].to_owned(), rule.span())) {
            Ok(part) if end > start => {
                source.text.replace_range(start..end, &part.text);
                (from, count) = (start + part.text.len(), count + 1);
            }
            _ => from = start + 1,
        }
    }
    if count == 0 { Ok(resolved) } else { parts.resolve(&source) }
}

pub(super) fn priority(rule: &Rule, pattern: &Pattern) -> usize {
    match rule.kind {
        Kind::Token => 2 * rule.length,
        Kind::Regex => logos::priority(pattern),
    }
}

pub(super) fn check_greed(rule: &Rule, pattern: &Pattern) -> Result<()> {
    if rule.allows_greedy || !logos::has_greedy_dot(pattern) {
        return Ok(());
    }
    let message = "this rule repeats `.`, or a class like it, and so reads on to the end of the line \
        or of the input\nhelp: use a narrower class; or if that is meant, add `allow_greedy = true`, \
        as in `skip(\"#.*\", allow_greedy = true)`";
    Err(Error::new(rule.span(), message))
}
