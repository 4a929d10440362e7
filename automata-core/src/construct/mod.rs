//! The constructions that lead from one representation to another, each under its textbook name.

pub(crate) mod around;
mod assertions;
mod hopcroft;
pub(crate) mod lazy;
pub(crate) mod near;
pub(crate) mod product;
pub(crate) mod subset;
pub(crate) mod tdfa;
mod thompson;
pub(crate) mod utf8;

pub use lazy::Automaton;
pub use product::Operation;
pub(crate) use thompson::thompson;
