//! A lexer's forks in, nested blocks out: Rust has no `goto`, and a `match` on the state in a loop costs
//! a jump that is hard to predict at each byte.
//!
//! A depth-first walk makes a block of each fork. A cycle that is entered at a second place is copied,
//! so every loop has one entry. A block that one jump leads to is written in place. One that several
//! lead to follows a labelled scope within its immediate dominator, and they `break` to it.

use super::forks::{Arm, Fork, Forks, Target};
use crate::StateId;
use crate::analysis::source::Source;
use crate::dfa::table::Table;
use crate::order::sort_by_number;

#[derive(Clone, Debug)]
pub struct Code {
    /// A token starts in block 0.
    pub blocks: Vec<Block>,
    /// Bit `s % 8` of `sets[s / 8 * 256 + byte]` tells whether set `s` holds the byte.
    pub sets: Vec<u8>,
}

#[derive(Clone, Debug)]
pub struct Block {
    pub fork: Fork<Jump>,
    /// Whether a jump continues it.
    pub is_loop: bool,
    /// The blocks that follow the fork, in order.
    pub joins: Vec<usize>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Jump {
    Inline(usize),
    Break(usize),
    Continue(usize),
}

/// These bound the compiler's time and stack. What lies beyond them is left to the table.
const MOST_FORKS: usize = 2_000;
const MOST_COPIES: usize = 4;
const LONGEST_PATH: usize = 48;
const MOST_NESTING: usize = 200;

pub(super) fn plan(source: &Source, table: &Table) -> Code {
    let mut most = MOST_FORKS;
    loop {
        let mut walk = Walk {
            forks: Forks::new(source, table, most),
            nodes: Vec::new(),
            copies: vec![Vec::new(); table.len()],
            path: Vec::new(),
            finished: Vec::new(),
        };
        let first = walk.forks.first();
        walk.add(&first);
        let (blocks, nesting) = walk.blocks();
        if nesting <= MOST_NESTING && blocks.len() <= MOST_FORKS {
            let mut sets = vec![0; walk.forks.sets.len().div_ceil(8) * 256];
            for (index, set) in walk.forks.sets.iter().enumerate() {
                set.iter().for_each(|b| sets[index / 8 * 256 + usize::from(b)] |= 1 << (index % 8));
            }
            return Code { blocks, sets };
        }
        most = most.min(table.len()) * 2 / 3;
    }
}

struct Node {
    fork: Fork<usize>,
    /// The nodes above it that it can lead back to. Only from within them all may it be shared.
    loops: Vec<usize>,
    /// The source of each jump to it that does not go back.
    entered_from: Vec<usize>,
    is_loop: bool,
}

struct Walk<'a> {
    forks: Forks<'a>,
    nodes: Vec<Node>,
    /// The nodes of each state.
    copies: Vec<Vec<usize>>,
    path: Vec<usize>,
    finished: Vec<usize>,
}

impl<T: Copy> Fork<T> {
    fn map<U>(&self, mut change: impl FnMut(T) -> Target<U>) -> Fork<U> {
        let mut target = |target| match target {
            Target::Accept(rule) => Target::Accept(rule),
            Target::GiveUp => Target::GiveUp,
            Target::Go(to) => change(to),
        };
        let mut arms = Vec::new();
        for Arm { test, behind, reads, target: to } in self.arms.iter().cloned() {
            arms.push(Arm { test, behind, reads, target: target(to) });
        }
        Fork { stay: self.stay.clone(), arms, otherwise: target(self.otherwise) }
    }
}

impl Walk<'_> {
    fn add(&mut self, fork: &Fork<StateId>) -> usize {
        let node = self.nodes.len();
        let unknown = Fork { stay: None, arms: Vec::new(), otherwise: Target::GiveUp };
        let (loops, entered_from) = (Vec::new(), Vec::new());
        self.nodes.push(Node { fork: unknown, loops, entered_from, is_loop: false });
        self.path.push(node);
        self.nodes[node].fork = fork.map(|state| self.link(node, state));
        self.path.pop();
        let loops = &mut self.nodes[node].loops;
        loops.retain(|&head| head != node);
        sort_by_number(loops, &|&head| head as u64);
        loops.dedup();
        self.finished.push(node);
        node
    }

    /// The node for `state` that `from` may jump to, made if there is none.
    fn link(&mut self, from: usize, state: StateId) -> Target<usize> {
        let (copies, path) = (&self.copies[state.index()], &self.path);
        if let Some(&head) = copies.iter().find(|node| path.contains(node)) {
            self.nodes[head].is_loop = true;
            self.nodes[from].loops.push(head);
            return Target::Go(head);
        }
        let is_open = |&&node: &&usize| self.nodes[node].loops.iter().all(|l| path.contains(l));
        let to = match copies.iter().find(is_open) {
            Some(&shared) => shared,
            None if copies.len() == MOST_COPIES || path.len() == LONGEST_PATH => {
                return Target::GiveUp;
            }
            None => {
                self.copies[state.index()].push(self.nodes.len());
                let fork = self.forks.of(state);
                self.add(&fork)
            }
        };
        self.nodes[to].entered_from.push(from);
        let loops = self.nodes[to].loops.clone();
        self.nodes[from].loops.extend(loops);
        Target::Go(to)
    }

    /// The blocks, and a bound on how deep they nest.
    fn blocks(&self) -> (Vec<Block>, usize) {
        let count = self.nodes.len();
        let (mut rank, mut dominator) = (vec![0; count], vec![0; count]);
        let mut joins = vec![Vec::new(); count];
        // In reverse postorder a node comes after all that enter it.
        for (place, &node) in self.finished.iter().rev().enumerate() {
            rank[node] = place;
            let sources = &self.nodes[node].entered_from;
            let meet = |mut a: usize, mut b: usize| {
                while a != b {
                    if rank[a] > rank[b] { a = dominator[a] } else { b = dominator[b] }
                }
                a
            };
            dominator[node] = sources.iter().copied().reduce(meet).unwrap_or(0);
            if sources.len() > 1 {
                joins[dominator[node]].push(node);
            }
        }
        let mut nesting = vec![0; count];
        for &node in self.finished.iter().rev() {
            nesting[node] = nesting[dominator[node]] + 2 + joins[node].len();
        }
        let block = |(from, (node, joins)): (usize, (&Node, Vec<usize>))| {
            let fork = node.fork.map(|to| {
                Target::Go(match self.nodes[to].entered_from.len() {
                    _ if rank[to] <= rank[from] => Jump::Continue(to),
                    1 => Jump::Inline(to),
                    _ => Jump::Break(to),
                })
            });
            Block { fork, is_loop: node.is_loop, joins }
        };
        let blocks = self.nodes.iter().zip(joins).enumerate().map(block).collect();
        (blocks, nesting.into_iter().max().unwrap_or(0))
    }
}
