//! Kleene's recurrence: an NFA in, an expression out.
//!
//! R(i, j, k) is the words that lead from state i to state j through states below k only:
//! R(i, j, k + 1) = R(i, j, k) + R(i, k, k) R(k, k, k)* R(k, j, k).

use super::Expression;
use super::term::{Count, TermId, Terms};
use crate::{Error, Limits, Nfa};

pub(super) fn recurrence(nfa: &Nfa, limits: Limits) -> Result<Expression, Error> {
    let n = nfa.state_count();
    let mut terms = Terms::new(limits.budget(n));
    // Paid for first, so that a table too large to fill is never allocated.
    terms.steps += n.saturating_pow(3) / 8;
    let mut root = terms.check(TermId::NOTHING)?;

    let mut r = vec![vec![TermId::NOTHING; n]; n];
    for (state, row) in nfa.states().zip(&mut r) {
        row[state.index()] = TermId::EPSILON;
        for (set, to) in nfa.moves(state) {
            let label = terms.label(set);
            row[to.index()] = terms.union(row[to.index()], label);
        }
    }
    for k in 0..n {
        let (from_k, stay) = (r[k].clone(), terms.repeat(r[k][k], Count::STAR));
        for row in r.iter_mut().filter(|row| row[k] != TermId::NOTHING) {
            let to_k = row[k];
            for (cell, &onward) in row.iter_mut().zip(&from_k) {
                if onward != TermId::NOTHING {
                    let through = terms.concat(&[to_k, stay, onward]);
                    let either = terms.union(*cell, through);
                    *cell = terms.check(either)?;
                }
            }
        }
    }
    for state in nfa.states().filter(|&state| nfa.is_accepting(state)) {
        let either = terms.union(root, r[nfa.start().index()][state.index()]);
        root = terms.check(either)?;
    }
    Ok(Expression { terms, root })
}
