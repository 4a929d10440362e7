//! A line of a table in, its cells out. Quotes are removed here, and backslashes are left in.

use crate::spelling::unescape;

/// What stands between two cells.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Separator {
    /// Exactly one of this character, so a cell can be empty.
    One(char),
    /// Any amount of white space.
    Blanks,
    /// Any amount of white space and vertical lines.
    BlanksAndBars,
}

/// Whether a separator inside brackets is part of the cell. In a header, a bracket may be a symbol.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Brackets {
    Group,
    Plain,
}

impl Separator {
    /// The separators that `row` may have been written with, the likeliest first.
    pub fn candidates(row: &str) -> Vec<Self> {
        let splits = |&separator: &Self| separator.split(row, Brackets::Group).len() > 1;
        let mut found: Vec<_> =
            ['\t', ';', '|', ','].map(Self::One).into_iter().filter(splits).collect();
        let barred = ['|', '│', '║'].map(Self::One).iter().any(splits);
        found.push(if barred { Self::BlanksAndBars } else { Self::Blanks });
        found
    }

    fn matches(self, c: char) -> bool {
        match self {
            Self::One(separator) => c == separator,
            Self::Blanks => c.is_whitespace(),
            Self::BlanksAndBars => c.is_whitespace() || matches!(c, '|' | '│' | '║'),
        }
    }

    pub fn split(self, mut line: &str, brackets: Brackets) -> Vec<String> {
        let mut cells = Vec::new();
        // After one bracket that never closes, no other is tried: each try reads to the line's end.
        let mut grouping = brackets == Brackets::Group;
        loop {
            line = line.trim_start_matches(|c: char| c.is_whitespace() && !self.matches(c));
            let (cell, rest) = self.quoted(line).unwrap_or_else(|| {
                let grouped = grouping.then(|| self.grouped_end(line)).flatten();
                grouping = grouped.is_some();
                let end = grouped.or_else(|| line.find(|c| self.matches(c))).unwrap_or(line.len());
                (line[..end].trim_end().to_owned(), &line[end..])
            });
            if !cell.is_empty() || matches!(self, Self::One(_)) {
                cells.push(cell);
            }
            let mut after = rest.chars();
            if after.next().is_none() {
                return cells;
            }
            line = after.as_str();
        }
    }

    /// A whole cell in a spreadsheet's quotes, and what follows it.
    fn quoted(self, line: &str) -> Option<(String, &str)> {
        let mut rest = line.strip_prefix('"')?;
        let mut cell = String::new();
        loop {
            let (part, after) = rest.split_once('"')?;
            cell += part;
            rest = after;
            let Some(after) = rest.strip_prefix('"') else { break };
            cell.push('"');
            rest = after;
        }
        let rest = rest.trim_start_matches(|c: char| c.is_whitespace() && !self.matches(c));
        let cell = if cell.trim().is_empty() { cell } else { cell.trim().to_owned() };
        rest.chars().next().is_none_or(|c| self.matches(c)).then_some((cell, rest))
    }

    /// Where the first cell ends, or `None` if a bracket in it is never closed.
    fn grouped_end(self, line: &str) -> Option<usize> {
        let mut depth = 0usize;
        let mut chars = line.char_indices();
        while let Some((at, c)) = chars.next() {
            match c {
                '\\' => drop(chars.next()),
                '{' | '(' | '[' => depth += 1,
                '}' | ')' | ']' => depth = depth.saturating_sub(1),
                _ if depth == 0 && self.matches(c) => return Some(at),
                _ => {}
            }
        }
        (depth == 0).then_some(line.len())
    }
}

/// The number of cells up to the last that is not empty.
pub fn filled(cells: &[String]) -> usize {
    cells.iter().rposition(|cell| !cell.is_empty()).map_or(0, |last| last + 1)
}

/// `cells`, where those that a comma joins, as in `p, q`, are one.
pub fn rejoined(cells: Vec<String>) -> Vec<String> {
    let mut joined: Vec<String> = Vec::new();
    for cell in cells {
        match joined.last_mut() {
            Some(last)
                if last.ends_with(',') && !last.ends_with("\\,") || cell.starts_with(',') =>
            {
                *last += &cell
            }
            _ => joined.push(cell),
        }
    }
    joined
}

/// The names in a list, which has commas or semicolons between them.
pub fn members(list: &str) -> Vec<String> {
    let cells = Separator::One(',').split(list, Brackets::Group);
    let cells = cells.iter().flat_map(|cell| Separator::One(';').split(cell, Brackets::Group));
    cells.filter(|cell| !cell.is_empty()).map(|cell| unescape(&cell)).collect()
}
