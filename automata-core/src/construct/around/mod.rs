//! Patterns with look-around in, automata without it out.
//!
//! The body of each look-around is one more rule of a Thompson NFA, and a *guard* stands where it was.
//!
//! - A look-ahead is a *condition* on the input that is still to come (`condition`). A thread that passes
//!   the guard carries the condition until the input settles it.
//! - The bodies of all the look-behinds run beside the pattern as one DFA, whose state is called the *past*.
//!
//! `step` moves threads over one symbol. On it, `subset` builds the DFAs of searches, and `product` builds
//! a plain NFA.

mod condition;
mod product;
mod step;
mod subset;

use super::thompson::guarded;
use crate::nfa::Graph;
use crate::syntax::Expr;
use crate::syntax::around::Around;
use crate::{Error, Limits, Nfa, StateId, SymbolSet};
pub(crate) use product::Accepting;
pub(crate) use step::Stepper;
pub(crate) use subset::{Aim, Subsets};

/// What the rules of a guarded graph are. The patterns come first, and then the bodies.
pub(crate) struct Guards<'e> {
    patterns: usize,
    /// The kind and the body of each look-around, after those inside it.
    arounds: Vec<(Around, &'e Expr)>,
    /// Each state whose one edge is guarded, with the number of its look-around.
    places: Vec<(StateId, usize)>,
}

impl<'e> Guards<'e> {
    pub(crate) fn of(
        patterns: &[&'e Expr],
        universe: &SymbolSet,
        limits: Limits,
    ) -> Result<(Self, Graph), Error> {
        let (mut arounds, mut rules) = (Vec::new(), patterns.to_vec());
        for pattern in patterns {
            gather(pattern, &mut arounds);
        }
        for around in &arounds {
            rules.push(around.1);
        }
        let (graph, places) = guarded(&rules, universe, limits)?;
        let mut guards = Self { patterns: patterns.len(), arounds, places: Vec::new() };
        for (state, body) in places {
            guards.places.push((state, guards.rule_of(body) - guards.patterns));
        }
        Ok((guards, graph))
    }

    /// The rule of a look-around's `body`.
    pub(crate) fn rule_of(&self, body: *const Expr) -> usize {
        let earlier = self.arounds.iter().take_while(|around| !std::ptr::eq(around.1, body));
        self.patterns + earlier.count()
    }

    /// A plain graph of the words that the first pattern matches whole. `nfa` is the guarded graph's.
    pub(crate) fn language(&self, nfa: &Nfa, limits: Limits) -> Result<Graph, Error> {
        Stepper::new(nfa, self, limits)?.product(0, 1, Accepting::AtEnd)
    }
}

fn gather<'e>(expr: &'e Expr, arounds: &mut Vec<(Around, &'e Expr)>) {
    for part in expr.children() {
        gather(part, arounds);
    }
    if let Expr::Around { kind, inner } = expr {
        arounds.push((*kind, inner));
    }
}

/// The error of a construction that passed its limit, with the cause.
pub(crate) fn blown_up(error: Error) -> Error {
    error.with_help(
        "each look-around multiplies the states of what it overlaps, and there is no fallback for it; \
         use smaller counts, test a condition by a pattern of its own, or raise the state limit",
    )
}
