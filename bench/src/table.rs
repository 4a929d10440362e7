//! Timed rows in, a Markdown table of ratios out.

use std::fmt;

use crate::Row;

/// Our speed on each row, in MB/s and as a multiple of each peer's. With no rows it prints nothing.
pub struct Table {
    title: String,
    rows: Vec<Row>,
}

impl Table {
    /// An empty table.
    pub fn new(title: impl Into<String>) -> Self {
        Self { title: title.into(), rows: Vec::new() }
    }

    /// Adds a row. A peer that is absent from it gets an empty cell.
    pub fn push(&mut self, row: Row) {
        self.rows.push(row);
    }

    /// The heading.
    pub fn title(&self) -> &str {
        &self.title
    }

    /// The rows, in order.
    pub fn rows(&self) -> &[Row] {
        &self.rows
    }

    /// The peers, in the order that they first appear.
    pub fn peers(&self) -> Vec<&'static str> {
        let mut peers = Vec::new();
        for &(peer, _) in self.rows.iter().flat_map(|row| &row.seconds[1..]) {
            if !peers.contains(&peer) {
                peers.push(peer);
            }
        }
        peers
    }

    fn ratios(&self, peer: &str) -> Vec<f64> {
        self.rows.iter().filter_map(|row| row.ratio(peer)).collect()
    }
}

impl fmt::Display for Table {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if self.rows.is_empty() {
            return Ok(());
        }
        let peers = self.peers();
        let line = |name: &str, speed: &str, cell: &dyn Fn(&str) -> String| -> Vec<String> {
            let cells = peers.iter().map(|peer| cell(peer));
            [name.replace('|', r"\|"), speed.to_owned()].into_iter().chain(cells).collect()
        };
        let mut lines = vec![line("row", "MB/s", &|peer| format!("× {peer}"))];
        lines.extend(self.rows.iter().map(|row| {
            let cell = |peer: &str| row.ratio(peer).map(figure).unwrap_or_default();
            line(&row.name, &figure(row.speed()), &cell)
        }));
        if self.rows.len() > 1 {
            let mean = |peer: &str| figure(geometric_mean(&self.ratios(peer)));
            let least = |peer: &str| figure(self.ratios(peer).into_iter().fold(f64::MAX, f64::min));
            lines.extend([line("**geometric mean**", "", &mean), line("**least**", "", &least)]);
        }
        writeln!(f, "### {}\n\n{}", self.title, markdown(&lines))
    }
}

/// The mean that suits ratios.
pub fn geometric_mean(values: &[f64]) -> f64 {
    (values.iter().map(|value| value.ln()).sum::<f64>() / values.len() as f64).exp()
}

/// A measurement, with no more decimals than it deserves.
pub fn figure(value: f64) -> String {
    let decimals = usize::from(value < 100.0) + usize::from(value < 10.0);
    let decimals = decimals + usize::from(value < 0.1);
    // A tiny ratio keeps one digit that is not zero.
    let is_tiny = 0.0 < value && value < 0.001;
    let decimals = if is_tiny { -value.log10().floor() as usize } else { decimals };
    format!("{value:.decimals$}")
}

/// Lays out a header and its rows: the first column to the left, the others to the right.
pub fn markdown(lines: &[Vec<String>]) -> String {
    let width = |column: usize| lines.iter().map(|line| line[column].chars().count()).max();
    let widths: Vec<_> = (0..lines[0].len()).filter_map(width).collect();
    let mut text = String::new();
    for (index, line) in lines.iter().enumerate() {
        text += &format!("| {:1$} |", line[0], widths[0]);
        for (cell, width) in line.iter().zip(&widths).skip(1) {
            text += &format!(" {cell:>width$} |");
        }
        if index == 0 {
            text += &format!("\n|{}|", "-".repeat(widths[0] + 2));
            text.extend(widths[1..].iter().map(|width| format!("{}:|", "-".repeat(width + 1))));
        }
        text.push('\n');
    }
    text
}
