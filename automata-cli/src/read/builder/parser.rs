//! The place among the tokens of a set-builder language, and what its letters stand for there.

use automata_core::SymbolSet;

use super::token::{Token, tokens};
use crate::builder::{Kind, VARIABLE_LIMIT, Variable};
use crate::error::{Error, cite};

/// The deepest that brackets and operators may nest.
const DEPTH_LIMIT: usize = 60;
/// The most tries. The parser goes back when one reading fails, which nested brackets multiply.
const TRY_LIMIT: usize = 200_000;

/// The variables of one pair of braces.
#[derive(Clone, Default)]
pub struct Scope {
    pub variables: Vec<(char, Kind)>,
    /// The letters that are symbols before the bar, and so are symbols after it too.
    pub symbols: Vec<char>,
    pub largest: i64,
    /// The base that the condition names for its numerals.
    pub base: Option<u32>,
}

pub struct Parser<'t> {
    text: &'t str,
    pub tokens: Vec<Token<'t>>,
    pub at: usize,
    /// The furthest token at which a reading has failed.
    furthest: usize,
    depth: usize,
    tries: usize,
    /// The number of sets with variables that are open.
    pub sets: usize,
    /// A mistake that no other reading can mend.
    pub fault: Option<Error>,
    pub warnings: Vec<Error>,
    pub stated: Option<&'t SymbolSet>,
    pub empty_word: Option<&'t str>,
    /// Each symbol that has been read, with the place of its token.
    pub symbols: Vec<(char, usize)>,
    /// Absent outside all braces and inside a list such as `{x,y}`, where each letter is a symbol.
    pub scope: Option<Scope>,
}

impl<'t> Parser<'t> {
    pub fn new(text: &'t str, stated: Option<&'t SymbolSet>, empty_word: Option<&'t str>) -> Self {
        let (fault, warnings, symbols, scope) = Default::default();
        let tokens = tokens(text);
        Self {
            text,
            tokens,
            at: 0,
            furthest: 0,
            depth: 0,
            tries: 0,
            sets: 0,
            fault,
            warnings,
            stated,
            empty_word,
            symbols,
            scope,
        }
    }

    /// The token that comes `ahead` places after the next, or nothing at the end.
    pub fn peek(&self, ahead: usize) -> &'t str {
        self.tokens.get(self.at + ahead).map_or("", |token| token.text)
    }

    /// Whether no space comes before the next token.
    pub fn touches(&self) -> bool {
        let pair = self.at.checked_sub(1).and_then(|last| self.tokens.get(last..=self.at));
        pair.is_some_and(|pair| pair[0].span.end >= pair[1].span.start)
    }

    /// Takes the tokens of `phrase`, if they come next.
    pub fn eat(&mut self, phrase: &str) -> bool {
        let is_next = phrase.split(' ').enumerate().all(|(ahead, word)| self.peek(ahead) == word);
        self.furthest = self.furthest.max(self.at);
        self.at += if is_next { phrase.split(' ').count() } else { 0 };
        is_next
    }

    pub fn eat_any(&mut self, phrases: &[&str]) -> bool {
        phrases.iter().any(|phrase| self.eat(phrase))
    }

    pub fn expect(&mut self, phrase: &str) -> Option<()> {
        self.eat(phrase).then_some(())
    }

    /// The value of the first of `choices` whose phrase comes next.
    pub fn choose<T: Copy>(&mut self, choices: &[(&str, T)]) -> Option<T> {
        choices.iter().find(|(phrase, _)| self.eat(phrase)).map(|(_, value)| *value)
    }

    /// Tries a reading one level deeper. If it fails, nothing has been read.
    pub fn attempt<T>(&mut self, read: impl FnOnce(&mut Self) -> Option<T>) -> Option<T> {
        self.tries += 1;
        if self.depth >= DEPTH_LIMIT || self.tries > TRY_LIMIT {
            return self.refuse("the language nests too deeply", "take out some brackets");
        }
        let before =
            (self.at, self.symbols.len(), self.warnings.len(), self.scope.clone(), self.sets);
        self.depth += 1;
        let found = self.fault.is_none().then(|| read(self)).flatten();
        self.depth -= 1;
        if found.is_none() {
            self.furthest = self.furthest.max(self.at);
            self.symbols.truncate(before.1);
            self.warnings.truncate(before.2);
            (self.at, self.scope, self.sets) = (before.0, before.3, before.4);
        }
        found
    }

    /// What `read` finds between two brackets.
    pub fn between<T>(
        &mut self,
        [open, close]: [&str; 2],
        read: impl FnOnce(&mut Self) -> Option<T>,
    ) -> Option<T> {
        (self.peek(0) == open).then_some(())?;
        self.attempt(|own| {
            own.expect(open)?;
            read(own).filter(|_| own.eat(close))
        })
    }

    /// One or more of what `read` finds, with any of the `separators` between them.
    pub fn list<T>(
        &mut self,
        separators: &[&str],
        read: impl Fn(&mut Self) -> Option<T>,
    ) -> Option<Vec<T>> {
        let mut items = vec![read(self)?];
        while let Some(next) = self.attempt(|own| own.eat_any(separators).then(|| read(own))?) {
            items.push(next);
        }
        Some(items)
    }

    /// Takes the next token if it is a variable of this `kind`. After the bar, a new letter from `i`
    /// to `t` is a number and one from `u` to `z` is a word.
    pub fn variable(&mut self, kind: Kind) -> Option<Variable> {
        let letter: char = self.peek(0).parse().ok()?;
        let is_stated = self.stated.is_some_and(|own| own.contains(letter));
        let scope = self.scope.as_mut()?;
        let usual = if kind == Kind::Number { 'i'..='t' } else { 'u'..='z' };
        let is_new = scope.variables.iter().all(|own| own.0 != letter)
            && scope.variables.len() < VARIABLE_LIMIT;
        if is_new && usual.contains(&letter) && !is_stated && !scope.symbols.contains(&letter) {
            scope.variables.push((letter, kind));
        }
        let place = scope.variables.iter().position(|&own| own == (letter, kind))?;
        self.at += 1;
        Some(Variable(place))
    }

    /// An error about the token at this place.
    pub fn error_at(&self, place: usize, message: &str) -> Error {
        let span = self
            .tokens
            .get(place)
            .map_or(self.text.len()..self.text.len(), |token| token.span.clone());
        Error::in_text(message, self.text, span)
    }

    /// Ends the reading with an error about the next token.
    pub fn refuse<T>(&mut self, message: &str, help: &str) -> Option<T> {
        let error = self.error_at(self.at, message).help(help);
        self.fault.get_or_insert(error);
        None
    }

    /// The error for a text that no reading took to its end.
    pub fn failure(&self) -> Error {
        let place = self.furthest.max(self.at);
        let message = match self.tokens.get(place) {
            Some(token) => format!(
                "the set cannot be read from {} on",
                cite(self.text[token.span.start..].trim_end())
            ),
            None => "the set ends too soon".to_owned(),
        };
        let help = "conditions are such as `n ≥ m`, `w ∈ {a,b}*`, `#a(w) = #b(w)`, `|w| is even`, \
                    `n is prime` and `val(w) mod 3 = 0`";
        self.fault.clone().unwrap_or_else(|| self.error_at(place, &message).help(help))
    }
}
