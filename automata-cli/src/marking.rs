//! A reference and one student's answer in, its mark out.

use automata_core::{Relation, SymbolSet};

use crate::bounded::{Listable, Words, unbounded};
use crate::error::{Error, Result, cite};
use crate::machine::flaws::Property;
use crate::read::word::WordReader;
use crate::read::{Content, is_comment};
use crate::session::Session;
use crate::spelling::{self, shorten};
use crate::subject::Subject;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Verdict {
    /// It has the reference's language, and all that is required.
    Correct,
    /// The same, as far as the words that were tried can show.
    Agrees,
    /// It has the language, and lacks something that is required.
    Unmet,
    Wrong,
    /// It could not be read or compared.
    #[default]
    Error,
}

impl Verdict {
    pub const ALL: [Self; 5] = [Self::Correct, Self::Agrees, Self::Unmet, Self::Wrong, Self::Error];

    pub fn name(self) -> &'static str {
        match self {
            Self::Correct => "correct",
            Self::Agrees => "agrees",
            Self::Unmet => "unmet",
            Self::Wrong => "wrong",
            Self::Error => "error",
        }
    }

    pub fn passes(self) -> bool {
        matches!(self, Self::Correct | Self::Agrees)
    }
}

#[derive(Default)]
pub struct Mark {
    pub verdict: Verdict,
    pub wrongly_accepted: Option<String>,
    pub wrongly_rejected: Option<String>,
    /// The states that the student wrote, if the answer is an automaton.
    pub states: Option<usize>,
    /// Each required property that it lacks, and where.
    pub unmet: Vec<(Property, String)>,
    /// The given words on which it has the wrong verdict.
    pub failed: Vec<String>,
    pub warnings: Vec<Error>,
    pub error: Option<Error>,
}

impl Mark {
    pub fn unreadable(error: Error) -> Self {
        Self { error: Some(error), ..Self::default() }
    }
}

/// A word, and whether it is to be accepted.
pub type Expectation = (String, bool);

pub struct Scheme<'a> {
    pub session: &'a Session<'a>,
    pub reference: &'a Subject,
    /// The reference's words and the length up to which they count, for answers that need them.
    pub bounded: Option<(Words<'a>, usize)>,
    pub required: &'a [Property],
    pub expected: Vec<Expectation>,
}

impl Scheme<'_> {
    /// Lists the words of a reference that needs it, so that a limit ends the run and not each row.
    pub fn prepare(&mut self) -> Result<()> {
        match (self.reference, &mut self.bounded) {
            (Subject::Sampled(_), Some((words, longest))) => words.of_length(*longest).map(drop),
            _ => Ok(()),
        }
    }

    pub fn mark(&mut self, file: &[u8]) -> Mark {
        let mut mark = Mark::default();
        if let Err(error) = self.judge(file, &mut mark) {
            // One word that is wrong settles the verdict, even if the search for another fails.
            let is_wrong = mark.wrongly_accepted.is_some() || mark.wrongly_rejected.is_some();
            (mark.verdict, mark.error) =
                (if is_wrong { Verdict::Wrong } else { Verdict::Error }, Some(error));
        }
        mark
    }

    /// Reads `file` over the reference's alphabet. A symbol outside it makes an answer wrong, and not
    /// unreadable, so the alphabet grows by any that the file has.
    fn read(&self, file: &[u8], mark: &mut Mark) -> Result<Subject> {
        let given = self.session.conventions.alphabet.clone();
        let alphabet =
            given.or(Some(self.reference.symbols())).filter(|own| *own != SymbolSet::unicode());
        let mut session = self.session.over(alphabet.clone());
        let mut content = session.read_file(file);
        if content.as_ref().is_err_and(|error| error.message.contains("is not in the alphabet")) {
            session = self.session.over(None);
            content = session.read_file(file).or(content);
        }
        mark.warnings = session.take_warnings();
        let content = content?;
        let own = match &content {
            Content::Machine(machine) => machine.alphabet.clone(),
            Content::Grammar(grammar) => grammar.terminals(),
            _ => SymbolSet::default(),
        };
        let alphabet = alphabet.map(|alphabet| alphabet.union(&own));
        for &property in self.required {
            let flaw = match &content {
                Content::Machine(machine) => property.flaw(
                    &machine.clone().over(alphabet.as_ref().unwrap_or(&own)),
                    session.limits,
                )?,
                _ => Some("it is not an automaton".to_owned()),
            };
            mark.unmet.extend(flaw.map(|flaw| (property, flaw)));
        }
        if let Content::Machine(machine) = &content {
            mark.states = Some(machine.states.iter().filter(|state| !state.inner).count());
        }
        Ok(session.over(alphabet).subject(content)?.0)
    }

    fn judge(&mut self, file: &[u8], mark: &mut Mark) -> Result<()> {
        let answer = self.read(file, mark)?;
        let mut failures = Vec::new();
        for expectation @ (word, accepted) in &self.expected {
            failures.extend((answer.accepts(word)? != *accepted).then_some(expectation));
        }
        mark.failed = failures.iter().map(|(word, _)| word.clone()).collect();
        let mut verdict = Verdict::Agrees;
        match (&answer, self.reference, &mut self.bounded) {
            (Subject::Regular(answer), Subject::Regular(reference), _) => {
                let outside = |one, other| {
                    Relation::Subset.counterexample_by_antichains(one, other, self.session.limits)
                };
                mark.wrongly_accepted =
                    outside(&answer.nfa, &reference.nfa)?.map(|found| found.word);
                mark.wrongly_rejected =
                    outside(&reference.nfa, &answer.nfa)?.map(|found| found.word);
                verdict = Verdict::Correct;
            }
            (.., Some((reference, longest))) => {
                let answer = Listable::of(self.session, &answer)?;
                let mut answer = answer.words();
                mark.wrongly_rejected = reference.shortest_outside(&mut answer, *longest)?;
                mark.wrongly_accepted = answer.shortest_outside(reference, *longest)?;
            }
            (Subject::Sampled(beyond), ..) if self.expected.is_empty() => {
                return Err(unbounded(beyond));
            }
            _ => {}
        }
        let failed = |wanted: bool| {
            let words = failures.iter().filter(|own| own.1 == wanted);
            words.map(|own| own.0.clone()).min_by_key(|word| word.chars().count())
        };
        mark.wrongly_accepted = mark.wrongly_accepted.take().or_else(|| failed(false));
        mark.wrongly_rejected = mark.wrongly_rejected.take().or_else(|| failed(true));
        mark.verdict = match (&mark.wrongly_accepted, &mark.wrongly_rejected) {
            (None, None) if mark.unmet.is_empty() => verdict,
            (None, None) => Verdict::Unmet,
            _ => Verdict::Wrong,
        };
        Ok(())
    }
}

const VERDICTS: [(&str, bool); 2] = [
    ("accept accepted accepts yes y true in + 1 ✓", true),
    ("reject rejected rejects no n false out - 0 ✗", false),
];

/// Reads lines such as `0110 accept`, `ε,no` or `accepted 01`. A word with no verdict gets the
/// reference's, and one that contradicts the reference is an error.
pub fn expectations(
    text: &str,
    reader: &WordReader,
    reference: &Subject,
) -> Result<Vec<Expectation>> {
    let verdict = |cell: &str| {
        VERDICTS
            .iter()
            .find(|own| own.0.split(' ').any(|word| word.eq_ignore_ascii_case(cell)))
            .map(|own| own.1)
    };
    let is_layout = |c: char| c == '\t' || " ,;:|\"".contains(c) && !reader.alphabet.contains(c);
    let mut expected = Vec::new();
    for (number, line) in (1..).zip(text.lines()).filter(|line| !is_comment(line.1)) {
        let is_separator = |c: char| is_layout(c) || c == ' ' || c == ',';
        let line = line.trim_matches(is_layout);
        let last = line
            .rsplit_once(is_separator)
            .and_then(|(word, last)| Some((word, Some(verdict(last)?))));
        let first = line
            .split_once(is_separator)
            .and_then(|(first, word)| Some((word, Some(verdict(first)?))));
        let is_word = |cell: &str| cell.chars().all(|c| reader.alphabet.contains(c));
        let alone = verdict(line).filter(|_| !is_word(line)).map(|own| ("", Some(own)));
        // In `yes 1`, the word is the cell that can be one.
        let readings = [last, first]
            .into_iter()
            .flatten()
            .map(|(word, own)| (word.trim_matches(is_layout), own));
        let (word, stated) = readings
            .min_by_key(|(word, _)| verdict(word).is_some() && !is_word(word))
            .or(alone)
            .unwrap_or((line, None));
        let word = reader.read(word).map_err(|error| error.on_line(number))?;
        if stated.is_none() && (line.is_empty() || !is_word(&word) && expected.is_empty()) {
            // A blank line, a title or a header.
            continue;
        }
        let (accepted, shown) =
            (reference.accepts(&word)?, cite(&spelling::word(&shorten(&word, 60))));
        if stated.is_none() && !is_word(&word) {
            return Err(Error::at(
                number,
                format!("{shown} is no word over the alphabet, and has no verdict"),
            )
            .help("write a word and then `accept` or `reject`"));
        } else if stated.is_some_and(|stated| stated != accepted) {
            let message = format!(
                "the reference {} {shown}, but this line says otherwise",
                if accepted { "accepts" } else { "rejects" }
            );
            return Err(Error::at(number, message).help("mend the line or the reference"));
        }
        expected.push((word, accepted));
    }
    if expected.is_empty() { Err(Error::at(1, "the file has no words")) } else { Ok(expected) }
}
