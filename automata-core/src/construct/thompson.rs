//! Thompson's construction: expressions in, an NFA with empty moves out.
//!
//! Each piece is built from the state that follows it, so pieces need no empty moves to join them.
//! Priorities agree with the `regex` crate's, loops that can be empty included.
//!
//! An NFA has no piece for a complement or an intersection. Those are built as DFAs, by the product,
//! and copied in.

use std::collections::BTreeMap;
use std::rc::Rc;

use crate::construct::lazy::Sealed;
use crate::construct::product::Pairs;
use crate::id::{AroundId, RuleId, TagId};
use crate::limits::Budget;
use crate::nfa::{Graph, Kin, Label, Repetition};
use crate::syntax::look::{Around, Look};
use crate::syntax::{Expr, Greed};
use crate::{Dfa, Error, Limits, Operation, StateId, SymbolSet};

/// Builds one automaton in which the `i`th expression accepts as rule `i`. A complement is taken
/// within `universe`. A look-around is one edge, and its body is left in the graph as an expression.
pub(crate) fn thompson(
    rules: &[&Expr],
    universe: &SymbolSet,
    limits: Limits,
) -> Result<Graph, Error> {
    let size = rules.iter().map(|expr| expr.expanded_size()).fold(0, usize::saturating_add);
    let (graph, budget) = (Graph::default(), limits.budget(size));
    let mut builder = Builder { graph, universe, budget, dfas: BTreeMap::new() };
    builder.add_rules(rules, Order::Written)?;
    Ok(builder.graph)
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Order {
    Written,
    Reversed,
}

impl Order {
    fn opposite(self) -> Self {
        match self {
            Self::Written => Self::Reversed,
            Self::Reversed => Self::Written,
        }
    }
}

/// The steps that narrow the set of all words to a complement or an intersection. What is taken away
/// comes last, so that only as much of it is built as the rest can reach.
fn operands(expr: &Expr) -> Vec<(Operation, &Expr)> {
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
    [kept, removed].concat()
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
    /// Fills the graph, which is empty.
    fn add_rules(&mut self, rules: &[&Expr], order: Order) -> Result<(), Error> {
        let start = self.graph.add_state();
        for (rule, expr) in rules.iter().enumerate() {
            let accept = self.graph.add_state();
            self.graph.states[accept.index()].accept = Some(RuleId::new(rule));
            let entry = self.build(expr, order, accept)?;
            self.graph.add_edge(start, Label::Epsilon, entry);
        }
        Ok(())
    }

    /// Returns a state from which reading `expr` leads to `next`.
    // Each case is a function of its own to keep this frame small: it recurs four times for each
    // level of nesting, unoptimised.
    fn build(&mut self, expr: &Expr, order: Order, next: StateId) -> Result<StateId, Error> {
        match expr {
            Expr::Set(set) => {
                let label = self.graph.label(set);
                Ok(self.step(label, next))
            }
            Expr::Look(look) => Ok(self.step(Label::Look(*look), next)),
            Expr::Tag(tag) => Ok(self.step(Label::Tag(*tag), next)),
            Expr::Around { kind, inner } => Ok(self.around(*kind, inner, next)),
            Expr::Concat(parts) => self.concat(parts, order, next),
            Expr::Union(parts) => self.union(parts, order, next),
            Expr::Group { index, inner } => self.group(*index, inner, order, next),
            Expr::Repeat { inner, min, max, greed } => {
                self.repeat(inner, (*min, *max), *greed, order, next)
            }
            Expr::Reverse(inner) => self.build(inner, order.opposite(), next),
            Expr::Complement(_) | Expr::Intersection(_) => {
                self.boolean(expr, order).and_then(|dfa| self.embed(&dfa, next))
            }
            Expr::Atomic(_) | Expr::Backreference(_) | Expr::Keep => {
                unreachable!("the parser has written it out")
            }
        }
    }

    fn concat(
        &mut self,
        parts: &[Expr],
        order: Order,
        mut next: StateId,
    ) -> Result<StateId, Error> {
        for from_end in 0..parts.len() {
            let part = match order {
                Order::Written => &parts[parts.len() - 1 - from_end],
                Order::Reversed => &parts[from_end],
            };
            next = self.build(part, order, next)?;
        }
        Ok(next)
    }

    fn union(&mut self, parts: &[Expr], order: Order, next: StateId) -> Result<StateId, Error> {
        let fork = self.graph.add_state();
        for part in parts {
            let entry = self.build(part, order, next)?;
            self.graph.add_edge(fork, Label::Epsilon, entry);
        }
        Ok(fork)
    }

    fn group(
        &mut self,
        index: usize,
        inner: &Expr,
        order: Order,
        next: StateId,
    ) -> Result<StateId, Error> {
        let close = self.step(Label::Tag(TagId::new(2 * index + 1)), next);
        let entry = self.build(inner, order, close)?;
        Ok(self.step(Label::Tag(TagId::new(2 * index)), entry))
    }

    fn repeat(
        &mut self,
        inner: &Expr,
        (min, max): (u32, Option<u32>),
        greed: Greed,
        order: Order,
        next: StateId,
    ) -> Result<StateId, Error> {
        let copies = max.unwrap_or(min).max(1);
        if max == Some(0) {
            return Ok(next);
        }
        // The last copy is built first.
        let again = match max {
            None => Some(self.graph.add_state()),
            Some(Repetition::LONG..) => Some(self.step(Label::Epsilon, next)),
            Some(_) => None,
        };
        let last_copy = self.graph.states.len();
        let body = self.build(inner, order, again.unwrap_or(next))?;
        let mut entry = match (max, again) {
            (None, Some(again)) => self.close_loop(inner, min, greed, (body, again), next),
            _ => body,
        };
        for copy in (0..copies).rev() {
            let mut first = last_copy;
            if copy + 1 < copies {
                first = self.graph.states.len();
                entry = self.build(inner, order, entry)?;
            }
            if copy >= min && max.is_some() {
                let fork = self.graph.add_state();
                entry = self.choose(fork, greed, entry, next);
            }
            if max.is_some_and(|max| max >= min + 2) && copy + 1 >= min {
                for (offset, state) in self.graph.states[first..].iter_mut().enumerate() {
                    state.kin.get_or_insert(Kin { family: StateId::new(last_copy + offset), copy });
                }
            }
        }
        let (is_of_set, again) =
            (matches!(inner, Expr::Set(_)), again.filter(|_| copies >= Repetition::LONG));
        self.graph.repetitions.push(Repetition {
            min,
            max,
            greed,
            entry,
            exit: next,
            body,
            is_of_set,
            again,
        });
        Ok(entry)
    }

    /// The minimal DFA of a complement or an intersection. Reversal commutes with both, so `order`
    /// passes to the operands.
    fn boolean(&mut self, expr: &Expr, order: Order) -> Result<Rc<Dfa>, Error> {
        let key = (std::ptr::from_ref(expr), order);
        if let Some(dfa) = self.dfas.get(&key) {
            return Ok(Rc::clone(dfa));
        }
        let mut dfa = Rc::new(Dfa::universal(self.universe));
        for (operation, operand) in operands(expr) {
            let outer = std::mem::take(&mut self.graph);
            self.add_rules(&[operand], order)?;
            dfa = self.combine(&dfa, operation, outer)?;
        }
        self.dfas.insert(key, Rc::clone(&dfa));
        Ok(dfa)
    }

    /// Combines `dfa` with the graph just built, and goes back to building `outer`.
    fn combine(&mut self, dfa: &Dfa, operation: Operation, outer: Graph) -> Result<Rc<Dfa>, Error> {
        let operand = std::mem::replace(&mut self.graph, outer).finish(self.universe);
        debug_assert!(
            operand.graph.arounds.is_empty(),
            "only textbook notation has these operators"
        );
        let pairs = Pairs::new(dfa.view(), operation, operand.view());
        Ok(Rc::new(pairs.into_dfa(&mut self.budget)?.minimize()))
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

    /// Makes `inner*`, or `inner+` if `min` is not zero, of the copy that leads from `body` to `again`.
    fn close_loop(
        &mut self,
        inner: &Expr,
        min: u32,
        greed: Greed,
        (body, again): (StateId, StateId),
        next: StateId,
    ) -> StateId {
        self.choose(again, greed, body, next);
        if min > 0 {
            body
        } else if inner.is_nullable() {
            // As `(x+)?`. Entered at `again`, an empty round would find that state already visited,
            // and so lose its place in the order.
            let skip = self.graph.add_state();
            self.choose(skip, greed, body, next)
        } else {
            again
        }
    }

    /// One edge for a look-around. If its body has groups, the first of their tags notes the position, and they are
    /// found from there after the match.
    fn around(&mut self, kind: Around, body: &Expr, mut next: StateId) -> StateId {
        if let Some((first, _)) = body.group_range().filter(|_| !kind.is_negated) {
            next = self.step(Label::Tag(TagId::new(2 * first)), next);
        }
        let arounds = &mut self.graph.arounds;
        let id = arounds.iter().take_while(|known| known.0 != kind || known.1 != *body).count();
        if id == arounds.len() {
            arounds.push((kind, body.clone()));
        }
        self.step(Label::Look(Look::Far(AroundId::new(id))), next)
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
