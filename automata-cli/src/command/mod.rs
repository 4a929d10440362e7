//! A parsed command line in, its answer out, both as text and as JSON.

mod compare;
mod convert;
mod derive;
mod info;
mod matcher;
mod run;
mod show;
mod words;

use clap::CommandFactory;
use serde_json::{Value, json};

use crate::args::{Arguments, Command};
use crate::error::Result;
use crate::operand::Context;

pub struct Answer {
    /// Whether the exit status is 0.
    pub yes: bool,
    pub text: String,
    /// Not built unless it is asked for, since a large automaton's takes far more memory than text.
    pub json: Box<dyn FnOnce() -> Value>,
}

impl Answer {
    fn new(yes: bool, text: String, json: Value) -> Self {
        Self { yes, text, json: Box::new(|| json) }
    }
}

pub fn answer(command: &Command, context: &Context) -> Result<Answer> {
    match command {
        Command::Info { operand, explain } => info::info(context, &operand.text, *explain),
        Command::Show(options) => show::show(context, options),
        Command::Run(options) => run::run(context, options),
        Command::Equiv(pair) => compare::equiv(context, pair),
        Command::Subset(pair) => compare::subset(context, pair),
        Command::ToRegex(options) => convert::to_regex(context, options),
        Command::ToGrammar(operand) => convert::to_grammar(context, &operand.text),
        Command::Words(options) => words::words(context, options),
        Command::Classes(options) => words::classes(context, options),
        Command::Pump { operand, word } => words::pump(context, &operand.text, word),
        Command::Derive { grammar, word } => derive::derive(context, grammar, word),
        Command::Completions { shell } => {
            let mut script = Vec::new();
            clap_complete::generate(*shell, &mut Arguments::command(), "automata", &mut script);
            let script = String::from_utf8_lossy(&script);
            Ok(Answer::new(true, script.to_string(), json!({ "script": script })))
        }
    }
}
