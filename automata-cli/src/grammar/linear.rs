//! A right-linear or a left-linear grammar in, its NFA out. Each variable names a state.

use automata_core::{Nfa, RightLinearGrammar};

use super::{Grammar, Rule, Symbol};
use crate::error::{Error, Result, cite};
use crate::machine::{Machine, primed};

impl Rule {
    /// Whether a variable stands only at the end of the body, if at all.
    fn is_right_linear(&self) -> bool {
        self.body.iter().rev().skip(1).all(|symbol| symbol.terminal().is_some())
    }

    fn is_left_linear(&self) -> bool {
        self.body.iter().skip(1).all(|symbol| symbol.terminal().is_some())
    }
}

impl Grammar {
    /// Whether all the rules are right-linear, or all are left-linear.
    pub fn is_one_sided(&self) -> bool {
        self.rules.iter().all(Rule::is_right_linear) || self.rules.iter().all(Rule::is_left_linear)
    }

    pub fn to_machine(&self) -> Result<Machine> {
        Ok(Machine::from_nfa(&self.to_nfa()?))
    }

    pub fn to_nfa(&self) -> Result<Nfa> {
        let terminals = |rule: &Rule| -> Vec<_> {
            rule.body.iter().filter_map(Symbol::terminal).cloned().collect()
        };
        let variable = |rule: &Rule| rule.variables().next().map(|variable| self.name(variable));
        let Some(stray) = self.rules.iter().find(|rule| !rule.is_right_linear()) else {
            let mut linear = RightLinearGrammar::new(self.name(Self::START));
            for rule in &self.rules {
                linear.add(self.name(rule.head), terminals(rule), variable(rule));
            }
            return Ok(linear.to_nfa());
        };
        if let Some(other) = self.rules.iter().find(|rule| !rule.is_left_linear()) {
            return Err(self.two_sided(stray, other));
        }
        // A state now stands for the words that its variable derives, so `A -> Bw` leads from B to A.
        let start = primed("start", |name| self.variables.iter().any(|other| other == name));
        let mut linear = RightLinearGrammar::new(&start);
        for rule in &self.rules {
            linear.add(
                variable(rule).unwrap_or(&start),
                terminals(rule),
                Some(self.name(rule.head)),
            );
        }
        Ok(linear.add(self.name(Self::START), "".chars(), None).to_nfa())
    }

    fn two_sided(&self, not_right: &Rule, not_left: &Rule) -> Error {
        let [first, second] = [not_right, not_left].map(|rule| cite(self.name(rule.head)));
        let mut message = format!(
            "the grammar is not right-linear: a rule for {first} has a variable before its end"
        );
        if not_right.is_left_linear() {
            message += &format!("; nor is it left-linear, because of a rule for {second}");
        }
        Error::at(not_right.line, message)
            .help("`derive`, `run`, `words`, `pump` and `classes` take any context-free grammar")
    }
}
