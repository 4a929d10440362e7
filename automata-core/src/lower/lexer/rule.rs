//! What a lexer is made from, and what can be wrong with it.

use crate::{Error, Pattern};

pub struct Rule<'a> {
    pub pattern: &'a Pattern,
    pub priority: usize,
    /// What the lexer reports for a match. Rules that do the same thing share an action.
    pub action: usize,
    /// Whether the action drops the match, and does nothing else.
    pub is_silent: bool,
}

/// Whose meaning the rules have.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Dialect {
    /// A rule that never wins is a mistake, a lazy repeat stops early, and an error is one symbol.
    Own,
    /// A tie between equal priorities is a mistake, a lazy repeat is greedy, and an error covers all
    /// that was read.
    Logos,
}

/// Why there is no lexer. Rules are named by their numbers.
#[derive(Clone, Debug)]
pub enum Mistake {
    MatchesEmpty(usize),
    MatchesNothing(usize),
    /// Other rules win all that `rule` matches, as `by` wins `word`.
    Hidden {
        rule: usize,
        by: usize,
        word: Vec<u8>,
    },
    /// Two rules of one priority match `word`, and no rule of a higher one does.
    Tied {
        rule: usize,
        with: usize,
        word: Vec<u8>,
    },
    OfAll(Error),
}
