//! A question from the page in, its answer out, both as JSON. `page/protocol.ts` has their types.
//!
//! Nothing is kept between questions, so the page can stop the module at any time and start another.

mod abi;
mod arms;
mod code;
mod operand;
mod stages;
mod words;

use automata_cli::error::{Error, Result};
use automata_cli::write;
use serde::Deserialize;
use serde_json::{Value, json};

use operand::Operand;
use stages::{FileKind, Place, View};

#[derive(Deserialize)]
#[serde(rename_all = "lowercase")]
enum Question {
    Open { bytes: Vec<u8>, operand: Operand },
    Read { operand: Operand },
    Sizes { operand: Operand, dead: bool },
    Machine { operand: Operand, view: View },
    Tidy { operand: Operand, view: View, step: Option<Place> },
    Step { operand: Operand, view: View, step: Place },
    Save { operand: Operand, view: View, kind: FileKind },
    Words { operand: Operand, words: Vec<String> },
    Trace { operand: Operand, view: View, word: String, index: usize },
    Search { operand: Operand, haystack: String },
    Compare { operand: Operand, other: Operand },
    Code { operand: Operand },
}

impl Question {
    fn answer(self) -> Result<Value> {
        match self {
            Self::Open { bytes, operand } => operand.open(&bytes).map(Value::from),
            Self::Read { operand } => Ok(operand.read()?.describe()),
            Self::Sizes { operand, dead } => Ok(stages::sizes(&operand.read()?, dead)),
            Self::Machine { operand, view } => view.show(&operand.read()?),
            Self::Tidy { operand, view, step } => view.tidy(&operand.read()?, step),
            Self::Step { operand, view, step } => view.step(&operand.read()?, step),
            Self::Save { operand, view, kind } => view.save(&operand.read()?, kind),
            Self::Words { operand, words } => words::verdicts(&operand.read()?, &words),
            Self::Trace { operand, view, word, index } => {
                words::trace(&operand.read()?, view, &word, index)
            }
            Self::Search { operand, haystack } => words::search(&operand.read()?, &haystack),
            Self::Compare { operand, other } => words::compare(&operand, &other),
            Self::Code { operand } => code::show(&operand, &operand.read()?),
        }
    }
}

fn reply(question: &[u8]) -> String {
    let question = serde_json::from_slice::<Question>(question)
        .map_err(|cause| Error::new(format!("the input cannot be read: {cause}")));
    match question.and_then(Question::answer) {
        Ok(answer) => json!({"ok": answer}),
        Err(error) => json!({"error": write::json::error(&error)}),
    }
    .to_string()
}
