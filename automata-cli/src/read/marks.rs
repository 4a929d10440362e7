//! A state's name as a table or a list writes it in, the name and its marks out.

use super::line::{ARROWS, after_arrow, inside};

/// Which marks are known. Most of the further ones could also be part of a name.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Dialect {
    /// An arrow for the start, and a star for an accepting state.
    Plain,
    /// Also `←q`, `(q)` and the like, and Markdown's escapes and emphasis.
    Wide,
}

const STARS: [&str; 2] = ["*", "∗"];
const BOTH: [&str; 6] = ["↔", "<->", "⟷", "⇄", "⇆", "±"];
const STARTS: [&str; 8] = [r"\->", r"\>", "▷", "▶", "►", "(start)", "(initial)", "start:"];
const ACCEPTS: [&str; 14] = [
    "←",
    "⟵",
    "⇐",
    "<--",
    "<-",
    r"\*",
    "★",
    "⋆",
    "◎",
    "+",
    "(final)",
    "(accept)",
    "(accepting)",
    "(F)",
];

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Marks {
    pub start: bool,
    pub accepting: bool,
}

impl Marks {
    /// Notes the marks of `cell`, and returns the name that is left, which may be empty.
    pub fn strip<'t>(&mut self, mut cell: &'t str, dialect: Dialect) -> &'t str {
        while let Some(rest) = (dialect == Dialect::Wide)
            .then(|| self.wide(cell))
            .flatten()
            .or_else(|| self.plain(cell))
        {
            cell = rest.trim();
        }
        if let Some(name) = cell.strip_suffix(STARS[0]).filter(|name| !name.ends_with('\\')) {
            (cell, self.accepting) = (name.trim_end(), true);
        }
        cell
    }

    fn plain<'t>(&mut self, cell: &'t str) -> Option<&'t str> {
        let after = |marks: &[&str]| marks.iter().find_map(|mark| cell.strip_prefix(mark));
        let start =
            after(&ARROWS).or_else(|| cell.strip_prefix('>')).inspect(|_| self.start = true);
        start.or_else(|| after(&STARS).inspect(|_| self.accepting = true))
    }

    fn wide<'t>(&mut self, cell: &'t str) -> Option<&'t str> {
        let beside = |marks: &[&str]| {
            marks.iter().find_map(|mark| {
                cell.strip_prefix(mark)
                    .or_else(|| cell.strip_suffix(mark).filter(|name| !name.ends_with('\\')))
            })
        };
        let circled =
            || inside(cell, "(", ")").filter(|name| !name.is_empty() && !name.contains(','));
        let lettered = || {
            cell.strip_suffix('F')
                .filter(|name| name.ends_with(|c: char| c.is_numeric() || c == ' '))
        };
        if let Some(rest) = beside(&BOTH) {
            *self = Self { start: true, accepting: true };
            Some(rest)
        } else if let Some(rest) = after_arrow(cell).or_else(|| beside(&STARTS)) {
            self.start = true;
            Some(rest)
        } else if let Some(rest) = unformatted(cell) {
            Some(rest)
        } else {
            beside(&ACCEPTS).or_else(circled).or_else(lettered).inspect(|_| self.accepting = true)
        }
    }
}

/// What Markdown's emphasis, code or mathematics wraps.
pub fn unformatted(cell: &str) -> Option<&str> {
    ["**", "__", "`", "$"]
        .iter()
        .find_map(|wrap| inside(cell, wrap, wrap))
        .filter(|inner| !inner.is_empty())
}

/// Whether `line` starts with the mark of a start state.
pub fn is_start_row(line: &str, dialect: Dialect) -> bool {
    let is_layout = |c: char| c.is_whitespace() || ",;|│║\"".contains(c);
    let mut marks = Marks::default();
    // The marks may stand in cells of their own.
    let mut cells = line.split(is_layout).filter(|cell| !cell.is_empty());
    cells.find(|cell| !marks.strip(cell, dialect).is_empty());
    let after = cells.next().filter(|_| dialect == Dialect::Wide);
    marks.start || after.is_some_and(|cell| cell == "(start)" || cell == "(initial)")
}
