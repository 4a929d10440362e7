//! What was typed, with its options, in; its language out.

use automata_cli::class;
use automata_cli::error::{Error, Result, cite};
use automata_cli::read::word::WordReader;
use automata_cli::read::{Content, Conventions, text};
use automata_cli::session::{Language, Origin, Session, Source};
use automata_cli::subject::{self, Beyond};
use automata_cli::write;
use automata_core::{Limits, SymbolSet};
use serde::{Deserialize, Serialize};
use serde_json::{Value, json};

#[derive(Clone, Deserialize)]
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
    Set,
}

/// An operand that has been read.
pub struct Subject {
    pub session: Session<'static>,
    pub subject: subject::Subject,
    pub words: WordReader,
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

    pub fn source(&self) -> Source {
        self.line().map_or_else(
            || Source::File(self.text.clone().into()),
            |line| Source::Typed(line.to_owned()),
        )
    }

    pub fn read(&self) -> Result<Subject> {
        self.read_over(None)
    }

    /// Reads the text over the alphabet of the options, or else over this one.
    pub fn read_over(&self, alphabet: Option<SymbolSet>) -> Result<Subject> {
        let (conventions, warning) =
            Conventions::new(self.alphabet.as_deref(), self.empty_word.as_deref());
        conventions.check()?;
        let limits = Limits::default();
        let limits = self.state_limit.map_or(limits, |states| limits.with_states(states));
        let session = Session::new(conventions.or_alphabet(alphabet.as_ref()), limits);
        let content = session.read(&self.source())?;
        let kind = match &content {
            Content::Textbook(_) => Kind::Textbook,
            Content::Regex(_) => Kind::Regex,
            Content::Machine(_) => Kind::Automaton,
            Content::Grammar(_) => Kind::Grammar,
            Content::Builder(_) => Kind::Set,
        };
        let (subject, words) = session.subject(content)?;
        let warnings = warning.into_iter().chain(session.take_warnings()).collect();
        Ok(Subject { session, subject, words, kind, warnings })
    }

    /// The text of a file, if it is of a kind that can be read.
    pub fn open(self, bytes: &[u8]) -> Result<String> {
        let text = text::decode(bytes)?;
        let (conventions, _) = Conventions::new(None, self.empty_word.as_deref());
        Session::new(conventions, Limits::default()).read_file(bytes).map(|_| text)
    }
}

impl Subject {
    /// The language, if it has an automaton.
    pub fn language(&self) -> Result<&Language> {
        match &self.subject {
            subject::Subject::Regular(language) => Ok(language),
            subject::Subject::Sampled(Beyond::Grammar(_)) => Err(Error::new(
                "the grammar is not right-linear or left-linear, so it has no automaton to show",
            )
            .help(
                "its words can be tested here, and the command `automata derive` draws their trees",
            )),
            subject::Subject::Sampled(Beyond::Builder(_)) => Err(Error::new(
                "a set-builder language has no automaton to show",
            )
            .help("its words can be tested here, and it can be compared with a second operand")),
        }
    }

    pub fn describe(&self) -> Value {
        let warnings = self.warnings.iter().cloned().chain(self.caveats());
        json!({
            "kind": self.kind,
            "isRegular": self.language().is_ok(),
            "alphabet": class::brief(&self.subject.symbols()),
            "warnings": warnings.map(|warning| write::json::error(&warning)).collect::<Value>(),
        })
    }

    /// Where the page shows two sides of a regex, its whole words and its matches, that do not agree.
    fn caveats(&self) -> Vec<Error> {
        let Ok(Language { origin: Origin::Regex(_), nfa }) = self.language() else {
            return Vec::new();
        };
        let mut caveats = Vec::new();
        if let Some(alphabet) = &self.session.conventions.alphabet {
            let message = format!(
                "the automaton, the test words and the macro call are over the alphabet {}, but the search is not",
                cite(&class::brief(alphabet))
            );
            caveats.push(
                Error::new(message)
                    .help("empty `--alphabet` to get the regex as it is, with its groups"),
            );
        }
        if nfa.shortest_accepted().is_none() {
            let message = "the automaton, the test words and the comparison concern whole words, and this regex matches none";
            caveats.push(
                Error::new(message)
                    .help("it may still match inside a text, as one that looks ahead does"),
            );
        }
        caveats
    }
}
