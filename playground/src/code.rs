//! An operand in; the macro call for it, the `match` in that call's expansion, and its tables out.

use automata_cli::error::{Error, Result};
use automata_cli::machine::{Label, Machine};
use automata_cli::read::{Spelling, plain};
use automata_cli::session::{Language, Origin, Session};
use automata_cli::spelling::visible;
use automata_core::lower::{Arena, Input, Options, Plan};
use automata_core::{Pattern, StateId};
use automata_expand::Macro;
use serde_json::{Value, json};

use crate::arms;
use crate::operand::{Operand, Subject};

const NAME: &str = "Pattern";

pub fn show(operand: &Operand, subject: &Subject) -> Result<Value> {
    let language = subject.language()?;
    let (which, arguments) = call(operand, &subject.session, language);
    let (arena, limits) = (Arena::new(), subject.session.limits);
    let options = Options { limits, ..Options::default() };
    let plan = match (&language.origin, which) {
        (Origin::Regex(pattern), Macro::Regex) => {
            Plan::for_regex(&arena, pattern, Input::Text, options)?
        }
        _ => {
            let dfa = subject.session.minimal(language)?;
            Plan::for_language(&arena, &dfa, Input::Text, options)?
        }
    };
    let expansion = which.expand(&arguments).map_err(|cause| Error::new(cause.to_string()))?;
    if let Some(message) = arms::compile_error(&expansion) {
        return Err(Error::new(format!("`{}!` would not compile: {message}", which.name())));
    }
    let call = match which {
        Macro::Automaton => format!("automata::automaton! {{\n    {arguments}\n}}"),
        _ => format!("automata::{}!({arguments});", which.name()),
    };
    Ok(json!({
        "call": call,
        "step": arms::step(&expansion),
        "methods": plan.summary(),
        "tables": plan.table_sizes().iter().map(|table| json!([table.name, table.bytes])).collect::<Value>(),
    }))
}

/// An expression that a macro reads as this page does is passed as it is. Anything else is written
/// out as an automaton.
fn call(operand: &Operand, session: &Session, language: &Language) -> (Macro, String) {
    let alphabet = session.conventions.alphabet.as_ref();
    // What this page takes for LaTeX, a name or quotes, `dfa!` may take for symbols.
    let is_plain = |line| {
        Pattern::textbook(line, alphabet)
            .is_ok_and(|own| *own.alphabet() == language.nfa.alphabet().symbols())
            && operand.empty_word.is_none()
            && plain::of(line).is_ok_and(|plain| plain.text == line)
    };
    let (which, mut arguments) = match operand.line().map(|line| (line, Spelling::of(line))) {
        Some((_, Spelling::Regex(regex))) if alphabet.is_none() => {
            (Macro::Regex, format!("pub {NAME} = {}", literal(regex)))
        }
        Some((line, _)) if matches!(language.origin, Origin::Textbook(_)) && is_plain(line) => {
            let option = |symbols| format!(", alphabet = {}", literal(symbols));
            let option = operand.alphabet.as_deref().map(option).unwrap_or_default();
            (Macro::Dfa, format!("pub {NAME} = {}{option}", literal(line)))
        }
        _ => (Macro::Automaton, definition(&session.automaton(language))),
    };
    arguments.extend(operand.state_limit.map(|limit| format!(", state_limit = {limit}")));
    (which, arguments)
}

fn literal(text: &str) -> String {
    let is_raw = text.contains('\\') && !text.contains("\"#") && visible(text) == text;
    match (is_raw, text.contains('"')) {
        (true, false) => format!("r\"{text}\""),
        (true, true) => format!("r#\"{text}\"#"),
        (false, _) => format!("{text:?}"),
    }
}

/// The arguments of `automaton!`. The states keep their names if all of those are identifiers.
fn definition(machine: &Machine) -> String {
    let is_identifier = |name: String| {
        name.starts_with(|c: char| c.is_ascii_alphabetic())
            && name.chars().all(|c| c.is_ascii_alphanumeric() || c == '_')
    };
    let is_named = machine.states.iter().all(|state| is_identifier(state.name.to_string()));
    let name = |state: StateId| match is_named {
        true => machine.name(state).to_string(),
        false => format!("q{}", state.index()),
    };
    let accepting = machine.ids().filter(|id| machine.states[id.index()].accepting);
    let mut text = format!(
        "pub {NAME} {{\n        start: {},\n        accept: [{}],\n",
        name(machine.start),
        accepting.map(name).collect::<Vec<_>>().join(", ")
    );
    for (id, state) in machine.ids().zip(&machine.states) {
        let mut moves = Vec::new();
        for (to, labels) in state.merged_moves() {
            moves.extend(labels.iter().map(|label| format!(" {} => {}", pattern(label), name(to))));
        }
        text += &format!("        {} => {{{} }},\n", name(id), moves.join(","));
    }
    text + "    }"
}

fn pattern(label: &Label) -> String {
    let Label::Symbols(symbols) = label else { return "()".to_owned() };
    let ranges = symbols.ranges().map(|range| match range.into_inner() {
        (first, last) if first == last => format!("{first:?}"),
        (first, last) => format!("{first:?}..={last:?}"),
    });
    ranges.collect::<Vec<_>>().join(" | ")
}
