//! Tokens in which braces are symbols in, tokens in which `{a,b}` is `(a+b)` out.

use super::{Doubt, DoubtKind, Tokens};
use crate::Error;
use crate::syntax::textbook::token::{Token, regex_only};

pub(super) fn read(text: &str, tokens: &mut Tokens, doubts: &mut Vec<Doubt>) -> Result<(), Error> {
    // The places of the brackets that are open, and of each pair of braces.
    let (mut open, mut braces) = (Vec::new(), Vec::new());
    for at in 0..tokens.len() {
        let span = tokens[at].1.clone();
        let brace =
            open.last().copied().filter(|&open: &usize| &text[tokens[open].1.clone()] == "{");
        match (&text[span.clone()], brace) {
            ("{" | "(", _) => {
                tokens[at].0 = Token::Open;
                open.push(at);
            }
            (",", Some(_)) => tokens[at].0 = Token::Union,
            ("}", Some(first)) => {
                tokens[at].0 = Token::Close;
                open.pop();
                braces.push((first, at));
            }
            ("}", None) => return Err(unmatched("this `}` closes no `{`", text, span)),
            (")", None) => drop(open.pop()),
            ("|" | ":" | "∣", Some(first)) if is_set_builder(text, tokens, first, at) => {
                return Err(Error::syntax(
                    "a set that is given by a condition cannot be read",
                    text,
                    span,
                )
                .with_help(
                    "write an expression such as `a*b*`, or a grammar such as `S -> aSb | ε`",
                ));
            }
            _ => {}
        }
    }
    if let Some(&first) = open.iter().find(|&&at| &text[tokens[at].1.clone()] == "{") {
        return Err(unmatched("this `{` is never closed", text, tokens[first].1.clone()));
    }
    if braces.iter().all(|&pair| could_be_count(text, tokens, pair)) {
        // With no set beside them, only braces among the binary digits are more likely sets.
        let is_binary = tokens
            .iter()
            .all(|(token, _)| !matches!(token, Token::Symbol(c) if !"01".contains(*c)));
        for &(first, last) in &braces {
            let span = tokens[first].1.start..tokens[last].1.end;
            if !is_binary {
                return Err(regex_only(text, tokens[first].1.clone(), r"\{").with_help(
                    "write `^{2}` for a power, `(2)` for a set of words, or use `regex!`",
                ));
            }
            doubts.push(Doubt { span, kind: DoubtKind::Set });
        }
    }
    // `{}` is the empty set, where `()` is the empty word.
    for &(first, last) in braces.iter().filter(|(first, last)| first + 1 == *last) {
        (tokens[first].0, tokens[last].0) = (Token::Nothing, Token::Power(1));
    }
    Ok(())
}

fn unmatched(message: &str, text: &str, span: std::ops::Range<usize>) -> Error {
    Error::syntax(message, text, span)
        .with_help(r"write a set as `{a,b}`, or `\{` and `\}` for the symbols")
}

/// Whether a bar or a colon parts a word from its condition, as in `{w | w ends in a}`.
fn is_set_builder(text: &str, tokens: &Tokens, first: usize, at: usize) -> bool {
    let condition = text[tokens[at].1.end..].chars().take(200).take_while(|&c| c != '}');
    let is_variable = matches!(tokens[first + 1].0, Token::Symbol('w'..='z')) && first + 2 == at;
    is_variable || condition.into_iter().any(|c| "=≠<>≤≥∈".contains(c))
}

/// Whether the braces could be the count of regex syntax, as in `a{2}` or `(ab){1,3}`.
fn could_be_count(text: &str, tokens: &Tokens, (first, last): (usize, usize)) -> bool {
    let inside = &text[tokens[first].1.end..tokens[last].1.start];
    let is_number = |part: &str| part.trim().bytes().all(|byte| byte.is_ascii_digit());
    first.checked_sub(1).is_some_and(|before| {
        matches!(tokens[before].0, Token::Symbol(_) | Token::Close | Token::Any)
    }) && !matches!(tokens.get(last + 1), Some((Token::Star | Token::OneOrMore, _)))
        && !inside.is_empty()
        && inside.splitn(2, ',').all(is_number)
}
