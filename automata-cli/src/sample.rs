//! A language that has no automaton to work on, but whose words can be tested and listed.
//!
//! What is learnt from some of its words is evidence about all of them, and never proof.

use std::iter::Peekable;

use automata_core::{Dfa, SymbolSet, Words};

use crate::error::{Error, Result};

/// Says whether each word is in a language. All the calls share one limit of work.
pub type Test<'a> = Box<dyn FnMut(&str) -> Result<bool> + 'a>;

pub trait Sampled {
    /// The symbols that its words may have.
    fn symbols(&self) -> SymbolSet;

    fn test(&self) -> Test<'_>;

    /// Its words, of which only the first `most` of each length are wanted.
    fn listing(&self, most: usize) -> Box<dyn Listing + '_>;
}

/// The words of a language, one length after another from zero.
pub trait Listing {
    /// The length that comes next.
    fn length(&self) -> usize;

    /// Whether it is known that no longer word exists.
    fn is_over(&self) -> bool;

    /// The first words of the next length, in order.
    fn advance(&mut self) -> Result<Vec<String>>;
}

/// So that a regular language can be compared with one that is not.
impl Sampled for Dfa {
    fn symbols(&self) -> SymbolSet {
        self.alphabet().symbols()
    }

    fn test(&self) -> Test<'_> {
        Box::new(|word| Ok(self.accepts(word)))
    }

    fn listing(&self, most: usize) -> Box<dyn Listing + '_> {
        Box::new(Lengths { words: self.words().peekable(), most, length: 0 })
    }
}

/// A DFA's words come in one sequence, so a length that has more than `most` is the last.
struct Lengths<'a> {
    words: Peekable<Words<'a>>,
    most: usize,
    length: usize,
}

impl Listing for Lengths<'_> {
    fn length(&self) -> usize {
        self.length
    }

    fn is_over(&self) -> bool {
        false
    }

    fn advance(&mut self) -> Result<Vec<String>> {
        let length = self.length;
        if self.words.peek().is_some_and(|word| word.chars().count() < length) {
            return Err(Error::new(format!(
                "there are too many words of length {} to list",
                length - 1
            )));
        }
        self.length += 1;
        Ok(std::iter::from_fn(|| self.words.next_if(|word| word.chars().count() == length))
            .take(self.most)
            .collect())
    }
}
