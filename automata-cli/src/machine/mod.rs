//! An automaton whose states have names: what readers give and writers take.

pub mod flaws;
mod names;
mod stages;

use std::collections::{BTreeMap, BTreeSet, HashMap};
use std::fmt;
use std::rc::Rc;

use automata_core::{FiveTuple, Nfa, StateId, SymbolSet};

use crate::class;
use crate::error::Result;
pub use names::{Names, primed};

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub enum Name {
    Text(String),
    /// A state of the subset construction, named by its members.
    Set(Vec<String>),
}

impl Name {
    /// The empty set, which names a dead state.
    pub const NOTHING: Self = Self::Set(Vec::new());
}

impl fmt::Display for Name {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Text(text) => f.write_str(text),
            Self::Set(members) if members.is_empty() => f.write_str("∅"),
            Self::Set(members) => write!(f, "{{{}}}", members.join(",")),
        }
    }
}

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Label {
    /// Shared, since a Unicode class takes kilobytes and may be on every state.
    Symbols(Rc<SymbolSet>),
    Epsilon,
}

impl Label {
    pub fn symbols(symbols: impl Into<SymbolSet>) -> Self {
        Self::Symbols(Rc::new(symbols.into()))
    }

    /// A spelling for people.
    pub fn brief(&self) -> String {
        match self {
            Self::Symbols(symbols) => class::brief(symbols),
            Self::Epsilon => "ε".to_owned(),
        }
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct State {
    pub name: Name,
    pub accepting: bool,
    /// Where the author of a JFLAP file or a picture drew it.
    pub position: Option<[f64; 2]>,
    /// Whether it stands inside an arrow that its author labelled with a word or an expression.
    pub inner: bool,
    pub moves: Vec<(Label, StateId)>,
}

impl State {
    pub fn new(name: Name, accepting: bool) -> Self {
        Self { name, accepting, position: None, inner: false, moves: Vec::new() }
    }
}

/// No two states have the same name, and every label is within the alphabet.
#[derive(Clone, Debug, PartialEq)]
pub struct Machine {
    pub states: Vec<State>,
    pub start: StateId,
    pub alphabet: SymbolSet,
}

impl Machine {
    /// The alphabet is `declared` and the symbols that the moves read.
    pub fn new(states: Vec<State>, start: StateId, declared: &SymbolSet) -> Self {
        let labels = states.iter().flat_map(|state| &state.moves).map(|(label, _)| label);
        let read = symbols_of(labels.collect::<BTreeSet<_>>());
        Self { states, start, alphabet: declared.union(&read) }
    }

    pub fn ids(&self) -> impl Iterator<Item = StateId> + use<> {
        (0..self.states.len()).map(StateId::new)
    }

    pub fn name(&self, state: StateId) -> &Name {
        &self.states[state.index()].name
    }

    pub fn set_name(&self, states: &[StateId]) -> Name {
        Name::Set(states.iter().map(|&state| self.name(state).to_string()).collect())
    }

    pub fn from_nfa(nfa: &Nfa) -> Self {
        let mut labels = HashMap::new();
        let state = |id| {
            let mut label = |set: &SymbolSet| {
                let shared = labels.entry(std::ptr::from_ref(set));
                shared.or_insert_with(|| Label::symbols(set.clone())).clone()
            };
            let moves = nfa.moves(id).map(|(set, to)| (set.map_or(Label::Epsilon, &mut label), to));
            let moves = moves.collect();
            State { moves, ..State::new(Name::Text(nfa.state_name(id)), nfa.is_accepting(id)) }
        };
        let states = nfa.states().map(state).collect();
        Self { states, start: nfa.start(), alphabet: nfa.alphabet().symbols() }
    }

    /// The same automaton, with the same numbers for its states.
    pub fn to_nfa(&self) -> Result<Nfa> {
        Ok(self.tuple()?.to_nfa())
    }

    /// The same automaton, with each state named by its number.
    pub fn tuple(&self) -> Result<FiveTuple> {
        let keys: Vec<_> = (0..self.states.len()).map(|state| state.to_string()).collect();
        let states = || self.states.iter().zip(&keys);
        let accepting = states().filter(|(state, _)| state.accepting).map(|(_, key)| key);
        let start = &keys[self.start.index()];
        let mut tuple = FiveTuple::new(&keys, self.alphabet.clone(), start, accepting)?;
        for (state, from) in states() {
            for (label, to) in &state.moves {
                let to = &keys[to.index()];
                match label {
                    Label::Symbols(symbols) => {
                        tuple.add_move(from, SymbolSet::clone(symbols), to)?
                    }
                    Label::Epsilon => tuple.add_empty_move(from, to)?,
                };
            }
        }
        Ok(tuple)
    }

    pub fn has_empty_moves(&self) -> bool {
        self.states.iter().flat_map(|state| &state.moves).any(|(label, _)| *label == Label::Epsilon)
    }

    /// Whether there is no empty move and no choice of moves.
    pub fn is_deterministic(&self) -> bool {
        self.states.iter().all(|state| {
            let labels: Vec<_> = state.merged_moves().into_values().flatten().collect();
            let apart: usize = labels.iter().map(|label| symbols_of([label]).len()).sum();
            !labels.contains(&Label::Epsilon) && apart == symbols_of(&labels).len()
        })
    }

    /// Each state's turn in a breadth-first walk from the start. The unreachable come last.
    pub fn turns(&self) -> Vec<usize> {
        let mut turns = vec![usize::MAX; self.states.len()];
        let (mut walk, mut done) = (Vec::new(), 0);
        for root in std::iter::once(self.start.index()).chain(0..self.states.len()) {
            let mut met = vec![root];
            loop {
                for state in met {
                    if turns[state] == usize::MAX {
                        turns[state] = walk.len();
                        walk.push(state);
                    }
                }
                let Some(&state) = walk.get(done) else { break };
                met = self.states[state].moves.iter().map(|(_, to)| to.index()).collect();
                done += 1;
            }
        }
        turns
    }

    /// Names the states `q0`, `q1` and so on, outward from the start.
    pub fn renumbered(self) -> Self {
        let turns = self.turns();
        let mut order: Vec<_> = (0..turns.len()).map(StateId::new).collect();
        order.sort_by_key(|state| turns[state.index()]);
        let mut machine = self.select(&order);
        for (number, state) in machine.states.iter_mut().enumerate() {
            state.name = Name::Text(format!("q{number}"));
        }
        machine
    }

    /// Keeps the states of `order`, which must hold the start, and the moves among them.
    pub fn select(self, order: &[StateId]) -> Self {
        let mut places = vec![None; self.states.len()];
        for (place, state) in order.iter().enumerate() {
            places[state.index()] = Some(StateId::new(place));
        }
        let mut kept: Vec<_> =
            places.iter().zip(self.states).filter(|(p, _)| p.is_some()).collect();
        kept.sort_by_key(|(place, _)| **place);
        let relink = |(_, mut state): (_, State)| {
            state.moves.retain_mut(|(_, to)| places[to.index()].map(|place| *to = place).is_some());
            state
        };
        let states = kept.into_iter().map(relink).collect();
        Self { states, start: places[self.start.index()].unwrap_or(self.start), ..self }
    }

    /// Changes the alphabet, and drops the moves on any symbol outside it.
    pub fn over(mut self, alphabet: &SymbolSet) -> Self {
        for state in &mut self.states {
            state.moves.retain_mut(|(label, _)| match label {
                Label::Symbols(symbols) => {
                    *symbols = Rc::new(symbols.intersection(alphabet));
                    !symbols.is_empty()
                }
                Label::Epsilon => true,
            });
        }
        Self { alphabet: alphabet.clone(), ..self }
    }

    /// Leads every missing move to a new last state, if any move is missing.
    pub fn completed(mut self) -> Self {
        let (dead, mut is_needed) = (StateId::new(self.states.len()), false);
        for state in &mut self.states {
            let missing =
                self.alphabet.difference(&symbols_of(state.moves.iter().map(|step| &step.0)));
            is_needed |= !missing.is_empty();
            state.moves.extend((!missing.is_empty()).then(|| (Label::symbols(missing), dead)));
        }
        if is_needed {
            let name = primed("∅", |name| self.states.iter().any(|s| s.name.to_string() == name));
            let name = if name == "∅" { Name::NOTHING } else { Name::Text(name) };
            let moves = vec![(Label::symbols(self.alphabet.clone()), dead)];
            self.states.push(State { moves, ..State::new(name, false) });
        }
        self
    }
}

impl State {
    /// The states, in order, that a column of a table leads to.
    pub fn targets(&self, column: &Label) -> Vec<StateId> {
        let covers = |label: &Label| match (label, column) {
            (Label::Symbols(read), Label::Symbols(class)) => {
                class.chars().next().is_some_and(|symbol| read.contains(symbol))
            }
            _ => label == column,
        };
        let mut targets: Vec<_> =
            self.moves.iter().filter(|step| covers(&step.0)).map(|step| step.1).collect();
        targets.sort();
        targets.dedup();
        targets
    }

    /// For each target, one label for all the symbols that lead there, and one for an empty move.
    pub fn merged_moves(&self) -> BTreeMap<StateId, Vec<Label>> {
        let mut targets: BTreeMap<_, Vec<_>> = BTreeMap::new();
        for (label, to) in &self.moves {
            targets.entry(*to).or_default().push(label);
        }
        let merge = |labels: Vec<&Label>| {
            let epsilon = labels.contains(&&Label::Epsilon).then_some(Label::Epsilon);
            let symbols = Some(symbols_of(labels)).filter(|symbols| !symbols.is_empty());
            symbols.map(Label::symbols).into_iter().chain(epsilon).collect()
        };
        targets.into_iter().map(|(to, labels)| (to, merge(labels))).collect()
    }
}

fn symbols_of<'a>(labels: impl IntoIterator<Item = &'a Label>) -> SymbolSet {
    let sets = labels.into_iter().filter_map(|label| match label {
        Label::Symbols(symbols) => Some(&**symbols),
        Label::Epsilon => None,
    });
    sets.flat_map(SymbolSet::ranges).collect()
}
