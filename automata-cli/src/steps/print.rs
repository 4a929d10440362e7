//! Steps in; their text, their panels or their JSON out.

use serde_json::{Value, json};

use super::{Step, Working};
use crate::error::{Error, Result};
use crate::page::{Panel, text};
use crate::write::{self, Format};

impl Step {
    /// The step as JSON, with its `drawing` if `format` is a kind of diagram.
    pub fn json(&self, format: Format) -> Result<Value> {
        let mut json = self.data.clone();
        json["kind"] = json!(self.kind);
        json["title"] = json!(self.panel.title.to_string());
        json["text"] = json!(self.text);
        json["diagram"] = json!(self.panel.diagram.as_ref().map(write::json::diagram));
        if let Some(diagram) = self.panel.diagram.as_ref().filter(|_| format.is_diagram()) {
            json["drawing"] = json!(format.diagram(diagram.clone())?);
        }
        Ok(json)
    }

    fn paragraph(&self, number: usize) -> String {
        let lines: String = self.text.lines().map(|line| format!("   {line}\n")).collect();
        format!("{number}. {}\n{lines}", self.panel.title)
    }

    fn numbered(&self, number: usize) -> Panel {
        Panel {
            title: text![format!("{number}. "), self.panel.title.clone()],
            ..self.panel.clone()
        }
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

    /// All the steps and then the `result`, one below another.
    pub fn page(&self, format: Format, result: Panel) -> Result<String> {
        let steps = (1..).zip(&self.steps).map(|(number, step)| step.numbered(number));
        format.panels(
            &steps.chain([Panel { title: "The result".into(), ..result }]).collect::<Vec<_>>(),
        )
    }

    /// The step that has this `number`, counted from 1, alone. A kind of diagram gives only the
    /// step's diagram, if it has one.
    pub fn one(&self, number: usize, format: Format) -> Result<String> {
        let Some(step) = number.checked_sub(1).and_then(|index| self.steps.get(index)) else {
            let message =
                format!("there is no step {number}: the working has {}", self.steps.len());
            return Err(Error::new(message).help("`--steps` lists them"));
        };
        match &step.panel.diagram {
            _ if format == Format::Table => Ok(step.paragraph(number)),
            Some(diagram) if format.is_diagram() => format.diagram(diagram.clone()),
            _ => format.panels(&[step.numbered(number)]),
        }
    }
}
