//! Context-free grammars, and the right-linear ones among them as automata.

pub mod derive;

use automata_core::{Nfa, RightLinearGrammar, SymbolSet};

use crate::error::{Error, Result, cite};

/// An index into [`Grammar::variables`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Variable(pub usize);

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Symbol {
    Variable(Variable),
    /// Any one character of the set.
    Terminal(SymbolSet),
}

#[derive(Clone, Debug)]
pub struct Rule {
    pub head: Variable,
    pub body: Vec<Symbol>,
    pub line: usize,
}

/// No two rules are the same, since a repeat would make words look ambiguous.
#[derive(Clone, Debug)]
pub struct Grammar {
    pub variables: Vec<String>,
    pub rules: Vec<Rule>,
}

impl Grammar {
    pub const START: Variable = Variable(0);

    pub fn name(&self, variable: Variable) -> &str {
        &self.variables[variable.0]
    }

    pub fn terminals(&self) -> SymbolSet {
        let symbols = self.rules.iter().flat_map(|rule| &rule.body);
        symbols.filter_map(Symbol::terminal).flat_map(SymbolSet::ranges).collect()
    }

    /// The NFA of a right-linear grammar.
    pub fn to_nfa(&self) -> Result<Nfa> {
        let mut linear = RightLinearGrammar::new(self.name(Self::START));
        for rule in &self.rules {
            let (terminals, tail) = match rule.body.split_last() {
                Some((&Symbol::Variable(tail), others)) => (others, Some(self.name(tail))),
                _ => (&rule.body[..], None),
            };
            let head = self.name(rule.head);
            let sets: Option<Vec<_>> = terminals.iter().map(|s| s.terminal().cloned()).collect();
            let sets = sets.ok_or_else(|| {
                let message = format!(
                    "the grammar is not right-linear: a rule for {} has a variable before its end",
                    cite(head)
                );
                Error::at(rule.line, message)
                    .help("`automata derive` takes any context-free grammar")
            })?;
            linear.add(head, sets, tail);
        }
        Ok(linear.to_nfa())
    }
}

impl Symbol {
    fn terminal(&self) -> Option<&SymbolSet> {
        match self {
            Self::Terminal(symbols) => Some(symbols),
            Self::Variable(_) => None,
        }
    }
}
