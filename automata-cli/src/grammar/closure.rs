//! The regular operations and reversal on context-free grammars.

use std::collections::HashSet;

use super::{Grammar, Rule, Symbol, Variable};
use crate::machine::primed;

impl Grammar {
    pub fn union(&self, other: &Self) -> Self {
        under_new_start(&[self, other], |starts| vec![vec![starts[0]], vec![starts[1]]])
    }

    pub fn concat(&self, other: &Self) -> Self {
        under_new_start(&[self, other], |starts| vec![starts.to_vec()])
    }

    pub fn star(&self) -> Self {
        under_new_start(&[self], |starts| vec![vec![starts[0], Self::START], Vec::new()])
    }

    pub fn reverse(&self) -> Self {
        let mut reversed = self.clone();
        reversed.rules.iter_mut().for_each(|rule| rule.body.reverse());
        reversed
    }
}

/// A new start variable with the `bodies` that are made of the old starts, and then the rules of all
/// the `parts`. A name that is taken gets a prime.
fn under_new_start(
    parts: &[&Grammar],
    bodies: impl FnOnce(&[Variable]) -> Vec<Vec<Variable>>,
) -> Grammar {
    let all: HashSet<_> =
        parts.iter().flat_map(|part| &part.variables).map(String::as_str).collect();
    let start = primed(if all.contains("S") { "S0" } else { "S" }, |name| all.contains(name));
    let (mut variables, mut taken) = (vec![start], HashSet::new());
    let (mut starts, mut rules) = (Vec::new(), Vec::new());
    for part in parts {
        let first = variables.len();
        starts.push(Variable(first));
        for own in &part.variables {
            let name = primed(own, |name| {
                taken.contains(name) || name == variables[0] || name != own && all.contains(name)
            });
            taken.insert(name.clone());
            variables.push(name);
        }
        let moved = |symbol: &Symbol| match symbol {
            Symbol::Variable(own) => Symbol::Variable(Variable(first + own.0)),
            terminal => terminal.clone(),
        };
        let copy = |rule: &Rule| Rule {
            head: Variable(first + rule.head.0),
            body: rule.body.iter().map(moved).collect(),
            line: 0,
        };
        rules.extend(part.rules.iter().map(copy));
    }
    let rule = |body: Vec<Variable>| Rule {
        head: Grammar::START,
        body: body.into_iter().map(Symbol::Variable).collect(),
        line: 0,
    };
    Grammar { variables, rules: bodies(&starts).into_iter().map(rule).chain(rules).collect() }
}
