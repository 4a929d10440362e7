//! A result and its working in, the answer that the options ask for out.

use serde_json::Value;

use super::Answer;
use crate::args::{Shown, Steps};
use crate::error::Result;
use crate::page::{Block, Panel};
use crate::steps::Working;
use crate::write::Format;

impl Steps {
    pub(super) fn working(&self) -> Working {
        self.shown.working(self.limit)
    }
}

impl Shown {
    pub(super) fn working(&self, limit: usize) -> Working {
        if self.steps || self.step.is_some() { Working::new(limit) } else { Working::unwanted() }
    }
}

/// An answer that is some `blocks` in this `format`, after any steps.
pub fn page(
    yes: bool,
    blocks: Vec<Block>,
    json: Value,
    steps: (Working, Option<usize>),
    format: Format,
) -> Result<Answer> {
    let panel = Panel::untitled(blocks);
    let answer = Answer::new(yes, format.panels(std::slice::from_ref(&panel))?, json);
    with_steps(answer, steps, format, || panel)
}

/// `answer`, with the steps before it or the `chosen` step in its place, and with the same in its JSON.
/// `result` is the last panel.
pub fn with_steps(
    answer: Answer,
    (working, chosen): (Working, Option<usize>),
    format: Format,
    result: impl FnOnce() -> Panel,
) -> Result<Answer> {
    if !working.is_wanted() {
        return Ok(answer);
    }
    let text = match (chosen, format) {
        (Some(number), _) => working.one(number, format)?,
        (None, Format::Table) => working.text() + &answer.text,
        (None, _) => working.page(format, result())?,
    };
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
