//! An expression as a course prints it in; a pattern, and a warning for each doubt, out.

use automata_core::{Doubt, DoubtKind, Lookalike, Pattern};

use super::Conventions;
use crate::error::{Error, Result, cite};

/// The signs that LaTeX gives a meaning to when a backslash comes before them.
pub const LATEX_ESCAPES: &str = "{},;:!";

pub fn textbook(
    text: &str,
    conventions: &Conventions,
    warnings: &mut Vec<Error>,
) -> Result<Pattern> {
    let Conventions { alphabet, empty_word, .. } = conventions;
    let (pattern, doubts) = Pattern::printed(text, alphabet.as_ref(), empty_word.as_deref())?;
    warnings.extend(
        doubts.iter().map(|doubt| Error { span: Some(doubt.span.clone()), ..warning(text, doubt) }),
    );
    Ok(pattern)
}

fn warning(text: &str, doubt: &Doubt) -> Error {
    let (sign, whole) = (&text[doubt.span.clone()], cite(text.trim()));
    match doubt.kind {
        DoubtKind::Symbols(lookalike) => {
            let escape = sign
                .parse()
                .ok()
                .filter(|&c: &char| !c.is_ascii_alphanumeric() && !LATEX_ESCAPES.contains(c));
            let escape =
                escape.map_or(String::new(), |c| format!("write {} or ", cite(&format!("\\{c}"))));
            as_symbol(sign, lookalike, &format!("in {whole}"), &escape)
        }
        DoubtKind::Letter(lookalike) => {
            let (meaning, _) = lookalike.meaning();
            Error::new(format!("{} in {whole} is read as {meaning}", cite(sign))).help(format!(
                "{}; for the symbol, remove the spaces around it",
                advice(sign, lookalike)
            ))
        }
        _ => Error::new(format!(
            "{} in {whole} is read as a set of words, not as a count",
            cite(sign)
        ))
        .help("write a set with parentheses, as in `(0+1)`, and a count as `^{2}`"),
    }
}

/// The warning for a `sign` at some `place` that is read as a symbol. `escape` is the way, if there
/// is one, to say that the symbol is meant.
pub fn as_symbol(sign: &str, lookalike: Lookalike, place: &str, escape: &str) -> Error {
    let (meaning, _) = lookalike.meaning();
    let (read, meant) = match sign.strip_prefix('\\') {
        Some(" ") => ("an escaped space".to_owned(), "the space"),
        Some(symbol) => (format!("the symbol {}", cite(symbol)), "the symbol"),
        None if sign.chars().count() > 1 => ("letters".to_owned(), "the letters"),
        None => ("a symbol".to_owned(), "the symbol"),
    };
    let listed = if meant == "the letters" { "them" } else { "it" };
    Error::new(format!("{} {place} is read as {read}, not as {meaning}", cite(sign))).help(format!(
        "{}; for {meant}, {escape}list {listed} in `--alphabet`",
        advice(sign, lookalike)
    ))
}

/// How to write what `sign` looks like.
fn advice(sign: &str, lookalike: Lookalike) -> String {
    let (meaning, spelling) = lookalike.meaning();
    match lookalike {
        Lookalike::EmptyWord => format!("for {meaning}, write `ε` or give `--empty-word {sign}`"),
        Lookalike::EmptyLanguage => {
            format!("for {meaning}, write `∅`, and for the empty word, give `--empty-word {sign}`")
        }
        Lookalike::Difference => {
            "for difference, write `r∖s` or `r&~s`, or use `automata difference`".to_owned()
        }
        Lookalike::Nothing => "it cannot be seen, so type the text again without it".to_owned(),
        _ => format!("for {meaning}, write `{spelling}`"),
    }
}
