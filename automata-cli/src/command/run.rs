//! `run`.

use automata_core::{Nfa, SymbolSet};
use serde_json::{Value, json};

use super::Answer;
use crate::args::{Run, Stage};
use crate::error::{Result, cite};
use crate::machine::Machine;
use crate::operand::{self, Context, DeadState, Origin};
use crate::spelling::{self, columns, shorten, visible};

/// The most symbols of the unread input in one configuration, or a trace would be quadratic.
const SHOWN: usize = 60;

pub fn run(context: &Context, options: &Run) -> Result<Answer> {
    let language = context.language(&options.operand.text)?;
    let alphabet = language.nfa.alphabet().symbols();
    let usual = if matches!(language.origin, Origin::Written(_)) { Stage::Nfa } else { Stage::Min };
    let machine = || context.stage(&language, options.stage.unwrap_or(usual), DeadState::Hidden);
    let tracer = options.trace.then(|| Tracer::new(machine()?)).transpose()?;
    context.console.working_on("running the words");
    let (mut all, mut text, mut results) = (true, String::new(), Vec::new());
    for word in options.words.iter().map(|word| operand::word(word, &alphabet)) {
        let accepted = language.nfa.accepts(word);
        all &= accepted;
        let verdict =
            context.console.verdict(accepted, if accepted { "accepted" } else { "rejected" });
        text += &format!("{verdict}  {}{}\n", spelling::word(word), stray_note(word, &alphabet));
        let mut result = json!({"word": word, "accepted": accepted});
        if let Some(tracer) = &tracer {
            let (lines, configurations) = tracer.trace(word);
            text += &lines;
            result["trace"] = configurations;
        }
        results.push(result);
    }
    Ok(Answer::new(all, text, json!({"accepted": all, "results": results})))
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
