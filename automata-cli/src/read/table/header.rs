//! The lines above a row in, the one that heads the table out.

use automata_core::SymbolSet;

use super::COLUMN_LIMIT;
use super::row::{Row, Style, targets};
use crate::error::{Error, Result, cite};
use crate::machine::Label;
use crate::read::Conventions;
use crate::read::cells::{Brackets, filled};
use crate::read::line::Line;
use crate::read::sketch::Sketch;

/// Corner cells that could also be symbols. The header's width decides.
const SHORT_CORNERS: [&str; 8] = ["Q", "q", "S", "s", "d", "f", "\\", "/"];

/// The cells of a line that may be a header, from the first to the last that is filled.
pub fn cells(style: Style, text: &str, brackets: Brackets) -> Vec<String> {
    let mut cells = style.cells(text, brackets);
    cells.truncate(filled(&cells));
    cells
        .iter()
        .skip_while(|cell| cell.is_empty())
        .map(|cell| style.bare(cell).to_owned())
        .collect()
}

/// The header's place in `above`, and its headings.
pub fn find(
    style: Style,
    above: &[Line],
    row: &Row,
    conventions: &Conventions,
) -> Result<(usize, Vec<String>)> {
    if row.cells.len() > COLUMN_LIMIT {
        return Err(Error::at(
            row.line,
            format!("the table passes the limit of {COLUMN_LIMIT} columns"),
        ));
    }
    let is_label = |cell: &str| conventions.label(cell).is_some();
    // A complaint is about a line that is most likely the header, and a doubt about one that may be.
    let (mut complaint, mut doubt) = (None, None);
    for (index, &(number, text)) in above.iter().enumerate() {
        let cells = cells(style, text, Brackets::Plain);
        let is_corner = |cell: &str| {
            !is_label(cell)
                || matches!(cell, "δ" | "Δ")
                || SHORT_CORNERS.contains(&cell) && cells.len() == row.cells.len() + 1
        };
        let has_corner = cells.first().is_some_and(|cell| is_corner(cell));
        let symbols = &cells[usize::from(has_corner)..];
        let has_delta = cells.first().is_some_and(|cell| cell == "δ");
        let is_title =
            above.get(index + 1).is_some_and(|next| is_surely_header(style, next.1, &is_label));
        if symbols.len() > COLUMN_LIMIT || is_title && !has_delta {
            continue;
        }
        // A class is slow to parse, and a few cells are enough to choose a complaint by.
        let fits = row.fits(symbols.len());
        match symbols.iter().take(if fits { COLUMN_LIMIT } else { 8 }).find(|cell| !is_label(cell))
        {
            // Any one word would do for the header of no columns.
            None if symbols.is_empty() && !has_delta => {}
            None if fits => return Ok((index, symbols.to_vec())),
            None if symbols.len() > usize::from(has_corner) => {
                complaint = complaint.or(Some(row.wrong_width(symbols.len())));
            }
            Some(cell) if fits || row.fits(cells.len()) => {
                let error = Error::at(number, format!("{} is not one symbol", cite(cell)))
                    .help("head each column with a character, `ε`, or a class such as `[0-9]`");
                *(if has_delta { &mut complaint } else { &mut doubt }) = Some(error);
            }
            _ => {}
        }
    }
    let missing = || Error::at(row.line, "no header with a symbol for each cell is above this row");
    Err(complaint.or(doubt).unwrap_or_else(missing))
}

/// Whether `line` cannot be a row. The line above it is then a title, though one such as
/// `Exercise 3` would pass for the header of a table of one column.
fn is_surely_header(style: Style, line: &str, is_label: &dyn Fn(&str) -> bool) -> bool {
    let mut cells = style.cells(line, Brackets::Plain);
    cells.retain(|cell| !cell.is_empty());
    match &cells[..] {
        [only] => is_label(only) && line.trim_end().ends_with(only.as_str()),
        [corner, ..] => corner == "δ" || corner.eq_ignore_ascii_case("state"),
        [] => false,
    }
}

/// Whether `line` reads as a row with `symbols` cells, and not as a header with a corner.
pub fn could_be_row(style: Style, line: Line, sketch: &Sketch, symbols: usize) -> bool {
    Row::new(style, line).is_ok_and(|row| {
        let corner = row.name.to_string().to_lowercase();
        let is_caption =
            ["δ", "delta", "state", "\\", "/"].iter().any(|word| corner.contains(word));
        !(is_caption || SHORT_CORNERS.contains(&corner.as_str()))
            && filled(&row.cells) == symbols
            && row.cells.iter().all(|cell| targets(sketch, cell).is_ok())
    })
}

/// Checks that no symbol heads two columns.
pub fn check_distinct(labels: impl Iterator<Item = Label>, line: usize) -> Result<()> {
    let sets: Vec<_> = labels
        .filter_map(|label| match label {
            Label::Symbols(symbols) => Some(symbols),
            Label::Epsilon => None,
        })
        .collect();
    let mut ranges: Vec<_> = sets.iter().flat_map(|set| SymbolSet::ranges(set)).collect();
    ranges.sort_by_key(|range| *range.start());
    match ranges.windows(2).find(|pair| pair[0].end() >= pair[1].start()) {
        Some(pair) => {
            let symbol = cite(&pair[1].start().to_string());
            Err(Error::at(line, format!("the symbol {symbol} heads two columns")))
        }
        None => Ok(()),
    }
}
