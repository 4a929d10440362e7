//! A right-linear or a left-linear grammar in, its NFA out. Each variable names a state.

use std::collections::HashMap;

use automata_core::{Nfa, Production, RightLinearGrammar};

use super::{Grammar, Rule, Symbol, Variable};
use crate::error::{Error, Result, cite};
use crate::machine::{Label, Machine, primed};

impl Rule {
    /// Whether a variable stands only at the end of the body, if at all.
    fn is_right_linear(&self) -> bool {
        self.body.iter().rev().skip(1).all(|symbol| symbol.terminal().is_some())
    }

    fn is_left_linear(&self) -> bool {
        self.body.iter().skip(1).all(|symbol| symbol.terminal().is_some())
    }
}

impl From<&RightLinearGrammar> for Grammar {
    fn from(linear: &RightLinearGrammar) -> Self {
        let (mut variables, mut ids) = (Vec::new(), HashMap::new());
        let productions = linear.productions();
        let heads = productions.iter().map(|own| own.head.as_str());
        for name in [linear.start()]
            .into_iter()
            .chain(heads)
            .chain(productions.iter().filter_map(|own| own.tail.as_deref()))
        {
            ids.entry(name).or_insert_with(|| {
                variables.push(name.to_owned());
                Variable(variables.len() - 1)
            });
        }
        let rule = |own: &Production| {
            let tail = own.tail.as_deref().map(|tail| Symbol::Variable(ids[tail]));
            let body = own.terminals.iter().cloned().map(Symbol::Terminal).chain(tail).collect();
            Rule { head: ids[own.head.as_str()], body, line: 0 }
        };
        Self { rules: productions.iter().map(rule).collect(), variables }
    }
}

impl Grammar {
    /// Whether all the rules are right-linear, or all are left-linear.
    pub fn is_one_sided(&self) -> bool {
        self.rules.iter().all(Rule::is_right_linear) || self.rules.iter().all(Rule::is_left_linear)
    }

    /// The right-linear grammar with a variable for each state, under the state's name. Each move is a
    /// rule, and each accepting state has a rule for the empty word.
    pub fn of_machine(machine: &Machine) -> Self {
        let others = machine.ids().filter(|&id| id != machine.start);
        let order: Vec<_> = [machine.start].into_iter().chain(others).collect();
        let machine = machine.clone().select(&order);
        let mut rules = Vec::new();
        for (head, state) in machine.states.iter().enumerate() {
            let mut moves: Vec<_> = state
                .merged_moves()
                .into_iter()
                .flat_map(|(to, labels)| labels.into_iter().map(move |label| (label, to)))
                .collect();
            moves.sort();
            let bodies = moves.into_iter().map(|(label, to)| match label {
                Label::Symbols(symbols) => vec![
                    Symbol::Terminal((*symbols).clone()),
                    Symbol::Variable(Variable(to.index())),
                ],
                Label::Epsilon => vec![Symbol::Variable(Variable(to.index()))],
            });
            rules.extend(bodies.chain(state.accepting.then(Vec::new)).map(|body| Rule {
                head: Variable(head),
                body,
                line: 0,
            }));
        }
        Self {
            variables: machine.states.iter().map(|state| state.name.to_string()).collect(),
            rules,
        }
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
            .help("`derive`, `run`, `words`, `pump` and `classes` take any context-free grammar, and so does `equiv` with `--up-to`")
    }
}
