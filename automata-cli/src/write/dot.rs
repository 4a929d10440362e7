//! A machine in, Graphviz's DOT out.

use super::{LIT, caption};
use crate::diagram::{Arrow, Diagram};

pub fn write(diagram: impl Into<Diagram>) -> String {
    format!("digraph {{\n{}}}\n", statements(diagram.into()))
}

pub fn titled(title: &str, diagram: Option<Diagram>) -> String {
    let statements = diagram.map(statements).unwrap_or_default();
    format!("digraph {{\n  label=\"{}\"\n  labelloc=t\n{statements}}}\n", escape(title))
}

fn statements(diagram: Diagram) -> String {
    let mut dot = "  rankdir=LR\n  node [shape=circle]\n".to_owned();
    dot += "  start [shape=none, label=\"\", width=0]\n";
    for (index, node) in diagram.nodes.iter().enumerate() {
        let lines: Vec<_> = caption(node).iter().map(|line| escape(line)).collect();
        let shape = if node.accepting { ", shape=doublecircle" } else { "" };
        let fill =
            if node.lit { format!(", style=filled, fillcolor=\"{LIT}\"") } else { String::new() };
        dot += &format!("  {index} [label=\"{}\"{shape}{fill}]\n", lines.join("\\n"));
    }
    dot += &format!("  start -> {}\n", diagram.start);
    for Arrow { from, to, label } in diagram.arrows {
        dot += &format!("  {from} -> {to} [label=\"{}\"]\n", escape(&label));
    }
    dot
}

/// Graphviz expands `\N` and the like, and also entities such as `&lt;`, inside a quoted label.
fn escape(text: &str) -> String {
    text.replace('\\', "\\\\").replace('"', "\\\"").replace('&', "&amp;")
}
