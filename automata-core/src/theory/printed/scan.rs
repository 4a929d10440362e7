//! Text that is no plain textbook notation in, tokens out. Braces, and signs that look like
//! operators, are still symbols here.

use super::Tokens;
use super::lookalike::COMMANDS;
use crate::syntax::textbook::token::{self, Token};
use crate::{Error, SymbolSet};

pub(super) fn scan(
    text: &str,
    alphabet: Option<&SymbolSet>,
    empty_word: Option<&str>,
) -> Result<Tokens, Error> {
    let (mut tokens, backslash) = (Tokens::new(), Backslash::new(text, alphabet));
    let mut at = after_name(text, alphabet);
    while let Some(c) = text[at..].chars().next() {
        let (rest, last) = (&text[at..], tokens.last().map(|(token, _)| *token));
        let empty_word = empty_word.filter(|word| !word.is_empty() && rest.starts_with(word));
        let (token, length) = match (empty_word, c) {
            (Some(word), _) => (Some(Token::Epsilon), word.len()),
            _ if c.is_whitespace() => (None, c.len_utf8()),
            (_, '{' | '}') => (Some(Token::Symbol(c)), 1),
            (_, '\\') if command(rest).is_some() => command(rest).unwrap_or_default(),
            (_, '\\') if backslash.is_difference(at, last) => (Some(Token::Difference), 1),
            _ => token::token(text, at, last).map(|(token, end)| (Some(token), end - at))?,
        };
        tokens.extend(token.map(|token| (token, at..at + length)));
        at += length;
    }
    Ok(tokens)
}

/// Where the expression starts in a definition such as `L = a*` or `r1 = a*`.
fn after_name(text: &str, alphabet: Option<&SymbolSet>) -> usize {
    let Some((name, _)) = text.split_once("= ") else { return 0 };
    let mut letters = name.trim().chars();
    let is_name = letters.next().is_some_and(char::is_alphabetic)
        && letters.all(|c| c.is_numeric() || "_'".contains(c));
    if is_name && !alphabet.is_some_and(|symbols| symbols.contains('=')) {
        name.len() + 1
    } else {
        0
    }
}

/// The token of the LaTeX command that starts `text`, and its length.
fn command(text: &str) -> Option<(Option<Token>, usize)> {
    let letters = text[1..].bytes().take_while(u8::is_ascii_alphabetic).count();
    let (lookalike, name) = COMMANDS.iter().find(|(_, name)| *name == &text[1..=letters])?;
    Some((lookalike.token(), 1 + name.len()))
}

/// What the whole text says about whether a backslash is the sign for difference.
struct Backslash<'a> {
    text: &'a str,
    alphabet: Option<&'a SymbolSet>,
    /// The characters that stand somewhere with no backslash before them.
    plain: SymbolSet,
    /// Whether more brackets close than open, if each `\(` and `\{` is a symbol.
    lacks_opener: bool,
}

impl<'a> Backslash<'a> {
    fn new(text: &'a str, alphabet: Option<&'a SymbolSet>) -> Self {
        let (mut plain, mut chars) = (Vec::new(), text.chars());
        while let Some(c) = chars.next() {
            if c == '\\' { _ = chars.next() } else { plain.push(c) }
        }
        let count = |brackets: [char; 2]| plain.iter().filter(|c| brackets.contains(c)).count();
        let lacks_opener = count([')', '}']) > count(['(', '{']);
        Self { text, alphabet, plain: plain.into_iter().collect(), lacks_opener }
    }

    fn is_difference(&self, at: usize, last: Option<Token>) -> bool {
        let (before, after) = (&self.text[..at], &self.text[at + 1..]);
        let follows_operand = last.is_some_and(super::suspect::ends_operand);
        let Some(next) = after.chars().next().filter(|_| follows_operand) else { return false };
        let is_spaced = before.ends_with(char::is_whitespace);
        let is_listed = |c| self.alphabet.map(|symbols| symbols.contains(c));
        match next {
            ' ' => !after.trim().is_empty() && is_listed(' ').map_or(is_spaced, |listed| !listed),
            '(' | '{' => self.lacks_opener,
            // Otherwise `\d` is more likely to be regex syntax.
            _ if next.is_ascii_alphanumeric() => {
                is_listed(next).unwrap_or_else(|| self.plain.contains(next))
            }
            'ε' | 'λ' | 'Σ' | '∅' => is_listed(next) == Some(false),
            _ => false,
        }
    }
}
