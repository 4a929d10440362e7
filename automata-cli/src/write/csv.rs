//! Rows in, CSV out in which a spreadsheet takes no text for a formula, a number or a date.

use crate::spelling::visible;

pub enum Cell {
    Text(String),
    Number(Option<usize>),
}

pub fn row(cells: impl IntoIterator<Item = Cell>) -> String {
    let spell = |cell| match cell {
        Cell::Text(text) => quoted(guarded(visible(&text))),
        Cell::Number(number) => number.map(|own| own.to_string()).unwrap_or_default(),
    };
    cells.into_iter().map(spell).collect::<Vec<_>>().join(",") + "\n"
}

/// An apostrophe is the spreadsheets' own sign for text. Quotes alone do not keep `0011` from becoming 11.
fn guarded(text: String) -> String {
    let is_formula = text.starts_with(['=', '+', '-', '@', '\'', ' ', '＝', '＋', '－', '＠']);
    let is_number = text.contains(|c: char| c.is_ascii_digit())
        && !text.contains(|c: char| c.is_alphabetic() && !"eE".contains(c));
    let is_time = text.starts_with(|c: char| c.is_ascii_digit()) && !text.contains(['.', '/']);
    let is_truth = ["true", "false"].contains(&text.to_lowercase().as_str());
    if is_formula || is_number || is_time || is_truth { format!("'{text}") } else { text }
}

/// In some countries a spreadsheet cuts at semicolons, so those are quoted too.
fn quoted(text: String) -> String {
    if text.contains([',', ';', '"']) { format!("\"{}\"", text.replace('"', "\"\"")) } else { text }
}
