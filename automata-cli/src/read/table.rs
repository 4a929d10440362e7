//! A transition table, from notes or a spreadsheet, in; a machine out.
//!
//! The start state's row is the one line that is sure to be a row. It shows the separator and the
//! width, and the header is the line above it that has a symbol for each of its cells.

use std::collections::HashMap;

use automata_core::{StateId, SymbolSet};

use super::cells::{Brackets, Separator, members};
use super::text::is_comment;
use crate::class;
use crate::error::{Error, Result, cite};
use crate::machine::{Label, Machine, Name, State};
use crate::spelling::{EPSILONS, counted, unescape};

pub const COLUMN_LIMIT: usize = 10_000;

const ARROWS: [&str; 7] = ["→", "-->", "->", "=>", "⇒", "⟶", ">"];
const STARS: [&str; 2] = ["*", "∗"];
/// The spellings of "no move", unless a row has that name. A plain `-` never names a row.
const NOTHING: [&str; 10] = ["", "-", "--", "–", "—", "−", "Ø", "ø", "φ", "ϕ"];
/// Corner cells that could also be symbols. The header's width decides.
const SHORT_CORNERS: [&str; 8] = ["Q", "q", "S", "s", "d", "f", "\\", "/"];

/// A line that is not blank, a comment or a ruled line, with its number.
type Line<'a> = (usize, &'a str);

pub fn has_start(text: &str) -> bool {
    text.lines().any(is_start_row)
}

fn is_start_row(line: &str) -> bool {
    let marked = line.trim_start_matches(|c: char| c.is_whitespace() || ",;|│║\"*∗".contains(c));
    ARROWS.iter().any(|arrow| marked.starts_with(arrow))
}

fn is_decoration(line: &str) -> bool {
    let ruled = |c: char| "-=_+:".contains(c) || ('─'..='╿').contains(&c);
    let drawn = || line.chars().filter(|&c| !c.is_whitespace() && !",;|\"".contains(c));
    let has_run = line.contains("--") || line.contains("==") || line.contains(":-");
    drawn().next().is_none() || drawn().all(ruled) && (has_run || !line.is_ascii())
}

pub fn read(text: &str) -> Result<Machine> {
    let lines: Vec<Line> = (1..).zip(text.lines()).filter(|line| !is_decoration(line.1)).collect();
    let Some(start) = lines.iter().position(|line| is_start_row(line.1)) else {
        let first = lines.first().map_or(1, |line| line.0);
        return Err(Error::at(first, "the table has no start state").help(
            "put `->` or `→` before its name; or for a grammar, write rules as `S -> aS | ε`",
        ));
    };
    // Tabs may be a spreadsheet's or only line columns up, and a comma may be inside a cell.
    let mut errors = Vec::new();
    for separator in Separator::candidates(lines[start].1) {
        match read_with(separator, &lines, start) {
            Ok(machine) => return Ok(machine),
            Err(error) => errors.push(error),
        }
    }
    Err(errors.remove(0))
}

fn read_with(separator: Separator, lines: &[Line], start: usize) -> Result<Machine> {
    let (header, labels) = find_header(separator, &lines[..start], lines[start])?;
    let body = lines[header + 1..].iter().filter(|line| !is_comment(line.1));
    let rows: Vec<_> = body.map(|&line| Row::new(separator, line)).collect::<Result<_>>()?;
    let index = Index::new(&rows)?;
    let as_row = Row::new(separator, lines[header]);
    if header > 0 && as_row.is_ok_and(|row| index.could_be_row(&row, labels.len())) {
        let (number, text) = lines[header - 1];
        let message = format!("this line could be a title or the header: {}", cite(text.trim()));
        return Err(Error::at(number, message)
            .help("a symbol is one character; under a title, start the header with `δ`"));
    }
    let mut starts = rows.iter().enumerate().filter(|(_, row)| row.start);
    let (start, first) = starts.next().ok_or_else(|| {
        Error::at(lines[start].0, "the start arrow must come just before the state's name")
    })?;
    if let Some((_, second)) = starts.next() {
        let message = format!("a second start state: line {} has the first", first.line);
        return Err(
            Error::at(second.line, message).help("add one start state with ε moves to both")
        );
    }
    let states = rows.iter().map(|row| row.state(&labels, &index)).collect::<Result<_>>()?;
    let alphabet = alphabet(&labels, lines[header].0)?;
    Ok(Machine::new(states, StateId::new(start), &alphabet))
}

/// The header's place in `above`, and its labels.
fn find_header(separator: Separator, above: &[Line], start: Line) -> Result<(usize, Vec<Label>)> {
    let row = Row::new(separator, start)?;
    if row.cells.len() > COLUMN_LIMIT {
        return Err(Error::at(
            start.0,
            format!("the table passes the limit of {COLUMN_LIMIT} columns"),
        ));
    }
    // A complaint is about a line that is most likely the header, and a doubt about one that may be.
    let (mut complaint, mut doubt) = (None, None);
    for (index, &(number, text)) in above.iter().enumerate() {
        let mut cells = separator.split(text, Brackets::Plain);
        cells.truncate(filled(&cells));
        cells.drain(..cells.iter().take_while(|cell| cell.is_empty()).count());
        let is_corner = |cell: &str| {
            label(cell).is_none()
                || matches!(cell, "δ" | "Δ")
                || SHORT_CORNERS.contains(&cell) && cells.len() == row.cells.len() + 1
        };
        let has_corner = cells.first().is_some_and(|cell| is_corner(cell));
        let symbols = &cells[usize::from(has_corner)..];
        let fits = |count| (filled(&row.cells)..=row.cells.len()).contains(&count);
        let has_delta = cells.first().is_some_and(|cell| cell == "δ");
        let is_title = above.get(index + 1).is_some_and(|next| is_surely_header(separator, next.1));
        if symbols.len() > COLUMN_LIMIT || is_title && !has_delta {
            continue;
        }
        // A class is slow to parse, and a few cells are enough to choose a complaint by.
        let parsed = symbols.iter().take(if fits(symbols.len()) { COLUMN_LIMIT } else { 8 });
        match parsed.map(|cell| label(cell).ok_or(cell)).collect::<Result<Vec<_>, _>>() {
            // Any one word would do for the header of no columns.
            Ok(labels) if labels.is_empty() && !has_delta => {}
            Ok(labels) if fits(symbols.len()) => return Ok((index, labels)),
            Ok(labels) if labels.len() > usize::from(has_corner) => {
                complaint = complaint.or(Some(row.wrong_width(symbols.len())));
            }
            Err(cell) if fits(symbols.len()) || fits(cells.len()) => {
                let error = Error::at(number, format!("{} is not one symbol", cite(cell)))
                    .help("head each column with a character, `ε`, or a class such as `[0-9]`");
                if has_delta {
                    complaint = Some(error);
                } else {
                    doubt = Some(error);
                }
            }
            _ => {}
        }
    }
    let missing = || Error::at(start.0, "no header with a symbol for each cell is above this row");
    Err(complaint.or(doubt).unwrap_or_else(missing))
}

/// Whether `line` cannot be a row. The line above it is then a title, though one such as
/// `Exercise 3` would pass for the header of a table of one column.
fn is_surely_header(separator: Separator, line: &str) -> bool {
    let mut cells = separator.split(line, Brackets::Plain);
    cells.retain(|cell| !cell.is_empty());
    match &cells[..] {
        [only] => label(only).is_some() && line.trim_end().ends_with(only.as_str()),
        [corner, ..] => corner == "δ" || corner.eq_ignore_ascii_case("state"),
        [] => false,
    }
}

/// The number of cells up to the last that is not empty.
fn filled(cells: &[String]) -> usize {
    cells.iter().rposition(|cell| !cell.is_empty()).map_or(0, |last| last + 1)
}

fn label(cell: &str) -> Option<Label> {
    if EPSILONS.contains(&cell) {
        Some(Label::Epsilon)
    } else {
        class::parse(cell).map(Label::symbols)
    }
}

/// The symbols of the header, none of which may head two columns.
fn alphabet(labels: &[Label], line: usize) -> Result<SymbolSet> {
    let mut ranges = Vec::new();
    for label in labels {
        if let Label::Symbols(symbols) = label {
            ranges.extend(symbols.ranges());
        }
    }
    ranges.sort_by_key(|range| *range.start());
    match ranges.windows(2).find(|pair| pair[0].end() >= pair[1].start()) {
        Some(pair) => {
            let symbol = cite(&pair[1].start().to_string());
            Err(Error::at(line, format!("the symbol {symbol} heads two columns")))
        }
        None => Ok(ranges.into_iter().collect()),
    }
}

struct Row {
    line: usize,
    start: bool,
    accepting: bool,
    name: Name,
    cells: Vec<String>,
}

impl Row {
    /// The marks may touch the name, or stand in cells of their own before it.
    fn new(separator: Separator, (line, text): Line) -> Result<Self> {
        let (mut start, mut accepting) = (false, false);
        let mut cells = separator.split(text, Brackets::Group).into_iter();
        while let Some(cell) = cells.next() {
            let mut name = cell.as_str();
            while strip(&mut name, &ARROWS, &mut start) || strip(&mut name, &STARS, &mut accepting)
            {
            }
            if let Some(unstarred) = name.strip_suffix(STARS[0]).filter(|n| !n.ends_with('\\')) {
                (name, accepting) = (unstarred.trim_end(), true);
            }
            if !name.is_empty() {
                let name = parse_name(name);
                return Ok(Self { line, start, accepting, name, cells: cells.collect() });
            }
        }
        Err(Error::at(line, "this row names no state"))
    }

    fn state(&self, labels: &[Label], index: &Index) -> Result<State> {
        if !(filled(&self.cells)..=self.cells.len()).contains(&labels.len()) {
            return Err(self.wrong_width(labels.len()));
        }
        let mut state = State::new(self.name.clone(), self.accepting);
        for (label, cell) in labels.iter().zip(&self.cells) {
            let targets = index.targets(cell).map_err(|name| {
                Error::at(self.line, format!("a move goes to {}, which has no row", cite(&name)))
                    .help("add a row for it, or write `-` for no move")
            })?;
            state.moves.extend(targets.into_iter().map(|to| (label.clone(), to)));
        }
        Ok(state)
    }

    fn wrong_width(&self, symbols: usize) -> Error {
        let (name, cells) = (cite(&self.name.to_string()), counted(filled(&self.cells), "cell"));
        let symbols = counted(symbols, "symbol");
        Error::at(self.line, format!("the row of {name} has {cells}, but the header has {symbols}"))
            .help("write `-` for no move, `{p,q}` for several, and `#` and a space before a remark")
    }
}

/// Removes one of `marks` from the front of `text`, and notes in `seen` that it was there.
fn strip(text: &mut &str, marks: &[&str], seen: &mut bool) -> bool {
    let Some(rest) = marks.iter().find_map(|mark| text.strip_prefix(mark)) else { return false };
    (*text, *seen) = (rest.trim_start(), true);
    true
}

fn parse_name(text: &str) -> Name {
    match text.strip_prefix('{').and_then(|inner| inner.strip_suffix('}')) {
        Some(inner) => Name::Set(members(inner)),
        None if text == "∅" => Name::Set(Vec::new()),
        None => Name::Text(unescape(text)),
    }
}

/// The states by name. A set's members may come in any order.
struct Index(HashMap<Name, StateId>);

impl Index {
    fn new(rows: &[Row]) -> Result<Self> {
        let mut states = HashMap::new();
        for (index, row) in rows.iter().enumerate() {
            if let Some(first) = states.insert(Self::key(row.name.clone()), StateId::new(index)) {
                let (name, first) = (cite(&row.name.to_string()), rows[first.index()].line);
                let message = format!("duplicate state: {name} already has a row, on line {first}");
                return Err(Error::at(row.line, message));
            }
        }
        Ok(Self(states))
    }

    fn key(mut name: Name) -> Name {
        if let Name::Set(members) = &mut name {
            members.sort();
        }
        name
    }

    /// The state that `cell` names, or else the states that it lists. The error is a name with no row.
    fn targets(&self, cell: &str) -> Result<Vec<StateId>, String> {
        let find = |name: Name| self.0.get(&Self::key(name)).copied();
        let listed = match (find(parse_name(cell)), parse_name(cell)) {
            (Some(state), _) if cell != "-" => return Ok(vec![state]),
            _ if NOTHING.contains(&cell) => Vec::new(),
            (_, Name::Set(listed)) => listed,
            (_, Name::Text(_)) => members(cell),
        };
        let member = |name: String| {
            find(Name::Text(name.clone())).or_else(|| find(parse_name(&name))).ok_or(name)
        };
        listed.into_iter().map(member).collect()
    }

    /// Whether `header` reads as well as a row, so that the real header may be the line above it.
    fn could_be_row(&self, header: &Row, symbols: usize) -> bool {
        let corner = header.name.to_string().to_lowercase();
        let is_caption =
            ["δ", "delta", "state", "\\", "/"].iter().any(|word| corner.contains(word));
        !(is_caption || SHORT_CORNERS.contains(&corner.as_str()))
            && filled(&header.cells) == symbols
            && header.cells.iter().all(|cell| self.targets(cell).is_ok())
    }
}
