//! Timings in; out, the worst rows of each set and method, and one table that sums them all up.

use std::fmt::Write;

use automata_bench::{figure, geometric_mean, markdown, median};

use crate::case::Row;
use crate::{Case, Method};

/// The characters of a pattern that a table shows.
const SHOWN: usize = 90;

pub(crate) struct Timing {
    /// Our speed as a multiple of the peer's.
    pub(crate) ratio: f64,
    /// Our speed in MB/s.
    pub(crate) speed: f64,
    /// The row was cut to one in this many bytes.
    pub(crate) part: usize,
    pub(crate) strategy: String,
    pub(crate) bytes: usize,
}

struct Line {
    pattern: String,
    inputs: String,
    timing: Timing,
}

/// The rows of one set that call one method.
struct Group {
    set: &'static str,
    method: Method,
    lines: Vec<Line>,
}

#[derive(Default)]
pub(crate) struct Report {
    groups: Vec<Group>,
    left_out: Vec<String>,
    refused: Vec<String>,
    wrong: Vec<String>,
}

impl Report {
    pub(crate) fn timed(&mut self, case: &Case, row: &Row, timing: Timing) {
        let (set, method) = (case.set, row.method);
        let known = self.groups.iter().position(|group| (group.set, group.method) == (set, method));
        let index = known.unwrap_or_else(|| {
            self.groups.push(Group { set, method, lines: Vec::new() });
            self.groups.len() - 1
        });
        let cut = if timing.part > 1 { format!(" (1/{})", timing.part) } else { String::new() };
        let (pattern, inputs) = (case.pattern.clone(), format!("{}{cut}", row.name));
        self.groups[index].lines.push(Line { pattern, inputs, timing });
    }

    /// The peer refuses the pattern, or reads it in another way.
    pub(crate) fn left_out(&mut self, case: &Case) {
        self.left_out.push(format!("{}: {}", case.set, shown(&case.pattern)));
    }

    pub(crate) fn refused(&mut self, case: &Case, reason: &str) {
        let reason = reason.lines().next().unwrap_or_default();
        self.refused.push(format!("{}: {}: {reason}", case.set, shown(&case.pattern)));
    }

    pub(crate) fn wrong(&mut self, case: &Case, row: &Row, problem: &str) {
        let (method, Case { set, pattern, .. }) = (row.method.name(), case);
        self.wrong.push(format!("{set}: `{method}` of `{pattern}` on {} {problem}", row.name));
    }

    /// Why the run must fail.
    pub(crate) fn problem(&self) -> Option<String> {
        if !self.wrong.is_empty() {
            Some(format!("{} rows have wrong answers", self.wrong.len()))
        } else {
            self.groups.is_empty().then(|| "no row was timed".into())
        }
    }

    pub(crate) fn tables(&self, worst: usize) -> String {
        let mut text = String::new();
        for group in self.groups.iter().filter(|_| worst > 0) {
            let title = format!("{}, `{}`: the worst rows", group.set, group.method.name());
            text += &format!("### {title}\n\n{}\n", group.worst(worst));
        }
        for (title, list) in [
            ("Left out, since the peer refuses them or reads them otherwise", &self.left_out),
            ("Refused by automata", &self.refused),
            ("Wrong answers", &self.wrong),
        ] {
            if !list.is_empty() {
                text += &format!("### {title}\n\n- {}\n\n", list.join("\n- "));
            }
        }
        #[rustfmt::skip]
        let header = [
            "set, method", "rows", "geometric mean", "median", "under 0.9", "least",
            "mean KiB of tables", "most KiB",
        ];
        let header = [header.map(String::from).to_vec()].into_iter();
        let lines: Vec<_> = header.chain(self.groups.iter().map(Group::summary)).collect();
        text + "### Speed as a multiple of the peer's\n\n" + &markdown(&lines)
    }

    /// Tab-separated values, to compare one run with another.
    pub(crate) fn every_row(&self) -> String {
        let mut text = "set\tmethod\tratio\tMB/s\tbytes\tinputs\tstrategy\tpattern\n".to_owned();
        for Group { set, method, lines } in &self.groups {
            for Line { pattern, inputs, timing } in lines {
                let (method, Timing { ratio, speed, bytes, strategy, .. }) =
                    (method.name(), timing);
                let figures = format!("{ratio:.7}\t{speed:.4}\t{bytes}");
                writeln!(text, "{set}\t{method}\t{figures}\t{inputs}\t{strategy}\t{pattern}")
                    .expect("a string takes any text");
            }
        }
        text
    }
}

impl Group {
    fn summary(&self) -> Vec<String> {
        let ratios: Vec<_> = self.lines.iter().map(|line| line.timing.ratio).collect();
        let sizes = self.lines.iter().map(|line| line.timing.bytes as f64 / 1024.0);
        let rows = ratios.len() as f64;
        let behind = ratios.iter().filter(|&&ratio| ratio < 0.9).count() as f64;
        vec![
            format!("{}, `{}`", self.set, self.method.name()),
            rows.to_string(),
            figure(geometric_mean(&ratios)),
            figure(median(ratios.clone())),
            format!("{:.1}%", 100.0 * behind / rows),
            figure(ratios.into_iter().fold(f64::MAX, f64::min)),
            figure(sizes.clone().sum::<f64>() / rows),
            figure(sizes.fold(0.0, f64::max)),
        ]
    }

    /// Not padded: one long pattern would make every line long.
    fn worst(&self, count: usize) -> String {
        let mut lines: Vec<_> = self.lines.iter().collect();
        lines.sort_by(|a, b| a.timing.ratio.total_cmp(&b.timing.ratio));
        let mut text = "| × the peer | MB/s | KiB | pattern | inputs | strategy |\n".to_owned();
        text += "|--:|--:|--:|---|---|---|\n";
        for Line { pattern, inputs, timing } in lines.into_iter().take(count) {
            let figures = [timing.ratio, timing.speed, timing.bytes as f64 / 1024.0].map(figure);
            let words = [shown(pattern), inputs.clone(), timing.strategy.clone()];
            let words = words.map(|cell| cell.replace('|', r"\|"));
            text += &format!("| {} | {} |\n", figures.join(" | "), words.join(" | "));
        }
        text
    }
}

/// The start of a pattern, as code in Markdown.
pub fn shown(pattern: &str) -> String {
    let more = if pattern.chars().count() > SHOWN { "…" } else { "" };
    format!("`{}`{more}", pattern.chars().take(SHOWN).collect::<String>())
}
