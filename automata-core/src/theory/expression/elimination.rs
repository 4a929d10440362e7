//! State elimination: an NFA in, an expression out.
//!
//! Edges carry expressions, and states are bypassed one by one until a single edge joins a new start
//! to a new end. The state to go next is the one whose removal lengthens the labels least (the
//! heuristic of Delgado and Morais).

use std::collections::{BTreeMap, BTreeSet, VecDeque};
use std::sync::Arc;

use super::Expression;
use super::junctions::junctions;
use super::term::{Count, TermId, Terms};
use crate::{Error, Limits, Nfa, StateId};

pub(super) fn eliminate(nfa: &Nfa, terms: Terms) -> Result<Expression, Error> {
    Elimination::new(nfa, &nfa.useful(), terms)?.finish()
}

/// State elimination, one state at a time, from [`Nfa::elimination`].
#[derive(Clone, Debug)]
pub struct Elimination {
    graph: Generalized,
    /// The states that go first, whatever they cost.
    order: VecDeque<StateId>,
    costs: Vec<(usize, usize)>,
    /// The states that remain, cheapest first.
    queue: BTreeSet<((usize, usize), usize)>,
}

/// An automaton with an expression on each arrow, and at most one arrow from a state to another.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct GeneralizedNfa {
    /// A new start, which no arrow enters. Its number follows those of the NFA's states.
    pub start: StateId,
    /// The new and only accepting state, which no arrow leaves. Its number follows the start's.
    pub end: StateId,
    /// The NFA's states that remain, in order.
    pub states: Vec<StateId>,
    /// The arrows, those from the start first. None is labelled `∅`.
    pub arrows: Vec<Arrow>,
}

/// An arrow of a [`GeneralizedNfa`].
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Arrow {
    /// Its source.
    pub from: StateId,
    /// Its target.
    pub to: StateId,
    /// The words that it reads.
    pub label: Expression,
    /// How the last elimination made the label, if it changed it.
    pub bypass: Option<Bypass>,
}

/// The old labels that make a new one: `direct` + `enter` `stay`* `leave`.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Bypass {
    /// From the source to the target.
    pub direct: Expression,
    /// From the source to the eliminated state.
    pub enter: Expression,
    /// That state's loop.
    pub stay: Expression,
    /// From that state to the target.
    pub leave: Expression,
}

impl Nfa {
    /// The working of state elimination on this very automaton. The states of `order` go first, and
    /// then always the one whose removal lengthens the labels least.
    ///
    /// # Errors
    /// If `order` repeats a state or has a stranger, or the labels pass the `limits`.
    pub fn elimination(&self, order: &[StateId], limits: Limits) -> Result<Elimination, Error> {
        self.ordered(order)?;
        let terms = Terms::new(limits, Limits::EXPANDED_SIZE);
        let all = Elimination::new(self, &vec![true; self.state_count()], terms)?;
        Ok(Elimination { order: order.iter().copied().collect(), ..all })
    }
}

impl Elimination {
    /// Only the states that are `kept` get their moves.
    fn new(nfa: &Nfa, kept: &[bool], mut terms: Terms) -> Result<Self, Error> {
        terms.check_junctions(junctions(nfa, kept))?;
        let (start, end) = (nfa.state_count(), nfa.state_count() + 1);
        let nodes = vec![Node::default(); end + 1];
        let mut graph = Generalized { terms, nodes, bypasses: Vec::new() };
        graph.add(start, TermId::EPSILON, nfa.start().index())?;
        for state in nfa.states().filter(|state| kept[state.index()]) {
            for (set, to) in nfa.moves(state).filter(|(_, to)| kept[to.index()]) {
                let label = graph.terms.label(set);
                graph.add(state.index(), label, to.index())?;
            }
            if nfa.is_accepting(state) {
                graph.add(state.index(), TermId::EPSILON, end)?;
            }
        }
        let costs: Vec<_> = (0..start).map(|state| graph.cost(state)).collect();
        let queue = costs.iter().copied().zip(0..).collect();
        Ok(Self { graph, order: VecDeque::new(), costs, queue })
    }

    /// Eliminates the next state and returns it, or `None` if none remains.
    ///
    /// # Errors
    /// If a label or the work passes the limits.
    pub fn advance(&mut self) -> Result<Option<StateId>, Error> {
        let given = self.order.pop_front().map(StateId::index);
        let Some(state) = given.or_else(|| Some(self.queue.first()?.1)) else { return Ok(None) };
        self.queue.remove(&(self.costs[state], state));
        for neighbour in self.graph.bypass(state)? {
            if let Some(cost) = self.costs.get_mut(neighbour) {
                self.queue.remove(&(*cost, neighbour));
                *cost = self.graph.cost(neighbour);
                self.queue.insert((*cost, neighbour));
            }
        }
        Ok(Some(StateId::new(state)))
    }

    /// The automaton as it is now.
    pub fn automaton(&self) -> GeneralizedNfa {
        let (terms, start) = (Arc::new(self.graph.terms.clone()), self.costs.len());
        let expression = |root| Expression { terms: Arc::clone(&terms), root };
        let mut states: Vec<_> = self.queue.iter().map(|&(_, state)| StateId::new(state)).collect();
        states.sort();
        let bypasses: BTreeMap<_, _> = self.graph.bypasses.iter().copied().collect();
        let mut arrows = Vec::new();
        for from in [start].into_iter().chain(states.iter().map(|state| state.index())) {
            let mut targets = self.graph.nodes[from].targets.clone();
            targets.extend(self.graph.nodes[from].own_loop.map(|label| (from, label)));
            for (to, label) in targets {
                let bypass = bypasses.get(&(from, to)).map(|labels| {
                    let [direct, enter, stay, leave] = labels.map(expression);
                    Bypass { direct, enter, stay, leave }
                });
                let (from, to) = (StateId::new(from), StateId::new(to));
                arrows.push(Arrow { from, to, label: expression(label), bypass });
            }
        }
        GeneralizedNfa { start: StateId::new(start), end: StateId::new(start + 1), states, arrows }
    }

    /// Eliminates the states that remain, and returns the label of the last arrow.
    ///
    /// # Errors
    /// If a label or the work passes the limits.
    pub fn finish(mut self) -> Result<Expression, Error> {
        while self.advance()?.is_some() {}
        let root = self.graph.take(self.costs.len(), self.costs.len() + 1);
        Ok(Expression { terms: Arc::new(self.graph.terms), root })
    }
}

/// A generalised NFA: at most one edge from a state to another, labelled with an expression.
#[derive(Clone, Debug)]
struct Generalized {
    terms: Terms,
    nodes: Vec<Node>,
    /// The edges that the last bypass changed, each with the labels of a [`Bypass`].
    bypasses: Vec<((usize, usize), [TermId; 4])>,
}

#[derive(Clone, Debug, Default)]
struct Node {
    /// The edges to and from other states, and the total sizes of their labels.
    targets: BTreeMap<usize, TermId>,
    sources: BTreeSet<usize>,
    size_out: usize,
    size_in: usize,
    own_loop: Option<TermId>,
}

impl Generalized {
    /// Adds `label` to an edge, and returns what was there before.
    fn add(&mut self, from: usize, label: TermId, to: usize) -> Result<TermId, Error> {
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
        Ok(existing)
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
        self.bypasses.clear();
        for &from in &sources {
            let enter = self.take(from, state);
            for &(leave, to) in &exits {
                let path = self.terms.concat(&[enter, stay, leave]);
                let direct = self.add(from, path, to)?;
                self.bypasses.push(((from, to), [direct, enter, own_loop, leave]));
            }
        }
        Ok([sources, targets].concat())
    }
}
