//! A lexer's forks in, nested blocks out: Rust has no `goto`, and a `match` on the state in a loop costs
//! a jump that is hard to predict at each byte.
//!
//! A depth-first walk makes a block of each fork. A cycle that is entered at a second place is copied,
//! so every loop has one entry. A block that one jump leads to is written in place. One that several
//! lead to follows a labelled scope within its immediate dominator, and they `break` to it.

use super::forks::{Arm, Fork, Forks};
use super::steps::{Step, Target};
use crate::order::sort_by_number;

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

/// The blocks, of which the first starts with `first`, and whether any of them gives up.
pub(super) fn plan(forks: &mut Forks<'_>, first: &Fork<u32>) -> (Vec<Block>, bool) {
    let (mut most, sets) = (MOST_FORKS, forks.sets.len());
    loop {
        forks.sets.truncate(sets);
        let (nodes, path, finished) = (Vec::new(), Vec::new(), Vec::new());
        let copies = vec![Vec::new(); forks.count()];
        let mut walk = Walk { forks, most, nodes, copies, path, finished, gives_up: false };
        walk.add(first);
        let (blocks, nesting) = walk.blocks();
        if nesting <= MOST_NESTING && blocks.len() <= MOST_FORKS {
            return (blocks, walk.gives_up);
        }
        most = most.min(forks.steps.machine.len()) * 2 / 3;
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

struct Walk<'a, 'f> {
    forks: &'a mut Forks<'f>,
    /// Only this many states, those nearest the start, are given blocks.
    most: usize,
    nodes: Vec<Node>,
    /// The nodes of each fork.
    copies: Vec<Vec<usize>>,
    path: Vec<usize>,
    finished: Vec<usize>,
    gives_up: bool,
}

impl<T: Copy> Fork<T> {
    fn map<U>(&self, change: &mut dyn FnMut(T) -> Target<U>) -> Fork<U> {
        let mut target = |target| match target {
            Target::Accept(verdict) => Target::Accept(verdict),
            Target::BackUp => Target::BackUp,
            Target::GiveUp => Target::GiveUp,
            Target::Go(to) => change(to),
        };
        let mut arms = Vec::new();
        for Arm { test, behind, step } in &self.arms {
            let step = Step { mark: step.mark, reads: step.reads, target: target(step.target) };
            arms.push(Arm { test: test.clone(), behind: *behind, step });
        }
        let (stay, looks_up) = (self.stay.clone(), self.looks_up);
        Fork { stay, looks_up, arms, otherwise: target(self.otherwise) }
    }
}

impl Walk<'_, '_> {
    fn add(&mut self, fork: &Fork<u32>) -> usize {
        let node = self.nodes.len();
        let unknown =
            Fork { stay: None, looks_up: false, arms: Vec::new(), otherwise: Target::GiveUp };
        let (loops, entered_from) = (Vec::new(), Vec::new());
        self.nodes.push(Node { fork: unknown, loops, entered_from, is_loop: false });
        self.path.push(node);
        for arm in &fork.arms {
            self.gives_up |= arm.behind.is_some() || arm.step.target == Target::GiveUp;
        }
        self.nodes[node].fork = fork.map(&mut |to| self.link(node, to));
        self.path.pop();
        let loops = &mut self.nodes[node].loops;
        loops.retain(|&head| head != node);
        sort_by_number(loops, &|&head| head as u64);
        loops.dedup();
        self.finished.push(node);
        node
    }

    /// The node for `fork` that `from` may jump to, made if there is none.
    fn link(&mut self, from: usize, fork: u32) -> Target<usize> {
        let (copies, path) = (&self.copies[fork as usize], &self.path);
        if let Some(&head) = copies.iter().find(|node| path.contains(node)) {
            self.nodes[head].is_loop = true;
            self.nodes[from].loops.push(head);
            return Target::Go(head);
        }
        let is_open = |&&node: &&usize| self.nodes[node].loops.iter().all(|l| path.contains(l));
        let is_far = (self.most..self.forks.steps.machine.len()).contains(&(fork as usize));
        let to = match copies.iter().find(is_open) {
            Some(&shared) => shared,
            None if is_far || copies.len() == MOST_COPIES || path.len() == LONGEST_PATH => {
                self.gives_up = true;
                return Target::GiveUp;
            }
            None => {
                self.copies[fork as usize].push(self.nodes.len());
                let fork = self.forks.of(fork);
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
            let fork = node.fork.map(&mut |to| {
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
