//! The subset construction by hand: an NFA in, the rows of the DFA's table out, one at a time.
//!
//! Sets are numbered in the order that they are met, as [`Nfa::subset_construction`] numbers them.

use std::collections::HashMap;

use crate::{Nfa, StateId};

/// The rows of the subset construction, from [`Nfa::subset_rows`].
#[derive(Clone, Debug)]
pub struct SubsetRows<'a> {
    nfa: &'a Nfa,
    sets: Vec<Vec<StateId>>,
    numbers: HashMap<Vec<StateId>, StateId>,
    done: usize,
}

/// The moves of one state of the DFA.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct SubsetRow {
    /// The DFA's state.
    pub state: StateId,
    /// The NFA's states that it stands for, in order.
    pub set: Vec<StateId>,
    /// One cell for each class of the NFA's alphabet.
    pub cells: Vec<SubsetCell>,
}

/// Where one class of symbols leads from a set of states.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct SubsetCell {
    /// The NFA's states that one move reaches, in order.
    pub moved: Vec<StateId>,
    /// Their ε-closure, in order.
    pub closure: Vec<StateId>,
    /// The DFA's state for that closure.
    pub to: StateId,
    /// Whether no earlier cell has this closure, so that it will need a row.
    pub is_new: bool,
}

impl Nfa {
    /// The working of the subset construction. There can be exponentially many rows.
    pub fn subset_rows(&self) -> SubsetRows<'_> {
        let start = self.epsilon_closure([self.start]);
        let numbers = HashMap::from([(start.clone(), StateId::new(0))]);
        SubsetRows { nfa: self, sets: vec![start], numbers, done: 0 }
    }
}

impl SubsetRows<'_> {
    fn cell(&mut self, mut moved: Vec<StateId>) -> SubsetCell {
        moved.sort();
        moved.dedup();
        let closure = self.nfa.epsilon_closure(moved.iter().copied());
        let fresh = StateId::new(self.sets.len());
        let to = *self.numbers.entry(closure.clone()).or_insert(fresh);
        if to == fresh {
            self.sets.push(closure.clone());
        }
        SubsetCell { moved, closure, to, is_new: to == fresh }
    }
}

impl Iterator for SubsetRows<'_> {
    type Item = SubsetRow;

    fn next(&mut self) -> Option<SubsetRow> {
        let (state, set) = (StateId::new(self.done), self.sets.get(self.done)?.clone());
        self.done += 1;
        let mut moved = vec![Vec::new(); self.nfa.alphabet.class_count()];
        for (class, to) in set.iter().flat_map(|&member| self.nfa.class_moves(member)) {
            if let Some(class) = class {
                moved[class.index()].push(to);
            }
        }
        let cells = moved.into_iter().map(|moved| self.cell(moved)).collect();
        Some(SubsetRow { state, set, cells })
    }
}
