//! A machine in, a transition table that reads back out.

use automata_core::{StateId, SymbolSet};

use crate::class;
use crate::error::{Error, Result};
use crate::machine::{Label, Machine, Name};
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
    let mut moves = machine.states.iter().flat_map(|state| &state.moves);
    let empty = moves.any(|(label, _)| *label == Label::Epsilon).then_some(Label::Epsilon);
    Ok(symbol_columns(machine)?.into_iter().map(Label::symbols).chain(empty).collect())
}

pub fn write(machine: &Machine) -> Result<String> {
    let labels = labels(machine)?;
    if labels.len() >= COLUMN_LIMIT
        || machine.states.len().saturating_mul(labels.len()) > CELL_LIMIT
    {
        let message =
            format!("the table passes the limit of {COLUMN_LIMIT} columns or {CELL_LIMIT} cells");
        return Err(Error::new(message).help("use `--format dot` or `--format jff`"));
    }
    let names: Vec<_> = machine.states.iter().map(|state| spell(&state.name)).collect();
    let has_sets =
        machine.states.iter().any(|s| matches!(&s.name, Name::Set(set) if set.len() > 1));
    let mut header = vec!["   δ".to_owned()];
    header.extend(labels.iter().map(|label| match label {
        Label::Symbols(symbols) => class::exact(symbols),
        Label::Epsilon => "ε".to_owned(),
    }));
    let mut rows = vec![header];
    for (index, state) in machine.states.iter().enumerate() {
        let start = if index == machine.start.index() { '→' } else { ' ' };
        let accepting = if state.accepting { '*' } else { ' ' };
        let mut row = vec![format!("{start}{accepting} {}", names[index])];
        row.extend(labels.iter().map(|column| cell(&state.targets(column), &names, has_sets)));
        rows.push(row);
    }
    Ok(columns(&rows))
}

/// Where sets name states, a choice of moves has no braces, since `{p,q}` could be one state.
fn cell(targets: &[StateId], names: &[String], has_sets: bool) -> String {
    let targets: Vec<_> = targets.iter().map(|to| names[to.index()].as_str()).collect();
    match targets[..] {
        [] => "-".to_owned(),
        [only] => only.to_owned(),
        _ if has_sets => targets.join(","),
        _ => format!("{{{}}}", targets.join(",")),
    }
}

fn spell(name: &Name) -> String {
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
