//! `derive`: parse trees in, leftmost derivations and drawn trees out.

use serde_json::{Value, json};

use super::Answer;
use super::run::stray_note;
use crate::error::Result;
use crate::grammar::Grammar;
use crate::grammar::derive::{Part, Tree, trees};
use crate::operand::Context;
use crate::spelling;

/// The most forms of a derivation, and nodes of a tree, in the text. Each can be a long line.
const SHOWN: usize = 500;

pub fn derive(context: &Context, grammar: &str, word: &str) -> Result<Answer> {
    let (grammar, words) = context.grammar(grammar)?;
    let word = &words.read(word);
    context.console.working_on("parsing");
    let trees = trees(&grammar, word)?;
    let (verdict, note) = match trees.len() {
        0 => ("not derived", stray_note(word, &words.alphabet)),
        1 => ("derived", String::new()),
        _ => ("derived", "  (ambiguous: here are two trees)".to_owned()),
    };
    let derived = !trees.is_empty();
    let verdict = context.console.verdict(derived, verdict);
    let mut text = format!("{verdict}  {}{note}\n", spelling::word(word));
    let mut parses = Vec::new();
    for tree in &trees {
        let view = View::new(&grammar, tree);
        let forms = view.derivation();
        let shown: Vec<_> = forms.iter().take(SHOWN).map(|form| show_form(form)).collect();
        let is_short = shown.iter().map(|form| form.chars().count() + 3).sum::<usize>() <= 100;
        let steps = shown.join(if is_short { " ⇒ " } else { "\n⇒ " });
        text += &format!("\n{steps}\n{}", cut_line(forms.len(), "more form"));
        text += &format!("\n{}{}", view.drawing(), cut_line(tree.len(), "more node"));
        parses.push(json!({"derivation": forms, "tree": view.json()}));
    }
    let json = json!({"derived": derived, "ambiguous": trees.len() > 1, "parses": parses});
    Ok(Answer::new(derived, text, json))
}

fn cut_line(count: usize, noun: &str) -> String {
    match count.saturating_sub(SHOWN) {
        0 => String::new(),
        rest => format!("… and {}; `--json` has them all\n", spelling::counted(rest, noun)),
    }
}

fn show_form(form: &str) -> String {
    if form.is_empty() { "ε".to_owned() } else { spelling::visible(form) }
}

struct View<'a> {
    grammar: &'a Grammar,
    tree: &'a Tree,
    children: Vec<Vec<usize>>,
}

impl<'a> View<'a> {
    fn new(grammar: &'a Grammar, tree: &'a Tree) -> Self {
        let (mut children, mut path) = (vec![Vec::new(); tree.len()], Vec::<usize>::new());
        for (node, &(depth, _)) in tree.iter().enumerate() {
            path.truncate(depth);
            if let Some(&parent) = path.last() {
                children[parent].push(node);
            }
            path.push(node);
        }
        Self { grammar, tree, children }
    }

    fn is_variable(&self, node: usize) -> bool {
        matches!(self.tree[node].1, Part::Variable(_))
    }

    fn spell(&self, node: usize) -> String {
        match self.tree[node].1 {
            Part::Variable(variable) => self.grammar.name(variable).to_owned(),
            Part::Terminal(symbol) => symbol.to_string(),
        }
    }

    /// The sentential forms. Variables with long names are set off by spaces.
    fn derivation(&self) -> Vec<String> {
        let spaced = self
            .grammar
            .variables
            .iter()
            .any(|name| name.chars().filter(|c| c.is_alphabetic()).count() > 1);
        let (mut forms, mut form, mut settled) = (Vec::new(), vec![0], 0);
        loop {
            let mut text = String::new();
            for (index, &node) in form.iter().enumerate() {
                if spaced
                    && index > 0
                    && (self.is_variable(node) || self.is_variable(form[index - 1]))
                {
                    text.push(' ');
                }
                text += &self.spell(node);
            }
            forms.push(text);
            let Some(leftmost) = (settled..form.len()).find(|&at| self.is_variable(form[at]))
            else {
                return forms;
            };
            form.splice(leftmost..=leftmost, self.children[form[leftmost]].iter().copied());
            settled = leftmost;
        }
    }

    fn drawing(&self) -> String {
        let mut text = String::new();
        let mut pending = vec![(0, String::new(), "", "")];
        while let Some((node, indent, branch, trunk)) = pending.pop().filter(|next| next.0 < SHOWN)
        {
            text += &format!(
                "{indent}{branch}{}\n",
                match self.tree[node].1 {
                    Part::Variable(_) => self.spell(node),
                    Part::Terminal(_) => spelling::word(&self.spell(node)),
                }
            );
            let indent = indent + trunk;
            if self.is_variable(node) && self.children[node].is_empty() {
                text += &format!("{indent}└─ ε\n");
            }
            for (from_end, &child) in self.children[node].iter().rev().enumerate() {
                let (branch, trunk) =
                    if from_end == 0 { ("└─ ", "   ") } else { ("├─ ", "│  ") };
                pending.push((child, indent.clone(), branch, trunk));
            }
        }
        text
    }

    /// A flat list, because JSON parsers refuse deep nesting.
    fn json(&self) -> Value {
        let node = |node| {
            let kind = if self.is_variable(node) { "variable" } else { "terminal" };
            json!({kind: self.spell(node), "children": self.children[node]})
        };
        (0..self.tree.len()).map(node).collect()
    }
}
