//! The output of two runs of a benchmark in; out, its tables with each figure as a multiple of the
//! earlier one. Nothing is timed.

mod read;

use automata_bench::{Args, fail, markdown};
use read::Table;

fn main() {
    let args = Args::from_env(&["--before", "--after"]);
    let texts = ["--before", "--after"].map(|name| {
        let path = args.option(name).unwrap_or_else(|| fail(format!("{name} FILE is needed")));
        std::fs::read_to_string(path)
            .unwrap_or_else(|error| fail(format!("cannot read {path}: {error}")))
    });
    let [mut before, after] = texts.each_ref().map(|text| read::tables(text));
    if after.is_empty() {
        fail("the later run printed no table");
    }
    for table in &after {
        let is_same = |old: &Table| (old.title, old.header[0]) == (table.title, table.header[0]);
        let old = before.iter().position(is_same).map(|index| before.remove(index));
        if !table.title.is_empty() {
            println!("### {}\n", table.title);
        }
        println!("{}", markdown(&joined(old.as_ref(), table)));
    }
    for table in before {
        println!("Only the earlier run has the table \"{}\".\n", table.title);
    }
}

/// The lines of `after`, with each figure beside the one in the same row and column of `before`.
fn joined(before: Option<&Table>, after: &Table) -> Vec<Vec<String>> {
    let labels = after.labels();
    let earlier = |row: &[&str], column: usize| {
        let before = before?;
        let column = before.header.iter().position(|name| *name == after.header[column])?;
        Some(before.rows.iter().find(|old| old.starts_with(&row[..labels]))?[column])
    };
    let mut lines = vec![after.header.iter().map(|&name| name.to_owned()).collect()];
    for row in &after.rows {
        let figures = (labels..row.len()).map(|column| change(earlier(row, column), row[column]));
        lines.push(row[..labels].iter().map(|&label| label.to_owned()).chain(figures).collect());
    }
    lines
}

fn change(before: Option<&str>, after: &str) -> String {
    match (before, before.and_then(read::number).zip(read::number(after))) {
        (Some(before), Some((old, new))) if old > 0.0 && new >= 0.0 => {
            format!("{before} → {after} ({:.2})", new / old)
        }
        (Some(before), _) if before == after => after.into(),
        (Some(before), _) => format!("{before} → {after}"),
        (None, _) => format!("none → {after}"),
    }
}
