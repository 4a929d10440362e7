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

pub fn write(machine: &Machine) -> Result<String> {
    let classes: Vec<SymbolSet> = if machine.alphabet.len() <= SPELLED_OUT {
        machine.alphabet.chars().map(SymbolSet::from).collect()
    } else {
        let nfa = machine.to_nfa()?;
        nfa.alphabet().classes().map(|class| nfa.alphabet().class(class).clone()).collect()
    };
    if classes.len() >= COLUMN_LIMIT
        || machine.states.len().saturating_mul(classes.len()) > CELL_LIMIT
    {
        let message =
            format!("the table passes the limit of {COLUMN_LIMIT} columns or {CELL_LIMIT} cells");
        return Err(Error::new(message).help("use `--format dot` or `--format jff`"));
    }
    let names: Vec<_> = machine.states.iter().map(|state| spell(&state.name)).collect();
    let mut labels: Vec<_> = classes.iter().cloned().map(Label::symbols).collect();
    let mut header = vec!["   δ".to_owned()];
    header.extend(classes.iter().map(class::exact));
    if machine.states.iter().flat_map(|state| &state.moves).any(|(l, _)| *l == Label::Epsilon) {
        labels.push(Label::Epsilon);
        header.push("ε".to_owned());
    }
    let mut rows = vec![header];
    for (index, state) in machine.states.iter().enumerate() {
        let start = if index == machine.start.index() { '→' } else { ' ' };
        let accepting = if state.accepting { '*' } else { ' ' };
        let mut row = vec![format!("{start}{accepting} {}", names[index])];
        for column in &labels {
            let moves = state.moves.iter().filter(|(label, _)| covers(label, column));
            row.push(cell(moves.map(|&(_, to)| to).collect(), &names));
        }
        rows.push(row);
    }
    Ok(columns(&rows))
}

fn covers(label: &Label, column: &Label) -> bool {
    match (label, column) {
        (Label::Symbols(read), Label::Symbols(class)) => {
            class.chars().next().is_some_and(|symbol| read.contains(symbol))
        }
        _ => label == column,
    }
}

fn cell(mut targets: Vec<StateId>, names: &[String]) -> String {
    targets.sort();
    targets.dedup();
    let targets: Vec<_> = targets.iter().map(|to| names[to.index()].as_str()).collect();
    match targets[..] {
        [] => "-".to_owned(),
        [only] => only.to_owned(),
        _ => format!("{{{}}}", targets.join(",")),
    }
}

fn spell(name: &Name) -> String {
    let text = |text: &str| escape(text, "\",;|│║{}()[]*∗→⇒⟶>∅#/`-=δ");
    match name {
        Name::Text(name) => text(name),
        Name::Set(members) => Name::Set(members.iter().map(|m| text(m)).collect()).to_string(),
    }
}
