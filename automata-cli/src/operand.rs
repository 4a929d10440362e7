//! An operand from the command line in, a language or a grammar out. Only here are files read.

use std::cell::{Cell, RefCell};
use std::fs::File;
use std::io::Read;
use std::path::Path;

use automata_core::SymbolSet;

use crate::args::Pair;
use crate::console::Console;
use crate::error::{Error, Result, cite};
use crate::grammar::Grammar;
use crate::read::{Content, Spelling, text::SIZE_LIMIT};
use crate::session::{Language, Session};

/// What the commands that need no automaton can work on.
pub enum Subject {
    Regular(Box<Language>),
    ContextFree(Grammar),
}

/// How the words that are given for an operand are read.
pub struct WordReader<'a> {
    pub alphabet: SymbolSet,
    empty_word: Option<&'a str>,
    /// Whether white space is layout, as it is in the rules of a grammar.
    is_spaced: bool,
}

/// What every command works with.
pub struct Context<'a> {
    pub session: &'a Session<'a>,
    pub console: &'a Console,
    /// The warnings that have been printed.
    pub warnings: RefCell<Vec<Error>>,
    has_read_input: Cell<bool>,
}

impl<'a> Context<'a> {
    pub fn new(session: &'a Session<'a>, console: &'a Console) -> Self {
        Self { session, console, warnings: RefCell::default(), has_read_input: Cell::new(false) }
    }

    pub fn warn(&self, warning: Error) {
        let mut warnings = self.warnings.borrow_mut();
        if !warnings.contains(&warning) {
            self.console.warn(&warning);
            warnings.push(warning);
        }
    }

    pub fn language(&self, operand: &str) -> Result<Language> {
        self.with_content(operand, |content| self.session.language(content))
    }

    pub fn languages(&self, pair: &Pair) -> Result<[Language; 2]> {
        if [&pair.left.text, &pair.right] == ["-", "-"] {
            return Err(second_input());
        }
        Ok([self.language(&pair.left.text)?, self.language(&pair.right)?])
    }

    pub fn subject(&self, operand: &str) -> Result<(Subject, WordReader<'a>)> {
        self.with_content(operand, |content| match content {
            Content::Grammar(grammar) if !grammar.is_one_sided() => {
                let words = self.words_of(&grammar);
                Ok((Subject::ContextFree(grammar), words))
            }
            content => {
                let is_spaced = matches!(content, Content::Grammar(_));
                let language = self.session.language(content)?;
                let words = self.words(language.nfa.alphabet().symbols(), is_spaced);
                Ok((Subject::Regular(Box::new(language)), words))
            }
        })
    }

    pub fn grammar(&self, operand: &str) -> Result<(Grammar, WordReader<'a>)> {
        let help = "`derive` needs rules such as `S -> aSb | ε`; `to-grammar` gives an automaton's";
        self.with_content(operand, |content| match content {
            Content::Grammar(grammar) => {
                let words = self.words_of(&grammar);
                Ok((grammar, words))
            }
            Content::Machine(_) => Err(Error::new("this is an automaton").help(help)),
            _ => Err(Error::new(format!("{} is no grammar", cite(operand))).help(help)),
        })
    }

    fn words_of(&self, grammar: &Grammar) -> WordReader<'a> {
        let given = self.session.conventions.alphabet.clone().unwrap_or_default();
        self.words(grammar.terminals().union(&given), true)
    }

    fn words(&self, alphabet: SymbolSet, is_spaced: bool) -> WordReader<'a> {
        let is_spaced = is_spaced && !alphabet.contains(' ');
        WordReader {
            alphabet,
            empty_word: self.session.conventions.empty_word.as_deref(),
            is_spaced,
        }
    }

    /// Reads `operand` and passes it on. Errors and warnings get the name of its file.
    fn with_content<T>(&self, operand: &str, then: impl FnOnce(Content) -> Result<T>) -> Result<T> {
        let is_file = self.is_file(operand);
        let content = if is_file {
            let help = "an operand is a file, textbook notation, or regex syntax between slashes";
            let bytes = self.bytes(operand).map_err(|error| error.help(help));
            bytes.and_then(|bytes| self.session.read_file(&bytes))
        } else {
            self.session.read_text(operand)
        };
        let placed = |error: Error| if is_file { error.in_file(file_name(operand)) } else { error };
        self.session.take_warnings().into_iter().for_each(|warning| self.warn(placed(warning)));
        content.and_then(then).map_err(placed)
    }

    /// A file that exists wins over any other reading.
    fn is_file(&self, operand: &str) -> bool {
        let (path, spelling) = (Path::new(operand), Spelling::of(operand));
        if !path.exists() || path.is_dir() {
            // A mistyped `folder/name` must not pass for an expression.
            return spelling == Spelling::Path
                || spelling == Spelling::Textbook && path.parent().is_some_and(Path::is_dir);
        }
        if spelling == Spelling::Textbook && !operand.contains(['/', '\\', '.']) {
            let help =
                format!("write `./{operand}` for the file, or `({operand})` for the expression");
            self.warn(Error::new(format!("{} is read as a file", cite(operand))).help(help));
        }
        true
    }

    /// The contents of a file, or for `-` of standard input, up to just past the size limit.
    pub fn bytes(&self, path: &str) -> Result<Vec<u8>> {
        // Waiting for a person or a pipe is not work to show.
        self.console.idle();
        let mut bytes = Vec::new();
        let mut fill =
            |source: &mut dyn Read| source.take(SIZE_LIMIT as u64 + 1).read_to_end(&mut bytes);
        let outcome = match path {
            "-" if self.has_read_input.replace(true) => return Err(second_input()),
            "-" => fill(&mut std::io::stdin()),
            _ => File::open(path).and_then(|mut file| fill(&mut file)),
        };
        outcome.map_err(|cause| Error::new(format!("cannot read the file: {cause}")))?;
        Ok(bytes)
    }
}

fn second_input() -> Error {
    Error::new("only one operand can be standard input")
}

pub fn file_name(operand: &str) -> &str {
    if operand == "-" { "standard input" } else { operand }
}

impl WordReader<'_> {
    /// `ε` and `λ` are the empty word, unless the alphabet singles them out.
    pub fn read(&self, text: &str) -> String {
        let is_symbol = |sign| {
            self.alphabet.contains(sign) && (sign != 'ε' || self.alphabet != SymbolSet::unicode())
        };
        let is_sign = text.parse().is_ok_and(|sign| "εϵλΛ".contains(sign) && !is_symbol(sign));
        if is_sign || Some(text) == self.empty_word {
            return String::new();
        }
        text.chars().filter(|&c| !self.is_spaced || c != ' ').collect()
    }
}
