//! Patterns that were written for Perl-style engines: those of Logstash, and those of an editor's syntax grammars.

use std::cell::OnceCell;
use std::collections::BTreeMap;
use std::rc::Rc;

use automata_bench::{Words, data};
use fancy_regex::{Expr, LookAround, Regex};

use super::Members;
use crate::case::{Inputs, Row};
use crate::{Method, Mode};

/// The most lines of a row, and the fewest: words that are drawn from the pattern make up for real lines.
const MOST_LINES: usize = 2048;
const FEW_LINES: usize = 256;

/// The name and the pattern on each line.
fn patterns(file: &str) -> Vec<(String, String)> {
    let split = |line: &str| line.split_once('\t').map(|(name, text)| (name.into(), text.into()));
    data::read(file).lines().filter_map(split).collect()
}

pub(super) fn logs() -> Members {
    let lines: Rc<str> = data::read("perl/log-lines.txt").into();
    let member = |(_, pattern)| {
        let lines = lines.clone();
        let row = Row::new(Method::Captures, "lines that match", move |pattern| {
            matching(pattern, &lines)
        });
        (pattern, Mode::Text, vec![row])
    };
    patterns("perl/log-patterns.tsv").into_iter().map(member).collect()
}

pub(super) fn grammars() -> Members {
    in_their_language("lines that match", matching)
}

/// The job of a highlighter, in which most lines do not match.
pub(super) fn highlighting() -> Members {
    in_their_language("each line", |_, text| {
        Inputs::Words(sample(text).map(String::from).collect())
    })
}

fn in_their_language(name: &str, inputs: fn(&str, &str) -> Inputs) -> Members {
    let mut texts = BTreeMap::<String, Rc<OnceCell<String>>>::new();
    let member = |(language, pattern): (String, String)| {
        let text = texts.entry(language.clone()).or_default().clone();
        let inputs =
            move |pattern: &str| inputs(pattern, text.get_or_init(|| data::files_in(&language)));
        (pattern, Mode::Text, vec![Row::new(Method::Captures, name, inputs)])
    };
    patterns("perl/grammar-patterns.tsv").into_iter().map(member).collect()
}

fn sample(text: &str) -> impl Iterator<Item = &str> {
    text.lines().step_by(text.lines().count() / MOST_LINES + 1)
}

fn matching(pattern: &str, text: &str) -> Inputs {
    let regex = Regex::new(pattern).expect("the pattern is valid");
    let is_match = |line: &String| regex.is_match(line).unwrap_or(false);
    let mut lines: Vec<_> = sample(text).map(String::from).filter(is_match).collect();
    let mut plain = String::new();
    likeness(&Expr::parse_tree(pattern).expect("the pattern is valid").expr, &mut plain);
    if let Some(mut words) = Words::new(&plain) {
        let missing = FEW_LINES.saturating_sub(lines.len());
        lines.extend((0..4 * FEW_LINES).map(|_| words.draw(8)).filter(is_match).take(missing));
    }
    Inputs::Words(lines.into())
}

/// Writes a pattern in `regex`'s syntax whose words often hold a match of `expr`.
fn likeness(expr: &Expr, out: &mut String) {
    let mut each = |separator: &str, end: &str| {
        *out += "(?:";
        for (index, part) in expr.children_iter().enumerate() {
            *out += if index == 0 { "" } else { separator };
            likeness(part, out);
        }
        *out += ")";
        *out += end;
    };
    match expr {
        Expr::Alt(_) => each("|", ""),
        Expr::Concat(_) | Expr::Group(_) | Expr::AtomicGroup(_) => each("", ""),
        Expr::Repeat { lo, hi: usize::MAX, .. } => each("", &format!("{{{lo},}}")),
        Expr::Repeat { lo, hi, .. } => each("", &format!("{{{lo},{hi}}}")),
        Expr::LookAround(_, LookAround::LookAhead | LookAround::LookBehind) => each("", "?"),
        Expr::Any { .. } | Expr::Literal { .. } | Expr::Delegate { .. } => expr.to_str(out, 1),
        _ => {}
    }
}
