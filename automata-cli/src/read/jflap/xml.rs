//! Text in, an XML document and the parts of its elements out.

use roxmltree::Node;

use crate::error::Error;
use crate::read::grammar::has_rule;
use crate::read::text::line_at;
use crate::spelling::{shorten, visible};

/// Where the XML starts, if there is any. XML allows nothing before its declaration, but people put
/// blank lines and titles there.
pub fn xml_start(text: &str) -> Option<usize> {
    let mut at = 0;
    for line in text.split_inclusive('\n') {
        let tag = line.trim_start();
        let is_known = ["<?xml", "<!", "<structure"].iter().any(|start| tag.starts_with(start));
        if is_known && !has_rule(tag) {
            return Some(at + line.len() - tag.len());
        }
        at += line.len();
    }
    let whole = text.trim();
    (whole.starts_with('<') && whole.ends_with('>') && whole.contains("</"))
        .then(|| text.find('<'))?
}

pub fn malformed(error: &roxmltree::Error, xml: &str, above: usize) -> Error {
    use roxmltree::Error::{DtdDetected, UnclosedRootNode, UnexpectedEndOfStream};
    let line_of = |at| above + line_at(xml, at);
    match error {
        DtdDetected => Error::at(
            line_of(xml.find("<!DOCTYPE").unwrap_or(0)),
            "a DOCTYPE is not allowed, because its entities could expand without bound",
        )
        .help("remove it: JFLAP writes none"),
        UnclosedRootNode | UnexpectedEndOfStream => {
            Error::at(line_of(xml.trim_end().len()), "the file ends in the middle of its XML")
        }
        _ => {
            let cause = error.to_string().replace(&format!(" at {}", error.pos()), "");
            let cause = visible(&shorten(&cause, 100));
            Error::at(above + error.pos().row as usize, format!("the XML is malformed: {cause}"))
        }
    }
}

/// The number of lines before the XML, which places an element in the file.
#[derive(Clone, Copy)]
pub struct Above(pub usize);

impl Above {
    pub fn line(self, node: Node) -> usize {
        self.0 + line_at(node.document().input_text(), node.range().start)
    }

    pub fn error(self, node: Node, message: impl Into<String>) -> Error {
        Error::at(self.line(node), message)
    }
}

pub fn children<'a, 'i>(node: Node<'a, 'i>, tag: &str) -> impl Iterator<Item = Node<'a, 'i>> {
    node.children().filter(move |child| child.has_tag_name(tag))
}

pub fn child<'a, 'i>(node: Node<'a, 'i>, tag: &str) -> Option<Node<'a, 'i>> {
    children(node, tag).next()
}

/// An element's text, which a comment may interrupt.
pub fn text_of(node: Node) -> String {
    node.children().filter(Node::is_text).filter_map(|text| text.text()).collect()
}

/// A value that one layout keeps in an attribute and another in an element.
pub fn field(node: Node, name: &str) -> Option<String> {
    let element = || Some(text_of(child(node, name)?).trim().to_owned());
    node.attribute(name).map(str::to_owned).or_else(element)
}
