//! A machine, a diagram or an error in, its JSON out.

use automata_core::SymbolSet;
use serde_json::{Value, json};

use crate::class;
use crate::diagram::{Arrow, Diagram, Node};
use crate::error::Error;
use crate::machine::{Label, Machine, State};

/// One character, or else a class in regex syntax.
pub fn symbols(symbols: &SymbolSet) -> String {
    if symbols.len() == 1 { symbols.chars().collect() } else { class::bracketed(symbols) }
}

/// `None` for an empty move.
pub fn label(label: &Label) -> Option<String> {
    match label {
        Label::Symbols(set) => Some(symbols(set)),
        Label::Epsilon => None,
    }
}

pub fn machine(machine: &Machine) -> Value {
    let name = |state: &State| state.name.to_string();
    let mut transitions = Vec::new();
    for state in &machine.states {
        for (to, labels) in state.merged_moves() {
            let to = machine.name(to).to_string();
            transitions.extend(
                labels.iter().map(|own| json!({"from": name(state), "on": label(own), "to": to})),
            );
        }
    }
    json!({
        "states": machine.states.iter().map(name).collect::<Vec<_>>(),
        "alphabet": class::bracketed(&machine.alphabet),
        "start": machine.name(machine.start).to_string(),
        "accepting": machine.states.iter().filter(|s| s.accepting).map(name).collect::<Vec<_>>(),
        "transitions": transitions,
    })
}

pub fn diagram(diagram: &Diagram) -> Value {
    let name = |place: usize| &diagram.nodes[place].name;
    let names = |wanted: fn(&&Node) -> bool| -> Vec<_> {
        diagram.nodes.iter().filter(wanted).map(|node| &node.name).collect()
    };
    let arrow = |Arrow { from, to, label }: &Arrow| json!({"from": name(*from), "to": name(*to), "label": label});
    json!({
        "states": names(|_| true),
        "start": name(diagram.start),
        "accepting": names(|node| node.accepting),
        "lit": names(|node| node.lit),
        "arrows": diagram.arrows.iter().map(arrow).collect::<Vec<_>>(),
    })
}

/// An error or a warning.
pub fn error(Error { file, line, message, help, .. }: &Error) -> Value {
    json!({"file": file, "line": line, "message": message, "help": help})
}
