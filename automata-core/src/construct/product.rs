//! The product construction: two automata in, the pairs of states that some word reaches out,
//! breadth first.
//!
//! The product reads the symbols of both alphabets. An automaton dies on a symbol outside its own.

use std::sync::Arc;

use super::lazy::View;
use crate::dfa::table::Table;
use crate::id::OutputId;
use crate::intern::Interner;
use crate::limits::Budget;
use crate::{Alphabet, Automaton, ClassId, Dfa, Error, Limits, StateId};

/// A way to combine two languages.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Operation {
    /// The words in either.
    Union,
    /// The words in both.
    Intersection,
    /// The words in the left and not in the right.
    Difference,
    /// The words in exactly one.
    SymmetricDifference,
}

impl Operation {
    /// The DFA of the combined language, by the product construction. Its alphabet is the symbols of
    /// both operands, and it is not minimised.
    ///
    /// ```
    /// use automata_core::{Limits, Operation, Pattern};
    ///
    /// let limits = Limits::default();
    /// let names = Pattern::regex("[a-z]+")?.to_dfa(limits)?;
    /// let keywords = Pattern::regex("if|else")?.to_nfa(limits)?;
    /// let dfa = Operation::Difference.apply(&names, &keywords, limits)?;
    /// assert!(dfa.accepts("iffy") && !dfa.accepts("if"));
    /// # Ok::<(), automata_core::Error>(())
    /// ```
    ///
    /// # Errors
    /// If the product passes the `limits`.
    pub fn apply(
        self,
        left: &dyn Automaton,
        right: &dyn Automaton,
        limits: Limits,
    ) -> Result<Dfa, Error> {
        let pairs = Pairs::new(left.view(), self, right.view());
        let mut budget = limits.budget(pairs.size());
        pairs.into_dfa(&mut budget)
    }

    pub(crate) fn keeps(self, [left, right]: [bool; 2]) -> bool {
        match self {
            Self::Union => left || right,
            Self::Intersection => left && right,
            Self::Difference => left && !right,
            Self::SymmetricDifference => left != right,
        }
    }
}

/// Stands in a pair for the state of an automaton that has died.
const DEAD: u32 = u32::MAX;

pub(crate) struct Pairs<'a> {
    sides: [View<'a>; 2],
    operation: Operation,
    pub(crate) alphabet: Alphabet,
    /// For each class of the joint alphabet, the class that holds it on each side.
    classes: Vec<[Option<ClassId>; 2]>,
    pairs: Interner,
}

impl<'a> Pairs<'a> {
    pub(crate) fn new(left: View<'a>, operation: Operation, right: View<'a>) -> Self {
        let own = [left.alphabet, right.alphabet];
        let sets = own.iter().flat_map(|own| own.classes().map(|class| own.class(class).clone()));
        let sets: Vec<_> = sets.collect();
        let (alphabet, _) = Alphabet::split(&own[0].symbols().union(&own[1].symbols()), &sets);
        let least = alphabet.classes().map(|class| alphabet.class(class).spans()[0].0);
        let classes = least.map(|symbol| own.map(|own| own.find(symbol))).collect();
        let mut pairs = Interner::new();
        pairs.intern(&[left.start.0, right.start.0]);
        Self { sides: [left, right], operation, alphabet, classes, pairs }
    }

    /// The number of states in the operands.
    pub(crate) fn size(&self) -> usize {
        self.sides[0].size + self.sides[1].size
    }

    /// The number of pairs met so far. Pair 0 is the start.
    pub(crate) fn len(&self) -> usize {
        self.pairs.len()
    }

    /// Appends to `row` the successor of `pair` on each class. Returns which sides accept at `pair`.
    pub(crate) fn expand(
        &mut self,
        pair: usize,
        row: &mut Vec<StateId>,
        budget: &mut Budget,
    ) -> Result<[bool; 2], Error> {
        let states = self.pairs.get(pair);
        let states = [states[0], states[1]];
        let (mut accepts, mut steps) = ([false; 2], self.classes.len());
        for side in 0..2 {
            if states[side] != DEAD {
                let work;
                (accepts[side], work) = self.sides[side].visit(StateId(states[side]));
                steps += work;
            }
        }
        for classes in &self.classes {
            let next = |side: usize| match classes[side] {
                Some(class) if states[side] != DEAD => {
                    self.sides[side].next(StateId(states[side]), class).map_or(DEAD, |to| to.0)
                }
                _ => DEAD,
            };
            // Once one side has settled the answer, the other is followed no further.
            let target = match (next(0), next(1)) {
                (DEAD, _) if !self.operation.keeps([false, true]) => [DEAD; 2],
                (_, DEAD) if !self.operation.keeps([true, false]) => [DEAD; 2],
                (left, right) => [left, right],
            };
            row.push(StateId::new(self.pairs.intern(&target)));
        }
        // As in the subset construction, the start and the dead state are free.
        budget.spend(pair.saturating_sub(1), steps)?;
        Ok(accepts)
    }

    pub(crate) fn into_dfa(mut self, budget: &mut Budget) -> Result<Dfa, Error> {
        let (columns, starts) = (self.classes.len(), vec![StateId(0)]);
        let mut table = Table { columns, next: Vec::new(), outputs: Vec::new(), starts };
        while table.len() < self.len() {
            let accepts = self.expand(table.len(), &mut table.next, budget)?;
            table.outputs.push(OutputId::accepting(self.operation.keeps(accepts)));
        }
        Ok(Dfa::new(Arc::new(self.alphabet), table))
    }
}
