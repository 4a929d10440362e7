//! Moore's minimisation: a DFA in, ever finer partitions of its reachable states out.
//!
//! After round *k*, two states share a block if no word of up to *k* symbols tells them apart.

use std::collections::HashMap;

use crate::compare::example;
use crate::{Dfa, StateId};

/// The most parts of a block that are told apart in all their pairs.
const PAIRED: usize = 4;

/// The rounds of minimisation, from [`Dfa::minimization_rounds`].
#[derive(Clone, Debug)]
pub struct Rounds<'a> {
    dfa: &'a Dfa,
    blocks: Vec<Vec<StateId>>,
    /// For each round so far, the number of each state's block.
    history: Vec<Vec<usize>>,
    stable: bool,
}

/// One round of minimisation.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Round {
    /// The partition after the round. Each block is in order, and so are their first states.
    pub blocks: Vec<Vec<StateId>>,
    /// The blocks that the round split.
    pub splits: Vec<BlockSplit>,
}

/// A block that a round split.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct BlockSplit {
    /// The blocks that it became.
    pub parts: Vec<Vec<StateId>>,
    /// A word for each two parts. Of more than four parts, only the first is compared with the rest.
    pub witnesses: Vec<Witness>,
}

/// A shortest word that tells two states apart.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Witness {
    /// The word.
    pub word: String,
    /// The state from which it is accepted.
    pub accepted_from: StateId,
    /// The state from which it is rejected.
    pub rejected_from: StateId,
}

impl Dfa {
    /// The working of minimisation. Round 0 parts the accepting states from the others. The last
    /// round splits nothing, and its blocks are the states of the minimal DFA. Unreachable states
    /// are in no block.
    pub fn minimization_rounds(&self) -> Rounds<'_> {
        let mut reachable = self.paths_from(self.start()).order;
        reachable.sort();
        Rounds { dfa: self, blocks: vec![reachable], history: Vec::new(), stable: false }
    }
}

impl Rounds<'_> {
    /// `block`, grouped by what the coming round sees of each state.
    fn parts(&self, block: &[StateId]) -> Vec<Vec<StateId>> {
        let (mut parts, mut places) = (Vec::<Vec<_>>::new(), HashMap::new());
        for &state in block {
            let signature: Vec<_> = match self.history.last() {
                None => vec![usize::from(self.dfa.is_accepting(state))],
                Some(last) => self.dfa.table.row(state).iter().map(|to| last[to.index()]).collect(),
            };
            let place = *places.entry(signature).or_insert(parts.len());
            if place == parts.len() {
                parts.push(Vec::new());
            }
            parts[place].push(state);
        }
        parts
    }

    /// Follows two states that the coming round parts back through the earlier rounds.
    fn witness(&self, first: StateId, second: StateId) -> Witness {
        let (mut word, mut now) = (String::new(), [first, second]);
        for blocks in self.history.iter().rev() {
            let after = |class| now.map(|state| self.dfa.next(state, class));
            let differs = |[a, b]: [StateId; 2]| blocks[a.index()] != blocks[b.index()];
            if let Some(class) = self.dfa.alphabet.classes().find(|&class| differs(after(class))) {
                word.push(example(self.dfa.alphabet.class(class)));
                now = after(class);
            }
        }
        let (accepted_from, rejected_from) =
            if self.dfa.is_accepting(now[0]) { (first, second) } else { (second, first) };
        Witness { word, accepted_from, rejected_from }
    }

    fn split(&self, parts: &[Vec<StateId>]) -> BlockSplit {
        let compared = if parts.len() <= PAIRED { parts.len() } else { 1 };
        let pairs = (0..compared).flat_map(|a| (a + 1..parts.len()).map(move |b| (a, b)));
        let witnesses = pairs.map(|(a, b)| self.witness(parts[a][0], parts[b][0])).collect();
        BlockSplit { parts: parts.to_vec(), witnesses }
    }
}

impl Iterator for Rounds<'_> {
    type Item = Round;

    fn next(&mut self) -> Option<Round> {
        if self.stable {
            return None;
        }
        let (mut blocks, mut splits) = (Vec::new(), Vec::new());
        for block in &self.blocks {
            let parts = self.parts(block);
            if parts.len() > 1 {
                splits.push(self.split(&parts));
            }
            blocks.extend(parts);
        }
        blocks.sort();
        let mut numbers = vec![0; self.dfa.state_count()];
        for (number, block) in blocks.iter().enumerate() {
            block.iter().for_each(|state| numbers[state.index()] = number);
        }
        self.history.push(numbers);
        self.stable = splits.is_empty();
        self.blocks.clone_from(&blocks);
        Some(Round { blocks, splits })
    }
}
