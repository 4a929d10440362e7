//! Panels in, a piece of a LaTeX document out. A transition table, an expression or a grammar alone
//! reads back.

use unicode_width::UnicodeWidthStr;

use super::table::Grid;
use super::{Pictures, grammar, tex, tikz};
use crate::class;
use crate::error::Result;
use crate::grammar::{Grammar, Symbol};
use crate::machine::{Label, Machine};
use crate::page::{Block, Panel, Text, Tree};

/// The most rows in one `tabular` of the working. A page cannot break inside one.
const ROWS: usize = 36;
/// The characters that fit on a line at each size.
const SIZES: [(usize, &str); 3] = [(68, ""), (84, r"\footnotesize"), (100, r"\scriptsize")];

pub(super) fn panels(panels: &[Panel], pictures: Pictures) -> Result<String> {
    let mut parts = Vec::new();
    for Panel { title, blocks, diagram } in panels {
        let heading = || format!("\\subsubsection*{{{}}}", tex::inline(title));
        parts.extend((!title.0.is_empty()).then(|| heading() + "\n"));
        for own in blocks.iter().filter(|own| !matches!(own, Block::Gap)) {
            parts.push(block(own, pictures)?);
        }
        if let Some(diagram) = diagram.as_ref().filter(|_| pictures == Pictures::Drawn) {
            parts.push(centred(&tikz::picture(diagram)?));
        }
    }
    Ok(if pictures == Pictures::Drawn { tikz::PREAMBLE } else { "" }.to_owned() + &parts.join("\n"))
}

fn centred(lines: &str) -> String {
    format!("\\begin{{center}}\n{lines}\\end{{center}}\n")
}

fn block(block: &Block, pictures: Pictures) -> Result<String> {
    Ok(match block {
        Block::Line(line) => format!("\\noindent {}\n", tex::inline(line).trim()),
        Block::Paragraph(lines) => {
            format!("\\noindent {}\n", tex::prose(&lines.replace('\n', " ")))
        }
        Block::Table { header, rows } => {
            rows.chunks(ROWS).map(|rows| table(header, rows)).collect()
        }
        Block::Machine(own) => {
            let widest =
                own.states.iter().map(|state| state.name.to_string().width()).max().unwrap_or(0);
            centred(&(size((widest + 3) * (1 + own.alphabet.len().min(8))) + &machine(own)?))
        }
        Block::Grammar(own) => rules(own),
        Block::Tree(tree) if pictures == Pictures::Drawn => centred(&tikz::tree(tree)),
        Block::Tree(tree) => outline(tree),
        Block::Gap => String::new(),
    })
}

/// The line that makes text of this `width` fit the page.
fn size(width: usize) -> String {
    let size = SIZES.iter().find(|(most, _)| width <= *most).map_or(r"\tiny", |own| own.1);
    if size.is_empty() { String::new() } else { format!("{size}\n") }
}

/// After `\\`, TeX would take a `[` or a `*` that starts the next row for an option.
fn row(cells: impl IntoIterator<Item = String>) -> String {
    let line = cells.into_iter().collect::<Vec<_>>().join(" & ");
    format!("  {}{line} \\\\\n", if line.starts_with(['[', '*']) { "{}" } else { "" })
}

fn table(header: &[Text], rows: &[Vec<Text>]) -> String {
    let all = || [header].into_iter().chain(rows.iter().map(Vec::as_slice));
    let count = all().map(<[_]>::len).max().unwrap_or(0).max(1);
    let width = |column: usize| {
        all().filter_map(|row| row.get(column)).map(|cell| cell.to_string().width() + 3).max()
    };
    let head = if header.is_empty() {
        String::new()
    } else {
        row(header.iter().map(tex::inline)) + "  \\hline\n"
    };
    let body: String = rows.iter().map(|own| row(own.iter().map(tex::inline))).collect();
    let size = size((0..count).filter_map(width).sum());
    centred(&format!(
        "{size}\\begin{{tabular}}{{{}}}\n{head}{body}\\end{{tabular}}\n",
        "l".repeat(count)
    ))
}

pub fn machine(machine: &Machine) -> Result<String> {
    let names: Vec<_> = machine.states.iter().map(|state| state.name.to_string()).collect();
    let grid = Grid::new(machine, tex::names(&names), [r"\{", r"\}"])?;
    let heading = |label: &Label| match label {
        Label::Symbols(symbols) if symbols.len() == 1 => {
            format!("${}$", symbols.chars().map(tex::symbol).collect::<String>())
        }
        Label::Symbols(symbols) => tex::code(&class::bracketed(symbols)),
        Label::Epsilon => r"$\varepsilon$".to_owned(),
    };
    let mut text = format!("\\begin{{tabular}}{{r|{}}}\n", "c".repeat(grid.labels.len()));
    text += &row([r"$\delta$".to_owned()].into_iter().chain(grid.labels.iter().map(heading)));
    text += "  \\hline\n";
    for own in grid.rows {
        let marks = [
            if own.is_start { r"\rightarrow " } else { "" },
            if own.is_accepting { "{*}" } else { "" },
        ]
        .concat();
        text +=
            &row([marks + &own.name].into_iter().chain(own.cells).map(|cell| format!("${cell}$")));
    }
    Ok(text + "\\end{tabular}\n")
}

fn rules(grammar: &Grammar) -> String {
    let variable =
        |name: &String| match name.strip_prefix('<').and_then(|own| own.strip_suffix('>')) {
            Some(inner)
                if inner.starts_with(['{', '('])
                    && inner.matches(['{', '(']).count() == 1
                    && inner.ends_with(['}', ')']) =>
            {
                format!("\\langle {}\\rangle", tex::name(inner))
            }
            Some(inner) => format!(
                "\\langle {}\\rangle",
                inner.split(',').map(tex::name).collect::<Vec<_>>().join(",")
            ),
            None => tex::name(name),
        };
    let names: Vec<_> = grammar::variable_names(grammar).iter().map(variable).collect();
    let symbol = |symbol: &Symbol| match symbol {
        Symbol::Variable(own) => names[own.0].clone(),
        Symbol::Terminal(symbols) => match symbols.chars().next().filter(|_| symbols.len() == 1) {
            Some(c) if !c.is_ascii_uppercase() => tex::symbol(c),
            Some(c) => tex::code(&format!("'{c}'")),
            None => tex::code(&grammar::terminal(symbols)),
        },
    };
    let body = |body: &Vec<Symbol>| match body.is_empty() {
        true => r"\varepsilon".to_owned(),
        false => body.iter().map(symbol).collect::<Vec<_>>().join(r"\,"),
    };
    let mut lines = Vec::new();
    for (name, bodies) in names.iter().zip(grammar::bodies(grammar)) {
        let bodies: Vec<_> = bodies.iter().map(body).collect();
        // A long rule goes on in further rows, so that it stays on the page.
        let each = (200 / bodies.iter().map(String::len).max().unwrap_or(1)).clamp(1, 8);
        lines.extend(bodies.is_empty().then(|| format!("  {name} & \\to & \\emptyset \\\\\n")));
        for (place, some) in bodies.chunks(each).enumerate() {
            let head = if place == 0 { format!("{name} & \\to") } else { r"& \mid".to_owned() };
            lines.push(format!("  {head} & {} \\\\\n", some.join(r" \mid ")));
        }
    }
    lines
        .chunks(ROWS)
        .map(|some| format!("\\[\\begin{{array}}{{rcl}}\n{}\\end{{array}}\\]\n", some.concat()))
        .collect()
}

/// A tree as lines, each indented by its depth.
fn outline(tree: &Tree) -> String {
    let line = |(depth, label): &(usize, Text)| {
        format!("  \\hspace*{{{}em}}{}", depth.min(&24), tex::inline(label))
    };
    format!(
        "\\begin{{flushleft}}\n{}\n\\end{{flushleft}}\n",
        tree.0.iter().map(line).collect::<Vec<_>>().join(" \\\\\n")
    )
}
