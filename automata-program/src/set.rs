//! The machine that tells which patterns of a set match.

use crate::cells::Cells;
use crate::classes::Classes;
use crate::describe::data;
use crate::dfa::Dfa;
use crate::nfa::Nfa;

data!(
    pub enum SetMachine<'a> {
        /// The patterns that state `s` tells of are `patterns[ends[s - 1]..ends[s]]`.
        Dfa { classes: &'a Classes<'a>, dfa: &'a Dfa<'a>, ends: Cells<'a>, patterns: Cells<'a> },
        /// `accepting` has the state in which each of the `count` patterns accepts.
        Nfa { nfa: &'a Nfa<'a>, accepting: Cells<'a>, count: usize },
    }
);
