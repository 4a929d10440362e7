//! A transition table, from notes or a spreadsheet, in; a machine out.
//!
//! The start state's row is the one line that is sure to be a row. It shows the separator and the
//! width, and the header is the line above it that has a symbol for each of its cells.

mod general;
mod header;
mod row;

use automata_core::StateId;

use super::Conventions;
use super::cells::Separator;
use super::declaration::Declarations;
use super::line::{Line, ignored, is_comment, split_at_arrow};
use super::marks::{Dialect, Marks, is_start_row};
use super::sketch::{Sketch, no_start};
use crate::error::{Error, Result, cite};
use crate::machine::Machine;
pub(super) use row::is_nothing;
use row::{Row, Style};

pub const COLUMN_LIMIT: usize = 10_000;

/// A machine, and the warnings about this reading of it.
pub type Reading = (Machine, Vec<Error>);

pub(super) struct Table<'a> {
    pub lines: &'a [Line<'a>],
    pub declared: &'a Declarations,
    pub conventions: &'a Conventions,
}

/// The states and the arrows of a table, and the place of its header.
type Grid = (Sketch, usize);

impl Table<'_> {
    /// The plain marks are tried first, since `(q)` may be a name.
    pub fn read(&self) -> Result<Reading> {
        let accepts = |(machine, _): &Reading| machine.states.iter().any(|state| state.accepting);
        let plain = self.read_as(Dialect::Plain);
        if plain.as_ref().is_ok_and(accepts) {
            return plain.map(|reading| self.with_unread_mark(reading));
        }
        match (plain, self.read_as(Dialect::Wide)) {
            (_, Ok(wide)) if accepts(&wide) => Ok(wide),
            (Ok(reading), _) | (_, Ok(reading)) => Ok(reading),
            (Err(_), Err(error)) => Err(error),
        }
    }

    /// Warns of a start state such as `(p)` that no cell names, among states that are marked by `*`.
    fn with_unread_mark(&self, (machine, mut warnings): Reading) -> Reading {
        let (start, mut marks) = (&machine.states[machine.start.index()], Marks::default());
        let name = start.name.to_string();
        marks.strip(&name, Dialect::Wide);
        let is_named = machine
            .states
            .iter()
            .flat_map(|state| &state.moves)
            .any(|step| step.1 == machine.start);
        if let Ok(row) = self.start_row(Dialect::Plain)
            && marks.accepting
            && !start.accepting
            && !is_named
        {
            let message =
                format!("{} is read as a name, so the start does not accept", cite(&name));
            warnings.push(
                Error::at(self.lines[row].0, message).help("mark every accepting state with `*`"),
            );
        }
        (machine, warnings)
    }

    /// A table that has expressions for headings, or in its cells. `None` if this is not one.
    pub fn read_general(&self) -> Option<Result<Reading>> {
        let start = self.start_row(Dialect::Wide).ok()?;
        let mut styles = Separator::candidates(self.lines[start].1)
            .into_iter()
            .map(|separator| Style { separator, dialect: Dialect::Wide });
        let grid = styles.find_map(|style| general::grid(self, style, start))?;
        Some(grid.and_then(|grid| self.finish(grid)))
    }

    fn read_as(&self, dialect: Dialect) -> Result<Reading> {
        let start = self.start_row(dialect)?;
        // Tabs may be a spreadsheet's or only line columns up, and a comma may be inside a cell.
        let mut errors = Vec::new();
        let row = self.lines[start].1;
        for separator in Separator::candidates(row) {
            match self.grid(Style { separator, dialect }, start) {
                Ok(grid) => return self.finish(grid),
                // Between commas, the header of a table with spaces is not found at all.
                Err(error) => errors.push((error.message.starts_with("no header"), error)),
            }
        }
        errors.sort_by_key(|(is_lost, _)| *is_lost);
        Err(errors.remove(0).1)
    }

    fn start_row(&self, dialect: Dialect) -> Result<usize> {
        let named = || {
            let listed = self.declared.start.as_ref().and_then(|listed| listed.names.first());
            let name = listed.or(self.declared.likely_start.as_ref())?;
            let is_row = |line: &Line| {
                let rest = line
                    .1
                    .trim_start_matches(|c: char| c.is_whitespace() || ",;|│║\"*∗\\←".contains(c));
                rest.strip_prefix(name).is_some_and(|rest| {
                    !rest.starts_with(|c: char| c.is_alphanumeric() || "_'".contains(c))
                })
            };
            self.lines.iter().rposition(is_row)
        };
        let marked = self.lines.iter().position(|line| is_start_row(line.1, dialect));
        marked.or_else(named).ok_or_else(|| match &self.declared.start {
            Some(listed) => Error::at(listed.line, "the start state has no row"),
            None => no_start(self.lines.first().map_or(1, |line| line.0)),
        })
    }

    fn rows(&self, style: Style, header: usize) -> Result<Vec<Row>> {
        let body = self.lines[header + 1..].iter().filter(|line| !is_comment(line.1));
        body.map(|&line| Row::new(style, line)).collect()
    }

    fn grid(&self, style: Style, start: usize) -> Result<Grid> {
        let lines = self.lines;
        let (header, headings) = header::find(
            style,
            &lines[..start],
            &Row::new(style, lines[start])?,
            self.conventions,
        )?;
        let rows = self.rows(style, header)?;
        let mut sketch = row::states(&rows)?;
        if header > 0 && header::could_be_row(style, lines[header], &sketch, headings.len()) {
            let (number, text) = lines[header - 1];
            let message =
                format!("this line could be a title or the header: {}", cite(text.trim()));
            return Err(Error::at(number, message)
                .help("a symbol is one character; under a title, start the header with `δ`"));
        }
        if sketch.starts.is_empty() && is_start_row(lines[start].1, style.dialect) {
            return Err(Error::at(
                lines[start].0,
                "the start arrow must come just before the state's name",
            ));
        }
        self.fill(&mut sketch, lines[header].0, &headings, &rows)?;
        Ok((sketch, header))
    }

    /// Adds the arrows of `rows`, whose columns have `headings`.
    fn fill(
        &self,
        sketch: &mut Sketch,
        line: usize,
        headings: &[String],
        rows: &[Row],
    ) -> Result<()> {
        let labels: Vec<_> =
            headings.iter().filter_map(|text| sketch.label(line, text, self.conventions)).collect();
        for (from, row) in rows.iter().enumerate() {
            if !row.fits(headings.len()) {
                return Err(row.wrong_width(headings.len()));
            }
            for (heading, cell) in headings.iter().zip(&row.cells) {
                let targets = row::targets(sketch, cell).map_err(|name| {
                    Error::at(row.line, format!("a move goes to {}, which has no row", cite(&name)))
                        .help("add a row for it, or write `-` for no move")
                })?;
                targets.into_iter().for_each(|to| sketch.arrow(StateId::new(from), heading, to));
            }
        }
        header::check_distinct(labels.into_iter(), line)
    }

    fn finish(&self, (sketch, header): Grid) -> Result<Reading> {
        let mut warnings = Vec::new();
        for &line in self.lines[..header].iter().filter(|line| !is_comment(line.1)) {
            let is_state =
                |word: &str| row::targets(&sketch, word).is_ok_and(|states| !states.is_empty());
            let words: Vec<_> = line
                .1
                .split([' ', '\t', ',', ';', '|', '{', '}', '(', ')'])
                .filter(|word| !word.is_empty())
                .take(100)
                .collect();
            let named = words.iter().filter(|word| is_state(word)).count();
            let has_sign = line.1.contains(['=', ':']) || split_at_arrow(line.1).is_some();
            let is_about_marks =
                ["ccept", "inal", "tart", "nitial"].iter().any(|stem| line.1.contains(stem));
            let is_number = words.len() <= 3
                && words.first().is_some_and(|word| word.len() > 3)
                && !is_about_marks;
            if named > 0 && !is_number && (has_sign || is_about_marks || 2 * named > words.len()) {
                warnings.push(ignored(line, "table"));
            }
        }
        let machine =
            sketch.finish(self.lines[header].0, self.declared, self.conventions, &mut warnings)?;
        Ok((machine, warnings))
    }
}
