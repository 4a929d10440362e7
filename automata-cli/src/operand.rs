//! An operand from the command line in, a language or a grammar out. Only here are files read.

use std::cell::{Cell, RefCell};
use std::fs::File;
use std::io::Read;
use std::path::Path;

use crate::args::Pair;
use crate::class;
use crate::console::Console;
use crate::error::{Error, Result, cite};
use crate::grammar::Grammar;
use crate::read::text::{SIZE_LIMIT, decode};
use crate::read::word::{Spaces, WordReader};
use crate::read::{Content, Spelling, pasted};
use crate::session::{Language, Session, Source};
use crate::subject::Subject;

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

    pub fn subject(&self, operand: &str) -> Result<(Subject, WordReader)> {
        self.with_content(operand, |content| self.session.subject(content))
    }

    /// Each has its own alphabet. There is a warning if one would mean more over that of both.
    pub fn subjects(&self, pair: &Pair) -> Result<[Subject; 2]> {
        let operands = [pair.left.text.as_str(), &pair.right];
        if operands == ["-", "-"] {
            return Err(second_input());
        }
        let read = |operand| -> Result<_> {
            let source = self.source(operand)?;
            Ok((self.read(operand, &source, |content| self.session.subject(content))?.0, source))
        };
        let read = [read(operands[0])?, read(operands[1])?];
        for (own, other) in [(0, 1), (1, 0)] {
            let (symbols, others) = (read[own].0.symbols(), read[other].0.symbols());
            if let Subject::Regular(language) = &read[own].0
                && self.session.widened_to(&read[own].1, language, &others).is_some()
            {
                let message = format!(
                    "in {}, `Σ` and complements are over only {}, which are its own symbols",
                    cite(operands[own]),
                    cite(&class::brief(&symbols))
                );
                let joint: String = symbols.union(&others).chars().take(100).collect();
                let option = cite(&format!("--alphabet {joint}"));
                self.warn(
                    Error::new(message)
                        .help(format!("give {option} to read both operands over one alphabet")),
                );
            }
        }
        Ok(read.map(|(subject, _)| subject))
    }

    pub fn grammar(&self, operand: &str) -> Result<(Grammar, WordReader)> {
        let help = "`derive` needs rules such as `S -> aSb | ε`; `to-grammar` gives an automaton's";
        self.with_content(operand, |content| match content {
            Content::Grammar(grammar) => {
                let words = self.session.words(&grammar.terminals(), Spaces::Layout);
                Ok((grammar, words))
            }
            Content::Machine(_) => Err(Error::new("this is an automaton").help(help)),
            _ => Err(Error::new(format!("{} is no grammar", cite(operand))).help(help)),
        })
    }

    /// Reads `operand` and passes it on. Errors and warnings get the name of its file.
    pub fn with_content<T>(
        &self,
        operand: &str,
        then: impl FnOnce(Content) -> Result<T>,
    ) -> Result<T> {
        self.read(operand, &self.source(operand)?, then)
    }

    fn read<T>(
        &self,
        operand: &str,
        source: &Source,
        then: impl FnOnce(Content) -> Result<T>,
    ) -> Result<T> {
        let content = self.session.read(source);
        let placed = |error: Error| match source {
            Source::File(_) => error.in_file(file_name(operand)),
            Source::Typed(_) => error,
        };
        self.session.take_warnings().into_iter().for_each(|warning| self.warn(placed(warning)));
        content.and_then(then).map_err(placed)
    }

    fn source(&self, operand: &str) -> Result<Source> {
        if Path::new(operand).is_dir() {
            let help = format!(
                "`automata check` marks the files in a folder; for an expression, write {}",
                cite(&format!("({operand})"))
            );
            return Err(Error::new("this is a folder, and not a file").in_file(operand).help(help));
        } else if !self.is_file(operand) {
            return Ok(Source::Typed(operand.to_owned()));
        }
        let help = "an operand is a file, textbook notation, or regex syntax between slashes";
        let unread = |error: Error| {
            pasted::flags(operand).unwrap_or_else(|| error.help(help).in_file(file_name(operand)))
        };
        self.bytes(operand).map(Source::File).map_err(unread)
    }

    /// A file that exists wins over any other reading.
    pub fn is_file(&self, operand: &str) -> bool {
        let (path, spelling) = (Path::new(operand), Spelling::of(operand));
        if !path.exists() {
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
    pub fn bytes(&self, path: impl AsRef<Path>) -> Result<Vec<u8>> {
        // Waiting for a person or a pipe is not work to show.
        self.console.idle();
        let mut bytes = Vec::new();
        let mut fill =
            |source: &mut dyn Read| source.take(SIZE_LIMIT as u64 + 1).read_to_end(&mut bytes);
        let outcome = match path.as_ref().to_str() {
            Some("-") if self.has_read_input.replace(true) => return Err(second_input()),
            Some("-") => fill(&mut std::io::stdin()),
            _ => File::open(path).and_then(|mut file| fill(&mut file)),
        };
        outcome.map_err(|cause| Error::new(format!("cannot read the file: {cause}")))?;
        Ok(bytes)
    }

    /// Passes on the text of a file. Errors get the file's name.
    pub fn with_text<T>(&self, path: &str, then: impl FnOnce(&str) -> Result<T>) -> Result<T> {
        let text = self.bytes(path).and_then(|bytes| decode(&bytes));
        text.and_then(|text| then(&text)).map_err(|error| error.in_file(file_name(path)))
    }

    /// The words of a file, one on each line, where a blank line is the empty word.
    pub fn words_in(&self, path: &str, reader: &WordReader) -> Result<Vec<String>> {
        self.with_text(path, |text| {
            let is_layout = |c: char| c.is_whitespace() && !reader.alphabet.contains(c);
            let lines: Vec<_> = text.lines().map(|line| line.trim_matches(is_layout)).collect();
            let filled = lines
                .iter()
                .rposition(|line| !line.is_empty())
                .map_or(lines.len().min(1), |last| last + 1);
            if let Some(blank) = lines.iter().position(|line| line.is_empty()) {
                let message =
                    "a blank line is read as the empty word, unless only blank lines follow it";
                let warning = Error::at(blank + 1, message).help("write `ε` for the empty word");
                self.warn(warning.in_file(file_name(path)));
            }
            let mut size = 0;
            let read = |(number, line): (usize, &&str)| {
                let word = reader.read(line).map_err(|error| error.on_line(number))?;
                size += word.len();
                let message = format!(
                    "with their powers written out, the words pass the limit of {} MiB",
                    SIZE_LIMIT >> 20
                );
                if size > SIZE_LIMIT { Err(Error::at(number, message)) } else { Ok(word) }
            };
            (1..).zip(&lines[..filled]).map(read).collect()
        })
    }
}

fn second_input() -> Error {
    Error::new("only one operand can be standard input")
}

pub fn file_name(operand: &str) -> &str {
    if operand == "-" { "standard input" } else { operand }
}
