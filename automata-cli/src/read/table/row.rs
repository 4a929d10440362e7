//! A line of a table in, a state's marks, name and cells out.

use automata_core::{Lookalike, StateId};

use crate::error::{Error, Result, cite};
use crate::machine::Name;
use crate::read::cells::{Brackets, Separator, filled, members, rejoined};
use crate::read::line::Line;
use crate::read::marks::{Dialect, Marks, unformatted};
use crate::read::sketch::{Sketch, parse_name};
use crate::spelling::counted;

/// The spellings of "no move", unless a row has that name. A plain `-` never names a row.
const NOTHING: [&str; 9] = ["", "-", "--", "–", "—", "−", "∅", "none", r"\-"];

/// How the lines of one table are written.
#[derive(Clone, Copy)]
pub struct Style {
    pub separator: Separator,
    pub dialect: Dialect,
}

impl Style {
    pub fn cells(self, text: &str, brackets: Brackets) -> Vec<String> {
        let cells = self.separator.split(text, brackets);
        match (self.dialect, self.separator, brackets) {
            (Dialect::Plain, ..) => cells,
            (_, Separator::One(_), _) | (.., Brackets::Plain) => cells,
            _ => rejoined(cells),
        }
    }

    /// A heading or a cell, without its formatting.
    pub fn bare(self, cell: &str) -> &str {
        unformatted(cell).filter(|_| self.dialect == Dialect::Wide).unwrap_or(cell)
    }
}

pub struct Row {
    pub line: usize,
    pub marks: Marks,
    pub name: Name,
    pub cells: Vec<String>,
}

impl Row {
    /// The marks may touch the name, or stand in cells of their own before it.
    pub fn new(style: Style, (line, text): Line) -> Result<Self> {
        let mut marks = Marks::default();
        let mut cells = style.cells(text, Brackets::Group).into_iter().peekable();
        while let Some(cell) = cells.next() {
            let name = marks.strip(&cell, style.dialect);
            if !name.is_empty() {
                let is_mark = |cell: &String| {
                    !cell.is_empty()
                        && style.dialect == Dialect::Wide
                        && marks.strip(cell, style.dialect).is_empty()
                };
                cells.next_if(is_mark);
                let cells = cells.map(|cell| style.bare(&cell).to_owned()).collect();
                return Ok(Self { line, marks, name: parse_name(name), cells });
            }
        }
        Err(Error::at(line, "this row names no state"))
    }

    pub fn fits(&self, columns: usize) -> bool {
        (filled(&self.cells)..=self.cells.len()).contains(&columns)
    }

    pub fn wrong_width(&self, symbols: usize) -> Error {
        let (name, cells) = (cite(&self.name.to_string()), counted(filled(&self.cells), "cell"));
        let symbols = counted(symbols, "symbol");
        Error::at(self.line, format!("the row of {name} has {cells}, but the header has {symbols}"))
            .help("write `-` for no move, `{p,q}` for several, and `#` and a space before a remark")
    }
}

/// A sketch with a state for each of `rows`, in their order.
pub fn states(rows: &[Row]) -> Result<Sketch> {
    let mut sketch = Sketch::default();
    for row in rows {
        let (state, is_new) = sketch.state(row.name.clone());
        if !is_new {
            let (name, first) = (cite(&row.name.to_string()), rows[state.index()].line);
            let message = format!("duplicate state: {name} already has a row, on line {first}");
            return Err(Error::at(row.line, message));
        }
        sketch.states[state.index()].accepting = row.marks.accepting;
        sketch.starts.extend(row.marks.start.then_some((row.line, state)));
    }
    Ok(sketch)
}

pub fn is_nothing(cell: &str) -> bool {
    NOTHING.contains(&cell) || Lookalike::of(cell) == Some(Lookalike::EmptyLanguage)
}

/// The state that `cell` names, or else the states that it lists. The error is a name with no row.
pub fn targets(sketch: &Sketch, cell: &str) -> Result<Vec<StateId>, String> {
    let listed = match (sketch.find(parse_name(cell)), parse_name(cell)) {
        (Some(state), _) if cell != "-" => return Ok(vec![state]),
        _ if is_nothing(cell) => Vec::new(),
        (_, Name::Set(listed)) => listed,
        (_, Name::Text(_)) => members(cell),
    };
    let find = |name: &str| {
        sketch.find(Name::Text(name.to_owned())).or_else(|| sketch.find(parse_name(name)))
    };
    let mut targets = Vec::new();
    for name in listed {
        // Members may have only spaces between them, and may repeat the marks of their rows.
        let apart = || {
            name.split(' ').map(|name| find(Marks::default().strip(name, Dialect::Plain))).collect()
        };
        targets.extend::<Vec<_>>(
            find(&name).map(|state| vec![state]).or_else(apart).ok_or_else(|| name.clone())?,
        );
    }
    Ok(targets)
}
