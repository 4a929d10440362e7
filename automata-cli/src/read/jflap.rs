//! A JFLAP file in, a machine out.
//!
//! Up to JFLAP 7, states and transitions stand in `<structure>` or in its `<automaton>`. JFLAP 8
//! has a `<structure>` for each part of the 5-tuple, in any order and at any depth.

use std::collections::HashMap;

use automata_core::{StateId, SymbolSet};
use roxmltree::{Document, Node};

use super::grammar::has_rule;
use super::text::line_at;
use crate::error::{Error, Result, cite};
use crate::machine::{Label, Machine, Names, State};
use crate::spelling::{EPSILONS, unescape_first};

/// The most warnings for one file.
const WARNINGS: usize = 10;
/// The most states, with those that stand between the symbols of a word.
const STATES: usize = 1_000_000;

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

pub fn read(text: &str, warnings: &mut Vec<Error>) -> Result<Machine> {
    let (title, xml) = text.split_at(xml_start(text).unwrap_or(0));
    let above = line_at(title, title.len()) - 1;
    let document = Document::parse(xml).map_err(|error| malformed(&error, xml, above))?;
    let reader = Reader {
        above,
        warnings,
        states: Vec::new(),
        ids: HashMap::new(),
        names: Names::default(),
        start: None,
    };
    reader.machine(document.root_element())
}

fn malformed(error: &roxmltree::Error, xml: &str, above: usize) -> Error {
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
            let cause = crate::spelling::visible(&crate::spelling::shorten(&cause, 100));
            Error::at(above + error.pos().row as usize, format!("the XML is malformed: {cause}"))
        }
    }
}

struct Reader<'a> {
    /// The lines before the XML.
    above: usize,
    warnings: &'a mut Vec<Error>,
    states: Vec<State>,
    ids: HashMap<String, StateId>,
    names: Names,
    start: Option<StateId>,
}

impl Reader<'_> {
    fn machine(mut self, root: Node) -> Result<Machine> {
        if !root.has_tag_name("structure") {
            let message = format!("the XML's root is {}", cite(root.tag_name().name()));
            return Err(self.error(root, message).help("a JFLAP file's root is `structure`"));
        }
        let kind = |node: Node| field(node, "type").unwrap_or_default();
        let is_wrapper = |node| matches!(&*kind(node), "editor_panel" | "transition_graph");
        let mut structures = root.descendants().filter(|node| node.has_tag_name("structure"));
        let home = structures.clone().find(|&node| kind(node) == "fsa");
        let home = home.or_else(|| structures.find(|&node| !is_wrapper(node))).unwrap_or(root);
        let alphabet = match &*kind(home) {
            "fsa" => self.version_8(home)?,
            "fa" => self.version_7(child(home, "automaton").unwrap_or(home))?,
            other => return Err(self.not_finite(child(home, "type").unwrap_or(home), other)),
        };
        let start = self.start.ok_or_else(|| {
            self.error(root, "the automaton has no start state")
                .help("in JFLAP, right-click a state and choose Initial")
        })?;
        Ok(Machine::new(self.states, start, &alphabet))
    }

    fn not_finite(&self, node: Node, kind: &str) -> Error {
        let what = match kind {
            "" => return self.error(node, "the file has no `type`: a finite automaton's is `fa`"),
            "pda" => "a pushdown automaton",
            "turing" => "a Turing machine",
            "mealy" | "moore" => "a machine with output",
            "grammar" => "a grammar",
            _ => "something else",
        };
        let message = format!("the type is {}: {what}, not a finite automaton", cite(kind));
        self.error(node, message).help("only JFLAP's finite automata, of type `fa`, can be read")
    }

    fn version_7(&mut self, home: Node) -> Result<SymbolSet> {
        for node in children(home, "state") {
            let state = self.add_state(node)?;
            self.states[state.index()].accepting = child(node, "final").is_some();
            if child(node, "initial").is_some() {
                self.set_start(node, state)?;
            }
        }
        children(home, "transition").try_for_each(|node| self.add_move(node, "read"))?;
        Ok(SymbolSet::default())
    }

    fn version_8(&mut self, home: Node) -> Result<SymbolSet> {
        let part = |kind, tag| {
            let parts = home.descendants().filter(move |node| node.attribute("type") == Some(kind));
            parts.flat_map(move |part| children(part, tag))
        };
        for node in part("state_set", "state") {
            self.add_state(node)?;
        }
        for node in part("final_states", "state") {
            let state = self.state(node, "the accepting state is")?;
            self.states[state.index()].accepting = true;
        }
        for node in part("start_state", "state") {
            self.set_start(node, self.state(node, "the start state is")?)?;
        }
        part("transition_set", "fsa_trans").try_for_each(|node| self.add_move(node, "input"))?;
        let symbols: String = part("input_alph", "symbol").map(text_of).collect();
        Ok(symbols.chars().collect())
    }

    fn add_state(&mut self, node: Node) -> Result<StateId> {
        let id = field(node, "id").filter(|id| !id.is_empty());
        let id = id.ok_or_else(|| self.error(node, "this state has no id"))?;
        let state = StateId::new(self.states.len());
        if self.ids.insert(id.clone(), state).is_some() {
            return Err(self.error(node, format!("duplicate id: two states have {}", cite(&id))));
        }
        let name = field(node, "name").filter(|name| !name.is_empty());
        let name = self.names.fresh(&name.unwrap_or_else(|| format!("q{id}")));
        let number = |tag| field(node, tag)?.parse().ok().filter(|n: &f64| n.is_finite());
        let position = number("x").zip(number("y")).map(<[f64; 2]>::from);
        self.states.push(State { position, ..State::new(name, false) });
        Ok(state)
    }

    fn set_start(&mut self, node: Node, state: StateId) -> Result<()> {
        let Some(first) = self.start.replace(state) else { return Ok(()) };
        let [first, second] =
            [first, state].map(|s| cite(&self.states[s.index()].name.to_string()));
        Err(self.error(node, format!("there are two start states, {first} and {second}")))
    }

    /// The state that `node` refers to.
    fn state(&self, node: Node, role: &str) -> Result<StateId> {
        let id = field(node, "id").unwrap_or_else(|| text_of(node).trim().to_owned());
        let missing =
            || self.error(node, format!("{role} {}, but no state has that id", cite(&id)));
        self.ids.get(&id).copied().ok_or_else(missing)
    }

    fn add_move(&mut self, node: Node, tag: &str) -> Result<()> {
        let end = |tag| match child(node, tag) {
            Some(end) => self.state(end, &format!("the transition goes {tag}")),
            None => Err(self.error(node, format!("this transition has no `{tag}`"))),
        };
        let (from, to) = (end("from")?, end("to")?);
        let read = child(node, tag).map(text_of).unwrap_or_default();
        if let Some((first, last)) = range(&read) {
            if first > last {
                return Err(self.error(node, format!("the range {} runs backwards", cite(&read))));
            }
            self.states[from.index()].moves.push((Label::symbols(first..=last), to));
            return Ok(());
        }
        if let Some((doubt, help)) = doubt(&read)
            && self.warnings.len() < WARNINGS
        {
            let warning = self.error(node, format!("{} is read {doubt}", cite(&read))).help(help);
            self.warnings.push(warning);
        }
        if self.states.len() + read.chars().count() > STATES {
            return Err(self.error(node, format!("the file passes the limit of {STATES} states")));
        }
        self.names.add_path(&mut self.states, from, &read, to);
        Ok(())
    }

    fn error(&self, node: Node, message: impl Into<String>) -> Error {
        Error::at(self.above + line_at(node.document().input_text(), node.range().start), message)
    }
}

/// The ends of `[a-z]`. An end that XML cannot hold is spelled `\u{1f}`, and needs no brackets.
fn range(read: &str) -> Option<(char, char)> {
    fn end(text: &str) -> Option<(char, &str)> {
        let mut chars = text.chars();
        if text.starts_with("\\u{") {
            return unescape_first(text);
        }
        Some((chars.next()?, chars.as_str()))
    }
    let (inner, close) =
        if read.starts_with("\\u{") { (read, "") } else { (read.strip_prefix('[')?, "]") };
    let (first, rest) = end(inner)?;
    let (last, rest) = end(rest.strip_prefix('-')?)?;
    (rest == close).then_some((first, last))
}

/// How `read` is taken, and what to do, if its author probably meant something else.
fn doubt(read: &str) -> Option<(&'static str, &'static str)> {
    if EPSILONS.contains(&read) {
        Some(("as it is spelled, not as an empty move", "leave the label blank for an empty move"))
    } else if read.chars().count() < 2 {
        None
    } else if read.contains(',') {
        Some(("as one word, comma and all", "for \"or\", draw one transition for each symbol"))
    } else if read.contains('[') {
        Some(("as one word, brackets and all", "a range stands alone, as in `[0-9]`"))
    } else {
        let spaced = ("as one word, white space and all", "remove the space unless it is a symbol");
        read.contains(char::is_whitespace).then_some(spaced)
    }
}

fn children<'a, 'i>(node: Node<'a, 'i>, tag: &str) -> impl Iterator<Item = Node<'a, 'i>> {
    node.children().filter(move |child| child.has_tag_name(tag))
}

fn child<'a, 'i>(node: Node<'a, 'i>, tag: &str) -> Option<Node<'a, 'i>> {
    children(node, tag).next()
}

/// An element's text, which a comment may interrupt.
fn text_of(node: Node) -> String {
    node.children().filter(Node::is_text).filter_map(|text| text.text()).collect()
}

/// A value that one layout keeps in an attribute and another in an element.
fn field(node: Node, name: &str) -> Option<String> {
    let element = || Some(text_of(child(node, name)?).trim().to_owned());
    node.attribute(name).map(str::to_owned).or_else(element)
}
