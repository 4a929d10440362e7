//! A language in; one of its three automata out, as a diagram, a table, a file or steps.
//!
//! Each automaton is made from the one before it, so a state's name means the same in all of them.

use automata_cli::diagram::Diagram;
use automata_cli::error::{Error, Result};
use automata_cli::machine::{Machine, Name, State};
use automata_cli::session::{self, DeadState, Language, Origin};
use automata_cli::spelling::{shorten, visible};
use automata_cli::steps::{Step, Working};
use automata_cli::write::svg::{self, Care};
use automata_cli::write::{self, Format, table};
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
    Tikz,
    Latex,
    Markdown,
}

/// One step of a construction, and the most steps of one kind.
#[derive(Clone, Copy, Deserialize)]
pub struct Place {
    index: usize,
    limit: usize,
}

/// The number of states at each stage, or `null` where it passes a limit.
pub fn sizes(subject: &Subject, dead: bool) -> Value {
    let size = |stage| View { stage, dead }.machine(subject).ok().map(|found| found.states.len());
    json!({"nfa": size(Stage::Nfa), "dfa": size(Stage::Dfa), "min": size(Stage::Min)})
}

/// Thompson's NFA of an expression, or the automaton that was written.
fn first(subject: &Subject) -> Result<Machine> {
    let (session, language) = (&subject.session, subject.language()?);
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
        let (session, language) = (&subject.session, subject.language()?);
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
        let drawing = svg::with(&(&machine).into(), Care::Sketch);
        Ok(json!({
            "svg": drawing.as_ref().ok(),
            "undrawn": drawing.as_ref().err().map(|error| &error.message),
            "headings": shown.iter().map(|label| label.brief()).collect::<Value>(),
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
            FileKind::Tikz => Format::Tikz,
            FileKind::Latex => Format::Latex,
            FileKind::Markdown => Format::Markdown,
        };
        let machine = self.machine(subject)?;
        let warning = (format == Format::Jff).then(|| write::jflap::shortfall(&machine)).flatten();
        Ok(
            json!({"text": format.machine(&machine)?, "warning": warning.as_ref().map(write::json::error)}),
        )
    }

    /// The tidy picture of the automaton, or of one `step`. It takes longer than their sketches.
    pub fn tidy(self, subject: &Subject, step: Option<Place>) -> Result<Value> {
        let diagram = match step {
            Some(place) => self.find_step(subject, place)?.0.panel.diagram,
            None => Some(Diagram::from(&self.machine(subject)?)),
        };
        Ok(diagram.and_then(|diagram| svg::write(diagram).ok()).into())
    }

    pub fn step(self, subject: &Subject, place: Place) -> Result<Value> {
        let (Step { panel, text, .. }, count) = self.find_step(subject, place)?;
        let svg = panel.diagram.map(|diagram| svg::with(&diagram, Care::Sketch)).transpose()?;
        let (index, title) = (place.index.min(count - 1), panel.title.to_string());
        Ok(json!({"index": index, "count": count, "title": title, "text": text, "svg": svg}))
    }

    /// One step on the way from the stage before, or the last if there are fewer, and the number of steps.
    fn find_step(self, subject: &Subject, Place { index, limit }: Place) -> Result<(Step, usize)> {
        let own = subject.language()?;
        let source;
        let (language, stage) = match self.stage {
            Stage::Nfa => (own, session::Stage::Thompson),
            Stage::Dfa => {
                source = Language::of(first(subject)?)?;
                (&source, session::Stage::Dfa)
            }
            Stage::Min => {
                source = Language::of(subsets(subject, DeadState::Shown)?.0)?;
                match &own.origin {
                    Origin::Written(machine) if machine.is_deterministic() => {
                        (own, session::Stage::Min)
                    }
                    _ => (&source, session::Stage::Min),
                }
            }
        };
        let mut working = Working::new(limit);
        working.stage(&subject.session, language, stage)?;
        let count = working.steps.len();
        let step = working.steps.into_iter().take(index.saturating_add(1)).next_back();
        Ok((step.ok_or_else(|| Error::new("there are no steps"))?, count))
    }
}
