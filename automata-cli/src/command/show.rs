//! `show`.

use serde_json::{Value, json};

use super::Answer;
use crate::args::{Format, Show};
use crate::error::Result;
use crate::machine::{Label, Machine, State};
use crate::operand::{Context, DeadState};
use crate::{class, write};

pub fn show(context: &Context, options: &Show) -> Result<Answer> {
    let language = context.language(&options.operand.text)?;
    let dead = if options.complete { DeadState::Shown } else { DeadState::Hidden };
    let machine = context.stage(&language, options.stage, dead)?;
    context.console.working_on(format!("writing {} states", machine.states.len()));
    let text = match options.format {
        Format::Table => write::table::write(&machine)?,
        Format::Dot => write::dot::write(&machine),
        Format::Mermaid => write::mermaid::write(&machine),
        Format::Svg => write::svg::write(&machine)?,
        Format::Jff => write::jflap::write(&machine)?,
    };
    Ok(Answer { yes: true, text: text.clone(), json: Box::new(move || json(&machine, &text)) })
}

fn json(machine: &Machine, text: &str) -> Value {
    let name = |state: &State| state.name.to_string();
    let mut transitions = Vec::new();
    for state in &machine.states {
        for (to, labels) in state.merged_moves() {
            transitions.extend(labels.iter().map(|label| {
                let on = match label {
                    Label::Symbols(symbols) if symbols.len() == 1 => {
                        Some(symbols.chars().collect())
                    }
                    Label::Symbols(symbols) => Some(class::bracketed(symbols)),
                    Label::Epsilon => None,
                };
                json!({"from": name(state), "on": on, "to": machine.name(to).to_string()})
            }));
        }
    }
    json!({
        "states": machine.states.iter().map(name).collect::<Vec<_>>(),
        "alphabet": class::bracketed(&machine.alphabet),
        "start": machine.name(machine.start).to_string(),
        "accepting": machine.states.iter().filter(|s| s.accepting).map(name).collect::<Vec<_>>(),
        "transitions": transitions,
        "text": text,
    })
}
