//! A file's bytes or a typed operand in; an expression, an automaton or a grammar out. The contents
//! decide the format, not the name.
//!
//! Input is read as its author meant, or gets a message. Where two readings are likely, one is taken
//! and a warning names the other.

mod automaton;
pub mod cells;
mod content;
mod conventions;
mod declaration;
mod expression;
pub mod grammar;
pub mod jflap;
mod line;
mod list;
mod marks;
mod sketch;
pub mod table;
pub mod text;

use std::collections::HashSet;

use automata_core::{Limits, Pattern};

use crate::error::{Error, Result, WARNING_LIMIT, cite};
use crate::machine::Machine;
use crate::spelling::counted;
pub use content::{Content, Document};
pub use conventions::Conventions;
use declaration::Declarations;
use marks::{Dialect, is_start_row};

const KINDS: &str = "a file holds a transition table, a list of moves, a grammar such as \
                     `S -> aS | ε`, an expression such as `(a+b)*`, or JFLAP's XML";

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
        } else if grammar::starts_with_rule(text)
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
pub fn file(bytes: &[u8], conventions: &Conventions, warnings: &mut Vec<Error>) -> Result<Content> {
    let (text, mut own) = (text::decode(bytes)?, Vec::new());
    let content = content(&text, conventions, &mut own);
    if let Ok(Content::Machine(machine)) = &content
        && !machine.states.iter().any(|state| state.accepting)
    {
        let line = text.lines().position(|line| is_start_row(line, Dialect::Wide)).unwrap_or(0) + 1;
        let help = match jflap::xml_start(&text) {
            Some(_) => "in JFLAP, right-click a state and choose Final",
            None => "put `*` before an accepting state's name, or add a line such as `F = {q}`",
        };
        own.push(
            Error::at(line, "there is no accepting state, so the language is empty").help(help),
        );
    }
    own.sort_by_key(|warning| warning.line);
    let mut seen = HashSet::new();
    own.retain(|warning| seen.insert((warning.line, warning.message.clone())));
    if let Some(next) = own.get(WARNING_LIMIT).cloned() {
        let rest = counted(own.split_off(WARNING_LIMIT).len(), "more warning");
        own.push(Error {
            message: format!("{rest} from here on; mend those above to see them"),
            help: None,
            ..next
        });
    }
    warnings.append(&mut own);
    content
}

fn content(text: &str, conventions: &Conventions, warnings: &mut Vec<Error>) -> Result<Content> {
    if text.trim().is_empty() {
        return Err(Error::at(1, "the file is empty"));
    }
    if jflap::xml_start(text).is_some() {
        return jflap::read(text, conventions, warnings);
    }
    let lines = line::lines(text);
    let first = lines.iter().find(|line| !line::is_comment(line.1));
    if let Some((number, _)) = first.filter(|line| is_drawing(line.1)) {
        return Err(
            Error::at(*number, "the file is a drawing, which cannot be read back").help(KINDS)
        );
    }
    let taken = Declarations::take(&lines);
    let has_start = lines.iter().any(|line| is_start_row(line.1, Dialect::Plain));
    let has_rule = grammar::has_rule(text);
    if has_rule && !has_start && taken.0.accepting.is_none() {
        return grammar::read_with(text, conventions, warnings).map(Content::Grammar);
    }
    let error = match automaton::read(&lines, &taken, conventions) {
        Ok((machine, own)) => {
            warnings.extend(own);
            return Ok(Content::Machine(machine));
        }
        Err(error) => error,
    };
    // An arrow at the start of a line may go on with the rule above it.
    let mut own = Vec::new();
    if has_rule
        && let Ok(grammar) = grammar::read_with(text, conventions, &mut own)
        && taken.0.accepting.is_none()
    {
        warnings.extend(own);
        return Ok(Content::Grammar(grammar));
    }
    let has_start = has_start || lines.iter().any(|line| is_start_row(line.1, Dialect::Wide));
    if has_start || taken.0.start.is_some() || taken.0.accepting.is_some() {
        return Err(error);
    }
    let stated = conventions.or_alphabet(taken.0.alphabet.as_ref());
    if let Some(read) = expression::in_file(text, &stated, warnings) {
        return read;
    }
    let rows: Vec<_> = lines.iter().filter(|line| !line::is_comment(line.1)).collect();
    if rows.len() > 1 && rows.last().is_some_and(|row| is_like_row(row.1)) {
        let help = format!("{}; {KINDS}", error.help.as_deref().unwrap_or("check the line"));
        return Err(error.help(help));
    }
    let (number, first) = rows.first().map_or((1, ""), |line| **line);
    let message = format!("the file is of no known kind: it starts with {}", cite(first.trim()));
    Err(Error::at(number, message).help(KINDS))
}

/// Whether `line` starts a file for Graphviz or Mermaid, whose arrows would pass for rules.
fn is_drawing(line: &str) -> bool {
    let line = line.trim();
    line.starts_with("digraph") && line.contains('{')
        || line.starts_with("stateDiagram")
        || ["flowchart LR", "graph LR"].contains(&line)
}

/// Whether `line` has several cells, most of them short.
fn is_like_row(line: &str) -> bool {
    let cells: Vec<_> =
        line.split([' ', '\t', ',', ';', '|']).filter(|cell| !cell.is_empty()).collect();
    let is_short = |cell: &&&str| cell.chars().filter(|c| c.is_alphabetic()).count() <= 2;
    let distinct: HashSet<_> = cells.iter().collect();
    cells.len() > 1
        && (2 * cells.iter().filter(is_short).count() > cells.len()
            || distinct.len() < cells.len()
            || line.contains(['\t', '|'])
            || line.contains(',') && !line.contains(", "))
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
