//! Tokens in, the symbols among them that stand where an operator or `ε` would out.

use std::collections::HashSet;
use std::ops::Range;

use super::lookalike::{Lookalike, NAMES};
use super::{Doubt, DoubtKind, Tokens, is_spaced_from_last};
use crate::SymbolSet;
use crate::syntax::textbook::occurring;
use crate::syntax::textbook::token::Token;

/// A run of symbols that looks like something else.
struct Sign<'a> {
    tokens: Range<usize>,
    span: Range<usize>,
    text: &'a str,
    lookalike: Lookalike,
}

/// The doubts about the symbols that are left in `tokens`.
pub(super) fn suspects(text: &str, tokens: &Tokens) -> Vec<Doubt> {
    let symbols = occurring(tokens);
    let likely = signs(text, tokens).filter(|sign| sign.is_likely(text, tokens, &symbols));
    let doubt = |span, lookalike| Doubt { span, kind: DoubtKind::Symbols(lookalike) };
    let mut doubts: Vec<_> = likely.map(|sign| doubt(sign.span, sign.lookalike)).collect();
    // The backslash of `r \ s` makes a symbol of whatever follows it.
    for at in 1..tokens.len() {
        let (last, span) = (&tokens[at - 1], tokens[at].1.clone());
        let is_apart = last.1.end < span.start || matches!(last.0, Token::Star | Token::Close);
        let is_suspect = match &text[span.clone()] {
            "\\ " => tokens.get(at + 1).is_some_and(|next| starts_operand(next.0)),
            other => ["\\ε", "\\λ", "\\Σ", "\\∅", "\\~"].contains(&other),
        };
        if is_suspect && is_apart && ends_operand(last.0) {
            doubts.push(doubt(span, Lookalike::Difference));
        }
    }
    doubts
}

/// Replaces the signs that cannot be symbols by what they look like.
pub(super) fn convert(
    text: &str,
    alphabet: Option<&SymbolSet>,
    tokens: &mut Tokens,
    doubts: &mut Vec<Doubt>,
) {
    let signs: Vec<_> = signs(text, tokens).collect();
    let mut meant = HashSet::new();
    // Operators go first: in `e U a` the spaces are those of the `U`.
    for operands in [false, true] {
        for sign in signs.iter().filter(|sign| sign.is_operand() == operands) {
            let is_spaced = |at: usize, neighbour: usize| {
                is_spaced_from_last(text, tokens, at)
                    && !meant.contains(&text[tokens[neighbour].1.clone()])
            };
            let (first, end) = (sign.tokens.start, sign.tokens.end);
            let is_spaced = is_spaced(first, first.saturating_sub(1)) || is_spaced(end, end);
            let is_letter = sign.text.starts_with(char::is_alphabetic);
            let is_meant = sign.fits(tokens)
                && match alphabet.map(|symbols| sign.text.chars().all(|c| symbols.contains(c))) {
                    Some(listed) => !listed,
                    None if is_letter => is_spaced && sign.is_a_word(text),
                    None => is_spaced || !sign.text.is_ascii(),
                };
            if is_meant
                && meant.insert(sign.text)
                && alphabet.is_none()
                && ["e", "u"].contains(&sign.text)
            {
                doubts.push(Doubt {
                    span: sign.span.clone(),
                    kind: DoubtKind::Letter(sign.lookalike),
                });
            }
        }
    }
    let (mut converted, mut done) = (Tokens::new(), 0);
    for sign in signs.iter().filter(|sign| meant.contains(sign.text) && sign.fits(tokens)) {
        // An `e` inside a word stays a letter, even if one between spaces was ε.
        if alphabet.is_some() || sign.text != "e" || sign.is_a_word(text) {
            converted.extend_from_slice(&tokens[done..sign.tokens.start]);
            converted.extend(sign.lookalike.token().map(|token| (token, sign.span.clone())));
            done = sign.tokens.end;
        }
    }
    converted.extend_from_slice(&tokens[done..]);
    *tokens = converted;
}

/// The signs among `tokens`, in order. A symbol with a backslash before it is none.
fn signs<'a>(text: &'a str, tokens: &Tokens) -> impl Iterator<Item = Sign<'a>> {
    let mut next = 0;
    std::iter::from_fn(move || {
        while let Some((token, span)) = tokens.get(next) {
            let (first, rest) = (next, &text[span.start..]);
            next += 1;
            if !matches!(token, Token::Symbol(_)) || rest.starts_with('\\') {
                continue;
            }
            let is_spelled = |name: &str| {
                let run = tokens.get(first..first + name.len());
                rest.starts_with(name)
                    && run.is_some_and(|run| run.iter().all(|t| matches!(t.0, Token::Symbol(_))))
            };
            let name = NAMES.iter().map(|(_, name)| *name).find(|name| is_spelled(name));
            let own = &rest[..name.map_or(span.len(), str::len)];
            if let Some(lookalike) = Lookalike::of(own) {
                next = first + own.chars().count();
                let span = span.start..span.start + own.len();
                return Some(Sign { tokens: first..next, span, text: own, lookalike });
            }
        }
        None
    })
}

impl Sign<'_> {
    fn is_operand(&self) -> bool {
        self.lookalike.token().is_some_and(|token| starts_operand(token) && ends_operand(token))
    }

    fn neighbours(&self, tokens: &Tokens) -> [Option<Token>; 2] {
        let token = |at: Option<usize>| Some(tokens.get(at?)?.0);
        [token(self.tokens.start.checked_sub(1)), token(Some(self.tokens.end))]
    }

    /// Whether it has the operands that it would need.
    fn fits(&self, tokens: &Tokens) -> bool {
        let [before, after] = self.neighbours(tokens);
        self.lookalike.token().is_none_or(|token| {
            (starts_operand(token) || before.is_some_and(ends_operand))
                && (ends_operand(token) || after.is_some_and(starts_operand))
        })
    }

    /// Whether no letter or digit touches it.
    fn is_a_word(&self, text: &str) -> bool {
        let is_letter = |c: char| c.is_ascii_alphanumeric();
        !text[..self.span.start].ends_with(is_letter)
            && !text[self.span.end..].starts_with(is_letter)
    }

    /// Whether the other reading is likely enough for a warning. A letter is an ordinary symbol
    /// among others of its kind.
    fn is_likely(&self, text: &str, tokens: &Tokens, symbols: &SymbolSet) -> bool {
        let among = |kind: SymbolSet| symbols.intersection(&kind).len();
        self.fits(tokens)
            && match self.text {
                "e" => self.is_a_word(text) && among(('c'..='d').into()) < 2,
                "u" => self.is_a_word(text) && among(('v'..='z').into()) == 0,
                "U" => self.is_a_word(text) || among(('A'..='Z').into()) == 1,
                "φ" | "Λ" | "Φ" | "Δ" => self.is_a_word(text) || among(('Α'..='ω').into()) < 3,
                name if name.len() == 3 && name.is_ascii() => self.is_a_word(text),
                _ => true,
            }
    }
}

fn starts_operand(token: Token) -> bool {
    use Token::*;
    matches!(token, Symbol(_) | Epsilon | Nothing | Any | Open | Complement)
}

pub(super) fn ends_operand(token: Token) -> bool {
    use Token::*;
    matches!(
        token,
        Symbol(_) | Epsilon | Nothing | Any | Close | Star | OneOrMore | Power(_) | Reverse
    )
}
