//! Hopcroft's algorithm: a table in, its states grouped by equivalence out, in O(m log n).
//!
//! States in different blocks always differ on some word. The dead states form one block from the
//! start and never serve as a splitter, so the transitions into them, usually most, cost nothing.

use std::sync::Arc;

use crate::dfa::table::Table;
use crate::order::sort_by_number;
use crate::{Dfa, StateId};

/// The block of the states that can reach no output.
const DEAD: usize = 0;

/// A range of `Partition::states`. Those before `unmarked` have a transition into the splitter.
#[derive(Clone, Copy)]
struct Block {
    start: usize,
    unmarked: usize,
    end: usize,
}

struct Partition {
    states: Vec<usize>,
    place: Vec<usize>,
    block_of: Vec<usize>,
    blocks: Vec<Block>,
}

impl Dfa {
    /// The equivalent DFA with the fewest states, by Hopcroft's algorithm.
    ///
    /// States are numbered in the order that a breadth-first walk from the start meets them, with
    /// the dead state last, so equal languages over one alphabet get equal numbers.
    #[must_use]
    pub fn minimize(&self) -> Self {
        Self::new(Arc::clone(&self.alphabet), self.table.minimize())
    }
}

impl Table {
    /// The minimal machine, numbered breadth first from the starts, with the dead state last.
    pub(crate) fn minimize(&self) -> Self {
        let blocks = equivalent_states(self);
        let blocks = blocks.as_slice();
        let mut numbers = vec![None; self.len() + 1];
        let numbers = numbers.as_mut_slice();
        let mut order = Vec::new();
        let mut dead = None;
        let (mut targets, mut done) = (self.starts.as_slice(), 0);
        loop {
            for &state in targets {
                let block = blocks[state.index()];
                if block == DEAD {
                    dead = Some(state);
                } else if numbers[block].is_none() {
                    numbers[block] = Some(StateId::new(order.len()));
                    order.push(state);
                }
            }
            let Some(&state) = order.get(done) else { break };
            (targets, done) = (self.row(state), done + 1);
        }
        let last = StateId::new(order.len());
        order.extend(dead);
        let renamed: Vec<_> = blocks.iter().map(|&block| numbers[block].unwrap_or(last)).collect();
        self.select(&order, &renamed)
    }
}

/// Returns the block of each state.
fn equivalent_states(table: &Table) -> Vec<usize> {
    let incoming = table.incoming();
    let mut partition = Partition::by_output(table, &table.live_by(&incoming));
    let mut sources = vec![Vec::new(); table.columns];
    let sources = sources.as_mut_slice();
    let (mut columns, mut touched) = (Vec::new(), Vec::new());

    // A split gives the new number to the smaller half, and each number is a splitter once.
    let mut splitter = DEAD + 1;
    while let Some(&Block { start, end, .. }) = partition.blocks.get(splitter) {
        splitter += 1;
        for &state in &partition.states[start..end] {
            for &(source, column) in incoming.of(state) {
                let list = &mut sources[column as usize];
                if list.is_empty() {
                    columns.push(column as usize);
                }
                list.push(source as usize);
            }
        }
        while let Some(column) = columns.pop() {
            partition.mark(&sources[column], &mut touched);
            sources[column].clear();
            while let Some(block) = touched.pop() {
                partition.split(block);
            }
        }
    }
    partition.block_of
}

impl Partition {
    fn by_output(table: &Table, live: &[bool]) -> Self {
        let mut states: Vec<_> = (0..table.len()).filter(|&state| live[state]).collect();
        sort_by_number(&mut states, &|&state| table.outputs[state].0.into());
        let (mut place, mut block_of) = (vec![0; table.len()], vec![DEAD; table.len()]);
        let mut blocks = vec![Block { start: 0, unmarked: 0, end: 0 }];
        let mut end = 0;
        for group in states.chunk_by(|&a, &b| table.outputs[a] == table.outputs[b]) {
            let start = end;
            for &state in group {
                (place[state], block_of[state]) = (end, blocks.len());
                end += 1;
            }
            blocks.push(Block { start, unmarked: start, end });
        }
        Self { states, place, block_of, blocks }
    }

    /// Moves each of `marked` to the front of its block, and lists the blocks in `touched`.
    fn mark(&mut self, marked: &[usize], touched: &mut Vec<usize>) {
        let (states, place) = (self.states.as_mut_slice(), self.place.as_mut_slice());
        let (blocks, block_of) = (self.blocks.as_mut_slice(), self.block_of.as_slice());
        for &state in marked {
            let block = &mut blocks[block_of[state]];
            if block.end - block.start == 1 {
                continue;
            }
            if block.unmarked == block.start {
                touched.push(block_of[state]);
            }
            let (other, from) = (states[block.unmarked], place[state]);
            (states[from], place[other]) = (other, from);
            (states[block.unmarked], place[state]) = (state, block.unmarked);
            block.unmarked += 1;
        }
    }

    fn split(&mut self, id: usize) {
        let Block { start, unmarked, end } = self.blocks[id];
        let marked = Block { start, unmarked: start, end: unmarked };
        let rest = Block { start: unmarked, unmarked, end };
        let (small, large) =
            if unmarked - start <= end - unmarked { (marked, rest) } else { (rest, marked) };
        self.blocks[id] = large;
        if small.start < small.end {
            for &state in &self.states[small.start..small.end] {
                self.block_of[state] = self.blocks.len();
            }
            self.blocks.push(small);
        }
    }
}
