//! A machine in, a Mermaid flowchart out. Mermaid's state diagrams have no double circles.

use super::{LIT, caption};
use crate::diagram::{Arrow, Diagram};

/// A heading and a chart, in Markdown.
pub fn titled(title: &str, diagram: Option<Diagram>) -> String {
    let plain = |c: char| if c.is_ascii_punctuation() { format!("\\{c}") } else { c.to_string() };
    let chart = diagram.map(|diagram| format!("```mermaid\n{}```\n\n", write(diagram)));
    format!("### {}\n\n{}", title.chars().map(plain).collect::<String>(), chart.unwrap_or_default())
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
