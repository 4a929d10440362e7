//! States, symbols, moves, a start and accepting states in, an automaton out.
//!
//! Each part is checked as it is given, so the caller knows which of its own lines is at fault.

use std::collections::BTreeMap;
use std::sync::Arc;

use crate::compare::example;
use crate::dfa::table::Table;
use crate::error::visible;
use crate::id::OutputId;
use crate::nfa::{Graph, Label};
use crate::{Dfa, Error, ErrorKind, Limits, Nfa, StateId, SymbolSet};

/// An automaton as a textbook defines it: (*Q*, *Σ*, *δ*, *q₀*, *F*).
///
/// The automaton keeps the states' names, and numbers the states in the order given.
///
/// ```
/// use automata_core::{FiveTuple, Limits};
///
/// let mut tuple = FiveTuple::new(["even", "odd"], '0'..='1', "even", ["even"])?;
/// tuple.add_move("even", '0', "odd")?.add_move("even", '1', "even")?;
/// tuple.add_move("odd", '0', "even")?.add_move("odd", '1', "odd")?;
/// assert!(tuple.to_dfa(Limits::default())?.accepts("0110"));
/// # Ok::<(), automata_core::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct FiveTuple {
    names: Vec<String>,
    ids: BTreeMap<String, StateId>,
    alphabet: SymbolSet,
    graph: Graph,
    start: StateId,
}

fn mistake(message: String) -> Error {
    Error::new(ErrorKind::Definition, visible(&message))
}

impl FiveTuple {
    /// An automaton that has no moves yet.
    ///
    /// # Errors
    /// If two states share a name, or `start` or one of `accepting` is not among the `states`.
    pub fn new(
        states: impl IntoIterator<Item = impl Into<String>>,
        alphabet: impl Into<SymbolSet>,
        start: &str,
        accepting: impl IntoIterator<Item = impl AsRef<str>>,
    ) -> Result<Self, Error> {
        let names: Vec<String> = states.into_iter().map(Into::into).collect();
        let (mut graph, mut ids) = (Graph::default(), BTreeMap::new());
        for name in &names {
            if ids.insert(name.clone(), graph.add_state()).is_some() {
                return Err(mistake(format!("two states are named `{name}`")));
            }
        }
        let mut tuple = Self { names, ids, alphabet: alphabet.into(), graph, start: Graph::START };
        tuple.start = tuple.state(start)?;
        for name in accepting {
            tuple.graph.set_accepting(tuple.state(name.as_ref())?);
        }
        Ok(tuple)
    }

    /// Adds a move that reads any one of `symbols`.
    ///
    /// # Errors
    /// If a state is unknown, or a symbol is outside the alphabet.
    pub fn add_move(
        &mut self,
        from: &str,
        symbols: impl Into<SymbolSet>,
        to: &str,
    ) -> Result<&mut Self, Error> {
        let (source, symbols, target) = (self.state(from)?, symbols.into(), self.state(to)?);
        if let Some(stray) = symbols.difference(&self.alphabet).chars().next() {
            let message = format!("`{from}` has a move on `{stray}`, which is not in the alphabet");
            return Err(mistake(message));
        }
        self.graph.add_move(source, &symbols, target);
        Ok(self)
    }

    /// Adds a move that reads nothing.
    ///
    /// # Errors
    /// If a state is unknown.
    pub fn add_empty_move(&mut self, from: &str, to: &str) -> Result<&mut Self, Error> {
        self.graph.add_edge(self.state(from)?, Label::Epsilon, self.state(to)?);
        Ok(self)
    }

    /// The automaton as an NFA.
    pub fn to_nfa(&self) -> Nfa {
        let mut nfa = self.graph.clone().finish(&self.alphabet);
        (nfa.start, nfa.names) = (self.start, self.names.iter().cloned().collect());
        nfa
    }

    /// The automaton as a DFA. A partial table is completed: the missing moves lead to a new, last
    /// state named `∅`.
    ///
    /// # Errors
    /// If there is an empty move or a choice of moves, or the table passes the `limits`.
    pub fn to_dfa(&self, limits: Limits) -> Result<Dfa, Error> {
        let nfa = self.to_nfa();
        let (count, columns) = (nfa.state_count(), nfa.alphabet.class_count());
        limits.budget(count).spend(count, count.saturating_mul(columns))?;
        let mut next = Vec::new();
        for state in nfa.states() {
            next.extend(row(&nfa, state)?);
        }
        let mut outputs: Vec<_> =
            nfa.states().map(|state| OutputId::accepting(nfa.is_accepting(state))).collect();
        let (dead, mut names) = (StateId::new(count), self.names.clone());
        if next.contains(&None) {
            let mut name = String::from("∅");
            while self.ids.contains_key(&name) {
                name.push('\'');
            }
            names.push(name);
            outputs.push(OutputId::NONE);
            next.resize(next.len() + columns, None);
        }
        let next = next.into_iter().map(|to| to.unwrap_or(dead)).collect();
        let table = Table { columns, next, outputs, starts: vec![self.start] };
        Ok(Dfa { alphabet: Arc::clone(&nfa.alphabet), table, names: names.into_iter().collect() })
    }

    fn state(&self, name: &str) -> Result<StateId, Error> {
        self.ids.get(name).copied().ok_or_else(|| mistake(format!("there is no state `{name}`")))
    }
}

/// The one move of `state` on each class.
fn row(nfa: &Nfa, state: StateId) -> Result<Vec<Option<StateId>>, Error> {
    let not_deterministic = |reason: &str| {
        mistake(format!("this is not a DFA: `{}` has {reason}", nfa.state_name(state)))
            .with_help("build it as an NFA, and determinise that")
    };
    let mut row = vec![None; nfa.alphabet.class_count()];
    for edge in &nfa.graph.states[state.index()].edges {
        let Label::Set(set) = edge.label else { return Err(not_deterministic("an empty move")) };
        for &class in &nfa.members[set.index()] {
            if row[class.index()].replace(edge.to).is_some_and(|other| other != edge.to) {
                let symbol = example(nfa.alphabet.class(class));
                return Err(not_deterministic(&format!("two moves on `{symbol}`")));
            }
        }
    }
    Ok(row)
}
