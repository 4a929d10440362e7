//! Kleene's recurrence: an NFA in, an expression out.
//!
//! R(i, j, k) is the words that lead from state i to state j through states below k only:
//! R(i, j, k + 1) = R(i, j, k) + R(i, k, k) R(k, k, k)* R(k, j, k).

use super::Expression;
use super::term::{Count, TermId, Terms};
use crate::{Error, Nfa};

pub(super) fn recurrence(nfa: &Nfa, mut terms: Terms) -> Result<Expression, Error> {
    let n = nfa.state_count();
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
        for (i, row) in r.iter_mut().enumerate().filter(|(_, row)| row[k] != TermId::NOTHING) {
            // R(k, k, k) holds ε, so in row and column k the recurrence is one product.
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
    }
    for state in nfa.states().filter(|&state| nfa.is_accepting(state)) {
        let either = terms.union(root, r[nfa.start().index()][state.index()]);
        root = terms.check(either)?;
    }
    Ok(Expression { terms, root })
}
