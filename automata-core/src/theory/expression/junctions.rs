//! An NFA in, a measure of how tangled it is out, so that a hopeless elimination is not begun.

use crate::Nfa;
use crate::theory::moves::sorted;

/// The number of `kept` states that two others lead to and that lead to two others, on or behind a
/// cycle. Eliminating one copies all its labels, and round a cycle the copies multiply.
pub(super) fn junctions(nfa: &Nfa, kept: &[bool]) -> usize {
    let mut targets = vec![Vec::new(); nfa.state_count()];
    let mut sources = vec![0usize; nfa.state_count()];
    for state in nfa.states().filter(|state| kept[state.index()]) {
        let others =
            nfa.moves(state).map(|step| step.1).filter(|&to| to != state && kept[to.index()]);
        targets[state.index()] = sorted(others.collect());
        targets[state.index()].iter().for_each(|to| sources[to.index()] += 1);
    }
    let mut before_cycles: Vec<_> =
        (0..sources.len()).filter(|&state| sources[state] == 0).collect();
    while let Some(state) = before_cycles.pop() {
        for to in &targets[state] {
            sources[to.index()] -= 1;
            before_cycles.extend((sources[to.index()] == 0).then_some(to.index()));
        }
    }
    sources
        .iter()
        .zip(&targets)
        .filter(|(sources, targets)| **sources > 1 && targets.len() > 1)
        .count()
}
