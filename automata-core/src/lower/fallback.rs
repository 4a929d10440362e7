//! An NFA in, its tables and a bound on the memory of its simulation out.

use super::{Classes, Codegen, Source, Unit, classes};
use crate::nfa::{Graph, Label};
use crate::syntax::look::{Context, Side};
use crate::{Error, ErrorKind, Nfa};

pub(super) const NAME: &str = "the fallback, which simulates the NFA";

/// The most bytes of stack that one simulation may take, with words of 64 bits.
const STACK_LIMIT: usize = 256 * 1024;
/// Groups are found in more passes once one would take more than this.
const WINDOW_BYTES: usize = 16 * 1024;

/// The kinds of edge, as the run time numbers them.
const EPSILON: u32 = 0;
const SET: u32 = 1;
const LOOK: u32 = 2;
const TAG: u32 = 3;
const ACCEPT: u32 = 4;
const FAIL: u32 = 5;
const LAST: u32 = 8;

#[derive(Clone, Debug)]
pub struct Fallback {
    /// A kind, a payload and a target for each edge. A state is the index of its first edge.
    pub edges: Vec<u32>,
    /// Eight bits a cell, and one bit for each set and column.
    pub sets: Vec<u32>,
    pub looks: Option<Looks>,
    pub threads: usize,
    pub depth: usize,
}

#[derive(Clone, Debug)]
pub struct Looks {
    /// Present if the plan's own classes cannot decide the assertions.
    pub classes: Option<Classes>,
    pub before: Vec<u32>,
    pub after: Vec<u32>,
    pub holds: Vec<u64>,
}

impl Fallback {
    pub fn edge_count(&self) -> usize {
        self.edges.len() / 3
    }

    /// The words that a simulation needs to track `width` slots, besides a bit for each edge.
    pub fn words(&self, width: usize) -> usize {
        2 * width + 2 * self.depth + 2 * self.threads * (1 + width)
    }

    /// The state in which each rule accepts. Thompson's construction gives such a state no other edge.
    pub(super) fn accepting_states(&self) -> Vec<u32> {
        let states = 0..self.edge_count() as u32;
        states.filter(|&state| self.edges[3 * state as usize] == ACCEPT + LAST).collect()
    }

    fn bytes(&self, width: usize) -> usize {
        8 * (self.words(width) + self.edge_count().div_ceil(64))
    }

    /// Refuses a simulation with threads that would take too much stack.
    pub(super) fn check_stack(&self) -> Result<(), Error> {
        if self.bytes(1) > STACK_LIMIT {
            let (needed, limit) = (self.bytes(1).div_ceil(1024), STACK_LIMIT / 1024);
            let message = format!(
                "the DFA passes the state limit, and the fallback would take {needed} KiB of stack, \
             which passes its limit of {limit} KiB"
            );
            return Err(Error::new(ErrorKind::SizeLimit, message).with_help(
                "use smaller counts, or raise `state_limit` if the DFA is not much larger",
            ));
        }
        Ok(())
    }

    /// How many of `slots` to track in one pass.
    pub(super) fn widest_window(&self, slots: usize) -> usize {
        (2..=slots).take_while(|&width| self.bytes(width) <= WINDOW_BYTES).last().unwrap_or(1)
    }
}

pub(super) fn plan(source: &Source) -> Fallback {
    let nfa = &source.nfa;
    let states = &nfa.graph.states[..source.anywhere.index()];
    let mut firsts = vec![0];
    for state in states {
        let count = (state.edges.len() + usize::from(state.accept.is_some())).max(1);
        firsts.push(firsts[firsts.len() - 1] + count as u32);
    }

    let mut edges = Vec::new();
    let (mut uses, mut depth) = (vec![0; nfa.members.len()], 0);
    for (index, state) in states.iter().enumerate() {
        for edge in &state.edges {
            let (kind, payload) = match edge.label {
                Label::Epsilon => (EPSILON, 0),
                Label::Set(set) => {
                    uses[set.index()] += 1;
                    (SET, set.0)
                }
                Label::Look(look) => {
                    (LOOK, source.looks.iter().take_while(|&&l| l != look).count() as u32)
                }
                Label::Tag(tag) => (TAG, tag.0),
            };
            depth += usize::from(kind == TAG);
            edges.extend([kind, payload, firsts[edge.to.index()]]);
        }
        match state.accept {
            Some(rule) => edges.extend([ACCEPT, rule.0, 0]),
            None if state.edges.is_empty() => edges.extend([FAIL, 0, 0]),
            None => {}
        }
        edges[3 * (firsts[index + 1] as usize - 1)] += LAST;
        // A state waits on the stack while one of its empty moves is followed.
        let forks = state.edges.iter().any(|edge| !matches!(edge.label, Label::Set(_)));
        depth += usize::from(forks && firsts[index + 1] - firsts[index] > 1);
    }

    let columns = nfa.alphabet.class_count() + 1;
    let (mut sets, mut threads) = (vec![0; (uses.len() * columns).div_ceil(8)], vec![0; columns]);
    for (set, classes) in nfa.members.iter().enumerate() {
        for class in classes {
            let bit = set * columns + class.index();
            sets[bit / 8] |= 1 << (bit % 8);
            threads[class.index()] += uses[set];
        }
    }
    let threads = threads.into_iter().max().unwrap_or(0) + 1;
    Fallback { edges, sets, looks: looks(source), threads, depth }
}

fn looks(source: &Source) -> Option<Looks> {
    if source.looks.is_empty() {
        return None;
    }
    let apart = (!source.allows_dfa()).then(|| {
        let mut graph = Graph::default();
        let state = graph.add_state();
        source.looks.iter().for_each(|&look| graph.add_edge(state, Label::Look(look), state));
        graph.finish(&Unit::Char.universe())
    });
    let nfa: &Nfa = apart.as_ref().unwrap_or(&source.nfa);
    let contexts = |side| nfa.contexts(side).iter().map(|&context| context as u32).collect();
    let holds = source.looks.iter().map(|look| {
        let pairs =
            Context::ALL.iter().flat_map(|&before| Context::ALL.map(|after| (before, after)));
        let holding = pairs.filter(|&(before, after)| look.holds(before, after));
        holding.fold(0, |bits, (before, after)| bits | 1 << (8 * before as u32 + after as u32))
    });
    Some(Looks {
        classes: apart.as_ref().map(|nfa| classes::plan(nfa, Unit::Char, Codegen::Speed)),
        before: contexts(Side::Before),
        after: contexts(Side::After),
        holds: holds.collect(),
    })
}
