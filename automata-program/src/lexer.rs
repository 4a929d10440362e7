//! A lexer's table.

use crate::cells::Cells;
use crate::classes::Classes;
use crate::describe::data;
use crate::dfa::Dfa;

data!(
    pub struct Rules<'a> {
        pub classes: &'a Classes<'a>,
        pub dfa: &'a Dfa<'a>,
        /// For each state that tells of a match, one more than the number of the rule that wins.
        pub winners: Cells<'a>,
        /// The bits that a lexer keeps between tokens so as to stay linear.
        pub memo_bits: usize,
    }
);
