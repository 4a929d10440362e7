//! A parse tree in; its leftmost derivation, and its nodes with their children, out.

use serde_json::{Value, json};

use super::Grammar;
use super::derive::{Part, Tree};

/// A sentential form: some nodes of the tree, from left to right.
pub type Form = Vec<usize>;

pub struct View<'a> {
    grammar: &'a Grammar,
    tree: &'a Tree,
    pub children: Vec<Vec<usize>>,
    is_spaced: bool,
}

impl<'a> View<'a> {
    pub fn new(grammar: &'a Grammar, tree: &'a Tree) -> Self {
        let (mut children, mut path) = (vec![Vec::new(); tree.len()], Vec::<usize>::new());
        for (node, &(depth, _)) in tree.iter().enumerate() {
            path.truncate(depth);
            if let Some(&parent) = path.last() {
                children[parent].push(node);
            }
            path.push(node);
        }
        let is_long = |name: &String| name.chars().filter(|c| c.is_alphabetic()).count() > 1;
        Self { grammar, tree, children, is_spaced: grammar.variables.iter().any(is_long) }
    }

    pub fn is_variable(&self, node: usize) -> bool {
        matches!(self.tree[node].1, Part::Variable(_))
    }

    pub fn spell(&self, node: usize) -> String {
        match self.tree[node].1 {
            Part::Variable(variable) => self.grammar.name(variable).to_owned(),
            Part::Terminal(symbol) => symbol.to_string(),
        }
    }

    /// A form as plain text. Variables with long names are set off by spaces.
    pub fn spelled(&self, form: &[usize]) -> String {
        let mut text = String::new();
        for (index, &node) in form.iter().enumerate() {
            if self.is_spaced
                && index > 0
                && (self.is_variable(node) || self.is_variable(form[index - 1]))
            {
                text.push(' ');
            }
            text += &self.spell(node);
        }
        text
    }

    /// The forms of the leftmost derivation, each but the first with the variable that was replaced.
    pub fn derivation(&self) -> impl Iterator<Item = (Form, Option<usize>)> {
        let mut settled = 0;
        std::iter::successors(Some((vec![0], None)), move |(form, _): &(Form, _)| {
            settled = (settled..form.len()).find(|&at| self.is_variable(form[at]))?;
            Some((
                [&form[..settled], &self.children[form[settled]], &form[settled + 1..]].concat(),
                Some(form[settled]),
            ))
        })
    }

    /// A flat list, because JSON parsers refuse deep nesting.
    pub fn json(&self) -> Value {
        let node = |node| {
            let kind = if self.is_variable(node) { "variable" } else { "terminal" };
            json!({kind: self.spell(node), "children": self.children[node]})
        };
        (0..self.tree.len()).map(node).collect()
    }
}
