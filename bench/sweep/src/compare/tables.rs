//! Paired rows in, Markdown tables of what has changed out.

use automata_bench::{figure, geometric_mean, markdown};
use sweep::shown;

use super::rows::{Key, Pair, Row};

/// One line for each set and method.
pub fn summary(pairs: &[Pair]) -> String {
    #[rustfmt::skip]
    let header = [
        "set, method", "rows", "after ÷ before", "geometric mean", "least", "under 0.25", "under 0.7",
        "mean KiB of tables", "tables, after ÷ before",
    ];
    let mut groups: Vec<Vec<Pair>> = Vec::new();
    let name = |pair: &Pair| format!("{}, `{}`", pair.after.key.set, pair.after.key.method);
    for pair in pairs {
        match groups.iter_mut().find(|group| name(&group[0]) == name(pair)) {
            Some(group) => group.push(*pair),
            None => groups.push(vec![*pair]),
        }
    }
    let mut lines = vec![header.map(String::from).to_vec()];
    lines.extend(groups.iter().map(|group| line(name(&group[0]), group)));
    lines.extend((groups.len() > 1).then(|| line("**all**".into(), pairs)));
    markdown(&lines)
}

/// The rows of one file, summed up.
struct Side {
    ratios: Vec<f64>,
    bytes: usize,
}

impl Side {
    fn of<'a>(rows: impl Iterator<Item = Row<'a>> + Clone) -> Self {
        let bytes = rows.clone().map(|row| row.bytes).sum();
        Self { ratios: rows.map(|row| row.ratio).collect(), bytes }
    }

    fn count_under(&self, bound: f64) -> String {
        self.ratios.iter().filter(|&&ratio| ratio < bound).count().to_string()
    }
}

fn line(name: String, pairs: &[Pair]) -> Vec<String> {
    let before = Side::of(pairs.iter().map(|pair| pair.before));
    let after = Side::of(pairs.iter().map(|pair| pair.after));
    let both = |cell: &dyn Fn(&Side) -> String| format!("{} → {}", cell(&before), cell(&after));
    vec![
        name,
        pairs.len().to_string(),
        format!("{:.3}", geometric_mean(&after.ratios) / geometric_mean(&before.ratios)),
        both(&|side| figure(geometric_mean(&side.ratios))),
        both(&|side| figure(side.ratios.iter().copied().fold(f64::MAX, f64::min))),
        both(&|side| side.count_under(0.25)),
        both(&|side| side.count_under(0.7)),
        both(&|side| figure(side.bytes as f64 / 1024.0 / pairs.len() as f64)),
        format!("{:.3}", after.bytes.max(1) as f64 / before.bytes.max(1) as f64),
    ]
}

/// The rows that lost most, if any lost. Not padded: one long pattern would make every line long.
pub fn losses(pairs: &[Pair], count: usize) -> Option<String> {
    let mut losers: Vec<_> = pairs.iter().filter(|pair| pair.change() < 1.0).collect();
    losers.sort_by(|a, b| a.change().total_cmp(&b.change()));
    losers.truncate(count);
    let mut text = "| after ÷ before | × regex | row | strategy |\n|--:|--:|---|---|\n".to_owned();
    for pair @ Pair { before, after } in &losers {
        let mut row = describe(&after.key);
        if before.part != after.part {
            row += &format!(" (1/{} → 1/{})", before.part, after.part);
        }
        let mut strategy = before.strategy.to_owned();
        if before.strategy != after.strategy {
            strategy += &format!(" → {}", after.strategy);
        }
        let [change, before, after] = [pair.change(), before.ratio, after.ratio].map(figure);
        let words = [row, strategy].map(|cell| cell.replace('|', r"\|")).join(" | ");
        text += &format!("| {change} | {before} → {after} | {words} |\n");
    }
    (!losers.is_empty()).then_some(text)
}

pub fn describe(Key { set, method, pattern, inputs }: &Key) -> String {
    format!("{set}: `{method}` of {} on {inputs}", shown(pattern))
}
