//! `run`.

use automata_core::{Nfa, SymbolSet};
use serde_json::{Value, json};

use super::Answer;
use super::output::with_steps;
use crate::args::Run;
use crate::error::{Error, Result, cite};
use crate::grammar::derive::derives;
use crate::machine::Machine;
use crate::operand::{Context, Subject, WordReader, file_name};
use crate::read::text::decode;
use crate::session::{DeadState, Origin, Stage};
use crate::spelling::{self, columns, shorten, visible};

/// The most symbols of the unread input in one configuration, or a trace would be quadratic.
const SHOWN: usize = 60;

pub fn run(context: &Context, options: &Run) -> Result<Answer> {
    let (subject, reader) = context.subject(&options.operand.text)?;
    let words = words(context, options, &reader)?;
    let mut working = options.steps.working();
    let tracer = match &subject {
        _ if !options.trace && !working.is_wanted() => None,
        Subject::Regular(language) => {
            let usual =
                if matches!(language.origin, Origin::Written(_)) { Stage::Nfa } else { Stage::Min };
            Some(Tracer::new(context.session.stage(
                language,
                options.stage.unwrap_or(usual),
                DeadState::Hidden,
            )?)?)
        }
        Subject::ContextFree(_) => {
            return Err(Error::new("this grammar has no finite automaton to follow")
                .help("`automata derive` shows how a word is derived"));
        }
    };
    context.console.working_on("running the words");
    let (mut all, mut text, mut results) = (true, String::new(), Vec::new());
    for word in words {
        let accepted = match &subject {
            Subject::Regular(language) => language.nfa.accepts(&word),
            Subject::ContextFree(grammar) => derives(grammar, &word)?,
        };
        all &= accepted;
        let verdict =
            context.console.verdict(accepted, if accepted { "accepted" } else { "rejected" });
        text += &format!(
            "{verdict}  {}{}\n",
            spelling::word(&word),
            stray_note(&word, &reader.alphabet)
        );
        let (lines, trace) =
            tracer.as_ref().filter(|_| options.trace).map(|tracer| tracer.trace(&word)).unzip();
        text.extend(lines);
        if let Some(tracer) = tracer.as_ref().filter(|_| accepted && working.is_wanted()) {
            working.path(&tracer.machine, &word, context.session.limits)?;
        }
        results.push((word, accepted, trace));
    }
    let json = move || {
        let result = |(word, accepted, trace)| match trace {
            Some::<Value>(trace) => json!({"word": word, "accepted": accepted, "trace": trace}),
            None => json!({"word": word, "accepted": accepted}),
        };
        Ok(json!({"accepted": all, "results": results.into_iter().map(result).collect::<Value>()}))
    };
    let result =
        || (if all { "Every word is accepted" } else { "Some word is rejected" }.to_owned(), None);
    with_steps(
        Answer { yes: all, text, json: Box::new(json) },
        working,
        &options.steps,
        options.format,
        result,
    )
}

/// The words on the command line, and then those of the file, where a blank line is the empty word.
fn words(context: &Context, options: &Run, reader: &WordReader) -> Result<Vec<String>> {
    let mut words: Vec<_> = options.words.iter().map(|word| reader.read(word)).collect();
    if let Some(path) = &options.file {
        let text = context.bytes(path).and_then(|bytes| decode(&bytes));
        let text = text.map_err(|error| error.in_file(file_name(path)))?;
        let is_layout = |c: char| c.is_whitespace() && !reader.alphabet.contains(c);
        let lines: Vec<_> = text.lines().map(|line| line.trim_matches(is_layout)).collect();
        let filled = lines
            .iter()
            .rposition(|line| !line.is_empty())
            .map_or(lines.len().min(1), |last| last + 1);
        words.extend(lines[..filled].iter().map(|line| reader.read(line)));
        if let Some(blank) = lines.iter().position(|line| line.is_empty()) {
            let message =
                "a blank line is read as the empty word, unless only blank lines follow it";
            let warning = Error::at(blank + 1, message).help("write `ε` for the empty word");
            context.warn(warning.in_file(file_name(path)));
        }
        if words.is_empty() {
            return Err(Error::at(1, "the file has no words").in_file(file_name(path)));
        }
    }
    Ok(words)
}

/// Names a symbol of `word` that is outside the alphabet, which is more often a slip than a test.
pub fn stray_note(word: &str, alphabet: &SymbolSet) -> String {
    let stray = word.chars().find(|&symbol| !alphabet.contains(symbol));
    stray.map_or(String::new(), |c| format!("  ({} is not in the alphabet)", cite(&c.to_string())))
}

struct Tracer {
    machine: Machine,
    nfa: Nfa,
    deterministic: bool,
}

impl Tracer {
    fn new(machine: Machine) -> Result<Self> {
        Ok(Self { nfa: machine.to_nfa()?, deterministic: machine.is_deterministic(), machine })
    }

    /// The configurations until the word ends or no state is left.
    fn trace(&self, word: &str) -> (String, Value) {
        let (mut rows, mut configurations) = (Vec::new(), Vec::new());
        for now in self.nfa.run(word) {
            let name = match now.state[..] {
                [only] if self.deterministic => self.machine.name(only).clone(),
                _ => self.machine.set_name(&now.state),
            };
            let rest = spelling::word(&shorten(now.rest, SHOWN));
            rows.push([String::new(), visible(&name.to_string()), rest]);
            let states: Vec<_> =
                now.state.iter().map(|&s| self.machine.name(s).to_string()).collect();
            configurations.push(json!({"states": states, "read": configurations.len()}));
            if now.state.is_empty() {
                break;
            }
        }
        (columns(&rows), configurations.into())
    }
}
