//! A lexer's loops: the one over its table, and those that its generated code shares.

pub(crate) mod runs;
pub(crate) mod table;
