//! A file's bytes in, an automaton or a grammar out. The contents decide the format, not the name.

mod cells;
pub mod grammar;
pub mod jflap;
pub mod table;
pub mod text;

use crate::error::{Error, Result};
use crate::grammar::Grammar;
use crate::machine::Machine;

#[derive(Debug)]
pub enum Document {
    Machine(Machine),
    Grammar(Grammar),
}

/// Reads any of the formats, and adds to `warnings` what its author may not have meant.
pub fn document(bytes: &[u8], warnings: &mut Vec<Error>) -> Result<Document> {
    let text = text::decode(bytes)?;
    if text.trim().is_empty() {
        Err(Error::at(1, "the file is empty"))
    } else if jflap::xml_start(&text).is_some() {
        jflap::read(&text, warnings).map(Document::Machine)
    } else if grammar::has_rule(&text) && !table::has_start(&text) {
        grammar::read(&text).map(Document::Grammar)
    } else {
        table::read(&text).map(Document::Machine)
    }
}
