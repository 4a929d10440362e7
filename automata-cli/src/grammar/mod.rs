//! Context-free grammars, and the right-linear and left-linear ones among them as automata.

pub mod ambiguity;
mod closure;
pub mod derive;
mod linear;
pub mod prefixes;
mod product;
pub mod view;
pub mod words;

use automata_core::SymbolSet;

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

    /// The rules that the derivation of some word uses.
    pub fn useful_rules(&self) -> Vec<&Rule> {
        // A rule is productive once each variable of its body heads a productive rule.
        let mut lacking: Vec<_> = self.rules.iter().map(|rule| rule.variables().count()).collect();
        let mut uses = vec![Vec::new(); self.variables.len()];
        for (index, rule) in self.rules.iter().enumerate() {
            rule.variables().for_each(|variable| uses[variable.0].push(index));
        }
        let mut ready: Vec<_> = (0..lacking.len()).filter(|&rule| lacking[rule] == 0).collect();
        let mut productive = vec![Vec::new(); self.variables.len()];
        while let Some(index) = ready.pop() {
            let rule = &self.rules[index];
            productive[rule.head.0].push(rule);
            for user in std::mem::take(&mut uses[rule.head.0]) {
                lacking[user] -= 1;
                ready.extend((lacking[user] == 0).then_some(user));
            }
        }
        let (mut useful, mut reached) = (Vec::new(), vec![Self::START]);
        while let Some(variable) = reached.pop() {
            for rule in std::mem::take(&mut productive[variable.0]) {
                reached.extend(rule.variables());
                useful.push(rule);
            }
        }
        useful
    }
}

impl Rule {
    pub fn variables(&self) -> impl Iterator<Item = Variable> {
        self.body.iter().filter_map(|symbol| match symbol {
            Symbol::Variable(variable) => Some(*variable),
            Symbol::Terminal(_) => None,
        })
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
