//! A machine in, Graphviz's DOT out.

use super::{LIT, caption, text};
use crate::diagram::{Arrow, Diagram};
use crate::error::Result;
use crate::page::{Block, Panel};

pub fn write(diagram: impl Into<Diagram>) -> String {
    format!("digraph {{\n{}}}\n", statements(diagram.into()))
}

/// One graph, whose label is the panel's title and text.
pub fn panel(Panel { title, blocks, diagram }: &Panel) -> Result<String> {
    let lines = text::blocks(blocks.iter().filter(|block| !matches!(block, Block::Tree(_))))?;
    let lines = [title.to_string(), lines].join("\n");
    let label: String = lines.trim_matches('\n').lines().map(|line| escape(line) + "\\l").collect();
    let mut body = diagram.clone().map(statements).unwrap_or_default();
    for (number, block) in blocks.iter().enumerate() {
        let Block::Tree(tree) = block else { continue };
        body += "  ordering=out\n";
        for (node, ((_, label), parent)) in tree.0.iter().zip(tree.parents()).enumerate() {
            body += &format!(
                "  t{number}_{node} [shape=plain, label=\"{}\"]\n",
                escape(&label.to_string())
            );
            body.extend(
                parent
                    .map(|parent| format!("  t{number}_{parent} -> t{number}_{node} [dir=none]\n")),
            );
        }
    }
    Ok(format!("digraph {{\n  label=\"{label}\"\n  labelloc=t\n  fontname=Courier\n{body}}}\n"))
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
