//! The JSON that `show --json` prints in, a machine out.

use automata_core::{StateId, SymbolSet};
use serde_json::Value;

use super::sketch::Sketch;
use crate::class;
use crate::error::{Error, Result, cite};
use crate::machine::{Label, Machine, Name};

const SHAPE: &str = "the keys are `states`, `start`, `accepting` and `transitions`, each of those \
                     with `from`, `on` and `to`, as `automata show --json` prints them";

/// Where the JSON starts in `text`, if it holds an automaton or what `to-regex` or `to-grammar` prints.
pub fn start(text: &str) -> Option<usize> {
    let start = text.find('{').filter(|&at| {
        text[..at].trim_end_matches(' ').ends_with('\n') || text[..at].trim().is_empty()
    })?;
    let keys = ["\"transitions\"", "\"expression\"", "\"rules\""];
    (text[start + 1..].trim_start().starts_with('"') && keys.iter().any(|key| text.contains(key)))
        .then_some(start)
}

/// What an answer of the command holds.
pub enum Answer {
    Machine(Machine),
    /// An expression or a grammar.
    Operand(String),
}

pub fn read(text: &str, start: usize) -> Result<Answer> {
    let above = text[..start].matches('\n').count();
    let json: Value = serde_json::from_str(text[start..].trim_end().trim_end_matches('`'))
        .map_err(|cause| {
            let message = cause.to_string();
            let message = message.split(" at line ").next().unwrap_or_default();
            Error::at(above + cause.line().max(1), format!("the JSON is malformed: {message}"))
        })?;
    match json["expression"].as_str().or(json["text"].as_str().filter(|_| json["rules"].is_array()))
    {
        Some(operand) => Ok(Answer::Operand(operand.to_owned())),
        None => machine(&json)
            .map(Answer::Machine)
            .map_err(|error| error.on_line(above + 1).help(SHAPE)),
    }
}

fn machine(json: &Value) -> Result<Machine> {
    let list = |key: &str| {
        json[key].as_array().ok_or_else(|| Error::new(format!("the JSON has no list `{key}`")))
    };
    let mut sketch = Sketch::default();
    for state in list("states")? {
        if !sketch.state(name(state, "states")?).1 {
            return Err(Error::new(format!(
                "duplicate state: {} is listed twice",
                cite(&state.to_string())
            )));
        }
    }
    let find = |sketch: &Sketch, state: &Value, key: &str| -> Result<StateId> {
        let stranger = || {
            Error::new(format!("`{key}` names {}, which is not a state", cite(&state.to_string())))
        };
        sketch.find(name(state, key)?).ok_or_else(stranger)
    };
    for state in list("accepting")? {
        let state = find(&sketch, state, "accepting")?;
        sketch.states[state.index()].accepting = true;
    }
    for step in list("transitions")? {
        let (from, to) = (find(&sketch, &step["from"], "from")?, find(&sketch, &step["to"], "to")?);
        let label = match step.get("on") {
            Some(Value::Null) => Label::Epsilon,
            on => Label::symbols(symbols(on.unwrap_or(step), "on")?),
        };
        sketch.states[from.index()].moves.push((label, to));
    }
    let alphabet = json.get("alphabet").map(|own| symbols(own, "alphabet")).transpose()?;
    let start = find(&sketch, &json["start"], "start")?;
    Ok(Machine::new(sketch.states, start, &alphabet.unwrap_or_default()))
}

fn name(state: &Value, key: &str) -> Result<Name> {
    match state {
        Value::String(name) if !name.is_empty() => Ok(Name::Text(name.clone())),
        Value::Number(number) => Ok(Name::Text(number.to_string())),
        _ => Err(Error::new(format!(
            "`{key}` needs the name of a state, and has {}",
            cite(&state.to_string())
        ))),
    }
}

/// One character, a class in regex syntax, or a list of those.
fn symbols(json: &Value, key: &str) -> Result<SymbolSet> {
    let one = |json: &Value| match json.as_str()? {
        text if text.chars().count() == 1 => Some(text.chars().collect()),
        text if text == class::bracketed(&SymbolSet::default()) => Some(SymbolSet::default()),
        text => class::parse(text),
    };
    let all = json.as_array().map_or(std::slice::from_ref(json), Vec::as_slice);
    let union =
        all.iter().try_fold(SymbolSet::default(), |union, own| Some(union.union(&one(own)?)));
    union.ok_or_else(|| {
        Error::new(format!(
            "`{key}` needs a character or a class, and has {}",
            cite(&json.to_string())
        ))
    })
}
