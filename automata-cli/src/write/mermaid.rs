//! A machine in, a Mermaid flowchart out. Mermaid's state diagrams have no double circles.

use super::{LIT, caption};
use crate::diagram::{Arrow, Diagram};
use crate::page::Tree;

pub fn tree(tree: &Tree) -> String {
    let mut chart = "flowchart TD\n".to_owned();
    for (node, ((_, label), parent)) in tree.0.iter().zip(tree.parents()).enumerate() {
        chart += &format!("  t{node}[\"{}\"]\n", escape(&label.to_string()));
        chart.extend(parent.map(|parent| format!("  t{parent} --- t{node}\n")));
    }
    chart
}

pub fn write(diagram: impl Into<Diagram>) -> String {
    let diagram = diagram.into();
    let mut chart =
        "flowchart LR\n  start[\" \"]\n  style start fill:none,stroke:none\n".to_owned();
    for (index, state) in diagram.nodes.iter().enumerate() {
        let lines: Vec<_> = caption(state).iter().map(|line| escape(line)).collect();
        let (open, close) = if state.accepting { ("(((", ")))") } else { ("((", "))") };
        chart += &format!("  s{index}{open}\"{}\"{close}\n", lines.join("<br>"));
        if state.lit {
            chart += &format!("  style s{index} fill:{LIT}\n");
        }
    }
    chart += &format!("  start --> s{}\n", diagram.start);
    for Arrow { from, to, label } in diagram.arrows {
        chart += &format!("  s{from} -->|\"{}\"| s{to}\n", escape(&label));
    }
    chart
}

/// Mermaid reads labels as Markdown and HTML, so punctuation is given by number.
fn escape(text: &str) -> String {
    let spell = |c: char| match c {
        ',' | '{' | '}' => c.to_string(),
        _ if c.is_ascii_punctuation() => format!("#{};", u32::from(c)),
        _ => c.to_string(),
    };
    text.chars().map(spell).collect()
}
