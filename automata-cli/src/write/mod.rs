//! A machine or a page in; a table, a diagram, a JFLAP file or a piece of a handout out.

mod arcs;
pub mod csv;
pub mod dot;
mod format;
mod geometry;
pub mod grammar;
pub mod jflap;
pub mod json;
mod latex;
mod layout;
mod markdown;
pub mod mermaid;
mod metrics;
mod placing;
mod route;
mod subscript;
pub mod svg;
pub mod table;
mod tex;
pub mod text;
mod tikz;
mod tree_layout;
mod untangle;

use crate::diagram::Node;
use crate::spelling::visible;
pub use format::{Format, Notation};

/// The colour of a state that a step is about.
const LIT: &str = "#ffe9a8";

/// Whether a document has diagrams and drawn trees, which need TikZ or Mermaid.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Pictures {
    Drawn,
    Omitted,
}

/// Escapes `text` for an element or an attribute, where white space must survive too.
fn xml(text: &str) -> String {
    let spell = |c: char| match c {
        '&' => "&amp;".to_owned(),
        '<' => "&lt;".to_owned(),
        '>' => "&gt;".to_owned(),
        '"' => "&quot;".to_owned(),
        '\t' | '\n' | '\r' => format!("&#{};", u32::from(c)),
        _ if !is_xml_char(c) => c.escape_unicode().to_string(),
        _ => c.to_string(),
    };
    text.chars().map(spell).collect()
}

/// Whether XML 1.0 can hold `c` at all, even as a reference.
fn is_xml_char(c: char) -> bool {
    matches!(c, '\t' | '\n' | '\r' | ' '..='\u{FFFD}' | '\u{10000}'..)
}

/// A state's name in lines. A long set is broken after commas, to keep its circle small.
fn caption(node: &Node) -> Vec<String> {
    let name = visible(&node.name);
    let length = ((2.5 * name.chars().count() as f64).sqrt() as usize + 2).max(10);
    let mut lines: Vec<String> = Vec::new();
    // A set of sets is broken between its members.
    for part in name.split_inclusive(if name.contains("}, ") { ", " } else { "," }) {
        match lines.last_mut() {
            Some(line) if line.chars().count() + part.chars().count() <= length => *line += part,
            _ => lines.push(part.to_owned()),
        }
    }
    lines
}
