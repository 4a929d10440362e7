//! An automaton whose marks and headings are spelled in words in, the same lines with the usual
//! signs out. Such words could also be names of states, so this is tried after the usual reading.

use super::cells::{Brackets, Separator};
use super::line::{inside, is_comment, lines};
use super::marks::{Dialect, is_start_row};
use crate::error::{Error, cite};

const KEYS: [&str; 9] =
    ["start", "initial", "init", "final", "finals", "accept", "accepting", "states", "alphabet"];
const YES: [&str; 11] = ["yes", "y", "true", "t", "1", "x", "*", "✓", "✔", "+", "→"];
const NO: [&str; 8] = ["no", "n", "false", "f", "0", "", "-", "✗"];
/// The most lines that are tried as the header.
const TITLES: usize = 20;

/// `None` if there is nothing to respell. Each line keeps its number.
pub fn respelled(text: &str, warnings: &mut Vec<Error>) -> Option<String> {
    let mut all: Vec<_> =
        text.lines().map(|line| keyed(line).unwrap_or_else(|| line.to_owned())).collect();
    let is_declaration =
        |line: &str| keyed(line).is_some() || line.contains(": ") || line.contains("= {");
    let rows: Vec<_> = lines(text)
        .into_iter()
        .filter(|line| !is_comment(line.1) && !is_declaration(line.1))
        .collect();
    let header = rows
        .iter()
        .take(TITLES)
        .enumerate()
        .find_map(|(place, line)| Some((place, Header::of(line.1)?)));
    if let Some((place, header)) = header {
        let body = &rows[place + 1..];
        let respelled: Vec<_> =
            body.iter().map(|line| header.row(line.1)).collect::<Option<_>>()?;
        all[rows[place].0 - 1] = header.headings();
        body.iter().zip(respelled).for_each(|(line, row)| all[line.0 - 1] = row);
        let has_start = |line: &String| {
            let lower = line.to_lowercase();
            is_start_row(line, Dialect::Wide)
                || line.contains([':', '='])
                    && ["start", "init", "s =", "q0 ="].iter().any(|key| lower.contains(key))
        };
        if let Some(&(number, row)) = body.first().filter(|_| !all.iter().any(has_start)) {
            all[number - 1].insert_str(0, "->");
            let message = format!(
                "no state is marked as the start, so the first row is taken: {}",
                cite(row.trim())
            );
            warnings
                .push(Error::at(number, message).help("put `->` before the start state's name"));
        }
    }
    all.iter().map(String::as_str).ne(text.lines()).then(|| all.join("\n"))
}

/// `initial p` as `initial: p`.
fn keyed(line: &str) -> Option<String> {
    let (key, value) = line.trim().split_once([' ', '\t'])?;
    let is_signed = value.contains([':', '=']) || value.trim_start().starts_with("state");
    // `states a b` heads a table, and `states p, q` or `states {p,q}` does not.
    let is_heading = key.eq_ignore_ascii_case("states")
        && value.split_whitespace().all(|cell| cell.chars().count() == 1 && !"pqrs".contains(cell));
    (KEYS.contains(&key.to_lowercase().as_str()) && !is_signed && !is_heading)
        .then(|| format!("{key}: {value}"))
}

enum Column {
    /// The moves on a symbol, or else the corner above the names.
    Heading(String),
    /// The names of the states, where a heading says so. They need not come first.
    Names,
    /// Says with yes or no whether each state has this mark.
    Mark(&'static str),
}

struct Header {
    separator: Separator,
    columns: Vec<Column>,
}

impl Header {
    /// `None` unless `line` has a column of marks, or a heading such as `Input a`.
    fn of(line: &str) -> Option<Self> {
        // A spreadsheet may name its separator in a line such as `sep=;`.
        let mut separators =
            Separator::candidates(line).into_iter().filter(|_| !line.starts_with("sep="));
        separators.find_map(|separator| {
            let mut cells = separator.split(line, Brackets::Group);
            let count = cells.len();
            if !matches!(separator, Separator::One(_)) {
                let wide: Vec<_> =
                    line.split("  ").map(str::trim).filter(|cell| !cell.is_empty()).collect();
                cells.retain(|cell| !["input", "on"].contains(&cell.to_lowercase().as_str()));
                if wide.len() > 1
                    && matches!(separator, Separator::Blanks)
                    && wide.iter().any(|cell| symbol(cell).is_some())
                {
                    cells = wide.into_iter().map(str::to_owned).collect();
                }
            }
            let is_worded = cells.len() < count
                || cells.iter().any(|cell| mark(cell).is_some() || symbol(cell).is_some());
            let column = |cell: &String| match mark(cell) {
                Some(mark) => Column::Mark(mark),
                None if ["state", "name"].contains(&cell.to_lowercase().as_str()) => Column::Names,
                None => Column::Heading(symbol(cell).unwrap_or(cell).to_owned()),
            };
            let columns: Vec<_> = cells.iter().map(column).collect();
            let symbols = columns
                .iter()
                .filter(|own| matches!(own, Column::Heading(text) if text.chars().count() == 1))
                .count();
            let words = columns
                .iter()
                .filter(|own| matches!(own, Column::Heading(text) if text.chars().count() > 7))
                .count();
            (is_worded && symbols > 0 && words <= 1 && !is_start_row(line, Dialect::Wide))
                .then_some(Self { separator, columns })
        })
    }

    fn headings(&self) -> String {
        let headings = self.columns.iter().filter_map(|column| match column {
            Column::Heading(text) => Some(text.as_str()),
            Column::Names | Column::Mark(_) => None,
        });
        let corner =
            self.columns.iter().any(|column| matches!(column, Column::Names)).then_some("state");
        corner.into_iter().chain(headings).collect::<Vec<_>>().join("\t")
    }

    /// `line` with tabs between its cells, and with marks in the place of its yeses and noes.
    fn row(&self, line: &str) -> Option<String> {
        let (mut marks, mut kept) = (String::new(), self.separator.split(line, Brackets::Group));
        // The header may have no cell above the names, and an arrow may have a cell of its own.
        let mut name = None;
        let extra = kept.len().saturating_sub(self.columns.len());
        for (place, column) in self.columns.iter().enumerate().rev() {
            let place = place + extra;
            if matches!(column, Column::Names) && place < kept.len() {
                name = Some(kept.remove(place));
            }
            let Column::Mark(mark) = column else { continue };
            let answer =
                if place < kept.len() { kept.remove(place).to_lowercase() } else { String::new() };
            if YES.contains(&answer.as_str()) {
                marks += mark;
            } else if !NO.contains(&answer.as_str()) {
                return None;
            }
        }
        kept.splice(extra.min(kept.len())..extra.min(kept.len()), name);
        Some(marks + &kept.join("\t"))
    }
}

/// The mark that a column with this heading stands for.
fn mark(heading: &str) -> Option<&'static str> {
    let lower = heading.to_lowercase();
    let word = lower.trim_start_matches("is").trim_end_matches('?').trim_end_matches("state");
    match word.trim_matches([' ', '_']) {
        "accepting" | "accept" | "accepts" | "accepted" | "final" => Some("*"),
        "start" | "initial" | "starting" => Some("->"),
        _ => None,
    }
}

/// The symbol of a heading such as `Input a`, `next state on a`, `x = 0` or `δ(q, a)`.
fn symbol(heading: &str) -> Option<&str> {
    let applied = heading.strip_suffix(')').and_then(|call| call.rsplit_once([',', '(']));
    let (words, last) = applied.or_else(|| heading.rsplit_once([' ', '=', '_', ':']))?;
    let last = last.trim();
    let last = inside(last, "'", "'").or_else(|| inside(last, "\"", "\"")).unwrap_or(last);
    let lower = words.to_lowercase();
    let is_about_input = heading.contains('=')
        || ["input", "on", "read", "symbol", "next", "δ"]
            .iter()
            .any(|word| lower.split([' ', '(', '_', ':']).any(|own| own == *word));
    (is_about_input && last.chars().count() == 1 && last != "σ").then_some(last)
}
