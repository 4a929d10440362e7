//! An automaton in, a regular expression of its language out.

mod class;
pub(super) mod elimination;
mod junctions;
pub(super) mod kleene;
mod laws;
pub(super) mod print;
mod rotation;
mod term;

use std::sync::Arc;

use crate::{Dfa, Error, ErrorKind, Limits, Nfa, Pattern, StateId};
use elimination::eliminate;
use term::{TermId, Terms};

/// A simplified regular expression, ready to print in either notation.
///
/// ```
/// use automata_core::{Limits, Pattern};
///
/// let limits = Limits::default();
/// let even_zeros = Pattern::textbook("1*(01*01*)*", None)?.to_dfa(limits)?;
/// let expression = even_zeros.to_expression(limits)?;
/// assert_eq!(expression.to_textbook()?, "(1+01*0)*");
/// assert_eq!(expression.to_regex()?, "(1|01*0)*");
/// # Ok::<(), automata_core::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct Expression {
    terms: Arc<Terms>,
    root: TermId,
}

impl Expression {
    /// The most symbols in one class that [`to_textbook`](Self::to_textbook) will list.
    pub const LISTED_SYMBOLS: usize = 1_000;

    /// The expression in textbook notation, which [`Pattern::textbook`] reads back.
    ///
    /// # Errors
    /// If a class has more than [`LISTED_SYMBOLS`](Self::LISTED_SYMBOLS) symbols, or the text would
    /// pass a fixed limit of [`Limits`].
    pub fn to_textbook(&self) -> Result<String, Error> {
        let text = print::textbook(&self.terms, self.root)?;
        Pattern::textbook(&text, None).map_err(|error| unreadable(error.kind()))?;
        Ok(text)
    }

    /// The expression in the `regex` crate's syntax, which [`Pattern::regex`] reads back.
    ///
    /// # Errors
    /// If the text would pass a fixed limit of [`Limits`].
    pub fn to_regex(&self) -> Result<String, Error> {
        let text = print::regex(&self.terms, self.root)?;
        Pattern::regex(&text).map_err(|error| unreadable(error.kind()))?;
        Ok(text)
    }

    /// About the number of characters that it prints as. It is 0 only for `ε` and `∅`.
    pub fn size(&self) -> usize {
        self.terms.size(self.root)
    }

    /// Whether it is `∅`.
    pub fn is_nothing(&self) -> bool {
        self.root == TermId::NOTHING
    }
}

/// The error for an expression that passes the parsers' limit of this `kind`.
fn unreadable(kind: ErrorKind) -> Error {
    let limit = match kind {
        ErrorKind::NestingLimit => format!("nesting limit of {} levels", Limits::NESTING),
        _ => format!("size limit of {} symbols", Limits::EXPANDED_SIZE),
    };
    Error::new(kind, format!("the expression for this automaton passes the {limit}"))
}

impl Nfa {
    /// An expression of the language, by state elimination.
    ///
    /// The result depends much on the automaton, so the minimal DFAs of the language and of its
    /// reversal are tried too, unless they are far larger. The shortest result is kept.
    ///
    /// # Errors
    /// If every attempt passes the `limits`. An expression can be exponentially longer than its
    /// automaton is large.
    pub fn to_expression(&self, limits: Limits) -> Result<Expression, Error> {
        // A DFA of the reversal is seldom small, and each of its states can be slow to build.
        let modest = (2 * self.state_count() + 18).min(Limits::STATES);
        let backward = self.reverse().determinize(Limits::default().with_states(modest)).ok();
        let backward = backward.map(|dfa| dfa.minimize().to_nfa().reverse());
        let others = [self.modest_dfa().map(|dfa| dfa.to_nfa()), backward];
        let mut candidates: Vec<_> = [self].into_iter().chain(others.iter().flatten()).collect();
        // The smallest is likely to do best, and then the others can give up early.
        candidates.sort_by_key(|nfa| nfa.state_count());
        let mut best = eliminate(candidates[0], Terms::new(limits, Limits::EXPANDED_SIZE));
        for nfa in &candidates[1..] {
            let to_beat = best.as_ref().map_or(Limits::EXPANDED_SIZE, Expression::size);
            // The laws can shrink a label, so it may grow somewhat past the size to beat.
            let largest = (4 * to_beat).min(Limits::EXPANDED_SIZE);
            match eliminate(nfa, Terms::new(limits, largest)) {
                Ok(other) if other.size() < to_beat => best = Ok(other),
                _ => {}
            }
        }
        best
    }

    /// An expression of the language, by Kleene's recurrence *R*(*i*, *j*, *k*) over the states in
    /// their order. It is usually longer than that of [`to_expression`](Self::to_expression).
    ///
    /// # Errors
    /// If the work, which is at least cubic in the states, passes the `limits`.
    pub fn to_expression_by_recurrence(&self, limits: Limits) -> Result<Expression, Error> {
        self.recurrence(&[], limits)?.finish()
    }

    /// The states of `first`, and then the others.
    fn ordered(&self, first: &[StateId]) -> Result<Vec<StateId>, Error> {
        let mut listed = vec![false; self.state_count()];
        for state in first {
            if listed.get_mut(state.index()).is_none_or(|listed| std::mem::replace(listed, true)) {
                let name = self.state_name(*state);
                let message = format!("the order has `{name}` twice, or there is no such state");
                return Err(Error::new(ErrorKind::Definition, message));
            }
        }
        Ok(first.iter().copied().chain(self.states().filter(|s| !listed[s.index()])).collect())
    }
}

impl Dfa {
    /// As [`Nfa::to_expression`].
    ///
    /// # Errors
    /// If every attempt passes the `limits`.
    pub fn to_expression(&self, limits: Limits) -> Result<Expression, Error> {
        self.to_nfa().to_expression(limits)
    }
}
