//! The costs on each target in, Markdown tables of ratios out.

use automata_bench::{fail, figure, geometric_mean, markdown};

use crate::rows::{Row, SEARCH};
use crate::target::{Costs, Target};

/// Every row of the search benchmark, the `worst` rows of the sweep on each target, and a summary.
pub fn tables(rows: &[Row], results: &[(&Target, Vec<Option<Costs>>)], worst: usize) -> String {
    if results.is_empty() {
        return String::new();
    }
    let columns: Vec<_> =
        results.iter().map(|(target, costs)| ratios(rows, target, costs)).collect();
    let line = |name: &str, cell: &dyn Fn(&[f64]) -> String| -> Vec<String> {
        let cells = columns.iter().map(|column| cell(column));
        [name.replace('|', r"\|")].into_iter().chain(cells).collect()
    };
    let table = |title: &str, first: &str, lines: Vec<Vec<String>>| {
        let header = [first].into_iter().chain(results.iter().map(|(target, _)| target.name));
        let lines = [vec![header.map(String::from).collect()], lines].concat();
        if lines.len() > 1 {
            format!("### {title}\n\n{}\n", markdown(&lines))
        } else {
            String::new()
        }
    };
    let listed = |indices: Vec<usize>| {
        indices.iter().map(|&at| line(&rows[at].name, &|column| figure(column[at]))).collect()
    };

    let (search, swept): (Vec<_>, Vec<_>) =
        (0..rows.len()).partition(|&at| rows[at].group == SEARCH);
    let mut slowest = Vec::new();
    for column in &columns {
        let mut order = swept.clone();
        order.sort_by(|&a, &b| column[a].total_cmp(&column[b]));
        slowest.extend(order.into_iter().take(worst));
    }
    slowest.sort();
    slowest.dedup();

    let mut groups: Vec<(&str, Vec<usize>)> = Vec::new();
    for (at, row) in rows.iter().enumerate() {
        match groups.iter_mut().find(|group| group.0 == row.group) {
            Some(group) => group.1.push(at),
            None => groups.push((&row.group, vec![at])),
        }
    }
    groups.extend((!swept.is_empty()).then_some(("all of the sweep", swept)));
    let summary = groups.iter().map(|(name, members)| {
        line(&format!("{name}, {} rows", members.len()), &|column| {
            let ratios: Vec<_> = members.iter().map(|&at| column[at]).collect();
            let least = ratios.iter().copied().fold(f64::MAX, f64::min);
            format!("{} ({})", figure(geometric_mean(&ratios)), figure(least))
        })
    });

    table("The search benchmark", "row", listed(search))
        + &table("The sweep's worst rows", "row", listed(slowest))
        + &table("Geometric mean (least) of `regex`'s cost over ours", "rows", summary.collect())
}

fn ratios(rows: &[Row], target: &Target, costs: &[Option<Costs>]) -> Vec<f64> {
    assert_eq!(rows.len(), costs.len(), "the guest prints a line for each row");
    let ratio = |(row, costs): (&Row, &Option<Costs>)| match costs {
        Some([ours, peer]) => peer / ours,
        None => fail(format!("on {}, {} differs from regex", target.name, row.name)),
    };
    rows.iter().zip(costs).map(ratio).collect()
}
