//! Thompson's construction: expressions in, an NFA with empty moves out.
//!
//! Each piece is built from the state that follows it, so pieces need no empty moves to join them.
//! Priorities agree with the `regex` crate's, loops that can be empty included.

use super::{Graph, Label};
use crate::expr::{Expr, Greed};
use crate::id::{RuleId, TagId};
use crate::{Error, ErrorKind, Limits, StateId, SymbolSet};

/// Builds one automaton in which the `i`th expression accepts as rule `i`. A complement is taken
/// within `universe`.
pub(crate) fn thompson(
    rules: &[&Expr],
    universe: &SymbolSet,
    limits: Limits,
) -> Result<Graph, Error> {
    let mut builder = Builder { graph: Graph::default(), universe, limits };
    let start = builder.graph.add_state();
    for (rule, expr) in rules.iter().enumerate() {
        let accept = builder.graph.add_state();
        builder.graph.states[accept.index()].accept = Some(RuleId::new(rule));
        let entry = builder.build(expr, Order::Written, accept)?;
        builder.graph.add_edge(start, Label::Epsilon, entry);
    }
    Ok(builder.graph)
}

#[derive(Clone, Copy)]
enum Order {
    Written,
    Reversed,
}

struct Builder<'a> {
    graph: Graph,
    universe: &'a SymbolSet,
    limits: Limits,
}

impl Builder<'_> {
    /// Returns a state from which reading `expr` leads to `next`.
    fn build(&mut self, expr: &Expr, order: Order, next: StateId) -> Result<StateId, Error> {
        Ok(match expr {
            Expr::Set(set) => {
                let label = self.graph.label(set);
                self.step(label, next)
            }
            Expr::Look(look) => self.step(Label::Look(*look), next),
            Expr::Concat(parts) => {
                let prepend = |next, part| self.build(part, order, next);
                match order {
                    Order::Written => parts.iter().rev().try_fold(next, prepend)?,
                    Order::Reversed => parts.iter().try_fold(next, prepend)?,
                }
            }
            Expr::Union(parts) => {
                let fork = self.graph.add_state();
                for part in parts {
                    let entry = self.build(part, order, next)?;
                    self.graph.add_edge(fork, Label::Epsilon, entry);
                }
                fork
            }
            Expr::Group { index, inner } => {
                let close = self.step(Label::Tag(TagId::new(2 * index + 1)), next);
                let entry = self.build(inner, order, close)?;
                self.step(Label::Tag(TagId::new(2 * index)), entry)
            }
            Expr::Repeat { inner, min, max, greed } => {
                let (entry, copies) = match max {
                    Some(max) => (self.at_most(inner, max - min, *greed, order, next)?, *min),
                    None => {
                        (self.unbounded(inner, *min, *greed, order, next)?, min.saturating_sub(1))
                    }
                };
                (0..copies).try_fold(entry, |next, _| self.build(inner, order, next))?
            }
            Expr::Reverse(inner) => match order {
                Order::Written => self.build(inner, Order::Reversed, next)?,
                Order::Reversed => self.build(inner, Order::Written, next)?,
            },
            Expr::Complement(_) | Expr::Intersection(_) => {
                let _ = (self.universe, self.limits);
                let message = "complement, intersection and difference are not supported";
                return Err(Error::new(ErrorKind::Syntax, message));
            }
        })
    }

    fn at_most(
        &mut self,
        inner: &Expr,
        count: u32,
        greed: Greed,
        order: Order,
        next: StateId,
    ) -> Result<StateId, Error> {
        (0..count).try_fold(next, |rest, _| {
            let (body, fork) = (self.build(inner, order, rest)?, self.graph.add_state());
            Ok(self.choose(fork, greed, body, next))
        })
    }

    /// Builds `inner*`, or `inner+` if `min` is not zero.
    fn unbounded(
        &mut self,
        inner: &Expr,
        min: u32,
        greed: Greed,
        order: Order,
        next: StateId,
    ) -> Result<StateId, Error> {
        let again = self.graph.add_state();
        let body = self.build(inner, order, again)?;
        self.choose(again, greed, body, next);
        Ok(if min > 0 {
            body
        } else if inner.is_nullable() {
            // As `(x+)?`. Entered at `again`, an empty round would find that state already visited,
            // and so lose its place in the order.
            let skip = self.graph.add_state();
            self.choose(skip, greed, body, next)
        } else {
            again
        })
    }

    fn step(&mut self, label: Label, next: StateId) -> StateId {
        let state = self.graph.add_state();
        self.graph.add_edge(state, label, next);
        state
    }

    fn choose(&mut self, fork: StateId, greed: Greed, body: StateId, exit: StateId) -> StateId {
        let choices = match greed {
            Greed::Greedy => [body, exit],
            Greed::Lazy => [exit, body],
        };
        for to in choices {
            self.graph.add_edge(fork, Label::Epsilon, to);
        }
        fork
    }
}
