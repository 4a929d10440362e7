//! The text to the right of an arrow in, a rule for each of its alternatives out.

use std::collections::{HashMap, HashSet};

use automata_core::{Lookalike, SymbolSet};

use super::rule::{BRACKETS, name, stem};
use crate::class;
use crate::error::{Error, Result, cite};
use crate::grammar::{Rule, Symbol, Variable};
use crate::read::Conventions;
use crate::read::line::QUOTES;
use crate::spelling::{unescape, unescape_first};

/// The most symbols in all the rules.
pub const SYMBOL_LIMIT: usize = 1_000_000;

pub struct Reader<'a> {
    pub variables: Vec<String>,
    pub rules: Vec<Rule>,
    /// Each alternative as it was written, with its line.
    pub written: Vec<(usize, &'a str)>,
    ids: HashMap<&'a str, Variable>,
    /// What comes before the digits in names such as `q0`.
    stems: HashSet<&'a str>,
    longest_name: usize,
    seen: HashSet<(Variable, Vec<Symbol>)>,
    size: usize,
    conventions: &'a Conventions,
}

impl<'a> Reader<'a> {
    pub fn new(conventions: &'a Conventions) -> Self {
        let (variables, rules, written, ids, stems, seen) = Default::default();
        Self { variables, rules, written, ids, stems, longest_name: 0, seen, size: 0, conventions }
    }

    pub fn declare(&mut self, name: &'a str) -> Variable {
        self.longest_name = self.longest_name.max(name.len());
        self.stems.extend(stem(name));
        *self.ids.entry(name).or_insert_with(|| {
            self.variables.push(name.to_owned());
            Variable(self.variables.len() - 1)
        })
    }

    pub fn is_variable(&self, name: &str) -> bool {
        self.ids.contains_key(name)
    }

    pub fn alternatives(&mut self, line: usize, head: Variable, mut text: &'a str) -> Result<()> {
        loop {
            text = text.trim_start();
            let (whole, word) = (text, text.split('|').next().unwrap_or_default().trim_end());
            if word.is_empty() {
                return Err(Error::at(line, "an alternative is empty")
                    .help(r"write `ε` for the empty word, or `\|` for the symbol"));
            }
            let lookalike = self.conventions.lookalike(word).filter(|_| !self.is_variable(word));
            let is_nothing = word == "∅" || lookalike == Some(Lookalike::EmptyLanguage);
            if is_nothing || lookalike == Some(Lookalike::EmptyWord) {
                text = text[word.len()..].trim_start();
            }
            let mut body = Vec::new();
            while !text.is_empty() && !text.starts_with('|') {
                let known = body.len();
                text =
                    self.symbol(text, &mut body).map_err(|error| error.on_line(line))?.trim_start();
                self.size += body[known..].iter().map(size).sum::<usize>();
                if self.size > SYMBOL_LIMIT {
                    return Err(too_large(line));
                }
            }
            self.written.extend(
                (!body.is_empty()).then(|| (line, whole[..whole.len() - text.len()].trim_end())),
            );
            if !is_nothing && self.seen.insert((head, body.clone())) {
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
        if let Some(name) = self.undefined(text) {
            return Err(Error::new(format!(
                "{} looks like a variable, but has no rule",
                cite(name)
            ))
            .help(format!(
                "add one, such as `{name} -> ε` or `{name} -> ∅`, or write `'{name}'` for terminals"
            )));
        }
        if let Some(rest) =
            self.conventions.empty_word.as_deref().and_then(|word| text.strip_prefix(word))
        {
            return Ok(rest);
        }
        if text.starts_with("->") || text.starts_with('→') {
            return Err(Error::new("a second arrow is inside this rule")
                .help("put each rule on its own line, or write `'->'` for terminals"));
        }
        let letters = text.bytes().skip(1).take_while(u8::is_ascii_alphabetic).count();
        // `\n` and `\A` are escapes, but a long word after one is no run of terminals.
        let is_escape = unescape_first(text).is_some_and(|(symbol, _)| symbol != '\\');
        let is_word = || letters > 3 && text[2..5].bytes().all(|byte| byte.is_ascii_lowercase());
        if text.starts_with('\\') && if is_escape { is_word() } else { letters > 1 } {
            return Err(Error::new(format!(
                "{} is no command that is known here",
                cite(&text[..=letters])
            ))
            .help("write what it stands for, or put a space after an escape"));
        }
        let Some((symbol, rest)) = unescape_first(text) else { return Ok("") };
        // Beside other symbols `λ` is a terminal, as in a grammar of the lambda calculus.
        if !text.starts_with(['ε', 'ϵ']) {
            body.push(Symbol::Terminal(symbol.into()));
        }
        Ok(rest)
    }

    /// The name that starts `text`, if it is written as the variables are.
    fn undefined<'t>(&self, text: &'t str) -> Option<&'t str> {
        let is_like_start = |&(open, _): &(char, char)| {
            let is_named =
                text.strip_prefix(open).is_some_and(|inner| inner.starts_with(char::is_alphabetic));
            is_named && self.variables[0].starts_with(open)
        };
        let numbered = |stem: usize| {
            let rest = text.get(stem..).filter(|_| self.stems.contains(&text[..stem]))?;
            let digits = rest.len() - rest.trim_start_matches(char::is_numeric).len();
            (digits > 0).then(|| &text[..stem + digits])
        };
        let bracketed = BRACKETS
            .iter()
            .any(is_like_start)
            .then(|| name(text).0)
            .filter(|name| !name.is_empty());
        let is_empty_word =
            self.conventions.empty_word.as_deref().is_some_and(|word| text.starts_with(word));
        let capital =
            text.get(..1).filter(|first| first.starts_with(char::is_uppercase) && !is_empty_word);
        bracketed.or_else(|| (1..self.longest_name).find_map(numbered)).or(capital)
    }
}

pub fn too_large(line: usize) -> Error {
    Error::at(line, format!("the grammar passes the limit of {SYMBOL_LIMIT} symbols"))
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
    let mut quotes = QUOTES.iter().filter(|(open, _)| "\"'“‘".contains(*open));
    quotes.find_map(|&(open, close)| text.strip_prefix(open)?.split_once(close))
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
