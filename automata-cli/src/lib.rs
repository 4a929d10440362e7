//! The inside of the `automata` command. It is a library only so that tests and fuzzers can reach
//! the readers and writers: nothing here is stable.
#![doc(hidden)]

mod args;
mod class;
mod command;
mod console;
pub mod error;
pub mod grammar;
pub mod machine;
mod operand;
pub mod read;
mod spelling;
pub mod write;

use std::process::ExitCode;

use clap::Parser;
use serde_json::json;

use args::Arguments;
use console::Console;
use operand::Context;

/// Runs the command line of this process.
pub fn main() -> ExitCode {
    let arguments = Arguments::parse();
    let console = Console::open();
    let context = Context {
        alphabet: arguments.alphabet.as_ref().map(|symbols| symbols.chars().collect()),
        limits: arguments.limits(),
        console: &console,
    };
    let answered = command::answer(&arguments.command, &context).and_then(|answer| {
        let text = if arguments.json { format!("{}\n", (answer.json)()) } else { answer.text };
        console.print(&text).map(|()| answer.yes)
    });
    match answered {
        Ok(yes) => ExitCode::from(u8::from(!yes)),
        Err(error) => {
            console.fail(&error);
            if arguments.json {
                let error::Error { file, line, message, help } = error;
                let error = json!({"file": file, "line": line, "message": message, "help": help});
                // The error is already on standard error, so a failure here loses nothing.
                let _ = console.print(&format!("{}\n", json!({ "error": error })));
            }
            ExitCode::from(2)
        }
    }
}
