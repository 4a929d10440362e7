//! A state diagram for Graphviz or for TikZ in, a machine out.
//!
//! Both languages say the same things: there are nodes, some of them marked, and labelled arrows.

mod dot;
mod tikz;

use std::collections::HashMap;

use automata_core::{StateId, SymbolSet};

use super::Conventions;
use super::cells::{Brackets, Separator};
use super::declaration::Declarations;
use super::line::inside;
use super::sketch::Sketch;
use crate::class;
use crate::error::{Error, Result, cite};
use crate::machine::{Machine, Names};
use crate::spelling::escape;

/// The most arrows, since one statement of DOT can join many nodes to many.
const ARROW_LIMIT: usize = 1_000_000;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Language {
    Dot,
    Tikz,
}

impl Language {
    pub fn of(text: &str) -> Option<Self> {
        if dot::start(text).is_some() {
            Some(Self::Dot)
        } else {
            (text.contains(r"\node") || text.contains("{tikzpicture}")).then_some(Self::Tikz)
        }
    }

    pub fn read(
        self,
        text: &str,
        conventions: &Conventions,
        warnings: &mut Vec<Error>,
    ) -> Result<Machine> {
        let (drawing, help) = match self {
            Self::Dot => (dot::read(text)?, "lead an arrow to it from a node with `shape=point`"),
            Self::Tikz => (tikz::read(text)?, "give its node the option `initial`"),
        };
        drawing.machine(conventions, help, warnings)
    }
}

#[derive(Clone, Default)]
struct Node {
    line: usize,
    id: String,
    /// The text in the node, if that is not its id.
    label: Option<String>,
    is_start: bool,
    is_accepting: bool,
    /// Whether it has no outline, as the node has from which the start's arrow comes.
    is_hidden: bool,
    position: Option<[f64; 2]>,
}

struct Arrow {
    line: usize,
    /// The places of its ends among the nodes.
    ends: [usize; 2],
    /// In the spelling of a table's heading, with commas between the alternatives.
    label: String,
}

#[derive(Default)]
struct Drawing {
    first_line: usize,
    nodes: Vec<Node>,
    places: HashMap<String, usize>,
    arrows: Vec<Arrow>,
}

impl Drawing {
    /// The place of the node that has the id of `node`. If there is none yet, `node` is added.
    fn place(&mut self, node: Node) -> usize {
        *self.places.entry(node.id.clone()).or_insert_with(|| {
            self.nodes.push(node);
            self.nodes.len() - 1
        })
    }

    fn add(&mut self, arrow: Arrow) -> Result<()> {
        if self.arrows.len() == ARROW_LIMIT {
            return Err(Error::at(
                arrow.line,
                format!("the drawing passes the limit of {ARROW_LIMIT} arrows"),
            ));
        }
        self.arrows.push(arrow);
        Ok(())
    }

    /// For each node, whether it is a state and not the tail of the start's arrow, or a caption.
    fn states(&self) -> Vec<bool> {
        let is_tail = |node: &Node| {
            let name = node.label.as_ref().unwrap_or(&node.id).to_lowercase();
            node.is_hidden
                || ["", "start", "init", "initial"].contains(&name.trim_matches(['_', ' ']))
        };
        let mut states: Vec<_> = self
            .nodes
            .iter()
            .map(|node| node.is_start || node.is_accepting || !is_tail(node))
            .collect();
        for Arrow { ends: [from, to], label, .. } in &self.arrows {
            states[*from] |= !label.is_empty();
            states[*to] |= !label.is_empty() || !self.nodes[*to].is_hidden;
        }
        states
    }

    fn machine(
        self,
        conventions: &Conventions,
        help: &str,
        warnings: &mut Vec<Error>,
    ) -> Result<Machine> {
        let (mut sketch, mut names) = (Sketch::default(), Names::default());
        let mut state = |node: &Node| {
            let name = node.label.as_ref().filter(|label| !label.is_empty()).unwrap_or(&node.id);
            let (state, _) = sketch.state(names.fresh(if name.is_empty() { "q" } else { name }));
            let own = &mut sketch.states[state.index()];
            (own.accepting, own.position) = (node.is_accepting, node.position);
            sketch.starts.extend(node.is_start.then_some((node.line, state)));
            state
        };
        let states: Vec<Option<StateId>> = self
            .nodes
            .iter()
            .zip(self.states())
            .map(|(node, is_state)| is_state.then(|| state(node)))
            .collect();
        for Arrow { line, ends, label } in self.arrows {
            match ends.map(|end| states[end]) {
                [None, Some(start)] => sketch.starts.push((line, start)),
                [Some(from), Some(to)] => {
                    if label.is_empty() {
                        let message = "an arrow with no label is read as an empty move";
                        warnings.push(
                            Error::at(line, message).help("label it with its symbol, or with `ε`"),
                        );
                    }
                    for alternative in alternatives(&label).map_err(|error| error.on_line(line))? {
                        sketch.arrows(line, [from, to], &alternative, conventions);
                    }
                }
                _ => {
                    let message = "an arrow that leads to no state is left out";
                    warnings.push(
                        Error::at(line, message).help("draw an accepting state as a double circle"),
                    );
                }
            }
        }
        if sketch.starts.is_empty() {
            return Err(
                Error::at(self.first_line, "the file is a drawing with no start state").help(help)
            );
        }
        sketch.finish(self.first_line, &Declarations::default(), conventions, warnings)
    }
}

/// The lines of a label as one, with a comma between each two.
fn joined(label: &str) -> String {
    let lines = label.lines().map(str::trim).filter(|line| !line.is_empty());
    lines.fold(String::new(), |all, line| {
        let has_comma = all.len() > 1 && all.ends_with(',') && !all.ends_with(r"\,");
        let comma = if all.is_empty() {
            ""
        } else if has_comma {
            " "
        } else {
            ", "
        };
        all + comma + line
    })
}

/// What an arrow with `label` on it may read, each as a list of moves spells a label.
fn alternatives(label: &str) -> Result<Vec<String>> {
    if label.chars().count() > 1 && label.ends_with('…')
        || label.contains("…, ") && label.contains('[')
    {
        return Err(Error::new(format!("the label {} has been cut short", cite(label)))
            .help("a table or a JFLAP file has every symbol"));
    }
    let is_transducer = label.split_once(['/', '→', ';']).is_some_and(|(read, written)| {
        read.ends_with(|c: char| c.is_alphanumeric() || c == ' ')
            && !written.is_empty()
            && !label.contains('[')
    });
    if is_transducer && !label.contains(", /") && !label.contains(", ;") && !label.contains(", →")
    {
        return Err(Error::new(format!("the label {} has an output or a stack", cite(label)))
            .help(
                "only a finite automaton can be read; put commas between the symbols of one arrow",
            ));
    }
    // Our own diagrams have a space after each comma, and there a bracket alone is a symbol.
    let spaced: Vec<_> = label.split(", ").map(str::to_owned).collect();
    let is_one = |part: &String| {
        part.chars().count() == 1 || quoted(part).is_some() || class::parse(part).is_some()
    };
    let parts = if spaced.iter().all(is_one) {
        spaced
    } else {
        Separator::One(',').split(label, Brackets::Group)
    };
    let spell = |part: &String| match (part.as_str(), quoted(part)) {
        (_, Some(symbol)) => {
            escape(symbol, symbol.trim_matches(|c: char| c.is_ascii_alphanumeric()))
        }
        ("", _) => "ε".to_owned(),
        ("␣", _) => escape(" ", ""),
        ("Σ", _) => "(Σ)".to_owned(),
        ("any", _) => class::bracketed(&SymbolSet::unicode()),
        _ => part.replace('␣', r"\u{20}"),
    };
    Ok(parts.iter().filter(|part| !part.is_empty() || parts.len() == 1).map(spell).collect())
}

fn quoted(part: &str) -> Option<&str> {
    inside(part, "'", "'").filter(|symbol| symbol.chars().count() == 1)
}
