//! Textbook notation in, tokens out. Every spelling is settled here, and so is every ambiguity that
//! can be seen without parsing.

use std::ops::Range;

use crate::Error;
use crate::error::visible;
use crate::syntax::too_large;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Token {
    Symbol(char),
    Epsilon,
    Nothing,
    Any,
    Open,
    Close,
    Star,
    OneOrMore,
    Power(u32),
    Reverse,
    Complement,
    Concat,
    Intersection,
    Difference,
    /// It has no spelling of its own, and comes only from `Pattern::printed`.
    #[cfg_attr(not(feature = "theory"), allow(dead_code))]
    SymmetricDifference,
    Union,
}

const SUPERSCRIPTS: [char; 10] = ['⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹'];

/// The token that `c` spells alone, or `None` if it needs a closer look.
pub(crate) fn single(c: char) -> Option<Token> {
    Some(match c {
        'ε' | 'ϵ' | 'λ' => Token::Epsilon,
        '∅' => Token::Nothing,
        'Σ' => Token::Any,
        '(' => Token::Open,
        ')' => Token::Close,
        '*' | '∗' => Token::Star,
        '⁺' => Token::OneOrMore,
        '~' | '¬' => Token::Complement,
        '·' | '∘' => Token::Concat,
        '&' | '∩' => Token::Intersection,
        '∖' | '−' => Token::Difference,
        '+' | '∪' | '|' => Token::Union,
        '\\' | '^' | '[' | ']' | '.' | '?' | '{' | '}' | '$' => return None,
        _ if c.is_whitespace() || SUPERSCRIPTS.contains(&c) => return None,
        _ => Token::Symbol(c),
    })
}

pub(crate) fn tokens(text: &str) -> Result<Vec<(Token, Range<usize>)>, Error> {
    let mut tokens: Vec<(Token, Range<usize>)> = Vec::new();
    let mut at = 0;
    while let Some(c) = text[at..].chars().next() {
        if c.is_whitespace() {
            at += c.len_utf8();
            continue;
        }
        let (token, end) = token(text, at, tokens.last().map(|last| last.0))?;
        if let (Some((Token::Symbol(_), left)), Token::Symbol(_)) = (tokens.last(), token)
            && left.end < at
        {
            return Err(spaced(text, left, &(at..end)));
        }
        tokens.push((token, at..end));
        at = end;
    }
    Ok(tokens)
}

/// The token that starts at `at` and follows `last`, and where it ends.
pub(crate) fn token(text: &str, at: usize, last: Option<Token>) -> Result<(Token, usize), Error> {
    let c = text[at..].chars().next().unwrap_or_default();
    let after = at + c.len_utf8();
    match (single(c), c) {
        (Some(token), _) => Ok((token, after)),
        (_, '\\') => escape(text, at),
        (_, '^') if !matches!(last, None | Some(Token::Open | Token::Union)) => exponent(text, at),
        _ if SUPERSCRIPTS.contains(&c) => superscript(text, at),
        _ => Err(regex_only(text, at..after, &format!("\\{c}"))),
    }
}

/// The error for white space between two symbols.
pub(crate) fn spaced(text: &str, left: &Range<usize>, right: &Range<usize>) -> Error {
    let (a, b) = (visible(&text[left.clone()]), visible(&text[right.clone()]));
    let message = "a space between two symbols could be layout or a symbol";
    Error::syntax(message, text, left.end..right.start).with_help(format!(
        "write `{a}{b}` for one after the other, or `{a}\\ {b}` to match the space"
    ))
}

pub(crate) fn regex_only(text: &str, span: Range<usize>, symbol: &str) -> Error {
    let message = format!("`{}` is regex syntax, not textbook notation", &text[span.clone()]);
    Error::syntax(message, text, span)
        .with_help(format!("use `regex!` for regex syntax, or write `{symbol}` for the symbol"))
}

fn escape(text: &str, at: usize) -> Result<(Token, usize), Error> {
    match text[at + 1..].chars().next() {
        Some(c) if c.is_ascii_alphanumeric() => Err(regex_only(text, at..at + 2, &c.to_string())),
        Some(c) => Ok((Token::Symbol(c), at + 1 + c.len_utf8())),
        None => Err(Error::syntax("the pattern ends in a backslash", text, at..at + 1)
            .with_help(r"write `\\` for the symbol")),
    }
}

/// Reads what follows the `^` at `at`.
fn exponent(text: &str, at: usize) -> Result<(Token, usize), Error> {
    let rest = text[at + 1..].trim_start();
    let start = text.len() - rest.len();
    let digits = rest.bytes().take_while(u8::is_ascii_digit).count();
    let (body, end) = match rest.strip_prefix('{').and_then(|inner| inner.split_once('}')) {
        Some((body, _)) => (body.trim(), start + body.len() + 2),
        None if digits > 1 => {
            let (first, others) = rest[..digits].split_at(1);
            let message = "this power could end after its first digit or its last";
            let base = text[..at].chars().next_back().filter(|c| c.is_alphanumeric());
            let base = base.map_or(String::new(), String::from);
            return Err(Error::syntax(message, text, at..start + digits).with_help(format!(
                "write `{base}^{{{first}{others}}}` or `{base}^{{{first}}}{others}`"
            )));
        }
        None => {
            let length = rest.chars().next().map_or(0, char::len_utf8);
            (&rest[..length], start + length)
        }
    };
    let token = match body {
        "*" | "∗" => Token::Star,
        "+" => Token::OneOrMore,
        "R" => Token::Reverse,
        _ if !body.is_empty() && body.bytes().all(|b| b.is_ascii_digit()) => {
            Token::Power(body.parse().map_err(|_| too_large(text, at..end))?)
        }
        _ => {
            return Err(Error::syntax(
                "`^` needs a number, `*`, `+` or `R` after it",
                text,
                at..end,
            )
            .with_help(r"write `^3`, `^{12}`, `^*`, `^+` or `^R`, or `\^` for the symbol"));
        }
    };
    Ok((token, end))
}

fn superscript(text: &str, at: usize) -> Result<(Token, usize), Error> {
    let (mut count, mut end) = (0u32, at);
    for c in text[at..].chars() {
        let Some(digit) = SUPERSCRIPTS.iter().position(|&s| s == c) else { break };
        count = count.saturating_mul(10).saturating_add(digit as u32);
        end += c.len_utf8();
    }
    Ok((Token::Power(count), end))
}
