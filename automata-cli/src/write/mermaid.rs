//! A machine in, a Mermaid flowchart out. Mermaid's state diagrams have no double circles.

use super::caption;
use crate::machine::{Arrow, Machine};

pub fn write(machine: &Machine) -> String {
    let mut chart =
        "flowchart LR\n  start[\" \"]\n  style start fill:none,stroke:none\n".to_owned();
    for (index, state) in machine.states.iter().enumerate() {
        let lines: Vec<_> = caption(state).iter().map(|line| escape(line)).collect();
        let (open, close) = if state.accepting { ("(((", ")))") } else { ("((", "))") };
        chart += &format!("  s{index}{open}\"{}\"{close}\n", lines.join("<br>"));
    }
    chart += &format!("  start --> s{}\n", machine.start.index());
    for Arrow { from, to, label } in machine.arrows() {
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
