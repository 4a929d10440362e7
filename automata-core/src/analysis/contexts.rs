//! An NFA in; out, what can stand beside the start of a match, which tells whether the pattern is anchored.

use crate::construct::subset::Direction;
use crate::nfa::Graph;
use crate::nfa::closure::{Closure, Priority};
use crate::syntax::look::{Context, Neighbour};

/// The contexts that can have been passed where a match starts.
pub(crate) fn start_contexts(graph: &Graph, direction: Direction) -> Vec<Context> {
    let mut closure = Closure::new(graph);
    let mut can_start = |passed, coming| {
        let (passed, coming) = (Neighbour::any(passed), Neighbour::any(coming));
        let around =
            if direction == Direction::Forward { (passed, coming) } else { (coming, passed) };
        closure.run(&[Graph::START.0], around, Priority::All);
        !(closure.moves.is_empty() && closure.accepts.is_empty())
    };
    let all = Context::ALL.into_iter();
    all.filter(|&passed| Context::ALL.iter().any(|&coming| can_start(passed, coming))).collect()
}
