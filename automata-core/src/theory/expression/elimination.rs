//! State elimination: an NFA in, an expression out.
//!
//! Edges carry expressions, and states are bypassed one by one until a single edge joins a new start
//! to a new end. The state to go next is the one whose removal lengthens the labels least (the
//! heuristic of Delgado and Morais).

use std::collections::{BTreeMap, BTreeSet};

use super::Expression;
use super::term::{Count, TermId, Terms};
use crate::{Error, Nfa};

pub(super) fn eliminate(nfa: &Nfa, terms: Terms) -> Result<Expression, Error> {
    let (start, end) = (nfa.state_count(), nfa.state_count() + 1);
    let mut graph = Generalized { terms, nodes: vec![Node::default(); end + 1] };
    let useful = nfa.useful();
    graph.add(start, TermId::EPSILON, nfa.start().index())?;
    for state in nfa.states().filter(|state| useful[state.index()]) {
        for (set, to) in nfa.moves(state).filter(|(_, to)| useful[to.index()]) {
            let label = graph.terms.label(set);
            graph.add(state.index(), label, to.index())?;
        }
        if nfa.is_accepting(state) {
            graph.add(state.index(), TermId::EPSILON, end)?;
        }
    }

    let mut costs: Vec<_> = (0..start).map(|state| graph.cost(state)).collect();
    let mut queue: BTreeSet<_> = costs.iter().copied().zip(0..).collect();
    while let Some((_, state)) = queue.pop_first() {
        for neighbour in graph.bypass(state)?.into_iter().filter(|&state| state < start) {
            queue.remove(&(costs[neighbour], neighbour));
            costs[neighbour] = graph.cost(neighbour);
            queue.insert((costs[neighbour], neighbour));
        }
    }
    let root = graph.take(start, end);
    Ok(Expression { terms: graph.terms, root })
}

/// A generalised NFA: at most one edge from a state to another, labelled with an expression.
struct Generalized {
    terms: Terms,
    nodes: Vec<Node>,
}

#[derive(Clone, Default)]
struct Node {
    /// The edges to and from other states, and the total sizes of their labels.
    targets: BTreeMap<usize, TermId>,
    sources: BTreeSet<usize>,
    size_out: usize,
    size_in: usize,
    own_loop: Option<TermId>,
}

impl Generalized {
    fn add(&mut self, from: usize, label: TermId, to: usize) -> Result<(), Error> {
        let existing = self.take(from, to);
        let label = self.terms.union(existing, label);
        let size = self.terms.size(label);
        self.terms.check(label)?;
        if from == to {
            self.nodes[from].own_loop = Some(label);
        } else {
            self.nodes[from].targets.insert(to, label);
            self.nodes[from].size_out += size;
            self.nodes[to].sources.insert(from);
            self.nodes[to].size_in += size;
        }
        Ok(())
    }

    /// Removes an edge and returns its label, which is ∅ if there was none.
    fn take(&mut self, from: usize, to: usize) -> TermId {
        if from == to {
            return self.nodes[from].own_loop.take().unwrap_or(TermId::NOTHING);
        }
        let label = self.nodes[from].targets.remove(&to).unwrap_or(TermId::NOTHING);
        self.nodes[to].sources.remove(&from);
        self.nodes[from].size_out -= self.terms.size(label);
        self.nodes[to].size_in -= self.terms.size(label);
        label
    }

    /// How much longer the labels get without `state`; then how long its own are, so that a chain is
    /// joined in halves and not copied once for each link.
    fn cost(&self, state: usize) -> (usize, usize) {
        let node = &self.nodes[state];
        let (ins, outs) = (node.sources.len(), node.targets.len());
        let size_loop = node.own_loop.map_or(0, |label| self.terms.size(label));
        let copied =
            [(node.size_in, outs), (node.size_out, ins), (size_loop, ins.saturating_mul(outs))];
        let growth = copied.map(|(size, copies)| size.saturating_mul(copies.saturating_sub(1)));
        (growth.into_iter().fold(0, usize::saturating_add), node.size_in + node.size_out)
    }

    /// Replaces each path through `state` by an edge. Returns the states whose edges changed.
    fn bypass(&mut self, state: usize) -> Result<Vec<usize>, Error> {
        let node = &self.nodes[state];
        let sources: Vec<_> = node.sources.iter().copied().collect();
        let targets: Vec<_> = node.targets.keys().copied().collect();
        let own_loop = self.take(state, state);
        let stay = self.terms.repeat(own_loop, Count::STAR);
        let exits: Vec<_> = targets.iter().map(|&to| (self.take(state, to), to)).collect();
        for &from in &sources {
            let enter = self.take(from, state);
            for &(leave, to) in &exits {
                let path = self.terms.concat(&[enter, stay, leave]);
                self.add(from, path, to)?;
            }
        }
        Ok([sources, targets].concat())
    }
}
