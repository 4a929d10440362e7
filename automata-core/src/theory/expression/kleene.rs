//! Kleene's recurrence: an NFA in, an expression out.
//!
//! R(i, j, k) is the words that lead from state i to state j through the first k states only:
//! R(i, j, k) = R(i, j, k − 1) + R(i, k, k − 1) R(k, k, k − 1)* R(k, j, k − 1).

use std::sync::Arc;

use super::Expression;
use super::term::{Count, TermId, Terms};
use crate::{Error, Limits, Nfa, StateId};

/// Kleene's recurrence, one table at a time, from [`Nfa::recurrence`].
#[derive(Clone, Debug)]
pub struct Recurrence {
    terms: Terms,
    order: Vec<StateId>,
    /// R(i, j, k), by the places of i and j in the order.
    table: Vec<Vec<TermId>>,
    k: usize,
    /// The places of the start and of the accepting states.
    start: usize,
    accepting: Vec<usize>,
}

impl Nfa {
    /// The working of Kleene's recurrence, at the table *R*(*i*, *j*, 0). The states of `order` are
    /// numbered first, and then the others.
    ///
    /// # Errors
    /// If `order` repeats a state or has a stranger, or the work, which is at least cubic in the
    /// states, passes the `limits`.
    pub fn recurrence(&self, order: &[StateId], limits: Limits) -> Result<Recurrence, Error> {
        let (order, n) = (self.ordered(order)?, self.state_count());
        let mut terms = Terms::new(limits, Limits::EXPANDED_SIZE);
        // Paid for first, so that a table too large to fill is never allocated.
        terms.steps += n.saturating_pow(3) / 8;
        terms.check(TermId::NOTHING)?;
        let mut places = vec![0; n];
        order.iter().enumerate().for_each(|(place, state)| places[state.index()] = place);
        let mut table = vec![vec![TermId::NOTHING; n]; n];
        for (&state, row) in order.iter().zip(&mut table) {
            row[places[state.index()]] = TermId::EPSILON;
            for (set, to) in self.moves(state) {
                let (label, to) = (terms.label(set), places[to.index()]);
                row[to] = terms.union(row[to], label);
            }
        }
        let accepting = (0..n).filter(|&place| self.is_accepting(order[place])).collect();
        Ok(Recurrence { terms, order, table, k: 0, start: places[self.start.index()], accepting })
    }
}

impl Recurrence {
    /// The states, in the order of the table's rows and columns.
    pub fn order(&self) -> &[StateId] {
        &self.order
    }

    /// The current table, as a row for each *i* with a cell for each *j*.
    pub fn table(&self) -> Vec<Vec<Expression>> {
        let terms = Arc::new(self.terms.clone());
        let cell = |&root: &TermId| Expression { terms: Arc::clone(&terms), root };
        self.table.iter().map(|row| row.iter().map(cell).collect()).collect()
    }

    /// Goes on to the next table. Returns the state that paths may now pass through as well, or
    /// `None` if this was the last table.
    ///
    /// # Errors
    /// If a cell or the work passes the limits.
    pub fn advance(&mut self) -> Result<Option<StateId>, Error> {
        let (k, r, terms) = (self.k, &mut self.table, &mut self.terms);
        let Some(&state) = self.order.get(k) else { return Ok(None) };
        let (from_k, stay) = (r[k].clone(), terms.repeat(r[k][k], Count::STAR));
        for (i, row) in r.iter_mut().enumerate().filter(|(_, row)| row[k] != TermId::NOTHING) {
            // R(k, k, k − 1) holds ε, so in row and column k the recurrence is one product.
            let enter = if i == k { TermId::EPSILON } else { row[k] };
            for (j, &onward) in from_k.iter().enumerate().filter(|cell| *cell.1 != TermId::NOTHING)
            {
                let leave = if j == k { TermId::EPSILON } else { onward };
                let through = terms.concat(&[enter, stay, leave]);
                let avoiding = if i == k || j == k { TermId::NOTHING } else { row[j] };
                let either = terms.union(avoiding, through);
                row[j] = terms.check(either)?;
            }
        }
        self.k += 1;
        Ok(Some(state))
    }

    /// Fills the remaining tables, and returns the union of the cells from the start to acceptance.
    ///
    /// # Errors
    /// If a cell or the work passes the limits.
    pub fn finish(mut self) -> Result<Expression, Error> {
        while self.advance()?.is_some() {}
        let mut root = TermId::NOTHING;
        for &end in &self.accepting {
            let either = self.terms.union(root, self.table[self.start][end]);
            root = self.terms.check(either)?;
        }
        Ok(Expression { terms: Arc::new(self.terms), root })
    }
}
