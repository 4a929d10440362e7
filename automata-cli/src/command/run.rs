//! `run`.

use automata_core::{Nfa, SymbolSet};
use serde_json::{Value, json};

use super::Answer;
use super::output::with_steps;
use crate::args::Run;
use crate::error::{Error, Result, cite};
use crate::machine::Machine;
use crate::operand::{Context, file_name};
use crate::page::{Block, Panel, Text, text};
use crate::session::{DeadState, Origin, Stage};
use crate::spelling::{self, shorten};
use crate::subject::Subject;
use crate::write::{self, Format};

/// The most symbols of the unread input in one configuration, or a trace would be quadratic.
const SHOWN: usize = 60;

pub fn run(context: &Context, options: &Run) -> Result<Answer> {
    let (subject, reader) = context.subject(&options.operand.text)?;
    let mut words =
        options.words.iter().map(|word| reader.read(word)).collect::<Result<Vec<_>>>()?;
    if let Some(path) = &options.file {
        words.extend(context.words_in(path, &reader)?);
        if words.is_empty() {
            return Err(Error::at(1, "the file has no words").in_file(file_name(path)));
        }
    }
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
        Subject::Sampled(beyond) => {
            return Err(Error::new(format!(
                "this {} has no finite automaton to follow",
                beyond.kind()
            ))
            .help("`automata derive` shows how a grammar derives a word"));
        }
    };
    context.console.working_on("running the words");
    let (mut text, mut blocks, mut results) = (String::new(), Vec::new(), Vec::new());
    for word in words {
        let accepted = subject.accepts(&word)?;
        let (verdict, note) =
            (if accepted { "accepted" } else { "rejected" }, stray_note(&word, &reader.alphabet));
        let (table, trace) =
            tracer.as_ref().filter(|_| options.trace).map(|tracer| tracer.trace(&word)).unzip();
        if options.format == Format::Table {
            text += &format!(
                "{}  {}{note}\n",
                context.console.verdict(accepted, verdict),
                spelling::word(&word)
            );
            text += &write::text::blocks(&table)?;
        } else {
            blocks.extend(
                [Block::line(text![Text::word(&word), " is ", verdict, note])]
                    .into_iter()
                    .chain(table),
            );
        }
        if let Some(tracer) = tracer.as_ref().filter(|_| accepted && working.is_wanted()) {
            working.path(&tracer.machine, &word, context.session.limits)?;
        }
        results.push((word, accepted, trace));
    }
    // A DFA has one computation, which the path of an accepted word has shown.
    if let Some(tracer) = tracer.filter(|_| working.is_wanted()) {
        let untold = results.iter().filter(|(_, accepted, _)| !accepted || !tracer.deterministic);
        untold.for_each(|(word, ..)| working.computations(&tracer.machine, word));
    }
    let (all, result) = (results.iter().all(|result| result.1), Panel::untitled(blocks));
    text += &options.format.panels(std::slice::from_ref(&result))?;
    let json = move || {
        let result = |(word, accepted, trace)| match trace {
            Some::<Value>(trace) => json!({"word": word, "accepted": accepted, "trace": trace}),
            None => json!({"word": word, "accepted": accepted}),
        };
        Ok(json!({"accepted": all, "results": results.into_iter().map(result).collect::<Value>()}))
    };
    let answer = Answer { yes: all, text, json: Box::new(json) };
    with_steps(answer, (working, options.steps.shown.step), options.format, || result)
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
    fn trace(&self, word: &str) -> (Block, Value) {
        let (mut rows, mut configurations) = (Vec::new(), Vec::new());
        for now in self.nfa.run(word) {
            let name = match now.state[..] {
                [only] if self.deterministic => self.machine.name(only).clone(),
                _ => self.machine.set_name(&now.state),
            };
            rows.push(vec![
                Text::default(),
                Text::name(name),
                Text::word(&shorten(now.rest, SHOWN)),
            ]);
            let states: Vec<_> =
                now.state.iter().map(|&s| self.machine.name(s).to_string()).collect();
            configurations.push(json!({"states": states, "read": configurations.len()}));
            if now.state.is_empty() {
                break;
            }
        }
        (Block::table(&[], rows), configurations.into())
    }
}
