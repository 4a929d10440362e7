//! What was read in; a language of any kind, and the way to read its words, out.

use automata_core::SymbolSet;

use crate::builder::SetBuilder;
use crate::error::Result;
use crate::grammar::Grammar;
use crate::read::Content;
use crate::read::word::{Spaces, WordReader};
use crate::sample::Sampled;
use crate::session::{Language, Session};

/// What the commands that need no automaton can work on.
pub enum Subject {
    Regular(Box<Language>),
    Sampled(Beyond),
}

/// A language that need not be regular.
pub enum Beyond {
    Grammar(Grammar),
    Builder(SetBuilder),
}

impl Beyond {
    pub fn sampled(&self) -> &dyn Sampled {
        match self {
            Self::Grammar(grammar) => grammar,
            Self::Builder(builder) => builder,
        }
    }

    /// What a message calls it.
    pub fn kind(&self) -> &'static str {
        match self {
            Self::Grammar(_) => "grammar",
            Self::Builder(_) => "set-builder language",
        }
    }
}

impl Subject {
    pub fn symbols(&self) -> SymbolSet {
        match self {
            Self::Regular(language) => language.nfa.alphabet().symbols(),
            Self::Sampled(beyond) => beyond.sampled().symbols(),
        }
    }

    pub fn accepts(&self, word: &str) -> Result<bool> {
        match self {
            Self::Regular(language) => Ok(language.nfa.accepts(word)),
            Self::Sampled(beyond) => beyond.sampled().test()(word),
        }
    }
}

impl Session<'_> {
    pub fn subject(&self, content: Content) -> Result<(Subject, WordReader)> {
        let is_spaced = matches!(content, Content::Grammar(_) | Content::Builder(_));
        let subject = match content {
            Content::Grammar(grammar) if !grammar.is_one_sided() => {
                Subject::Sampled(Beyond::Grammar(grammar))
            }
            Content::Builder(builder) => Subject::Sampled(Beyond::Builder(builder)),
            content => Subject::Regular(Box::new(self.language(content)?)),
        };
        let words = self
            .words(&subject.symbols(), if is_spaced { Spaces::Layout } else { Spaces::Symbols });
        Ok((subject, words))
    }

    /// The reader for the words of a language that has these `symbols`.
    pub fn words(&self, symbols: &SymbolSet, spaces: Spaces) -> WordReader {
        let alphabet = symbols.union(&self.conventions.alphabet.clone().unwrap_or_default());
        WordReader { alphabet, empty_word: self.conventions.empty_word.clone(), spaces }
    }
}
