//! Steps in; their text, their drawings or their JSON out.

use serde_json::{Value, json};

use super::{Step, Working};
use crate::diagram::Diagram;
use crate::error::{Error, Result};
use crate::write::{self, Format, Panel};

impl Step {
    /// The step as JSON, with its `drawing` if `format` is a kind of diagram.
    pub fn json(&self, format: Format) -> Result<Value> {
        let mut json = self.data.clone();
        json["kind"] = json!(self.kind);
        json["title"] = json!(self.title);
        json["text"] = json!(self.text);
        json["diagram"] = json!(self.diagram.as_ref().map(write::json::diagram));
        if let Some(diagram) = self.diagram.as_ref().filter(|_| format.is_diagram()) {
            json["drawing"] = json!(format.diagram(diagram.clone())?);
        }
        Ok(json)
    }

    fn paragraph(&self, number: usize) -> String {
        let lines: String = self.text.lines().map(|line| format!("   {line}\n")).collect();
        format!("{number}. {}\n{lines}", self.title)
    }
}

impl Working {
    pub fn json(&self, format: Format) -> Result<Value> {
        self.steps.iter().map(|step| step.json(format)).collect()
    }

    /// All the steps as numbered paragraphs, each with a blank line after it.
    pub fn text(&self) -> String {
        (1..).zip(&self.steps).map(|(number, step)| step.paragraph(number) + "\n").collect()
    }

    /// All the steps and then the `result`, drawn one below another.
    pub fn drawings(&self, format: Format, result: Panel) -> Result<String> {
        let panel = |(number, step): (usize, &Step)| {
            let note = match (&step.diagram, step.kind) {
                (Some(_), _) => String::new(),
                (None, "cut") => format!("; {}", step.text.trim_end()),
                (None, _) => " (too large to draw; `--format table` has it)".to_owned(),
            };
            Panel {
                title: format!("{number}. {}{note}", step.title),
                diagram: step.diagram.clone(),
            }
        };
        format.panels((1..).zip(&self.steps).map(panel).chain([result]).collect())
    }

    /// The step that has this `number`, counted from 1, alone.
    pub fn one(&self, number: usize, format: Format) -> Result<String> {
        let Some(step) = number.checked_sub(1).and_then(|index| self.steps.get(index)) else {
            let message =
                format!("there is no step {number}: the working has {}", self.steps.len());
            return Err(Error::new(message).help("`--steps` lists them"));
        };
        match (format, &step.diagram) {
            (Format::Table, _) => Ok(step.paragraph(number)),
            (_, Some(diagram)) => format.diagram(diagram.clone()),
            (_, None) => Err(Error::new(format!(
                "step {number} has no drawing, or one past the limit of {} states and {} arrows",
                Diagram::MOST_STATES,
                Diagram::MOST_ARROWS
            ))),
        }
    }
}
