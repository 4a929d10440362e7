//! A word as it is typed in, its symbols out.
//!
//! A sign has a special meaning only where the alphabet lacks it, so every word can be typed.

use automata_core::SymbolSet;

use super::plain;
use crate::error::{Error, Result};

/// The most bytes in a word whose powers are written out.
const SIZE_LIMIT: usize = 1_000_000;
const RAISED: [char; 10] = ['⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹'];

/// What a space in a word is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Spaces {
    Symbols,
    /// As in the rules of a grammar, unless the alphabet has the space.
    Layout,
}

/// How the words that are given for an operand are read.
pub struct WordReader {
    pub alphabet: SymbolSet,
    pub empty_word: Option<String>,
    pub spaces: Spaces,
}

impl WordReader {
    pub fn read(&self, text: &str) -> Result<String> {
        let is_foreign = |c: char| !self.alphabet.contains(c);
        let is_latex = text.contains(|c| "\\$".contains(c) && is_foreign(c));
        let plain = is_latex.then(|| plain::of(text).ok()).flatten();
        let text = plain.as_ref().map_or(text, |plain| plain.text.trim());
        // Among all of Unicode, `ε` has not been singled out as a symbol.
        let is_sign = |sign| {
            "εϵλΛ".contains(sign)
                && (is_foreign(sign) || sign == 'ε' && self.alphabet == SymbolSet::unicode())
        };
        if text.parse().is_ok_and(is_sign) || Some(text) == self.empty_word.as_deref() {
            return Ok(String::new());
        }
        let has_power = text.contains(|c| (c == '^' || RAISED.contains(&c)) && is_foreign(c));
        let word = if has_power { self.powers(text)? } else { text.to_owned() };
        let is_spaced = (self.spaces == Spaces::Layout || word != text) && is_foreign(' ');
        Ok(if is_spaced { word.replace(' ', "") } else { word })
    }

    /// `text` with `a^3`, `a^{12}`, `a³` and `(ab)^2` written out.
    fn powers(&self, text: &str) -> Result<String> {
        // Where each open parenthesis is in `word`, and where the last symbol or group starts.
        let (mut word, mut open, mut base) = (String::new(), Vec::new(), None);
        let mut rest = text;
        while let Some(c) = rest.chars().next() {
            let at = text.len() - rest.len();
            if let Some(start) = base
                && let Some((count, after)) = self.exponent(text, at)?
            {
                let repeated = word.split_off(start);
                if repeated.len().saturating_mul(count) > SIZE_LIMIT.saturating_sub(word.len()) {
                    let message = format!("the word passes the limit of {SIZE_LIMIT} symbols");
                    return Err(Error::in_text(&message, text, at..text.len() - after.len()));
                }
                word += &repeated.repeat(count);
                rest = after;
                continue;
            }
            match c {
                '(' if !self.alphabet.contains(c) => {
                    open.push(word.len());
                    base = None;
                }
                ')' if !open.is_empty() => base = open.pop(),
                _ => {
                    base = Some(word.len());
                    word.push(c);
                }
            }
            rest = &rest[c.len_utf8()..];
        }
        Ok(if open.is_empty() { word } else { text.to_owned() })
    }

    /// The exponent that starts at byte `at` of `text`, if one does, and what follows it.
    fn exponent<'t>(&self, text: &'t str, at: usize) -> Result<Option<(usize, &'t str)>> {
        let (rest, number) = (&text[at..], |digits: &str| digits.parse().unwrap_or(usize::MAX));
        let after = rest.trim_start_matches(|c| RAISED.contains(&c) && !self.alphabet.contains(c));
        if after.len() < rest.len() {
            let digits = rest[..rest.len() - after.len()]
                .chars()
                .filter_map(|c| RAISED.iter().position(|&own| own == c));
            return Ok(Some((
                number(&digits.map(|digit| digit.to_string()).collect::<String>()),
                after,
            )));
        }
        let Some(rest) = rest.strip_prefix('^').filter(|_| !self.alphabet.contains('^')) else {
            return Ok(None);
        };
        let inner = rest.strip_prefix('{').unwrap_or(rest);
        let (digits, after) = inner.split_at(inner.bytes().take_while(u8::is_ascii_digit).count());
        if digits.is_empty() || inner.len() < rest.len() {
            return Ok(after
                .strip_prefix('}')
                .filter(|_| !digits.is_empty())
                .map(|after| (number(digits), after)));
        }
        // In `0^31^3` the digit before the second `^` is a symbol.
        let length = (digits.len() - usize::from(after.starts_with('^'))).max(1);
        let is_doubtful =
            digits[1..length].contains(|c| self.alphabet.contains(c)) && !after.starts_with(' ');
        if is_doubtful {
            let span = at..at + 1 + length;
            return Err(Error::in_text("this power could end after any of its digits", text, span)
                .help("put the power in braces, as in `0^{10}` or `0^{1}0`"));
        }
        Ok(Some((number(&digits[..length]), &rest[length..])))
    }
}
