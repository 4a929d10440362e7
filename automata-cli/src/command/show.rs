//! `show`, and the constructions, which show what they make.

use serde_json::json;

use super::Answer;
use super::output::with_steps;
use crate::args::{Operand, Pair, View};
use crate::construct::{self, Binary, Unary};
use crate::error::Result;
use crate::machine::Machine;
use crate::operand::Context;
use crate::session::{DeadState, Language, Stage};
use crate::steps::Working;
use crate::write::{self, Format};

pub fn show(context: &Context, operand: &Operand, view: &View) -> Result<Answer> {
    let language = context.language(&operand.text)?;
    answer(context, &language, view.stage.unwrap_or(Stage::Min), view, view.steps.working())
}

pub fn binary(context: &Context, construction: Binary, pair: &Pair, view: &View) -> Result<Answer> {
    let ([left, right], mut working) = (context.languages(pair)?, view.steps.working());
    let built = construct::binary(context.session, construction, [&left, &right], &mut working)?;
    show_built(context, built, view, working)
}

pub fn unary(
    context: &Context,
    construction: Unary,
    operand: &Operand,
    view: &View,
) -> Result<Answer> {
    let (language, mut working) = (context.language(&operand.text)?, view.steps.working());
    let built = construct::unary(context.session, construction, &language, &mut working)?;
    show_built(context, built, view, working)
}

fn show_built(context: &Context, built: Machine, view: &View, working: Working) -> Result<Answer> {
    let stage = view.stage.unwrap_or(Stage::Nfa);
    let completes = view.complete && stage == Stage::Nfa && built.is_deterministic();
    let language = Language::of(if completes { built.completed() } else { built })?;
    answer(context, &language, stage, view, working)
}

fn answer(
    context: &Context,
    language: &Language,
    stage: Stage,
    view: &View,
    mut working: Working,
) -> Result<Answer> {
    let dead = if view.complete { DeadState::Shown } else { DeadState::Hidden };
    let machine = context.session.stage(language, stage, dead)?;
    working.stage(context.session, language, stage)?;
    context.console.working_on(format!("writing {} states", machine.states.len()));
    let text = view.format.machine(&machine)?;
    if view.format == Format::Jff {
        write::jflap::shortfall(&machine).into_iter().for_each(|warning| context.warn(warning));
    }
    let result = ("The result".to_owned(), working.is_wanted().then(|| (&machine).into()));
    let json = {
        let text = text.clone();
        move || {
            let mut json = write::json::machine(&machine);
            json["text"] = json!(text);
            Ok(json)
        }
    };
    let answer = Answer { yes: true, text, json: Box::new(json) };
    with_steps(answer, working, &view.steps, view.format, || result)
}
