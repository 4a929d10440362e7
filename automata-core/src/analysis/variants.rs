//! A source's NFA in; out, others over the same classes: turned round, or simpler and matching more.

use super::bytes::{ByteSet, Frequencies};
use super::lengths::{UNREACHED, shortest_paths};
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

/// The NFA with no upper bound on its long counts, and the most bytes that a match of it can have and be
/// sure to keep those bounds. Priorities are kept. `None` if there is no such count.
pub(crate) fn loosened(source: &Source) -> Option<(Nfa, usize)> {
    /// A count with fewer optional copies than this is passed by too many matches.
    const SPARE: u32 = 16;
    let (mut nfa, mut least_spare) = (None, u32::MAX);
    for count in &source.nfa.graph.repetitions {
        let spare = count.copies() - count.min;
        let (Some(optional), Some(again), SPARE..) = (count.optional, count.again, spare) else {
            continue;
        };
        let empty = |to| Edge { label: Label::Epsilon, to };
        let states = &mut nfa.get_or_insert_with(|| source.nfa.clone()).graph.states;
        states[again.index()].edges = vec![empty(optional)];
        // Its choice now leads to the last copy, which leads back to it.
        for edge in &mut states[optional.index()].edges {
            edge.to = if edge.to == count.exit { count.exit } else { count.body };
        }
        least_spare = least_spare.min(spare);
    }
    // Without its optional copies, a path that passes a bound is still as long as the shortest match.
    Some((nfa?, source.lengths.shortest + least_spare as usize))
}

/// The reversed NFA of the beginnings of matches that end in a symbol which can be read first from
/// `cut`, and go no further than that. Every assertion is taken to hold. `nfa` is the source's or the
/// relaxed one; `None` if the cut is not in it.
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

fn reach(states: &[State], mut work: Vec<StateId>) -> Vec<bool> {
    let mut reached = vec![false; states.len()];
    while let Some(state) = work.pop() {
        if !std::mem::replace(&mut reached[state.index()], true) {
            work.extend(states[state.index()].edges.iter().map(|edge| edge.to));
        }
    }
    reached
}

/// How unlikely a place in the input is to reach each state, in eighths of a bit.
pub(crate) struct Surprise(Vec<usize>);

impl Surprise {
    pub(crate) const BIT: usize = 8;

    pub(crate) fn of(graph: &Graph, frequencies: &Frequencies) -> Self {
        // The bits of a float are close to its logarithm, and the same on every platform.
        let surprise = |set| {
            let chance = (2.0 * frequencies.of(ByteSet::within(set))).clamp(1e-4, 1.0);
            ((1f32.to_bits() - chance.to_bits()) >> 20) as usize
        };
        Self(shortest_paths(graph, &graph.sets.iter().map(surprise).collect::<Vec<_>>()))
    }

    /// That of the likeliest match.
    pub(crate) fn of_match(&self, graph: &Graph) -> usize {
        let accepting =
            graph.states.iter().zip(&self.0).filter(|(state, _)| state.accept.is_some());
        accepting.map(|(_, &surprise)| surprise).min().unwrap_or(UNREACHED)
    }

    /// The NFA that accepts as soon as it has come to a state that is more surprising than `most`.
    pub(crate) fn pruned(&self, nfa: &Nfa, most: usize) -> Nfa {
        let mut nfa = nfa.clone();
        for (index, &surprise) in self.0.iter().enumerate() {
            if surprise > most && surprise != UNREACHED {
                nfa.graph.states[index].edges.clear();
                nfa.graph.set_accepting(StateId::new(index));
            }
        }
        nfa
    }
}
