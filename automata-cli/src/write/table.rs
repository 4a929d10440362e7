//! A machine in, a transition table that reads back out.

use automata_core::{StateId, SymbolSet};

use crate::class;
use crate::error::{Error, Result};
use crate::machine::{Label, Machine, Name, State};
use crate::read::table::COLUMN_LIMIT;
use crate::spelling::{columns, escape};

/// The most symbols that each get a column. A larger alphabet gets a column for each class.
const SPELLED_OUT: usize = 8;
const CELL_LIMIT: usize = 10_000_000;

/// The symbols that head each column.
pub fn symbol_columns(machine: &Machine) -> Result<Vec<SymbolSet>> {
    if machine.alphabet.len() <= SPELLED_OUT {
        return Ok(machine.alphabet.chars().map(SymbolSet::from).collect());
    }
    let nfa = machine.to_nfa()?;
    Ok(nfa.alphabet().classes().map(|class| nfa.alphabet().class(class).clone()).collect())
}

/// The heads of all the columns: the symbols, and then ε if there is an empty move.
pub fn labels(machine: &Machine) -> Result<Vec<Label>> {
    let empty = machine.has_empty_moves().then_some(Label::Epsilon);
    Ok(symbol_columns(machine)?.into_iter().map(Label::symbols).chain(empty).collect())
}

/// The cells of a transition table, in whatever spelling its states' names were given.
pub(super) struct Grid {
    pub labels: Vec<Label>,
    pub rows: Vec<Row>,
}

pub(super) struct Row {
    pub is_start: bool,
    pub is_accepting: bool,
    pub name: String,
    pub cells: Vec<String>,
}

impl Grid {
    pub fn new(machine: &Machine, names: Vec<String>, [open, close]: [&str; 2]) -> Result<Self> {
        let labels = labels(machine)?;
        if labels.len() >= COLUMN_LIMIT
            || machine.states.len().saturating_mul(labels.len()) > CELL_LIMIT
        {
            let message = format!(
                "the table passes the limit of {COLUMN_LIMIT} columns or {CELL_LIMIT} cells"
            );
            return Err(Error::new(message).help("use `--format dot` or `--format jff`"));
        }
        let has_sets =
            machine.states.iter().any(|s| matches!(&s.name, Name::Set(set) if set.len() > 1));
        let cell = |targets: Vec<StateId>| {
            let targets: Vec<_> = targets.iter().map(|to| names[to.index()].as_str()).collect();
            match targets[..] {
                [] => "-".to_owned(),
                [only] => only.to_owned(),
                // Where sets name states, a choice of moves has no braces, since `{p,q}` could be one state.
                _ if has_sets => targets.join(","),
                _ => format!("{open}{}{close}", targets.join(",")),
            }
        };
        let row = |(id, state): (StateId, &State)| Row {
            is_start: id == machine.start,
            is_accepting: state.accepting,
            name: names[id.index()].clone(),
            cells: labels.iter().map(|column| cell(state.targets(column))).collect(),
        };
        let rows = machine.ids().zip(&machine.states).map(row).collect();
        Ok(Self { labels, rows })
    }
}

pub fn write(machine: &Machine) -> Result<String> {
    let grid = Grid::new(
        machine,
        machine.states.iter().map(|state| spell(&state.name)).collect(),
        ["{", "}"],
    )?;
    let mut header = vec!["   δ".to_owned()];
    header.extend(grid.labels.iter().map(|label| match label {
        Label::Symbols(symbols) => class::exact(symbols),
        Label::Epsilon => "ε".to_owned(),
    }));
    let rows = grid.rows.into_iter().map(|row| {
        let marks =
            [if row.is_start { "→" } else { " " }, if row.is_accepting { "* " } else { "  " }]
                .concat();
        [marks + &row.name].into_iter().chain(row.cells).collect()
    });
    Ok(columns(&[header].into_iter().chain(rows).collect::<Vec<_>>()))
}

pub(super) fn spell(name: &Name) -> String {
    let text = |text: &str| escape(text, "\",;|│║{}()[]*∗→⇒⟶>∅#/`-=δ←↔<+:$±");
    let member = |name: &String| if is_nested(name) { name.clone() } else { text(name) };
    match name {
        // Markdown writes the mark of an accepting state as `\*`.
        Name::Text(name) if name.contains('*') => text(name).replace(r"\*", r"\u{2a}"),
        Name::Text(name) if name.starts_with(['{', '∅']) => text(name),
        Name::Text(name) => member(name),
        Name::Set(members) => Name::Set(members.iter().map(member).collect()).to_string(),
    }
}

/// Whether `name` is made of plain names in pairs and sets, as `(p,{q,r})` is, and so needs no escape.
fn is_nested(name: &str) -> bool {
    let mut open = Vec::new();
    let is_balanced = name.chars().all(|c| match c {
        '(' | '{' => {
            open.push(if c == '(' { ')' } else { '}' });
            true
        }
        ')' | '}' => open.pop() == Some(c),
        ',' => !open.is_empty(),
        _ => c != 'δ' && c.is_alphanumeric() || "∅._'′".contains(c),
    });
    // `(q)` marks an accepting state.
    is_balanced && open.is_empty() && (!name.starts_with('(') || name.contains(','))
}
