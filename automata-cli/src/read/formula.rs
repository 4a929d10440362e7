//! A formula in, which is an expression in either notation or a set-builder language; its content
//! out. It may be typed alone, or end a file.

use automata_core::Pattern;

use super::line::{Line, ignored, inside, is_comment};
use super::{Content, Conventions, builder, pasted};
use crate::error::{Error, Result};

pub fn read(text: &str, conventions: &Conventions, warnings: &mut Vec<Error>) -> Result<Content> {
    if let Some(error) = program(text) {
        return Err(error);
    }
    match inside(text.trim(), "/", "/") {
        Some(regex) => Ok(Content::Regex(Pattern::regex(regex)?)),
        None if builder::is_likely(text) => {
            builder::read(text, conventions, warnings).map(Content::Builder)
        }
        None => pasted::read(text, conventions, warnings).map(Content::Textbook),
    }
}

/// The error for a call with named arguments, such as Python's `DFA(states={…}, …)`.
pub fn program(text: &str) -> Option<Error> {
    let is_name =
        |name: &str| name.len() > 2 && name.chars().all(|c| c.is_ascii_alphabetic() || c == '_');
    let is_call = |(at, _): (usize, &str)| {
        let arguments: String = text[at + 1..].trim_start().chars().take(40).collect();
        text[..at].ends_with(|c: char| c.is_ascii_alphabetic())
            && arguments.split_once('=').is_some_and(|(name, _)| is_name(name.trim()))
    };
    text.match_indices('(').take(20).any(is_call).then(|| {
        Error::new("this is a program's source, which cannot be read").help(
            "write its moves as a list, such as `p a q`, with the lines `start: p` and `accept: q`",
        )
    })
}

/// The set-builder language that ends a file, below any titles. Only its alphabet may follow it.
pub fn builder_in_file(
    text: &str,
    conventions: &Conventions,
    warnings: &mut Vec<Error>,
) -> Option<Result<Content>> {
    let is_alphabet = |line: &str| {
        line.contains("Σ =") || line.contains("Σ=") || line.to_lowercase().starts_with("alphabet")
    };
    let mut lines = content_lines(text);
    lines.retain(|line| !is_alphabet(line.1) || builder::is_likely(line.1));
    let opens = |depth: &mut isize, line: &Line| {
        *depth += line.1.matches('}').count() as isize - line.1.matches('{').count() as isize;
        Some(*depth <= 0 && !line.1.starts_with(['∪', '∩']))
    };
    let first = lines.len().checked_sub(1)?
        - lines.iter().rev().scan(0, opens).position(|is_first| is_first)?;
    let whole = joined(&lines[first..]);
    // A sentence may lead up to the name of the language.
    let named = whole.split_once('=').filter(|(words, _)| is_prose(words) && !words.contains('{'));
    let whole = named.map_or(whole.as_str(), |(_, set)| set);
    builder::is_likely(whole).then(|| on_line(lines[first].0, whole, conventions, warnings))
}

/// The expression that ends a file, below any titles. `None` if the file does not look like one.
pub fn in_file(
    text: &str,
    conventions: &Conventions,
    warnings: &mut Vec<Error>,
) -> Option<Result<Content>> {
    let lines = content_lines(text);
    // A long expression is broken beside a union.
    let is_joined = |pair: &[Line]| {
        pair[0].1.ends_with(['+', '|', '∪', '(', '=']) && !pair[0].1.ends_with("^+")
            || pair[1].1.starts_with(['+', '|', '∪', ')'])
    };
    let first = lines
        .len()
        .checked_sub(1 + lines.windows(2).rev().take_while(|pair| is_joined(pair)).count())?;
    let (titles, whole) = (&lines[..first], joined(&lines[first..]));
    let is_title = |line: &Line| {
        is_prose(line.1)
            || line.1.contains(['=', ':'])
            || line.1.len() > 3 && line.1.chars().all(char::is_alphabetic)
    };
    let mut own = Vec::new();
    let read = on_line(lines[first].0, &whole, conventions, &mut own);
    let has_operator = whole.contains(['*', '+', '∪', '^']) || whole.starts_with('/');
    let is_likely =
        has_operator && !is_prose(whole.trim_start_matches("Let ")) && !whole.starts_with("{\"")
            || whole.starts_with('{') && whole.contains(['…', '⋯'])
            || read.is_ok()
                && (titles.is_empty() && !whole.contains([',', ';', '\t'])
                    || whole.contains(['(', '|', '{']));
    if !is_likely || !titles.iter().all(is_title) {
        return None;
    }
    let is_suspect = |line: &&Line| !is_prose(line.1) && !line.1.starts_with(['Σ', '∑']);
    warnings.extend(titles.iter().filter(is_suspect).map(|&line| ignored(line, "expression")));
    warnings.append(&mut own);
    Some(read)
}

/// Reads a formula that stands on a `line` of a file.
fn on_line(
    line: usize,
    text: &str,
    conventions: &Conventions,
    warnings: &mut Vec<Error>,
) -> Result<Content> {
    let mut own = Vec::new();
    let read = read(text, conventions, &mut own);
    warnings.extend(own.into_iter().map(|warning| warning.on_line(line)));
    read.map_err(|error| error.on_line(line))
}

fn content_lines(text: &str) -> Vec<Line<'_>> {
    let lines = (1..).zip(text.lines().map(bare));
    lines.filter(|(_, line)| !["", "."].contains(line) && !is_comment(line)).collect()
}

fn joined(lines: &[Line]) -> String {
    lines.iter().map(|line| line.1).collect::<Vec<_>>().join(" ")
}

/// `line` without a label such as `Answer:` before it, or a remark after it.
fn bare(line: &str) -> &str {
    let line = line.split_once(" // ").map_or(line, |(before, _)| before).trim();
    let is_label = |label: &str| label.len() > 3 && label.chars().all(char::is_alphabetic);
    line.split_once(": ")
        .filter(|(label, rest)| is_label(label) && rest.contains(['*', '^']))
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
