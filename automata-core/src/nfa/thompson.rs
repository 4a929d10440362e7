//! Thompson's construction: expressions in, an NFA with empty moves out.
//!
//! Each piece is built from the state that follows it, so pieces need no empty moves to join them.
//! Priorities agree with the `regex` crate's, loops that can be empty included.
//!
//! An NFA has no piece for a complement or an intersection. Those are built as DFAs, by the product,
//! and copied in.

use std::collections::BTreeMap;
use std::rc::Rc;

use super::{Graph, Label};
use crate::dfa::lazy::Sealed;
use crate::dfa::product::Pairs;
use crate::expr::{Expr, Greed};
use crate::id::{RuleId, TagId};
use crate::limits::Budget;
use crate::{Dfa, Error, Limits, Nfa, Operation, StateId, SymbolSet};

/// Builds one automaton in which the `i`th expression accepts as rule `i`. A complement is taken
/// within `universe`.
pub(crate) fn thompson(
    rules: &[&Expr],
    universe: &SymbolSet,
    limits: Limits,
) -> Result<Graph, Error> {
    let size = rules.iter().map(|expr| expr.expanded_size()).fold(0, usize::saturating_add);
    let budget = limits.budget(size);
    let mut builder = Builder { graph: Graph::default(), universe, budget, dfas: BTreeMap::new() };
    let start = builder.graph.add_state();
    for (rule, expr) in rules.iter().enumerate() {
        let accept = builder.graph.add_state();
        builder.graph.states[accept.index()].accept = Some(RuleId::new(rule));
        let entry = builder.build(expr, Order::Written, accept)?;
        builder.graph.add_edge(start, Label::Epsilon, entry);
    }
    Ok(builder.graph)
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Order {
    Written,
    Reversed,
}

struct Builder<'a> {
    graph: Graph,
    universe: &'a SymbolSet,
    /// Shared by all the DFAs and their copies, so that nesting and powers cannot multiply it.
    budget: Budget,
    /// The DFA of each complement and intersection, which a power asks for many times.
    dfas: BTreeMap<(*const Expr, Order), Rc<Dfa>>,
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
                let dfa = self.boolean(expr, order)?;
                self.embed(&dfa, next)?
            }
        })
    }

    /// The minimal DFA of a complement or an intersection. Reversal commutes with both, so `order`
    /// passes to the operands.
    fn boolean(&mut self, expr: &Expr, order: Order) -> Result<Rc<Dfa>, Error> {
        let key = (std::ptr::from_ref(expr), order);
        if let Some(dfa) = self.dfas.get(&key) {
            return Ok(Rc::clone(dfa));
        }
        // What is taken away comes last, so that only as much of it is built as the rest can reach.
        let parts = match expr {
            Expr::Intersection(parts) => parts.as_slice(),
            _ => std::slice::from_ref(expr),
        };
        let (mut kept, mut removed) = (Vec::new(), Vec::new());
        for part in parts {
            match part {
                Expr::Complement(inner) => removed.push((Operation::Difference, &**inner)),
                _ => kept.push((Operation::Intersection, part)),
            }
        }
        let mut dfa = Dfa::universal(self.universe);
        for (operation, part) in kept.into_iter().chain(removed) {
            let operand = self.operand(part, order)?;
            let pairs = Pairs::new(dfa.view(), operation, operand.view());
            dfa = pairs.into_dfa(&mut self.budget)?.minimize();
        }
        Ok(Rc::clone(self.dfas.entry(key).or_insert(Rc::new(dfa))))
    }

    /// Builds `expr` as an automaton of its own.
    fn operand(&mut self, expr: &Expr, order: Order) -> Result<Nfa, Error> {
        let outer = std::mem::take(&mut self.graph);
        let (start, accept) = (self.graph.add_state(), self.graph.add_state());
        self.graph.set_accepting(accept);
        let entry = self.build(expr, order, accept)?;
        self.graph.add_edge(start, Label::Epsilon, entry);
        Ok(std::mem::replace(&mut self.graph, outer).finish(self.universe))
    }

    /// Copies in the live states of `dfa`, with an empty move to `next` from each that accepts.
    fn embed(&mut self, dfa: &Dfa, next: StateId) -> Result<StateId, Error> {
        /// Copying a transition is dearer than a step of the subset construction.
        const STEPS_PER_CELL: usize = 10;
        self.budget.spend(0, (dfa.table.next.len() + 1).saturating_mul(STEPS_PER_CELL))?;
        let live = dfa.table.live();
        let copies: Vec<_> =
            live.iter().map(|&live| live.then(|| self.graph.add_state())).collect();
        for state in dfa.states() {
            let Some(copy) = copies[state.index()] else { continue };
            for (set, to) in dfa.moves(state) {
                if let Some(to) = copies[to.index()] {
                    self.graph.add_move(copy, &set, to);
                }
            }
            if dfa.is_accepting(state) {
                self.graph.add_edge(copy, Label::Epsilon, next);
            }
        }
        Ok(copies[dfa.start().index()].unwrap_or_else(|| self.graph.add_state()))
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
