//! Panels in, Markdown out. A transition table, an expression or a grammar alone reads back.

use super::table::{Grid, spell};
use super::{Pictures, grammar, mermaid, text};
use crate::class;
use crate::error::Result;
use crate::machine::{Label, Machine};
use crate::page::{Block, Panel, Span, Text};
use crate::spelling::visible;

pub(super) fn panels(panels: &[Panel], pictures: Pictures) -> Result<String> {
    let mut parts = Vec::new();
    for Panel { title, blocks, diagram } in panels {
        parts.extend((!title.0.is_empty()).then(|| format!("### {}\n", inline(title))));
        for own in blocks.iter().filter(|own| !matches!(own, Block::Gap)) {
            parts.push(block(own, pictures)?);
        }
        let drawn = diagram.clone().filter(|_| pictures == Pictures::Drawn);
        parts.extend(drawn.map(|diagram| fenced("mermaid", &mermaid::write(diagram))));
    }
    Ok(parts.join("\n"))
}

fn block(block: &Block, pictures: Pictures) -> Result<String> {
    Ok(match block {
        Block::Line(line) => format!("{}\n", inline(line).trim()),
        Block::Paragraph(lines) => format!("{}\n", prose(&lines.replace('\n', " "))),
        Block::Table { header, rows } => {
            let cells =
                |row: &Vec<Text>| row.iter().map(|cell| inline(cell).replace('|', r"\|")).collect();
            table([header].into_iter().chain(rows).map(cells).collect())
        }
        Block::Machine(own) => machine(own)?,
        Block::Grammar(rules) => fenced("", &grammar::context_free(rules)),
        Block::Tree(tree) if pictures == Pictures::Drawn => fenced("mermaid", &mermaid::tree(tree)),
        Block::Tree(tree) => fenced("", &text::tree(tree)),
        Block::Gap => String::new(),
    })
}

/// The backslashes that make a table read back are also Markdown's escapes.
pub fn machine(machine: &Machine) -> Result<String> {
    let names = machine.states.iter().map(|state| escaped(&spell(&state.name), "_&~")).collect();
    let grid = Grid::new(machine, names, ["{", "}"])?;
    let heading = |label: &Label| match label {
        // A table is cut at each `|`, and in a class `\<` is no escape.
        Label::Symbols(symbols) => {
            let exact = class::exact(symbols).replace(r"\|", "|");
            let coded = exact.replace('|', r"\u{7c}").replace('<', r"\u{3c}");
            if symbols.len() == 1 && exact != "|" { exact } else { escaped(&coded, "*_`&~$") }
        }
        Label::Epsilon => "ε".to_owned(),
    };
    let header = ["δ".to_owned()].into_iter().chain(grid.labels.iter().map(heading)).collect();
    let rows = grid.rows.into_iter().map(|row| {
        let marks =
            [if row.is_start { "→ " } else { "" }, if row.is_accepting { "* " } else { "" }]
                .concat();
        [marks + &row.name].into_iter().chain(row.cells).collect()
    });
    Ok(table([header].into_iter().chain(rows).collect()))
}

/// `text` with a backslash before each of the `special` characters that lacks one. An `_` inside a
/// name has no meaning, and `--` and `&&` inside a class must stay as they are.
fn escaped(text: &str, special: &str) -> String {
    let chars: Vec<_> = text.chars().collect();
    let (mut out, mut is_escaped) = (String::new(), false);
    for (at, &c) in chars.iter().enumerate() {
        let is_letter = |at: Option<usize>| {
            at.and_then(|at| chars.get(at)).is_some_and(|c| c.is_alphanumeric())
        };
        let is_inside = c == '_' && is_letter(at.checked_sub(1)) && is_letter(Some(at + 1));
        out.extend((special.contains(c) && !is_escaped && !is_inside).then_some('\\'));
        out.push(c);
        is_escaped = c == '\\' && !is_escaped;
    }
    out
}

/// The first row is the header.
fn table(mut rows: Vec<Vec<String>>) -> String {
    let width = rows.iter().map(Vec::len).max().unwrap_or(0).max(1);
    rows.insert(1, vec!["---".to_owned(); width]);
    let line = |mut row: Vec<String>| {
        row.resize(width, String::new());
        format!("| {} |\n", row.join(" | "))
    };
    rows.into_iter().map(line).collect()
}

fn inline(text: &Text) -> String {
    let span = |span: &Span| match span {
        Span::Prose(own) => prose(own),
        Span::Arrow(label) => format!(" –{}→ ", inline(&Text::label(label.clone()))),
        Span::Word(word) if word.is_empty() => "ε".to_owned(),
        _ => {
            let plain = Text(vec![span.clone()]).to_string();
            let is_harmless = plain.chars().all(|c| c.is_alphanumeric() || "{}(), ∅'".contains(c));
            if is_harmless && !matches!(span, Span::Formula(_) | Span::Code(_)) {
                plain
            } else {
                code(&plain)
            }
        }
    };
    text.0.iter().map(span).collect()
}

/// A sentence, in which what stands between backticks is code.
fn prose(text: &str) -> String {
    let plain =
        |c: char| if "\\*_[]<>&~$#`".contains(c) { format!("\\{c}") } else { c.to_string() };
    let (text, mut is_code) = (visible(text), true);
    let part = |part: &str| {
        is_code = !is_code;
        if is_code { code(part) } else { part.chars().map(plain).collect() }
    };
    if text.matches('`').count() % 2 == 0 {
        text.split('`').map(part).collect()
    } else {
        text.chars().map(plain).collect()
    }
}

/// One more backtick than the longest run in `text` has.
fn backticks(text: &str, least: usize) -> String {
    "`".repeat(text.split(|c| c != '`').map(|run| run.len() + 1).fold(least, usize::max))
}

fn code(text: &str) -> String {
    let (ticks, pad) =
        (backticks(text, 1), if text.contains('`') || text.is_empty() { " " } else { "" });
    format!("{ticks}{pad}{text}{pad}{ticks}")
}

fn fenced(language: &str, lines: &str) -> String {
    let fence = backticks(lines, 3);
    format!("{fence}{language}\n{lines}{fence}\n")
}
