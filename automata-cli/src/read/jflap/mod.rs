//! A JFLAP file in; a machine, an expression or a grammar out.

mod automaton;
mod expression;
mod grammar;
mod xml;

use roxmltree::{Document, Node};

use super::text::line_at;
use super::{Content, Conventions};
use crate::error::{Error, Result, cite};
pub use xml::xml_start;
use xml::{Above, child, field, malformed};

pub fn read(text: &str, conventions: &Conventions, warnings: &mut Vec<Error>) -> Result<Content> {
    let (title, xml) = text.split_at(xml_start(text).unwrap_or(0));
    let above = Above(line_at(title, title.len()) - 1);
    let document = Document::parse(xml).map_err(|error| malformed(&error, xml, above.0))?;
    let root = document.root_element();
    if !root.has_tag_name("structure") {
        let message = format!("the XML's root is {}", cite(root.tag_name().name()));
        return Err(above.error(root, message).help("a JFLAP file's root is `structure`"));
    }
    let kind = |node: Node| field(node, "type").unwrap_or_default();
    let is_wrapper = |node| matches!(&*kind(node), "editor_panel" | "transition_graph");
    let mut structures = root.descendants().filter(|node| node.has_tag_name("structure"));
    let home = structures.clone().find(|&node| kind(node) == "fsa");
    let home = home.or_else(|| structures.find(|&node| !is_wrapper(node))).unwrap_or(root);
    match &*kind(home) {
        "fa" | "fsa" => automaton::read(home, above, conventions, warnings).map(Content::Machine),
        "re" => expression::read(home, above, conventions, warnings).map(Content::Textbook),
        "grammar" => grammar::read(home, above, conventions, warnings).map(Content::Grammar),
        other => Err(unknown(above.line(child(home, "type").unwrap_or(home)), other)),
    }
}

fn unknown(line: usize, kind: &str) -> Error {
    let what = match kind {
        "" => return Error::at(line, "the file has no `type`: a finite automaton's is `fa`"),
        "pda" => "a pushdown automaton",
        "turing" => "a Turing machine",
        "mealy" | "moore" => "a machine with output",
        _ => "something else",
    };
    Error::at(line, format!("the type is {}: {what}, not a finite automaton", cite(kind)))
        .help("JFLAP's files of type `fa`, `re` and `grammar` can be read")
}
