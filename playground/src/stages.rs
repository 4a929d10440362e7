//! A language in; one of its three automata out, as a diagram, a table, a file or steps.
//!
//! Each automaton is made from the one before it, so a state's name means the same in all of them.

use automata_cli::class;
use automata_cli::error::{Error, Result};
use automata_cli::machine::{Label, Machine, Name, State};
use automata_cli::session::{self, DeadState, Language, Origin};
use automata_cli::spelling::{shorten, visible};
use automata_cli::steps::Working;
use automata_cli::write::{Format, svg, table};
use serde::Deserialize;
use serde_json::{Value, json};

use crate::operand::Subject;

/// The most of a table that the page shows. A saved table is whole.
const ROWS: usize = 200;
const COLUMNS: usize = 40;
const CELL: usize = 200;

#[derive(Clone, Copy, Deserialize)]
#[serde(rename_all = "lowercase")]
enum Stage {
    Nfa,
    Dfa,
    Min,
}

#[derive(Clone, Copy, Deserialize)]
pub struct View {
    stage: Stage,
    /// Whether a DFA's dead state is shown.
    dead: bool,
}

#[derive(Clone, Copy, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum FileKind {
    Svg,
    Jff,
    Txt,
}

/// The number of states at each stage, or `null` where it passes a limit.
pub fn sizes(subject: &Subject, dead: bool) -> Value {
    let size = |stage| View { stage, dead }.machine(subject).ok().map(|found| found.states.len());
    json!({"nfa": size(Stage::Nfa), "dfa": size(Stage::Dfa), "min": size(Stage::Min)})
}

/// Thompson's NFA of an expression, or the automaton that was written.
fn first(Subject { session, language, .. }: &Subject) -> Result<Machine> {
    match &language.origin {
        Origin::Written(machine) => Ok(machine.clone()),
        _ => Ok(session.thompson(language)?.0),
    }
}

/// The subset DFA under the names that its steps use, and the set that each name stands for.
fn subsets(subject: &Subject, dead: DeadState) -> Result<(Machine, Vec<Name>)> {
    let source = Language::of(first(subject)?)?;
    let dfa = subject.session.stage(&source, session::Stage::Dfa, dead)?;
    let lettered = Working::new(0).subsets(&source.machine(), &dfa)?;
    Ok((lettered, dfa.states.into_iter().map(|state| state.name).collect()))
}

impl View {
    pub fn machine(self, subject: &Subject) -> Result<Machine> {
        Ok(self.with_sets(subject)?.0)
    }

    fn with_sets(self, subject: &Subject) -> Result<(Machine, Vec<Name>)> {
        let Subject { session, language, .. } = subject;
        let dead = if self.dead { DeadState::Shown } else { DeadState::Hidden };
        match self.stage {
            Stage::Nfa => Ok((first(subject)?, Vec::new())),
            Stage::Dfa => subsets(subject, dead),
            Stage::Min => Ok((session.stage(language, session::Stage::Min, dead)?, Vec::new())),
        }
    }

    pub fn show(self, subject: &Subject) -> Result<Value> {
        let (machine, sets) = self.with_sets(subject)?;
        let labels = table::labels(&machine)?;
        let shown = &labels[..labels.len().min(COLUMNS)];
        let spell = |name: &Name| visible(&shorten(&name.to_string(), CELL));
        let cell = |state: &State, label| match &state.targets(label)[..] {
            [] => String::new(),
            [only] => spell(machine.name(*only)),
            targets => spell(&machine.set_name(targets)),
        };
        let row = |(index, state): (usize, &State)| {
            json!({
                "name": spell(&state.name),
                "start": index == machine.start.index(),
                "accepting": state.accepting,
                "set": sets.get(index).filter(|set| **set != state.name).map(spell),
                "cells": shown.iter().map(|label| cell(state, label)).collect::<Value>(),
            })
        };
        let heading = |label: &Label| match label {
            Label::Symbols(symbols) => class::brief(symbols),
            Label::Epsilon => "ε".to_owned(),
        };
        let drawing = svg::write(&machine);
        Ok(json!({
            "svg": drawing.as_ref().ok(),
            "undrawn": drawing.as_ref().err().map(|error| &error.message),
            "headings": shown.iter().map(heading).collect::<Value>(),
            "rows": machine.states.iter().enumerate().take(ROWS).map(row).collect::<Value>(),
            "states": machine.states.len(),
            "columns": labels.len(),
        }))
    }

    pub fn save(self, subject: &Subject, kind: FileKind) -> Result<Value> {
        let format = match kind {
            FileKind::Svg => Format::Svg,
            FileKind::Jff => Format::Jff,
            FileKind::Txt => Format::Table,
        };
        Ok(format.machine(&self.machine(subject)?)?.into())
    }

    /// One step on the way from the stage before, or the last if there are fewer.
    pub fn step(self, subject: &Subject, index: usize, limit: usize) -> Result<Value> {
        let source;
        let (language, stage) = match self.stage {
            Stage::Nfa => (&subject.language, session::Stage::Thompson),
            Stage::Dfa => {
                source = Language::of(first(subject)?)?;
                (&source, session::Stage::Dfa)
            }
            Stage::Min => {
                source = Language::of(subsets(subject, DeadState::Shown)?.0)?;
                match &subject.language.origin {
                    Origin::Written(own) if own.is_deterministic() => {
                        (&subject.language, session::Stage::Min)
                    }
                    _ => (&source, session::Stage::Min),
                }
            }
        };
        let mut working = Working::new(limit);
        working.stage(&subject.session, language, stage)?;
        let count = working.steps.len();
        let index = index.min(count.saturating_sub(1));
        let step = working.steps.get(index).ok_or_else(|| Error::new("there are no steps"))?;
        let svg = step.diagram.clone().map(svg::write).transpose()?;
        Ok(
            json!({"index": index, "count": count, "title": step.title, "text": step.text, "svg": svg}),
        )
    }
}
