//! Tests of the `automata` command, in one binary so that it is linked once.

mod builder;
mod context_free;
mod courses;
mod derive;
mod exercises;
mod handout;
mod manual;
mod marking;
mod pasted;
mod process;
mod reading;
mod released;
mod working;
mod writing;

use std::io::Write;
use std::process::{Command, Stdio};

use automata_cli::error::Error;
use automata_cli::machine::Machine;
use automata_cli::read::{self, Document};
use automata_core::{Limits, Nfa, Pattern, Relation};

const FILES: &str = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/files");

struct Outcome {
    status: i32,
    out: String,
    err: String,
}

/// The command, run among the sample files.
fn command(arguments: &[&str]) -> Command {
    let mut command = Command::new(env!("CARGO_BIN_EXE_automata"));
    command.args(arguments).current_dir(FILES).env_remove("CLICOLOR_FORCE");
    command
}

fn feed(mut command: Command, input: &str) -> Outcome {
    command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
    let mut child = command.spawn().expect("the program is installed");
    child.stdin.take().unwrap().write_all(input.as_bytes()).unwrap();
    let output = child.wait_with_output().unwrap();
    let [out, err] = [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
    Outcome { status: output.status.code().unwrap(), out, err }
}

fn automata(arguments: &[&str]) -> Outcome {
    feed(command(arguments), "")
}

/// The exit status, and what `--json` prints.
fn answer(arguments: &[&str]) -> (i32, serde_json::Value) {
    let outcome = automata(&[arguments, &["--json"]].concat());
    (outcome.status, serde_json::from_str(&outcome.out).expect(&outcome.err))
}

/// The words of up to `longest` symbols, shortest first.
fn all_words(alphabet: &str, longest: usize) -> Vec<String> {
    let longer = |words: &Vec<String>| {
        Some(
            words
                .iter()
                .flat_map(|word| alphabet.chars().map(move |c| format!("{word}{c}")))
                .collect(),
        )
    };
    std::iter::successors(Some(vec![String::new()]), longer).take(longest + 1).flatten().collect()
}

fn sample(name: &str) -> String {
    std::fs::read_to_string(format!("{FILES}/{name}")).unwrap()
}

fn machine(file: impl AsRef<[u8]>) -> Result<Machine, Error> {
    match read::document(file.as_ref(), &mut Vec::new())? {
        Document::Machine(machine) => Ok(machine),
        Document::Grammar(grammar) => Ok(Machine::from_nfa(&grammar.to_nfa()?)),
    }
}

fn regex(pattern: &str) -> Nfa {
    Pattern::regex(pattern).unwrap().to_nfa(Limits::default()).unwrap()
}

#[track_caller]
fn assert_reads_as(file: impl AsRef<[u8]>, language: &Nfa) {
    let shown = String::from_utf8_lossy(file.as_ref());
    let read = machine(&file).unwrap_or_else(|error| panic!("{error}\n{shown}"));
    let read = read.to_nfa().unwrap();
    let difference = Relation::Equivalent.counterexample(&read, language, Limits::default());
    assert_eq!(difference.unwrap(), None, "{shown}");
}

/// Numbers below a bound, the same on every run.
fn dice(mut state: u64) -> impl FnMut(usize) -> usize {
    move |bound| {
        state = state.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1);
        (state >> 33) as usize % bound
    }
}
