//! An NFA in, one of the same language out, in which states that move alike are merged.
//!
//! Two states are *bisimilar* if both accept or neither does, and each move of one is matched by a
//! move of the other to a bisimilar state. An empty move counts as a move on a symbol of its own.

use std::collections::BTreeMap;

use super::moves::{Move, sorted};
use crate::limits::Budget;
use crate::{Error, StateId};

/// What the work is called when it passes a limit.
pub(super) const TASK: &str = "comparing the automata";

/// An NFA over numbered classes.
pub(super) struct Rows {
    pub(super) start: StateId,
    pub(super) accepting: Vec<bool>,
    /// The moves of each state, in order.
    pub(super) moves: Vec<Vec<Move>>,
}

impl Rows {
    /// The quotient by the coarsest bisimulation.
    pub(super) fn merged(&self, budget: &mut Budget) -> Result<Self, Error> {
        let (blocks, count) = self.blocks(budget)?;
        let (mut accepting, mut moves) = (vec![false; count], vec![Vec::new(); count]);
        for (state, block) in blocks.iter().enumerate() {
            accepting[block.index()] = self.accepting[state];
            moves[block.index()] = self.signature(state, &blocks);
        }
        Ok(Self { start: blocks[self.start.index()], accepting, moves })
    }

    /// The block of each state, and the number of blocks. A state is looked at again only when one
    /// of its targets has changed blocks.
    fn blocks(&self, budget: &mut Budget) -> Result<(Vec<StateId>, usize), Error> {
        let mut sources = vec![Vec::new(); self.moves.len()];
        for (state, moves) in self.moves.iter().enumerate() {
            moves.iter().for_each(|(_, to)| sources[to.index()].push(state));
        }
        let (mut blocks, mut sizes) = (vec![StateId(0); sources.len()], vec![sources.len()]);
        let mut stale: Vec<_> = (0..sources.len()).collect();
        while !stale.is_empty() {
            let mut groups = BTreeMap::<_, BTreeMap<_, Vec<_>>>::new();
            for state in std::mem::take(&mut stale) {
                budget.spend_on(TASK, 8 + self.moves[state].len())?;
                let key = (self.accepting[state], self.signature(state, &blocks));
                groups.entry(blocks[state]).or_default().entry(key).or_default().push(state);
            }
            for (block, parts) in groups {
                let mut parts: Vec<_> = parts.into_values().collect();
                // The block keeps its states that are not stale, or if it has none, its largest part.
                if parts.iter().map(Vec::len).sum::<usize>() == sizes[block.index()] {
                    parts.sort_by_key(Vec::len);
                    parts.pop();
                }
                for part in parts {
                    for &state in &part {
                        blocks[state] = StateId::new(sizes.len());
                        stale.extend(&sources[state]);
                    }
                    sizes[block.index()] -= part.len();
                    sizes.push(part.len());
                }
            }
            stale = sorted(stale);
        }
        Ok((blocks, sizes.len()))
    }

    fn signature(&self, state: usize, blocks: &[StateId]) -> Vec<Move> {
        sorted(self.moves[state].iter().map(|&(class, to)| (class, blocks[to.index()])).collect())
    }
}
