//! A context-free grammar and a DFA in, a grammar of the words that both have out.
//!
//! This is the construction of Bar-Hillel, Perles and Shamir. The variable `<p,A,q>` derives the words
//! of `A` that lead from `p` to `q`. Only those are made that the derivation of some word uses.

use std::collections::{BTreeSet, HashMap};

use automata_core::StateId;

use super::{Grammar, Rule, Symbol, Variable};
use crate::error::{Error, Result};
use crate::machine::{Label, Machine};

/// The most symbols that are tried in the bodies of rules.
const WORK_LIMIT: usize = 5_000_000;

/// A symbol of a body, between two states. For a terminal, only the part that leads there is kept.
type Triple = (StateId, Symbol, StateId);

struct Product<'a> {
    dfa: &'a Machine,
    /// The states that some word of a variable leads to from a state.
    ends: HashMap<(StateId, Variable), BTreeSet<StateId>>,
    work: usize,
}

impl Grammar {
    pub fn intersection(&self, dfa: &Machine) -> Result<Self> {
        let mut product = Product { dfa, ends: HashMap::new(), work: 0 };
        product.find_ends(self)?;
        let accepting = product.steps(dfa.start, &Symbol::Variable(Self::START))?;
        let accepting = accepting.into_iter().filter(|(.., to)| dfa.states[to.index()].accepting);
        let (mut triples, mut ids) = (Vec::new(), HashMap::new());
        let (mut rules, mut bodies) =
            (Vec::new(), accepting.map(|triple| vec![triple]).collect::<Vec<_>>());
        for head in 0.. {
            let mut symbol = |(from, symbol, to): Triple| match symbol {
                Symbol::Variable(own) => {
                    Symbol::Variable(*ids.entry((from, own, to)).or_insert_with(|| {
                        triples.push((from, own, to));
                        Variable(triples.len())
                    }))
                }
                terminal => terminal,
            };
            rules.extend(bodies.drain(..).map(|body| Rule {
                head: Variable(head),
                body: body.into_iter().map(&mut symbol).collect(),
                line: 0,
            }));
            let Some(&(from, own, to)) = triples.get(head) else { break };
            product.spend(self.rules.len() / 16)?;
            for rule in self.rules.iter().filter(|rule| rule.head == own) {
                bodies.extend(product.paths(from, &rule.body, to)?);
            }
        }
        let name = |&(from, own, to): &(StateId, Variable, StateId)| {
            format!("{},{},{}", dfa.name(from), self.name(own), dfa.name(to))
        };
        Ok(Self {
            variables: ["S".to_owned()].into_iter().chain(triples.iter().map(name)).collect(),
            rules,
        })
    }
}

impl Product<'_> {
    fn spend(&mut self, steps: usize) -> Result<()> {
        self.work += steps;
        let message = "the product of the grammar and the automaton passes the work limit";
        if self.work > WORK_LIMIT {
            Err(Error::new(message).help("use a smaller automaton, or shorter rules"))
        } else {
            Ok(())
        }
    }

    /// The ways in which `symbol` is known to lead on from a state.
    fn steps(&mut self, from: StateId, symbol: &Symbol) -> Result<Vec<Triple>> {
        let steps: Vec<_> = match symbol {
            Symbol::Variable(own) => self
                .ends
                .get(&(from, *own))
                .into_iter()
                .flatten()
                .map(|&to| (from, symbol.clone(), to))
                .collect(),
            Symbol::Terminal(symbols) => {
                let read = |(to, labels): (StateId, Vec<Label>)| match &labels[0] {
                    Label::Symbols(own) => Some(own.intersection(symbols))
                        .filter(|both| !both.is_empty())
                        .map(|both| (from, Symbol::Terminal(both), to)),
                    Label::Epsilon => None,
                };
                self.dfa.states[from.index()].merged_moves().into_iter().filter_map(read).collect()
            }
        };
        self.spend(1 + steps.len()).map(|()| steps)
    }

    fn find_ends(&mut self, grammar: &Grammar) -> Result<()> {
        let mut has_grown = true;
        while std::mem::take(&mut has_grown) {
            for (rule, from) in
                grammar.rules.iter().flat_map(|rule| self.dfa.ids().map(move |from| (rule, from)))
            {
                let mut reached = BTreeSet::from([from]);
                self.spend(1)?;
                for symbol in &rule.body {
                    for state in std::mem::take(&mut reached) {
                        reached.extend(self.steps(state, symbol)?.into_iter().map(|(.., to)| to));
                    }
                }
                let known = self.ends.entry((from, rule.head)).or_default();
                reached.into_iter().for_each(|to| has_grown |= known.insert(to));
            }
        }
        Ok(())
    }

    /// Each way to lead from one state to another along `body`.
    fn paths(&mut self, from: StateId, body: &[Symbol], to: StateId) -> Result<Vec<Vec<Triple>>> {
        let mut paths = vec![(Vec::new(), from)];
        for symbol in body {
            for (path, end) in std::mem::take(&mut paths) {
                for step in self.steps(end, symbol)? {
                    self.spend(4 * path.len())?;
                    paths.push(([&path[..], std::slice::from_ref(&step)].concat(), step.2));
                }
            }
        }
        Ok(paths.into_iter().filter(|(_, end)| *end == to).map(|(path, _)| path).collect())
    }
}
