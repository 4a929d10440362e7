//! A pattern with look-around in, an automaton of its language out, which has none.
//!
//! A search can go back to a look-around, and so needs none of this. A stream and a scanner cannot, and the algebra
//! of languages has no look-around. For those, the body of each is one more rule of the Thompson NFA.
//!
//! - A look-ahead is a *condition* on the input that is still to come (`condition`). A thread that passes
//!   it carries the condition until the input settles it.
//! - The bodies of all the look-behinds run beside the pattern as one DFA, whose state is called the *past*.
//!
//! `step` moves threads over one symbol. On it, `product` builds a plain NFA, and `ends` the table of a scanner.

mod condition;
mod ends;
mod product;
mod step;

use super::thompson;
use crate::id::AroundId;
use crate::nfa::{Graph, Label};
use crate::syntax::Expr;
use crate::syntax::look::{Around, Look};
use crate::{Error, Limits, Nfa, SymbolSet};
pub(crate) use step::Stepper;

/// The graph whose rule 0 is `expr`, and whose rule `n + 1` is the body of its look-around `n`. A look-around comes
/// after those inside it.
pub(crate) fn with_bodies(
    expr: &Expr,
    universe: &SymbolSet,
    limits: Limits,
) -> Result<Graph, Error> {
    let mut arounds = Vec::new();
    gather(expr, &mut arounds);
    let rules: Vec<_> =
        std::iter::once(expr).chain(arounds.iter().map(|around| &around.1)).collect();
    let mut graph = thompson(&rules, universe, limits)?;
    for edge in graph.states.iter_mut().flat_map(|state| &mut state.edges) {
        if let Label::Look(Look::Far(id)) = &mut edge.label {
            *id = AroundId::new(
                arounds.iter().take_while(|each| **each != graph.arounds[id.index()]).count(),
            );
        }
    }
    Ok(Graph { arounds, ..graph })
}

/// The NFA of the words that rule 0 of a graph from [`with_bodies`] matches whole. It has no look-around.
pub(crate) fn language(graph: Graph, universe: &SymbolSet, limits: Limits) -> Result<Nfa, Error> {
    let nfa = graph.finish(universe);
    if nfa.graph.arounds.is_empty() {
        return Ok(nfa);
    }
    Ok(Stepper::new(&nfa, limits)?.product()?.finish(universe))
}

fn gather(expr: &Expr, arounds: &mut Vec<(Around, Expr)>) {
    for part in expr.children() {
        gather(part, arounds);
    }
    if let Expr::Around { kind, inner } = expr
        && !arounds.iter().any(|known| known.0 == *kind && known.1 == **inner)
    {
        arounds.push((*kind, (**inner).clone()));
    }
}

/// The error of a construction that passed its limit, with the cause.
fn blown_up(error: Error) -> Error {
    error.with_help(
        "each look-around multiplies the states of what it overlaps; \
         use smaller counts, test a condition by a pattern of its own, or raise the state limit",
    )
}
