//! Text as it is copied from a PDF or a word processor in, the same with ordinary letters out.

use super::rewrite::Output;
use super::untouched::visit_places;
use crate::error::Result;

/// The raised letters that stand for a number, and the same on the line.
const RAISED_LETTERS: [&str; 2] = ["ⁱʲᵏˡᵐⁿᵖʳˢᵗ", "ijklmnprst"];
/// What else an exponent may have.
const RAISED_SIGNS: [&str; 2] = ["⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁽⁾", "0123456789+-()"];

/// Whether `c` may be replaced.
pub fn is_typographic(c: char) -> bool {
    !c.is_ascii() && (is_exponent(c) || upright(c).is_some())
}

/// A raised `r` alone is a sign for reversal, and not an exponent.
fn is_exponent(c: char) -> bool {
    c != 'ʳ' && RAISED_LETTERS[0].contains(c)
}

fn lowered(c: char) -> Option<char> {
    let pairs = [RAISED_LETTERS, RAISED_SIGNS].map(|[up, down]| up.chars().zip(down.chars()));
    pairs.into_iter().flatten().find(|pair| pair.0 == c).map(|pair| pair.1)
}

/// The ASCII letter or digit that `c` shows in one of the fonts of mathematics.
fn upright(c: char) -> Option<char> {
    let nth =
        |first: char, set: &str| set.chars().cycle().nth((c as usize - first as usize) % set.len());
    match c {
        '𝐀'..='𝚣' => nth('𝐀', "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz"),
        '𝟎'..='𝟿' => nth('𝟎', "0123456789"),
        'ℎ' => Some('h'),
        '𝛿' => Some('δ'),
        _ => None,
    }
}

pub fn flatten(text: &str, out: &mut Output) -> Result<()> {
    let (mut done, mut searched) = (0, 0);
    visit_places(text, |at, rest| {
        let Some(first) = rest.chars().next().filter(|c| !c.is_ascii() && at >= searched) else {
            return 0;
        };
        let raised = &rest[..rest.find(|c| lowered(c).is_none()).unwrap_or(rest.len())];
        searched = at + raised.len();
        let has_base = text[..at].ends_with(|c: char| !c.is_whitespace());
        let (plain, length) = match upright(first) {
            Some(letter) => (letter.to_string(), first.len_utf8()),
            None if has_base && raised.contains(is_exponent) => {
                let exponent: String = raised.chars().filter_map(lowered).collect();
                (format!("^{{{exponent}}}"), raised.len())
            }
            None => return 0,
        };
        out.copy(text, done..at);
        out.push(&plain, at);
        done = at + length;
        length
    });
    out.copy(text, done..text.len());
    Ok(())
}
