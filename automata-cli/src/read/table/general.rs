//! The table of a generalised NFA in, its states and arrows out. Either its columns are headed by
//! expressions, or they are headed by states and its cells hold the expressions.

use automata_core::StateId;

use super::row::{self, Row, Style, is_nothing};
use super::{Grid, Table, header};
use crate::error::Result;
use crate::read::cells::Brackets;
use crate::read::sketch::{Sketch, parse_name};

/// The most lines that are tried as the header.
const TITLES: usize = 8;

/// `None` if no line above the row at `start` is the header of such a table.
pub fn grid(table: &Table, style: Style, start: usize) -> Option<Result<Grid>> {
    let first = Row::new(style, table.lines[start]).ok()?;
    (0..start.min(TITLES)).find_map(|place| {
        let cells = header::cells(style, table.lines[place].1, Brackets::Group);
        let (corner, headings) = cells
            .split_at((0..cells.len().min(2)).find(|corner| first.fits(cells.len() - corner))?);
        let rows = table.rows(style, place).ok()?;
        let mut sketch = row::states(&rows).ok()?;
        let is_from_to = corner.iter().any(|cell| cell.to_lowercase().contains("from"));
        let filled = if let Some(columns) = state_columns(&sketch, headings, &rows, is_from_to) {
            fill_matrix(table, &mut sketch, &columns, &rows)
        } else {
            // With no operator among them, long headings are more likely names of symbols, or a title.
            let has_operator = |cell: &String| {
                cell.chars().count() > 1 && cell.contains(['*', '+', '|', '∪', '^', '('])
            };
            let is_expression = |cell: &String| {
                has_operator(cell) && !is_nothing(cell) && row::targets(&sketch, cell).is_err()
            };
            headings.iter().find(|cell| is_expression(cell))?;
            table.fill(&mut sketch, table.lines[place].0, headings, &rows)
        };
        Some(filled.map(|()| (sketch, place)))
    })
}

/// The states that `headings` name, if they all name one and the cells do not.
fn state_columns(
    sketch: &Sketch,
    headings: &[String],
    rows: &[Row],
    is_from_to: bool,
) -> Option<Vec<StateId>> {
    let mut cells = rows.iter().flat_map(|row| &row.cells).filter(|cell| !is_nothing(cell));
    let columns =
        headings.iter().map(|heading| sketch.find(parse_name(heading))).collect::<Option<_>>()?;
    (is_from_to || cells.all(|cell| row::targets(sketch, cell).is_err())).then_some(columns)
}

fn fill_matrix(
    table: &Table,
    sketch: &mut Sketch,
    columns: &[StateId],
    rows: &[Row],
) -> Result<()> {
    for (from, row) in rows.iter().enumerate() {
        if !row.fits(columns.len()) {
            return Err(row.wrong_width(columns.len()));
        }
        for (&to, cell) in columns.iter().zip(&row.cells).filter(|(_, cell)| !is_nothing(cell)) {
            sketch.label(row.line, cell, table.conventions);
            sketch.arrow(StateId::new(from), cell, to);
        }
    }
    Ok(())
}
