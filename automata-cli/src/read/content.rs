//! What the readers give.

use automata_core::Pattern;

use crate::builder::SetBuilder;
use crate::grammar::Grammar;
use crate::machine::Machine;

/// Whatever can be read.
#[derive(Debug)]
pub enum Content {
    Textbook(Pattern),
    Regex(Pattern),
    Machine(Machine),
    Grammar(Grammar),
    Builder(SetBuilder),
}

/// [`Content`] in which an expression has become its NFA.
#[derive(Debug)]
pub enum Document {
    Machine(Machine),
    Grammar(Grammar),
}
