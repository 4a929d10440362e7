//! A grammar in, rules that read back out.

use std::collections::HashSet;

use automata_core::{RightLinearGrammar, SymbolSet};

use crate::class;
use crate::grammar::{Grammar, Symbol};
use crate::read::grammar::{BARS, leading_class};
use crate::read::plain::is_typographic;
use crate::spelling::{EPSILONS, escape};

/// The most symbols that each get an alternative of their own.
const LISTED: usize = 4;
/// The most bytes in a name that is kept.
const NAME_LIMIT: usize = 80;

pub fn write(grammar: &RightLinearGrammar) -> String {
    context_free(&grammar.into())
}

/// One line for each variable.
pub fn context_free(grammar: &Grammar) -> String {
    let line = |(head, bodies): (String, Vec<String>)| {
        format!(
            "{head} -> {}\n",
            if bodies.is_empty() { "∅".to_owned() } else { bodies.join(" | ") }
        )
    };
    alternatives(grammar).into_iter().map(line).collect()
}

/// Each variable, and its bodies as they are written.
pub fn alternatives(grammar: &Grammar) -> Vec<(String, Vec<String>)> {
    let names = variable_names(grammar);
    // Without spaces, `A1` could be one variable, or `A` and a terminal.
    let is_index = |index: &str| index.chars().all(|c| ('₀'..='₉').contains(&c));
    let is_tight =
        |name: &String| name.strip_prefix(|c: char| c.is_ascii_uppercase()).is_some_and(is_index);
    // Nor must an escape such as `\t` and the terminals after it look like a command of LaTeX.
    let has_escape = grammar
        .terminals()
        .chars()
        .take(200)
        .any(|c| c.is_control() || c.is_ascii_uppercase() || c == '\\');
    let is_short = grammar.rules.iter().all(|rule| rule.body.len() - rule.variables().count() <= 1);
    let space = if names.iter().all(is_tight) && (is_short || !has_escape) { "" } else { " " };
    let symbol = |symbol: &Symbol| match symbol {
        Symbol::Variable(own) => names[own.0].clone(),
        Symbol::Terminal(symbols) => terminal(symbols),
    };
    let body = |body: &Vec<Symbol>| {
        if body.is_empty() {
            "ε".to_owned()
        } else {
            body.iter().map(symbol).collect::<Vec<_>>().join(space)
        }
    };
    names
        .iter()
        .cloned()
        .zip(bodies(grammar).iter().map(|all| all.iter().map(body).collect()))
        .collect()
}

/// The bodies of each variable. One that starts with a few symbols to choose from is one for each.
pub(super) fn bodies(grammar: &Grammar) -> Vec<Vec<Vec<Symbol>>> {
    let mut all = vec![Vec::new(); grammar.variables.len()];
    for rule in &grammar.rules {
        match &rule.body[..] {
            [Symbol::Terminal(few), rest @ ..] if few.len() <= LISTED => {
                all[rule.head.0]
                    .extend(few.chars().map(|c| [&[Symbol::Terminal(c.into())], rest].concat()));
            }
            body => all[rule.head.0].push(body.to_vec()),
        }
    }
    all
}

/// The variables' names. If one could be taken for terminals, all stand in angle brackets.
pub(super) fn variable_names(grammar: &Grammar) -> Vec<String> {
    let terminals = grammar.terminals();
    let is_bracketed = |name: &str| name.len() > 2 && name.starts_with('<') && name.ends_with('>');
    let is_bare = |name: &String| {
        name.starts_with(char::is_alphabetic)
            && name.len() <= NAME_LIMIT
            && name.chars().all(|c| c.is_alphanumeric() && !is_typographic(c) || "_'".contains(c))
            && !EPSILONS.contains(&name.as_str())
            && !name.parse().is_ok_and(|c: char| terminals.contains(c) && !c.is_ascii_uppercase())
    };
    if grammar.variables.iter().all(is_bare) {
        return grammar.variables.clone();
    }
    let mut taken = HashSet::new();
    let bracket = |(number, name): (usize, &String)| {
        let name = if is_bracketed(name) { &name[1..name.len() - 1] } else { name };
        let kept = |c: char| {
            if c.is_alphanumeric() && !is_typographic(c) || "{}(),._'∅".contains(c) {
                c
            } else {
                '_'
            }
        };
        let name: String = name.chars().map(kept).collect();
        if name.len() <= NAME_LIMIT && taken.insert(name.clone()) {
            format!("<{name}>")
        } else {
            format!("<V-{number}>")
        }
    };
    grammar.variables.iter().enumerate().map(bracket).collect()
}

pub(super) fn terminal(symbols: &SymbolSet) -> String {
    if symbols.len() == 1 {
        let symbol: String = symbols.chars().collect();
        if symbol.contains(is_typographic) {
            return symbol.escape_unicode().to_string();
        }
        return escape(&symbol, "ABCDEFGHIJKLMNOPQRSTUVWXYZ|\"'“‘[<⟨→εϵɛλΛ∅∣│┃｜¦ǀ");
    }
    // Unescaped, `;A→` in a class would start another rule.
    let exact = class::bracketed(symbols).replace(',', r"\,").replace(';', r"\;");
    let exact =
        BARS.iter().fold(exact, |text, bar| text.replace(*bar, &bar.escape_unicode().to_string()));
    if leading_class(&exact, |_| false).is_some() {
        return exact;
    }
    // A backslash after the bracket marks a class.
    let first: String = symbols.chars().take(1).flat_map(char::escape_unicode).collect();
    if exact.starts_with('\\') { format!("[{exact}]") } else { format!("[{first}{exact}]") }
}
