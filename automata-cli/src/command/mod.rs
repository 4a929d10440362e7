//! A parsed command line in, its answer out, both as text and as JSON.

mod check;
mod classes;
mod compare;
mod convert;
mod derive;
mod grammars;
mod info;
mod matcher;
mod output;
mod prefixes;
mod pump;
mod run;
mod show;
mod words;

use std::process::ExitCode;

use clap::{CommandFactory, Parser};
use serde_json::{Value, json};

use crate::args::{Arguments, Command, One, Two};
use crate::console::Console;
use crate::construct::{Binary, Unary};
use crate::error::Result;
use crate::operand::Context;
use crate::read::Conventions;
use crate::session::Session;
use crate::write;

pub struct Answer {
    /// Whether the exit status is 0.
    pub yes: bool,
    pub text: String,
    /// Not built unless it is asked for, since a large automaton's takes far more memory than text.
    pub json: Box<dyn FnOnce() -> Result<Value>>,
}

impl Answer {
    fn new(yes: bool, text: String, json: Value) -> Self {
        Self { yes, text, json: Box::new(|| Ok(json)) }
    }
}

/// Runs the command line of this process.
pub fn main() -> ExitCode {
    let arguments = Arguments::parse();
    let console = Console::open();
    let (alphabet, empty_word) = (arguments.alphabet.as_deref(), arguments.empty_word.as_deref());
    let (conventions, doubt) = Conventions::new(alphabet, empty_word);
    let progress = |step: &str| console.working_on(step);
    let mut session = Session::new(conventions, arguments.limits());
    session.progress = &progress;
    let context = Context::new(&session, &console);
    doubt.into_iter().for_each(|warning| context.warn(warning));
    let line = |mut json: Value| {
        let warnings = context.warnings.borrow();
        if !warnings.is_empty() {
            json["warnings"] = warnings.iter().map(write::json::error).collect();
        }
        format!("{json}\n")
    };
    let answered = session.conventions.check().and_then(|()| answer(&arguments.command, &context));
    let answered = answered.and_then(|answer| {
        let text = if arguments.json { line((answer.json)()?) } else { answer.text };
        console.print(&text).map(|()| answer.yes)
    });
    match answered {
        Ok(yes) => ExitCode::from(u8::from(!yes)),
        Err(error) => {
            console.fail(&error);
            if arguments.json {
                // The error is already on standard error, so a failure here loses nothing.
                let _ = console.print(&line(json!({"error": write::json::error(&error)})));
            }
            ExitCode::from(2)
        }
    }
}

fn answer(command: &Command, context: &Context) -> Result<Answer> {
    let two =
        |construction, Two { pair, view }: &Two| show::binary(context, construction, pair, view);
    let one = |construction, One { operand, view }: &One| {
        show::unary(context, construction, operand, view)
    };
    match command {
        Command::Info { operand, explain } => info::info(context, &operand.text, *explain),
        Command::Show(One { operand, view }) => show::show(context, operand, view),
        Command::Union(options) => two(Binary::Union, options),
        Command::Intersect(options) => two(Binary::Intersection, options),
        Command::Difference(options) => two(Binary::Difference, options),
        Command::Concat(options) => two(Binary::Concat, options),
        Command::Complement(options) => one(Unary::Complement, options),
        Command::Star(options) => one(Unary::Star, options),
        Command::Reverse(options) => one(Unary::Reverse, options),
        Command::Run(options) => run::run(context, options),
        Command::Check(options) => check::check(context, options),
        Command::Equiv(options) => compare::equiv(context, options),
        Command::Subset(options) => compare::subset(context, options),
        Command::ToRegex(options) => convert::to_regex(context, options),
        Command::ToGrammar(options) => convert::to_grammar(context, options),
        Command::Words(options) => words::words(context, options),
        Command::Classes(options) => classes::classes(context, options),
        Command::Pump(options) => pump::pump(context, options),
        Command::Derive(options) => derive::derive(context, options),
        Command::Completions { shell } => {
            let mut script = Vec::new();
            clap_complete::generate(*shell, &mut Arguments::command(), "automata", &mut script);
            let script = String::from_utf8_lossy(&script);
            Ok(Answer::new(true, script.to_string(), json!({ "script": script })))
        }
    }
}
