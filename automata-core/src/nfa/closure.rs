//! The ε-closure, in priority order: states and their surroundings in, the moves that read a symbol
//! and the rules that accept out.

use super::{Edge, Graph, Label};
use crate::StateId;
use crate::id::{AroundId, RuleId, SetId, TagId};
use crate::syntax::look::{Look, Neighbour};

/// What becomes of the threads that rank below one that accepts.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Priority {
    /// They end: the first match in the order wins.
    First,
    /// They go on: every match counts.
    All,
    /// Every thread ends, the higher ones too: only the first end of any match counts.
    Shortest,
    /// Those of its own rule end, if that rule is lazy. No rule may accept the empty word.
    FirstIfLazy,
}

/// How the closure got somewhere.
#[derive(Clone, Copy)]
pub(crate) struct Path {
    /// The place, in the given list, of the state that it set out from.
    pub(crate) origin: usize,
    /// One more than the index of its last tag in `Closure::trail`; zero if it met none.
    last_tag: usize,
    /// The first far look-around on it that has no verdict, and was taken to hold.
    pub(crate) doubt: Option<AroundId>,
}

#[derive(Clone, Copy)]
pub(crate) struct Move {
    pub(crate) set: SetId,
    pub(crate) to: StateId,
    pub(crate) path: Path,
}

/// The result of the last [`Closure::run`], and the memory to compute the next.
pub(crate) struct Closure<'a> {
    graph: &'a Graph,
    pub(crate) moves: Vec<Move>,
    pub(crate) accepts: Vec<(RuleId, Path)>,
    /// Whether an assertion was met, so that other surroundings could give another result.
    pub(crate) met_look: bool,
    /// The verdicts that the far look-arounds are given, and whether one without a verdict was met.
    pub(crate) verdicts: Vec<(AroundId, bool)>,
    pub(crate) has_doubt: bool,
    /// The number of edges that were tried.
    pub(crate) steps: usize,
    trail: Vec<(TagId, usize)>,
    stack: Vec<(&'a [Edge], Option<RuleId>, Path)>,
    visited: Vec<usize>,
    round: usize,
}

impl<'a> Closure<'a> {
    pub(crate) fn new(graph: &'a Graph) -> Self {
        Self {
            graph,
            moves: Vec::new(),
            accepts: Vec::new(),
            met_look: false,
            verdicts: Vec::new(),
            has_doubt: false,
            steps: 0,
            trail: Vec::new(),
            stack: Vec::new(),
            visited: vec![0; graph.states.len()],
            round: 0,
        }
    }

    /// Follows the empty moves from each of the states numbered in `from`, depth first.
    pub(crate) fn run(&mut self, from: &[u32], around: (Neighbour, Neighbour), priority: Priority) {
        self.moves.clear();
        self.accepts.clear();
        self.trail.clear();
        self.stack.clear();
        (self.met_look, self.has_doubt, self.steps) = (false, false, 0);
        self.round += 1;
        let (states, visited) = (self.graph.states.as_slice(), self.visited.as_mut_slice());
        let mut origin = 0;
        while origin < from.len() {
            let mut first = Some(Edge { label: Label::Epsilon, to: StateId(from[origin]) });
            let (mut edges, mut accept): (&[Edge], _) = (&[], None);
            let mut path = Path { origin, last_tag: 0, doubt: None };
            origin += 1;
            loop {
                let edge = if let Some(edge) = first {
                    first = None;
                    edge
                } else if let [edge, rest @ ..] = edges {
                    edges = rest;
                    *edge
                } else {
                    if let Some(rule) = accept {
                        self.accepts.push((rule, path));
                        if priority == Priority::Shortest {
                            self.moves.clear();
                        }
                        if matches!(priority, Priority::First | Priority::Shortest) {
                            return;
                        }
                        let is_of_rule = |state: &u32| states[*state as usize].lazy == Some(rule);
                        if priority == Priority::FirstIfLazy && is_of_rule(&from[path.origin]) {
                            self.stack.clear();
                            origin += from[origin..].iter().take_while(|s| is_of_rule(s)).count();
                        }
                    }
                    let Some(frame) = self.stack.pop() else { break };
                    (edges, accept, path) = frame;
                    continue;
                };
                self.steps += 1;
                let mut doubt = path.doubt;
                match edge.label {
                    Label::Set(set) => {
                        self.moves.push(Move { set, to: edge.to, path });
                        continue;
                    }
                    Label::Look(Look::Far(far)) => {
                        match self.verdicts.iter().find(|each| each.0 == far) {
                            Some((_, true)) => {}
                            Some((_, false)) => continue,
                            None => (doubt, self.has_doubt) = (doubt.or(Some(far)), true),
                        }
                    }
                    Label::Look(look) => {
                        self.met_look = true;
                        if !look.holds_between(around.0, around.1) {
                            continue;
                        }
                    }
                    Label::Epsilon | Label::Tag(_) => {}
                }
                if visited[edge.to.index()] == self.round {
                    continue;
                }
                visited[edge.to.index()] = self.round;
                if !matches!((edges, accept), ([], None)) {
                    self.stack.push((edges, accept, path));
                }
                path.doubt = doubt;
                if let Label::Tag(tag) = edge.label {
                    self.trail.push((tag, path.last_tag));
                    path.last_tag = self.trail.len();
                }
                let state = &states[edge.to.index()];
                (edges, accept) = (state.edges.as_slice(), state.accept);
            }
        }
    }

    /// The tags on a path, last first.
    pub(crate) fn tags(&self, path: Path) -> impl Iterator<Item = TagId> + '_ {
        let mut link = path.last_tag;
        std::iter::from_fn(move || {
            let tag;
            (tag, link) = self.trail[link.checked_sub(1)?];
            Some(tag)
        })
    }
}
