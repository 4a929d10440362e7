//! The lines of a grammar that are not rules in, the start variable and the terminals that they
//! state out. Above the first rule, any other line is a title.

use std::collections::HashSet;

use automata_core::SymbolSet;

use super::rule::{Written, name};
use crate::error::{Error, Result, cite};
use crate::read::cells::members;
use crate::read::conventions::as_set;
use crate::read::line::{Line, group, ignored, inside, split_at_arrow};

/// The phrases that announce the start variable, in lower case.
const STARTS: [&str; 9] = [
    "start symbol",
    "start variable",
    "start nonterminal",
    "start non-terminal",
    "starting symbol",
    "initial symbol",
    "%start",
    "axiom",
    "start",
];

#[derive(Default)]
pub struct Prose<'a> {
    pub start: Option<&'a str>,
    pub terminals: Option<SymbolSet>,
}

impl<'a> Prose<'a> {
    pub fn read(lines: &[Line], rules: &[Written<'a>], warnings: &mut Vec<Error>) -> Result<Self> {
        let variables: HashSet<_> = rules.iter().map(|rule| rule.name).collect();
        let letters: HashSet<_> =
            rules.iter().flat_map(|rule| rule.name.chars().chain(rule.body.chars())).collect();
        let (mut prose, mut in_tuple) = (Self::default(), None);
        for &(number, text) in lines {
            let named = named_start(text, &variables).map_err(|error| error.on_line(number))?;
            if named.is_some_and(|named| {
                prose.start.replace(named).is_some_and(|earlier| earlier != named)
            }) {
                return Err(Error::at(number, "an earlier line has named another start variable"));
            }
            let tuple = tuple(text);
            let listed =
                tuple.iter().flatten().filter_map(|part| variables.get(part.as_str()).copied());
            in_tuple = listed.max_by_key(|name| *name == "S").or(in_tuple);
            let sets = sets(text);
            let is_terminals = |key: &str| {
                ["Σ", "∑", "T", "VT", "V_T", "terminals", "Terminals", "alphabet", "Alphabet"]
                    .contains(&key)
            };
            let terminals = sets.iter().find(|(key, _)| is_terminals(key)).map(|(_, set)| *set);
            let terminals = terminals.or(tuple
                .as_ref()
                .map(|tuple| tuple[1].as_str())
                .filter(|set| set.starts_with('{')));
            prose.terminals = terminals.and_then(as_set).or(prose.terminals);
            if named.is_some() || tuple.is_some() || !sets.is_empty() || text == "{}" {
                continue;
            }
            if rules.first().is_some_and(|first| first.line < number) || is_broken_rule(text) {
                return Err(Error::at(number, format!("{} is not a rule", cite(text.trim())))
                    .help("write one variable, `->`, and its alternatives with `|` between them"));
            }
            if is_like_rule(text, &letters) {
                warnings.push(ignored((number, text), "grammar"));
            }
        }
        Ok(Self { start: prose.start.or(in_tuple), ..prose })
    }
}

/// The variable of `Start symbol: S`, of `S is the start variable` or of `S = E`.
fn named_start<'a>(text: &str, variables: &HashSet<&'a str>) -> Result<Option<&'a str>> {
    let lower = text.to_ascii_lowercase();
    let Some((at, phrase)) = STARTS.iter().find_map(|phrase| Some((lower.find(phrase)?, phrase)))
    else {
        let value = text
            .rsplit([',', ';'])
            .next()
            .and_then(|last| last.trim().strip_prefix('S')?.trim_start().strip_prefix('='));
        return Ok(
            value.and_then(|value| variables.get(value.trim().trim_end_matches('.')).copied())
        );
    };
    let (before, after) = (text[..at].trim_end(), &text[at + phrase.len()..]);
    let rest = after.trim_start();
    let signed = [":", "=", "is "].iter().find_map(|sign| rest.strip_prefix(sign));
    let (next, tail) = name(signed.unwrap_or(rest).trim_start());
    let subject = before
        .strip_suffix("the")
        .unwrap_or(before)
        .trim_end()
        .strip_suffix(" is")
        .and_then(|rest| rest.rsplit(' ').next());
    let is_last = !tail.trim_start().starts_with(char::is_alphanumeric)
        && !after.starts_with(char::is_alphanumeric);
    match subject
        .or(Some(next).filter(|next| is_last && !next.is_empty()))
        .map(|name| (name, variables.get(name)))
    {
        Some((_, Some(&variable))) => Ok(Some(variable)),
        Some((name, None)) if phrase.contains(' ') || name.chars().count() <= 2 => {
            Err(Error::new(format!("the start variable {} has no rule", cite(name))))
        }
        _ => Ok(None),
    }
}

/// The four parts of `G = (V, Σ, R, S)`.
fn tuple(text: &str) -> Option<Vec<String>> {
    let (tuple, _) = group(&text[text.find('(')?..])?;
    Some(members(inside(tuple, "(", ")")?)).filter(|parts| parts.len() == 4)
}

/// Each name that is given a set, as in `V = {S, A}, Σ = {a, b}`, and that set.
fn sets(mut text: &str) -> Vec<(&str, &str)> {
    let mut sets = Vec::new();
    while let Some((set, rest)) = text.find('{').and_then(|at| group(&text[at..])) {
        let before = text[..text.len() - set.len() - rest.len()].trim_end();
        let key = before
            .strip_suffix(['=', ':'])
            .and_then(|key| key.trim_end().rsplit([' ', ',']).next());
        sets.extend(key.map(|key| (key, set)));
        text = rest;
    }
    sets
}

/// A first rule with a broken arrow must not pass for a title: the start variable would change.
fn is_broken_rule(line: &str) -> bool {
    let (name, rest) = name(line.trim_start());
    let is_short = (1..=2).contains(&name.chars().count());
    let is_label = rest.trim() == ":";
    line.contains('|')
        || line.contains("->")
        || line.contains('→')
        || is_short && !is_label && rest.trim_start().starts_with(['=', '-', '>', ':', '–'])
}

/// Whether a title has an arrow, speaks of the start, or has few letters that the rules lack.
fn is_like_rule(line: &str, letters: &HashSet<char>) -> bool {
    let (name, rest) = name(line.trim_start());
    let strangers = rest.chars().filter(|c| c.is_alphanumeric() && !letters.contains(c)).count();
    let is_variable = name.chars().filter(|c| c.is_alphabetic()).count() == 1
        || !name.starts_with(char::is_alphabetic) && !name.is_empty();
    let has_sign =
        rest.trim_start().starts_with(|c: char| !c.is_alphanumeric() && !":,.(".contains(c));
    split_at_arrow(line).is_some()
        || line.to_lowercase().contains("start ")
        || is_variable && (has_sign || strangers <= 1 && rest.contains(char::is_alphanumeric))
        || !name.is_empty()
            && rest.trim_start().starts_with(|c| c == '=' || ('←'..='⯿').contains(&c))
}
