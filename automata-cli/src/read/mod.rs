//! A file's bytes or a typed operand in; an expression, an automaton, a grammar or a set-builder
//! language out. The contents decide the format, not the name.
//!
//! A format with a syntax of its own, such as XML or DOT, goes straight to its reader. All other text
//! is first made plain, so no reader after that sees LaTeX.
//!
//! Input is read as its author meant, or gets a message. Where two readings are likely, one is taken
//! and a warning names the other.

mod automaton;
mod builder;
pub mod cells;
mod content;
mod conventions;
mod declaration;
mod drawing;
mod expression;
mod formula;
pub mod grammar;
pub mod jflap;
mod json;
mod line;
mod list;
mod marks;
pub mod pasted;
pub mod plain;
mod respell;
mod sketch;
pub mod table;
pub mod text;
pub mod word;

use std::collections::HashSet;

use automata_core::{Limits, Pattern};

use crate::error::{Error, Result, WARNING_LIMIT, cite};
use crate::machine::Machine;
use crate::spelling::counted;
pub use content::{Content, Document};
pub use conventions::Conventions;
use declaration::Declarations;
pub use line::is_comment;
use marks::{Dialect, is_start_row};

const KINDS: &str = "a file holds a transition table, a list of moves, a grammar such as \
                     `S -> aS | ε`, an expression such as `(a+b)*`, a set such as \
                     `{a^n b^n | n ≥ 0}`, JFLAP's XML, DOT, TikZ, or this command's JSON";

/// The end of the warning that counts those that are left out.
const MORE: &str = "from here on; mend those above to see them";

/// What an operand is, going by its spelling alone.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Spelling<'a> {
    /// Textbook notation or a set-builder language, in plain text or in LaTeX.
    Textbook,
    Regex(&'a str),
    /// Rules, a table, or whatever else a file could hold.
    Text,
    Path,
}

impl<'a> Spelling<'a> {
    pub fn of(source: &'a str) -> Self {
        if let Some(regex) = line::inside(source, "/", "/") {
            return Self::Regex(regex);
        } else if drawing::Language::of(source).is_some() || json::start(source).is_some() {
            return Self::Text;
        }
        let plain = plain::of(source).ok();
        let text = plain.as_ref().map_or(source, |plain| &plain.text);
        let extension = text.rsplit_once('.').filter(|(stem, _)| !stem.ends_with('\\'));
        let has_extension = extension.is_some_and(|(_, extension)| {
            extension.starts_with(char::is_alphabetic)
                && extension.chars().all(char::is_alphanumeric)
        });
        let is_text = || {
            text.trim().contains('\n')
                || grammar::has_rule(text)
                || jflap::xml_start(text).is_some()
                || Declarations::take(&[(1, text)]).0.likely_start.is_some()
        };
        if grammar::starts_with_rule(text) || is_text() && Pattern::textbook(text, None).is_err() {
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
        _ => as_plain(text, conventions, warnings, formula::read)
            .map_err(|error| Error { line: None, ..error }),
    }
}

/// Reads any of the formats, and adds to `warnings` what its author may not have meant.
pub fn file(bytes: &[u8], conventions: &Conventions, warnings: &mut Vec<Error>) -> Result<Content> {
    let (text, mut own) = (text::decode(bytes)?, Vec::new());
    let content =
        content(&text, conventions, &mut own).map_err(|error| Error { span: None, ..error });
    if let Ok(Content::Machine(machine)) = &content
        && !machine.states.iter().any(|state| state.accepting)
    {
        let line = text.lines().position(|line| is_start_row(line, Dialect::Wide)).unwrap_or(0) + 1;
        let help = match (jflap::xml_start(&text), drawing::Language::of(&text)) {
            (Some(_), _) => "in JFLAP, right-click a state and choose Final",
            (_, Some(_)) => "draw an accepting state as a double circle",
            _ => "put `*` before an accepting state's name, or add a line such as `F = {q}`",
        };
        own.push(
            Error::at(line, "there is no accepting state, so the language is empty").help(help),
        );
    }
    warnings.append(&mut first_few(own));
    content
}

/// The first distinct `warnings`, and one that counts the others.
fn first_few(mut warnings: Vec<Error>) -> Vec<Error> {
    warnings.sort_by_key(|warning| warning.line);
    let mut seen = HashSet::new();
    warnings.retain(|warning| seen.insert((warning.line, warning.message.clone())));
    if let Some(next) =
        warnings.get(WARNING_LIMIT).filter(|next| !next.message.ends_with(MORE)).cloned()
    {
        let rest = counted(warnings.split_off(WARNING_LIMIT).len(), "more warning");
        warnings.push(Error { message: format!("{rest} {MORE}"), help: None, ..next });
    }
    warnings
}

fn content(text: &str, conventions: &Conventions, warnings: &mut Vec<Error>) -> Result<Content> {
    let regex = line::inside(text.trim(), "/", "/").filter(|regex| regex.starts_with("(?"));
    if text.trim().is_empty() {
        Err(Error::at(1, "the file is empty"))
    } else if plain::is_printed_table(text) {
        as_plain(text, conventions, warnings, notes)
    } else if jflap::xml_start(text).is_some() {
        jflap::read(text, conventions, warnings)
    } else if let Some(regex) = regex {
        Pattern::regex(regex).map(Content::Regex).map_err(|error| Error::from(error).on_line(1))
    } else if let Some(start) = json::start(text) {
        match json::read(text, start)? {
            json::Answer::Machine(machine) => Ok(Content::Machine(machine)),
            json::Answer::Operand(operand) => as_plain(&operand, conventions, warnings, notes),
        }
    } else if let Some(language) = drawing::Language::of(text) {
        language.read(text, conventions, warnings).map(Content::Machine)
    } else {
        as_plain(text, conventions, warnings, notes)
    }
}

/// Passes the plain text of `source` to `read`. Its messages get their places in `source`.
fn as_plain(
    source: &str,
    conventions: &Conventions,
    warnings: &mut Vec<Error>,
    read: fn(&str, &Conventions, &mut Vec<Error>) -> Result<Content>,
) -> Result<Content> {
    let (plain, mut own) = (plain::of(source)?, Vec::new());
    let content =
        read(&plain.text, &Conventions { markup: plain.markup, ..conventions.clone() }, &mut own);
    warnings.extend(first_few(own).into_iter().map(|warning| plain.place(warning)));
    content.map_err(|error| plain.place(error))
}

/// Reads plain text. Unless it is an automaton beyond doubt, a second try is made with signs in the
/// place of any marks that are spelled in words.
fn notes(text: &str, conventions: &Conventions, warnings: &mut Vec<Error>) -> Result<Content> {
    let is_sure = |read: &Result<Content>, warnings: &[Error]| {
        matches!(read, Ok(Content::Machine(_))) && warnings.is_empty()
    };
    let (first, mut own) = (laid_out(text, conventions, warnings), Vec::new());
    let Some(text) =
        (!is_sure(&first, warnings)).then(|| respell::respelled(text, &mut own)).flatten()
    else {
        return first;
    };
    let second = laid_out(&text, conventions, &mut own);
    if first.is_ok() && !is_sure(&second, &own) {
        return first;
    }
    *warnings = own;
    second
}

fn laid_out(text: &str, conventions: &Conventions, warnings: &mut Vec<Error>) -> Result<Content> {
    let lines = line::lines(text);
    let rows: Vec<_> = lines.iter().filter(|line| !line::is_comment(line.1)).collect();
    let (number, first) = rows.first().map_or((1, ""), |line| **line);
    if is_mermaid(first) {
        return Err(Error::at(
            number,
            "the file is a drawing for Mermaid, which cannot be read back",
        )
        .help(KINDS));
    } else if let Some(error) = formula::program(text) {
        return Err(error.on_line(number));
    }
    let taken = Declarations::take(&lines);
    let stated = conventions.or_alphabet(taken.0.alphabet.as_ref());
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
    // The name of a set-builder language may be `A` or `S`, which passes for a declaration.
    if let Some(read) =
        (!has_start).then(|| formula::builder_in_file(text, &stated, warnings)).flatten()
    {
        return read;
    }
    if has_start || taken.0.start.is_some() || taken.0.accepting.is_some() {
        return Err(error);
    }
    if let Some(read) = formula::in_file(text, &stated, warnings) {
        return read;
    }
    if rows.len() > 1 && rows.last().is_some_and(|row| is_like_row(row.1)) {
        let message =
            format!("the file is of no known kind; as a table or a list, {}", error.message);
        let help = format!("{}; {KINDS}", error.help.as_deref().unwrap_or("check the line"));
        return Err(Error { message, ..error }.help(help));
    }
    let message = format!("the file is of no known kind: it starts with {}", cite(first.trim()));
    Err(Error::at(number, message).help(KINDS))
}

/// Whether `line` starts a file for Mermaid, whose arrows would pass for rules.
fn is_mermaid(line: &str) -> bool {
    line.trim().starts_with("stateDiagram") || ["flowchart LR", "graph LR"].contains(&line.trim())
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
        Content::Builder(_) => return Err(Error::at(1, "a set-builder language has no automaton")),
        Content::Textbook(pattern) | Content::Regex(pattern) => {
            Document::Machine(Machine::from_nfa(&pattern.to_nfa(Limits::default())?))
        }
    })
}
