//! Circles and labelled arrows: what is drawn of a machine, or of a step in a construction.

use crate::machine::{Label, Machine};

#[derive(Clone, Debug, PartialEq)]
pub struct Node {
    pub name: String,
    pub accepting: bool,
    /// Whether it is shaded, as a state that a step is about.
    pub lit: bool,
    /// Where its author drew it.
    pub position: Option<[f64; 2]>,
}

impl Node {
    pub fn new(name: String, accepting: bool) -> Self {
        Self { name, accepting, lit: false, position: None }
    }
}

/// All the moves from one state to another.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Arrow {
    pub from: usize,
    pub to: usize,
    pub label: String,
}

/// The start and the ends of the arrows are places in `nodes`.
#[derive(Clone, Debug, PartialEq)]
pub struct Diagram {
    pub nodes: Vec<Node>,
    pub start: usize,
    pub arrows: Vec<Arrow>,
    /// Whether the labels are expressions in textbook notation, and not lists of symbols.
    pub has_expressions: bool,
}

impl From<&Machine> for Diagram {
    fn from(machine: &Machine) -> Self {
        let (mut nodes, mut arrows) = (Vec::new(), Vec::new());
        for (from, state) in machine.states.iter().enumerate() {
            nodes.push(Node {
                position: state.position,
                ..Node::new(state.name.to_string(), state.accepting)
            });
            for (to, labels) in state.merged_moves() {
                let label = labels.iter().map(Label::brief).collect::<Vec<_>>().join(", ");
                arrows.push(Arrow { from, to: to.index(), label });
            }
        }
        Self { nodes, start: machine.start.index(), arrows, has_expressions: false }
    }
}

impl Diagram {
    /// Past these, a drawing is a tangle and its layout is slow.
    pub const MOST_STATES: usize = 150;
    pub const MOST_ARROWS: usize = 400;

    pub fn is_drawable(&self) -> bool {
        self.nodes.len() <= Self::MOST_STATES && self.arrows.len() <= Self::MOST_ARROWS
    }

    /// Shades the nodes at `places`.
    pub fn lighting(mut self, places: impl IntoIterator<Item = usize>) -> Self {
        places.into_iter().for_each(|place| self.nodes[place].lit = true);
        self
    }
}
