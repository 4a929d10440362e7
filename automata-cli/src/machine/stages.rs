//! A machine in; the same without empty moves, or its DFA over all subsets, out.

use std::collections::HashMap;

use automata_core::{Limits, StateId};

use super::{Label, Machine, State};
use crate::error::{Error, Result};

/// The most states whose subsets are all listed, and the most moves among those.
const POWERSET_LIMIT: (usize, usize) = (14, 1_000_000);

impl Machine {
    /// Each state takes on the moves of its ε-closure, and accepts if any state there does.
    pub fn without_empty_moves(&self, limits: Limits) -> Result<Self> {
        let mut free = Self::from_nfa(&self.to_nfa()?.remove_empty_moves(limits)?);
        for (new, old) in free.states.iter_mut().zip(&self.states) {
            (new.name, new.position) = (old.name.clone(), old.position);
        }
        Ok(free)
    }

    /// The subset construction with a state for every set, whether or not a word reaches it.
    pub fn powerset(&self) -> Result<Self> {
        let (nfa, count) = (self.to_nfa()?, self.states.len());
        let (most, cells) = POWERSET_LIMIT;
        if count > most || nfa.alphabet().class_count() << count > cells {
            let message = format!(
                "the subsets of {count} states pass the limit, which is {most} states and {cells} moves"
            );
            return Err(
                Error::new(message).help("`--stage dfa` has only the sets that some word reaches")
            );
        }
        let members = |bits: usize| self.ids().filter(|id| bits >> id.index() & 1 == 1).collect();
        let mut sets: Vec<Vec<StateId>> = (0..1 << count).map(members).collect();
        sets.sort_by(|a, b| (a.len(), a).cmp(&(b.len(), b)));
        let ids: HashMap<_, _> = sets.iter().zip((0..).map(StateId::new)).collect();
        let closed = |states: Vec<StateId>| ids[&nfa.epsilon_closure(states)];
        let labels: Vec<_> = nfa
            .alphabet()
            .classes()
            .map(|class| Label::symbols(nfa.alphabet().class(class).clone()))
            .collect();
        let state = |set: &Vec<StateId>| {
            let members = || set.iter().map(|id| &self.states[id.index()]);
            let step = |label: &Label| {
                (label.clone(), closed(members().flat_map(|own| own.targets(label)).collect()))
            };
            State {
                moves: labels.iter().map(step).collect(),
                ..State::new(self.set_name(set), members().any(|own| own.accepting))
            }
        };
        Ok(Self::new(sets.iter().map(state).collect(), closed(vec![self.start]), &self.alphabet))
    }

    /// Gives each state the position of the state of `drawn` that the same words reach, if both are
    /// deterministic and no two states were merged.
    pub fn take_positions(&mut self, drawn: &Self) {
        if drawn.states.iter().all(|state| state.position.is_none()) || !drawn.is_deterministic() {
            return;
        }
        let (mut twins, mut work) =
            (vec![None; self.states.len()], vec![(self.start, drawn.start)]);
        while let Some((own, twin)) = work.pop() {
            match twins[own.index()].replace(twin) {
                Some(earlier) if earlier != twin => return,
                Some(_) => {}
                None => {
                    let after = |(label, to): &(Label, StateId)| {
                        Some((*to, *drawn.states[twin.index()].targets(label).first()?))
                    };
                    work.extend(self.states[own.index()].moves.iter().filter_map(after));
                }
            }
        }
        for (state, twin) in self.states.iter_mut().zip(twins) {
            state.position = twin.and_then(|twin: StateId| drawn.states[twin.index()].position);
        }
    }
}
