//! The working of a run: the tree of all the computations on one word.
//!
//! A node is a configuration, which is a state and the rest of the word. Its children are those that
//! one move leads to.

use std::collections::HashSet;

use automata_core::StateId;
use serde_json::json;

use super::{Step, Working};
use crate::machine::{Label, Machine};
use crate::page::{Block, Text, Tree, text};
use crate::spelling::shorten;

/// The most symbols of the rest of the word that a node shows.
const SHOWN: usize = 20;

/// Which configurations are followed no further when they come again.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Repeats {
    /// Those on the same branch, where empty moves have gone round in a circle.
    OnTheBranch,
    Anywhere,
}

struct Node<'w> {
    depth: usize,
    state: StateId,
    rest: &'w str,
    /// How its branch ends, if it is a leaf.
    end: Option<&'static str>,
}

impl Working {
    pub fn computations(&mut self, machine: &Machine, word: &str) {
        let made = self.steps.iter().filter(|step| step.kind == "tree").count();
        if self.steps.last().is_some_and(|step| step.kind == "cut")
            || !self.has_room(made, || "the later trees".to_owned())
        {
            return;
        }
        let mut nodes = grow(machine, word, Repeats::OnTheBranch, self.limit());
        if nodes.len() > self.limit() {
            nodes = grow(machine, word, Repeats::Anywhere, self.limit());
        }
        let cut = (nodes.len() > self.limit().max(1))
            .then(|| Block::line("… and more nodes; raise `--limit` for them"));
        nodes.truncate(self.limit().max(1));
        let label = |node: &Node| {
            let end = node.end.map(|end| format!(" {end}")).unwrap_or_default();
            (
                node.depth,
                text![
                    "(",
                    Text::name(machine.name(node.state)),
                    ", ",
                    Text::word(&shorten(node.rest, SHOWN)),
                    ")",
                    end
                ],
            )
        };
        let data = nodes.iter().map(|node| {
            let read = word[..word.len() - node.rest.len()].chars().count();
            json!({"depth": node.depth, "state": machine.name(node.state).to_string(), "read": read, "end": node.end})
        });
        let data = json!({"word": word, "nodes": data.collect::<Vec<_>>()});
        let blocks =
            [Block::Tree(Tree(nodes.iter().map(label).collect()))].into_iter().chain(cut).collect();
        self.push(Step::new(
            "tree",
            text!["The tree of computations on ", Text::word(&shorten(word, 60))],
            blocks,
            data,
        ));
    }
}

/// The nodes in preorder, up to just past the `limit`.
fn grow<'w>(machine: &Machine, word: &'w str, repeats: Repeats, limit: usize) -> Vec<Node<'w>> {
    let (mut nodes, mut pending) = (Vec::new(), vec![(0, machine.start, word)]);
    let (mut branch, mut seen) = (Vec::new(), HashSet::new());
    while let Some((depth, state, rest)) = pending.pop().filter(|_| nodes.len() <= limit) {
        let (own, key) = (&machine.states[state.index()], (state, rest.len()));
        branch.truncate(depth);
        let is_circle = branch
            .iter()
            .rev()
            .take_while(|above: &&(StateId, usize)| above.1 == key.1)
            .any(|above| *above == key);
        let is_known = !seen.insert(key) && repeats == Repeats::Anywhere;
        branch.push(key);
        let mut children = Vec::new();
        if let Some(symbol) = rest.chars().next() {
            children.extend(
                own.targets(&Label::symbols(symbol))
                    .into_iter()
                    .map(|to| (depth + 1, to, &rest[symbol.len_utf8()..])),
            );
        }
        children.extend(own.targets(&Label::Epsilon).into_iter().map(|to| (depth + 1, to, rest)));
        let end = match (rest.is_empty(), children.is_empty()) {
            _ if is_circle || is_known => Some("as above"),
            (true, _) if own.accepting => Some("accepts"),
            (true, true) => Some("rejects"),
            (false, true) => Some("is stuck"),
            (_, false) => None,
        };
        pending.extend(children.into_iter().rev().filter(|_| end.is_none()));
        nodes.push(Node { depth, state, rest, end });
    }
    nodes
}
