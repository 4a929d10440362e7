//! What was typed, with its options, in; its language out.

use automata_cli::class;
use automata_cli::error::{Error, Result};
use automata_cli::read::{Content, Conventions};
use automata_cli::session::{Language, Session};
use automata_cli::write;
use automata_core::Limits;
use serde::{Deserialize, Serialize};
use serde_json::{Value, json};

#[derive(Deserialize)]
#[serde(rename_all = "camelCase")]
pub struct Operand {
    text: String,
    pub alphabet: Option<String>,
    pub empty_word: Option<String>,
    pub state_limit: Option<usize>,
}

#[derive(Clone, Copy, PartialEq, Eq, Serialize)]
#[serde(rename_all = "lowercase")]
pub enum Kind {
    Textbook,
    Regex,
    Automaton,
    Grammar,
}

/// An operand that has been read.
pub struct Subject {
    pub session: Session<'static>,
    pub language: Language,
    pub kind: Kind,
    warnings: Vec<Error>,
}

impl Operand {
    /// The text, if it is one line. Longer text is read as a file is, so that it may have a title.
    pub fn line(&self) -> Option<&str> {
        Some(self.text.trim_matches(['\n', '\r'])).filter(|line| !line.contains('\n')).map(|line| {
            // Elsewhere a space at the end may be an escaped symbol.
            if line.trim_start().starts_with('/') { line.trim() } else { line }
        })
    }

    pub fn read(&self) -> Result<Subject> {
        let (conventions, warning) =
            Conventions::new(self.alphabet.as_deref(), self.empty_word.as_deref());
        conventions.check()?;
        let limits = Limits::default();
        let limits = self.state_limit.map_or(limits, |states| limits.with_states(states));
        let session = Session::new(conventions, limits);
        let content = match self.line() {
            Some(line) => session.read_text(line)?,
            None => session.read_file(self.text.as_bytes())?,
        };
        let (kind, is_regular) = match &content {
            Content::Textbook(_) => (Kind::Textbook, true),
            Content::Regex(_) => (Kind::Regex, true),
            Content::Machine(_) => (Kind::Automaton, true),
            Content::Grammar(grammar) => (Kind::Grammar, grammar.is_one_sided()),
        };
        let language = session.language(content).map_err(|error| match is_regular {
            true => error,
            false => error.help(
                "this page draws right-linear and left-linear grammars; \
                 the command `automata derive` takes any context-free grammar",
            ),
        })?;
        let warnings = warning.into_iter().chain(session.take_warnings()).collect();
        Ok(Subject { session, language, kind, warnings })
    }
}

impl Subject {
    pub fn describe(&self) -> Value {
        json!({
            "kind": self.kind,
            "alphabet": class::brief(&self.language.nfa.alphabet().symbols()),
            "warnings": self.warnings.iter().map(write::json::error).collect::<Value>(),
        })
    }
}
