//! A result and its working in, the answer that the options ask for out.

use serde_json::Value;

use super::Answer;
use crate::args::Steps;
use crate::diagram::Diagram;
use crate::error::Result;
use crate::steps::Working;
use crate::write::{Format, Panel};

impl Steps {
    pub(super) fn working(&self) -> Working {
        if self.steps || self.step.is_some() {
            Working::new(self.limit)
        } else {
            Working::unwanted()
        }
    }
}

/// `answer`, with the steps before it or one step in its place, and with the same in its JSON.
/// `result` is the last drawing.
pub fn with_steps(
    answer: Answer,
    working: Working,
    options: &Steps,
    format: Format,
    result: impl FnOnce() -> (String, Option<Diagram>),
) -> Result<Answer> {
    if !working.is_wanted() {
        return Ok(answer);
    }
    let text = match (options.step, format) {
        (Some(number), _) => working.one(number, format)?,
        (None, Format::Table) => working.text() + &answer.text,
        (None, _) => {
            let (title, diagram) = result();
            working.drawings(format, Panel { title, diagram })?
        }
    };
    let chosen = options.step;
    let json = move || -> Result<Value> {
        let mut json = (answer.json)()?;
        json["steps"] = match chosen {
            Some(number) => vec![working.steps[number - 1].json(format)?].into(),
            None => working.json(format)?,
        };
        Ok(json)
    };
    Ok(Answer { yes: answer.yes, text, json: Box::new(json) })
}
