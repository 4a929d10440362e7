//! Names for the states that a reader or a construction adds.

use std::collections::{BTreeMap, HashSet};

use automata_core::StateId;

use super::{Label, Name, State};

/// `name`, with as many primes after it as make it one that is not taken.
pub fn primed(name: &str, is_taken: impl Fn(&str) -> bool) -> String {
    let mut name = name.to_owned();
    while is_taken(&name) {
        name.push('\'');
    }
    name
}

/// Hands out names that differ from each other.
#[derive(Default)]
pub struct Names {
    taken: HashSet<String>,
    suffixes: BTreeMap<String, usize>,
}

impl Names {
    /// `wanted`, or if that is taken, `wanted.1`, `wanted.2` and so on.
    pub fn fresh(&mut self, wanted: &str) -> Name {
        let mut name = wanted.to_owned();
        while !self.taken.insert(name.clone()) {
            let suffix = self.suffixes.entry(wanted.to_owned()).or_default();
            *suffix += 1;
            name = format!("{wanted}.{suffix}");
        }
        Name::Text(name)
    }

    /// Adds a path that reads `word`, with a new state after each symbol but the last.
    pub fn add_path(&mut self, states: &mut Vec<State>, from: StateId, word: &str, to: StateId) {
        let stem = crate::spelling::shorten(&states[from.index()].name.to_string(), 40);
        let (mut at, mut label) = (from, Label::Epsilon);
        for symbol in word.chars() {
            if label != Label::Epsilon {
                let next = StateId::new(states.len());
                states.push(State { inner: true, ..State::new(self.fresh(&stem), false) });
                states[at.index()].moves.push((label, next));
                at = next;
            }
            label = Label::symbols(symbol);
        }
        states[at.index()].moves.push((label, to));
    }
}
