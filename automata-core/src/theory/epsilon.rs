//! Empty moves: the ε-closure of a set of states, and an NFA that does without them.

use std::collections::BTreeSet;

use crate::nfa::Graph;
use crate::{Error, Limits, Nfa, StateId};

impl Nfa {
    /// The states that empty moves lead to from `states`, those included, in order.
    pub fn epsilon_closure(&self, states: impl IntoIterator<Item = StateId>) -> Vec<StateId> {
        let mut work: Vec<_> = states.into_iter().collect();
        let mut closure = BTreeSet::new();
        while let Some(state) = work.pop() {
            if closure.insert(state) {
                work.extend(self.moves(state).filter(|step| step.0.is_none()).map(|step| step.1));
            }
        }
        closure.into_iter().collect()
    }

    /// An equivalent NFA with the same states and no empty moves. Each state takes on the moves of
    /// its ε-closure, and accepts if any state there does.
    ///
    /// # Errors
    /// If the moves, whose number can be squared, pass the `limits`.
    pub fn remove_empty_moves(&self, limits: Limits) -> Result<Self, Error> {
        let mut budget = limits.budget(self.state_count());
        let mut graph = Graph::default();
        for state in self.states() {
            graph.add_state();
            let closure = self.epsilon_closure([state]);
            if closure.iter().any(|&member| self.is_accepting(member)) {
                graph.set_accepting(state);
            }
            let moves: Vec<_> = closure.iter().flat_map(|&member| self.moves(member)).collect();
            budget.spend_on("removing the empty moves", closure.len() + moves.len())?;
            let reading = moves.into_iter().filter_map(|(set, to)| Some((to, set?)));
            for (to, set) in reading.collect::<BTreeSet<_>>() {
                graph.add_move(state, set, to);
            }
        }
        let mut nfa = graph.finish(&self.alphabet.symbols());
        (nfa.start, nfa.names) = (self.start, self.names.clone());
        Ok(nfa)
    }
}
