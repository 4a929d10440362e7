//! A machine in, Graphviz's DOT out.

use super::caption;
use crate::machine::{Arrow, Machine};

pub fn write(machine: &Machine) -> String {
    let mut dot = "digraph {\n  rankdir=LR\n  node [shape=circle]\n".to_owned();
    dot += "  start [shape=none, label=\"\", width=0]\n";
    for (index, state) in machine.states.iter().enumerate() {
        let lines: Vec<_> = caption(state).iter().map(|line| escape(line)).collect();
        let shape = if state.accepting { ", shape=doublecircle" } else { "" };
        dot += &format!("  {index} [label=\"{}\"{shape}]\n", lines.join("\\n"));
    }
    dot += &format!("  start -> {}\n", machine.start.index());
    for Arrow { from, to, label } in machine.arrows() {
        dot += &format!("  {from} -> {to} [label=\"{}\"]\n", escape(&label));
    }
    dot + "}\n"
}

/// Graphviz expands `\N` and the like, and also entities such as `&lt;`, inside a quoted label.
fn escape(text: &str) -> String {
    text.replace('\\', "\\\\").replace('"', "\\\"").replace('&', "&amp;")
}
