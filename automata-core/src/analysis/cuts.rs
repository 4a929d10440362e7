//! An NFA in; out, its *cuts*. A cut is a state, or a set of states, that every match passes. What is read from a cut
//! is thus in every match, and a prefilter can search for it.

use std::collections::VecDeque;

use super::spellings::LITERAL;
use crate::StateId;
use crate::analysis::bytes::{ByteSet, Frequencies};
use crate::analysis::source::{FEW, wide_symbols};
use crate::nfa::{Graph, Label};
use crate::tuning::{MOST_CUTS, VAGUE_SET};

/// The cuts of one state that come just after a large class, a choice or a repeat, such as that before the `@` of
/// `\w+@\w+`. A literal may begin there which no earlier cut has at a fixed offset.
pub(crate) fn after_wide_parts(graph: &Graph, frequencies: &Frequencies) -> Vec<StateId> {
    let bytes: Vec<_> = graph.sets.iter().map(ByteSet::within).collect();
    let is_wide = |(set, &bytes)| {
        wide_symbols(set) > FEW || frequencies.of(ByteSet::ascii(bytes)) > VAGUE_SET
    };
    let wide: Vec<_> = graph.sets.iter().zip(&bytes).map(is_wide).collect();
    let path = some_match(graph);
    let mut rank = vec![None; graph.states.len()];
    for (index, state) in path.iter().enumerate() {
        rank[state.index()] = Some(index);
    }

    // A state of the path is a cut unless a detour from an earlier one gets further.
    let mut seen = vec![false; graph.states.len()];
    let (mut cuts, mut furthest, mut vague) = (Vec::new(), 0, false);
    for (index, &state) in path.iter().enumerate() {
        let is_narrow = |label| !matches!(label, Label::Set(set) if wide[set.index()]);
        let edges = &graph.states[state.index()].edges;
        let reads = edges.len() != 1 || matches!(edges[0].label, Label::Set(_));
        if furthest <= index && vague && reads && edges.iter().all(|edge| is_narrow(edge.label)) {
            cuts.push(state);
            vague = false;
        }
        let mut work = vec![state];
        while let Some(from) = work.pop() {
            let from = &graph.states[from.index()];
            if from.accept.is_some() {
                return cuts;
            }
            vague |= from.edges.len() > 1;
            for edge in &from.edges {
                if let Label::Set(set) = edge.label {
                    let (narrowest, widest) = graph.sets[set.index()].utf8_widths();
                    vague |= wide[set.index()] || narrowest != widest;
                }
                match rank[edge.to.index()] {
                    Some(rank) => furthest = furthest.max(rank),
                    None if !std::mem::replace(&mut seen[edge.to.index()], true) => {
                        work.push(edge.to)
                    }
                    None => {}
                }
            }
        }
    }
    cuts
}

/// The states of a shortest path from the start to acceptance.
fn some_match(graph: &Graph) -> Vec<StateId> {
    let mut parents = vec![None; graph.states.len()];
    let mut queue = VecDeque::from([Graph::START]);
    while let Some(state) = queue.pop_front() {
        if graph.states[state.index()].accept.is_some() {
            let mut path: Vec<_> =
                std::iter::successors(Some(state), |s| parents[s.index()]).collect();
            path.reverse();
            return path;
        }
        for edge in &graph.states[state.index()].edges {
            if edge.to != Graph::START && parents[edge.to.index()].is_none() {
                parents[edge.to.index()] = Some(state);
                queue.push_back(edge.to);
            }
        }
    }
    Vec::new()
}

/// States of which every match passes one, chosen so that what is read from them is rare. They serve
/// where no single state does, as in a union whose branches each hold a literal.
pub(crate) fn across_branches(graph: &Graph, frequencies: &Frequencies) -> Option<Vec<StateId>> {
    let chance = |set| (1.5 * frequencies.of(ByteSet::within(set))).min(1.0);
    let chances: Vec<_> = graph.sets.iter().map(chance).collect();
    // Roughly the chance that the next few symbols of the input can be read from each state.
    let rates = rates(graph, 4, &|set, after| chances[set] * after, 1.0);
    let total = |cut: &[StateId]| cut.iter().map(|state| rates[state.index()]).sum::<f32>();
    let (mut barred, mut cut) =
        [1e-6, 1e-5, 1e-4, 1e-3, 1e-2, 3e-2].into_iter().find_map(|most| {
            let barred: Vec<_> = rates.iter().map(|&rate| rate <= most).collect();
            frontier(graph, &barred).map(|cut| (barred, cut))
        })?;
    let mut needed = Vec::new();
    // Each round lets one member of the cut through, to see whether rarer ones lie behind it.
    for _ in 0..MOST_CUTS {
        let untried = cut.iter().filter(|state| !needed.contains(*state));
        let Some(&commonest) = untried.max_by_key(|state| rates[state.index()].to_bits()) else {
            break;
        };
        barred[commonest.index()] = false;
        match frontier(graph, &barred).filter(|further| total(further) <= total(&cut)) {
            Some(further) => cut = further,
            None => {
                barred[commonest.index()] = true;
                needed.push(commonest);
            }
        }
    }
    Some(cut)
}

/// The first states on each path from which two literal symbols are read. In a union of many patterns,
/// little comes before these, so the start of a match is soon found from there.
pub(crate) fn at_first_literals(graph: &Graph) -> Option<Vec<StateId>> {
    let chances: Vec<_> = graph.sets.iter().map(|set| f32::from(set.len() > LITERAL)).collect();
    // With these chances, a state's rate is zero only if its next two symbols are literal on every path.
    let rates = rates(graph, 2, &|set, after| chances[set] + after, 0.0);
    frontier(graph, &rates.iter().map(|&rate| rate == 0.0).collect::<Vec<_>>())
}

/// Whether every match passes one of these states.
pub(crate) fn is_cut(graph: &Graph, states: &[StateId]) -> bool {
    let mut barred = vec![false; graph.states.len()];
    states.iter().for_each(|state| barred[state.index()] = true);
    frontier(graph, &barred).is_some()
}

/// The `barred` states that the start reaches through no other. `None` if a match can avoid them all.
fn frontier(graph: &Graph, barred: &[bool]) -> Option<Vec<StateId>> {
    let (mut seen, mut work, mut cut) = (vec![false; barred.len()], vec![Graph::START], Vec::new());
    while let Some(next) = work.pop() {
        let state = &graph.states[next.index()];
        if std::mem::replace(&mut seen[next.index()], true) {
            continue;
        } else if barred[next.index()] {
            cut.push(next);
        } else if state.accept.is_some() {
            return None;
        } else {
            state.edges.iter().for_each(|edge| work.push(edge.to));
        }
    }
    Some(cut)
}

/// The *rate* of each state is a sum over the paths of so many `symbols` from it, and at most one. `read` gives the
/// rate of a path from that of its first set and that of its rest. `last` is the rate of an empty rest.
fn rates(graph: &Graph, symbols: usize, read: &dyn Fn(usize, f32) -> f32, last: f32) -> Vec<f32> {
    let mut after = vec![last; graph.states.len()];
    for _ in 0..symbols {
        // Most empty moves lead to a state with a lower number. The others need the second round.
        let mut rates = vec![1.0f32; after.len()];
        for _ in 0..2 {
            for (index, state) in graph.states.iter().enumerate() {
                let mut rate = if state.accept.is_some() { 1.0 } else { 0.0 };
                for edge in &state.edges {
                    rate += match edge.label {
                        Label::Set(set) => read(set.index(), after[edge.to.index()]),
                        _ => rates[edge.to.index()],
                    };
                }
                rates[index] = f32::min(rate, 1.0);
            }
        }
        after = rates;
    }
    after
}
