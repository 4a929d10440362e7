//! Rules such as `S -> aSb | SS | ε` in, a grammar out.
//!
//! The variables are the names left of an arrow, so the text is read twice: for heads, then bodies.

use std::collections::{HashMap, HashSet};

use automata_core::SymbolSet;

use super::text::is_comment;
use crate::class;
use crate::error::{Error, Result, cite};
use crate::grammar::{Grammar, Rule, Symbol, Variable};
use crate::spelling::{EPSILONS, unescape, unescape_first};

const ARROWS: [&str; 7] = ["-->", "->", "→", "⟶", "::=", "=>", "⇒"];
/// The most bytes in a variable's name.
const NAME_LIMIT: usize = 100;
/// The most symbols in all the rules.
const SYMBOL_LIMIT: usize = 1_000_000;

pub fn has_rule(text: &str) -> bool {
    text.lines().any(|line| head(line).is_some())
}

/// The name that starts `text`, and the rest.
fn name(text: &str) -> (&str, &str) {
    let near = || text.char_indices().take_while(|&(at, _)| at <= NAME_LIMIT);
    let end = match text.chars().next() {
        Some('<') => near().find(|&(_, c)| c == '>').map(|(at, _)| at + 1),
        Some(first) if first.is_alphabetic() => {
            let end = near().find(|&(_, c)| !c.is_alphanumeric() && !"_'′’".contains(c));
            end.map(|(at, _)| at).or((text.len() <= NAME_LIMIT).then_some(text.len()))
        }
        _ => None,
    };
    text.split_at(end.unwrap_or(0))
}

/// The variable whose rule starts `text`, and what follows the arrow.
pub fn head(text: &str) -> Option<(&str, &str)> {
    let (name, rest) = name(text.trim_start());
    let body = ARROWS.iter().find_map(|arrow| rest.trim_start().strip_prefix(arrow))?;
    (!name.is_empty()).then_some((name, body))
}

pub fn read(text: &str) -> Result<Grammar> {
    let mut reader = Reader::default();
    let mut bodies = Vec::new();
    let lines = (1..).zip(text.lines()).filter(|(_, l)| !l.trim().is_empty() && !is_comment(l));
    for (number, line) in lines {
        let (mut variable, mut body) = match (head(line), bodies.last()) {
            (Some((name, body)), _) => (reader.declare(name), body),
            (None, None) if is_title(line) => continue,
            (None, Some(&(_, variable, _))) if line.trim_start().starts_with('|') => {
                (variable, &line.trim_start()[1..])
            }
            (None, _) => {
                return Err(Error::at(number, format!("{} is not a rule", cite(line.trim())))
                    .help("write one variable, `->`, and its alternatives with `|` between them"));
            }
        };
        while let Some((own, (name, next))) = split_rules(body) {
            bodies.push((number, variable, own));
            (variable, body) = (reader.declare(name), next);
        }
        bodies.push((number, variable, body));
    }
    if bodies.is_empty() {
        return Err(Error::at(1, "there are no rules").help("write them as `S -> aSb | ε`"));
    }
    bodies.into_iter().try_for_each(|(line, head, body)| reader.alternatives(line, head, body))?;
    Ok(Grammar { variables: reader.variables, rules: reader.rules })
}

/// A first rule with a broken arrow must not pass for a title: the start variable would change.
fn is_title(line: &str) -> bool {
    let (name, rest) = name(line.trim_start());
    let like_rule =
        name.chars().count() <= 2 && rest.trim_start().starts_with(['=', '-', '>', ':', '–']);
    !(line.contains('|')
        || line.contains("->")
        || line.contains('→')
        || like_rule && !name.is_empty())
}

/// Splits at the first `,` or `;` that is followed by the head of another rule.
fn split_rules(body: &str) -> Option<(&str, (&str, &str))> {
    let mut separators =
        body.match_indices([',', ';']).filter(|(at, _)| !body[..*at].ends_with('\\'));
    separators.find_map(|(at, _)| Some((&body[..at], head(&body[at + 1..])?)))
}

#[derive(Default)]
struct Reader<'a> {
    variables: Vec<String>,
    ids: HashMap<&'a str, Variable>,
    longest_name: usize,
    rules: Vec<Rule>,
    seen: HashSet<(Variable, Vec<Symbol>)>,
    size: usize,
}

impl<'a> Reader<'a> {
    fn declare(&mut self, name: &'a str) -> Variable {
        self.longest_name = self.longest_name.max(name.len());
        *self.ids.entry(name).or_insert_with(|| {
            self.variables.push(name.to_owned());
            Variable(self.variables.len() - 1)
        })
    }

    fn alternatives(&mut self, line: usize, head: Variable, mut text: &str) -> Result<()> {
        loop {
            text = text.trim_start();
            let word = text.split('|').next().unwrap_or_default().trim_end();
            if word.is_empty() {
                return Err(Error::at(line, "an alternative is empty")
                    .help(r"write `ε` for the empty word, or `\|` for the symbol"));
            }
            let mut body = Vec::new();
            if word == "∅" || EPSILONS.contains(&word) && !self.ids.contains_key(word) {
                text = text[word.len()..].trim_start();
            }
            while !text.is_empty() && !text.starts_with('|') {
                let known = body.len();
                text = self.symbol(text, &mut body).map_err(|e| Error { line: Some(line), ..e })?;
                text = text.trim_start();
                self.size += body[known..].iter().map(size).sum::<usize>();
                if self.size > SYMBOL_LIMIT {
                    let message = format!("the grammar passes the limit of {SYMBOL_LIMIT} symbols");
                    return Err(Error::at(line, message));
                }
            }
            if word != "∅" && self.seen.insert((head, body.clone())) {
                self.rules.push(Rule { head, body, line });
            }
            let Some(rest) = text.strip_prefix('|') else { return Ok(()) };
            text = rest;
        }
    }

    /// Adds to `body` what starts `text`, and returns the rest.
    fn symbol<'t>(&self, text: &'t str, body: &mut Vec<Symbol>) -> Result<&'t str> {
        let named = |end| Some((*self.ids.get(text.get(..end)?)?, &text[end..]));
        if let Some((variable, rest)) = (1..=self.longest_name).rev().find_map(named) {
            body.push(Symbol::Variable(variable));
            return Ok(rest);
        }
        if let Some((quoted, rest)) = quoted(text) {
            body.extend(unescape(quoted).chars().map(|c| Symbol::Terminal(c.into())));
            return Ok(rest);
        }
        if let Some((symbols, rest)) = leading_class(text, |name| self.ids.contains_key(name)) {
            body.push(Symbol::Terminal(symbols));
            return Ok(rest);
        }
        let (name, _) = name(text);
        let is_bracketed = name.strip_prefix('<').is_some_and(|inner| {
            inner.starts_with(|c: char| c.is_ascii_lowercase())
                && self.variables[0].starts_with('<')
        });
        if is_bracketed || text.starts_with(|c: char| c.is_ascii_uppercase()) {
            let name = if is_bracketed { name } else { &text[..1] };
            return Err(Error::new(format!(
                "{} looks like a variable, but has no rule",
                cite(name)
            ))
            .help(format!("add one, such as `{name} -> ∅`, or write `'{name}'` for terminals")));
        }
        if text.starts_with("->") || text.starts_with('→') {
            return Err(Error::new("a second arrow is inside this rule")
                .help("put each rule on its own line, or write `'->'` for terminals"));
        }
        let Some((symbol, rest)) = unescape_first(text) else { return Ok("") };
        // Beside other symbols `λ` is a terminal, as in a grammar of the lambda calculus.
        if !text.starts_with(['ε', 'ϵ']) {
            body.push(Symbol::Terminal(symbol.into()));
        }
        Ok(rest)
    }
}

fn size(symbol: &Symbol) -> usize {
    match symbol {
        Symbol::Variable(_) => 1,
        // A class costs memory by its ranges.
        Symbol::Terminal(symbols) => 1 + symbols.ranges().count() / 8,
    }
}

/// The terminals between a pair of quotes that starts `text`, and the rest.
fn quoted(text: &str) -> Option<(&str, &str)> {
    let quote = text.chars().next().filter(|c| matches!(c, '"' | '\''))?;
    text[1..].split_once(quote)
}

/// The class that starts `text`, and the rest. Brackets are often terminals, as in `S -> [S]`, so
/// they hold a class only if it starts with `^` or `\`, or has a range that is not of variables.
pub fn leading_class(text: &str, is_variable: impl Fn(&str) -> bool) -> Option<(SymbolSet, &str)> {
    let inner = text.strip_prefix('[')?;
    let (mut depth, mut escaped) = (1, false);
    let end = inner.find(|c: char| {
        depth += i32::from(c == '[' && !escaped) - i32::from(c == ']' && !escaped);
        escaped = c == '\\' && !escaped;
        depth == 0 || depth > 20 || c.is_whitespace()
    })?;
    let (class, rest) = text.split_at_checked(end + 2).filter(|_| depth == 0)?;
    let chars: Vec<_> = inner[..end].chars().collect();
    let is_range = |three: &[char]| {
        let ends = [three[0], three[2]];
        three[1] == '-'
            && ends[0].is_uppercase() == ends[1].is_uppercase()
            && !ends.iter().all(|end| is_variable(&end.to_string()))
    };
    let is_class = inner.starts_with(['^', '\\']) || chars.windows(3).any(is_range);
    Some((is_class.then(|| class::parse(class))??, rest))
}
