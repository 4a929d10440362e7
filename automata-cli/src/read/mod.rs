//! A file's bytes in, an automaton or a grammar out. The contents decide the format, not the name.

pub mod cells;
mod conventions;
mod expression;
pub mod grammar;
pub mod jflap;
pub mod table;
pub mod text;

use automata_core::{Limits, Pattern};

use crate::error::{Error, Result};
use crate::grammar::Grammar;
use crate::machine::Machine;
pub use conventions::Conventions;

/// Whatever can be read.
#[derive(Debug)]
pub enum Content {
    Textbook(Pattern),
    Regex(Pattern),
    Machine(Machine),
    Grammar(Grammar),
}

/// [`Content`] in which an expression has become its NFA.
#[derive(Debug)]
pub enum Document {
    Machine(Machine),
    Grammar(Grammar),
}

/// What an operand is, going by its spelling alone.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Spelling<'a> {
    Textbook,
    Regex(&'a str),
    /// Rules, a table, or whatever else a file could hold.
    Text,
    Path,
}

impl<'a> Spelling<'a> {
    pub fn of(text: &'a str) -> Self {
        let extension = text.rsplit_once('.').filter(|(stem, _)| !stem.ends_with('\\'));
        let has_extension = extension.is_some_and(|(_, extension)| {
            extension.starts_with(char::is_alphabetic)
                && extension.chars().all(char::is_alphanumeric)
        });
        let is_text = || {
            text.trim().contains('\n')
                || grammar::has_rule(text)
                || jflap::xml_start(text).is_some()
        };
        if let Some(regex) = text.strip_prefix('/').and_then(|rest| rest.strip_suffix('/')) {
            Self::Regex(regex)
        } else if grammar::head(text).is_some()
            || is_text() && Pattern::textbook(text, None).is_err()
        {
            Self::Text
        } else if text == "-"
            || has_extension
            || ["/", "./", "../"].iter().any(|p| text.starts_with(p))
        {
            Self::Path
        } else {
            Self::Textbook
        }
    }
}

/// Reads what a person typed, and adds to `warnings` what they may not have meant.
pub fn typed(text: &str, conventions: &Conventions, warnings: &mut Vec<Error>) -> Result<Content> {
    match Spelling::of(text) {
        Spelling::Text => file(text.as_bytes(), conventions, warnings),
        Spelling::Regex(regex) => Ok(Content::Regex(Pattern::regex(regex)?)),
        _ => expression::textbook(text, conventions, warnings).map(Content::Textbook),
    }
}

/// Reads any of the formats, and adds to `warnings` what its author may not have meant.
pub fn file(
    bytes: &[u8],
    _conventions: &Conventions,
    warnings: &mut Vec<Error>,
) -> Result<Content> {
    let text = text::decode(bytes)?;
    if text.trim().is_empty() {
        Err(Error::at(1, "the file is empty"))
    } else if jflap::xml_start(&text).is_some() {
        jflap::read(&text, warnings).map(Content::Machine)
    } else if grammar::has_rule(&text) && !table::has_start(&text) {
        grammar::read(&text).map(Content::Grammar)
    } else {
        table::read(&text).map(Content::Machine)
    }
}

/// As [`file`], with no conventions.
pub fn document(bytes: &[u8], warnings: &mut Vec<Error>) -> Result<Document> {
    Ok(match file(bytes, &Conventions::default(), warnings)? {
        Content::Machine(machine) => Document::Machine(machine),
        Content::Grammar(grammar) => Document::Grammar(grammar),
        Content::Textbook(pattern) | Content::Regex(pattern) => {
            Document::Machine(Machine::from_nfa(&pattern.to_nfa(Limits::default())?))
        }
    })
}
