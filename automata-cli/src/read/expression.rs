//! An expression as a course prints it in; a pattern, and a warning for each doubt, out.

use automata_core::{Doubt, DoubtKind, Lookalike, Pattern};

use super::line::{Line, ignored, inside, is_comment};
use super::{Content, Conventions};
use crate::error::{Error, Result, cite};

pub fn textbook(
    text: &str,
    conventions: &Conventions,
    warnings: &mut Vec<Error>,
) -> Result<Pattern> {
    let Conventions { alphabet, empty_word } = conventions;
    let (pattern, doubts) = Pattern::printed(text, alphabet.as_ref(), empty_word.as_deref())?;
    warnings.extend(
        doubts.iter().map(|doubt| Error { span: Some(doubt.span.clone()), ..warning(text, doubt) }),
    );
    Ok(pattern)
}

/// The expression that ends a file, below any titles. `None` if the file does not look like one.
pub fn in_file(
    text: &str,
    conventions: &Conventions,
    warnings: &mut Vec<Error>,
) -> Option<Result<Content>> {
    let lines =
        (1..).zip(text.lines().map(bare)).filter(|(_, line)| !line.is_empty() && !is_comment(line));
    let lines: Vec<Line> = lines.collect();
    // A long expression is broken beside a union.
    let is_joined = |pair: &[Line]| {
        pair[0].1.ends_with(['+', '|', '∪', '(']) && !pair[0].1.ends_with("^+")
            || pair[1].1.starts_with(['+', '|', '∪', ')'])
    };
    let first = lines
        .len()
        .checked_sub(1 + lines.windows(2).rev().take_while(|pair| is_joined(pair)).count())?;
    let (titles, number) = (&lines[..first], lines[first].0);
    let whole = lines[first..].iter().map(|line| line.1).collect::<Vec<_>>().join(" ");
    let is_title = |line: &Line| {
        is_prose(line.1)
            || line.1.contains(['=', ':'])
            || line.1.len() > 3 && line.1.chars().all(char::is_alphabetic)
    };
    let mut own = Vec::new();
    let read = match inside(&whole, "/", "/") {
        Some(regex) => Pattern::regex(regex).map(Content::Regex).map_err(Error::from),
        None => textbook(&whole, conventions, &mut own).map(Content::Textbook),
    };
    let has_operator = whole.contains(['*', '+', '∪', '^']) || whole.starts_with('/');
    let is_likely = has_operator && !is_prose(&whole) && !whole.starts_with('{')
        || read.is_ok()
            && (titles.is_empty() && !whole.contains([',', ';', '\t'])
                || whole.contains(['(', '|', '{']));
    if !is_likely || !titles.iter().all(is_title) {
        return None;
    }
    let is_suspect = |line: &&Line| !is_prose(line.1) && !line.1.starts_with(['Σ', '∑']);
    warnings.extend(titles.iter().filter(is_suspect).map(|&line| ignored(line, "expression")));
    warnings.extend(own.into_iter().map(|warning| warning.on_line(number)));
    Some(read.map_err(|error| error.on_line(number)))
}

/// `line` without a label such as `Answer:` before it, or a remark after it.
fn bare(line: &str) -> &str {
    let line = line.split_once(" // ").map_or(line, |(before, _)| before).trim();
    let is_label = |label: &str| label.len() > 3 && label.chars().all(char::is_alphabetic);
    line.split_once(": ")
        .filter(|(label, rest)| is_label(label) && rest.contains('*'))
        .map_or(line, |(_, rest)| rest.trim())
}

/// Whether `line` has a word of several letters that another word or a number follows.
fn is_prose(line: &str) -> bool {
    let words: Vec<_> = line.split(' ').take(50).collect();
    let is_word = |word: &str| {
        word.chars().count() > 2
            && word.trim_end_matches([',', ':']).chars().all(char::is_alphabetic)
    };
    words.windows(2).any(|pair| {
        is_word(pair[0]) && pair[1].starts_with(char::is_alphanumeric) && pair[1] != "U"
    })
}

fn warning(text: &str, doubt: &Doubt) -> Error {
    let (sign, whole) = (&text[doubt.span.clone()], cite(text.trim()));
    match doubt.kind {
        DoubtKind::Symbols(lookalike) => {
            let escape = sign.parse().ok().filter(|c: &char| !c.is_ascii_alphanumeric());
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
