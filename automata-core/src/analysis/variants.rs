//! A source's NFA in; out, others over the same classes: turned round, or simpler and matching more.

use super::source::Source;
use super::spellings::Walker;
use crate::id::SetId;
use crate::nfa::{Edge, Graph, Label, State};
use crate::{Nfa, StateId};

/// The NFA with its edges turned round. State `s` becomes `s + 1`.
pub(crate) fn reversed(source: &Source) -> Nfa {
    let states = &source.nfa.graph.states[..source.anywhere.index()];
    let mut nfa = turned(&source.nfa, states, &|label| label);
    for (index, state) in states.iter().enumerate() {
        if state.accept.is_some() {
            nfa.graph.add_edge(Graph::START, Label::Epsilon, StateId::new(index + 1));
        }
    }
    nfa
}

fn turned(nfa: &Nfa, states: &[State], label: &dyn Fn(Label) -> Label) -> Nfa {
    let mut nfa = nfa.clone();
    nfa.graph.states = vec![State::default(); states.len() + 1];
    nfa.graph.set_accepting(StateId::new(Graph::START.index() + 1));
    for (from, state) in states.iter().enumerate() {
        for edge in &state.edges {
            nfa.graph.add_edge(
                StateId::new(edge.to.index() + 1),
                label(edge.label),
                StateId::new(from + 1),
            );
        }
    }
    nfa
}

/// The NFA with each long count made a loop. The states of the other copies can no longer be reached.
pub(crate) fn relaxed(source: &Source) -> Nfa {
    let mut nfa = source.nfa.clone();
    relax(&mut nfa.graph);
    nfa
}

pub(crate) fn relax(graph: &mut Graph) {
    for count in &graph.repetitions {
        let Some(again) = count.again.filter(|&again| again != count.body) else { continue };
        let empty = |to| Edge { label: Label::Epsilon, to };
        graph.states[again.index()].edges = vec![empty(count.body), empty(count.exit)];
        graph.states[count.entry.index()].edges =
            vec![empty(if count.min == 0 { again } else { count.body })];
    }
}

/// The NFA of a reverse prefix. It starts with a symbol that a match can read first from `cut`, and reads back over
/// whatever can come before that in a match. Every assertion is taken to hold. `nfa` is the source's or the relaxed
/// one. `None` if the cut cannot be reached in it.
pub(crate) fn leading_to(source: &Source, nfa: &Nfa, cut: &[StateId]) -> Option<Nfa> {
    let mut states = nfa.graph.states[..source.anywhere.index()].to_vec();
    let reached = reach(&states, vec![Graph::START]);
    if cut.iter().any(|state| !reached[state.index()]) {
        return None;
    }
    for (state, _) in states.iter_mut().zip(reached).filter(|(_, reached)| !reached) {
        state.edges.clear();
    }
    let mut prefix = turned(nfa, &states, &|label| {
        if let Label::Set(_) = label { label } else { Label::Epsilon }
    });
    let leads_there = reach(
        &prefix.graph.states,
        cut.iter().map(|state| StateId::new(state.index() + 1)).collect(),
    );
    let mut walker = Walker::new(&nfa.graph);
    let mut enter = |first, state: usize| {
        prefix.graph.add_edge(Graph::START, Label::Set(SetId::new(first)), StateId::new(state + 1));
    };
    for &state in cut {
        walker.moves(&[state])?.into_iter().for_each(|(first, _)| enter(first, state.index()));
    }
    // A match may also read that symbol on its way to the cut.
    for (first, _) in walker.moves(cut)? {
        let meets: Vec<_> =
            nfa.graph.sets.iter().map(|set| set.meets(&nfa.graph.sets[first])).collect();
        let reads_it = |edge: &Edge| matches!(edge.label, Label::Set(set) if meets[set.index()]);
        for (index, state) in states.iter().enumerate() {
            if leads_there[index + 1] && state.edges.iter().any(reads_it) {
                enter(first, index);
            }
        }
    }
    Some(prefix)
}

pub(super) fn reach(states: &[State], mut work: Vec<StateId>) -> Vec<bool> {
    let mut reached = vec![false; states.len()];
    while let Some(state) = work.pop() {
        if !std::mem::replace(&mut reached[state.index()], true) {
            work.extend(states[state.index()].edges.iter().map(|edge| edge.to));
        }
    }
    reached
}
