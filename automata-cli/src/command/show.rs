//! `show`, and the constructions, which show what they make.

use serde_json::json;

use super::output::with_steps;
use super::{Answer, grammars};
use crate::args::{Operand, Pair, View};
use crate::construct::{self, Binary, Joints, Unary};
use crate::error::Result;
use crate::machine::Machine;
use crate::operand::Context;
use crate::page::{Block, Panel};
use crate::session::{DeadState, Language, Origin, Stage};
use crate::steps::Working;
use crate::subject::Subject;
use crate::write::{self, Format};

pub fn show(context: &Context, operand: &Operand, view: &View) -> Result<Answer> {
    let language = context.language(&operand.text)?;
    answer(context, &language, view.stage.unwrap_or(Stage::Min), view, view.steps.working())
}

pub fn binary(context: &Context, construction: Binary, pair: &Pair, view: &View) -> Result<Answer> {
    let (subjects, mut working) = (context.subjects(pair)?, view.steps.working());
    let [Subject::Regular(left), Subject::Regular(right)] = &subjects else {
        return grammars::binary(context, construction, &subjects, view);
    };
    let built = construct::binary(
        context.session,
        (construction, joints(view)),
        [left, right],
        &mut working,
    )?;
    show_built(context, built, view, working)
}

pub fn unary(
    context: &Context,
    construction: Unary,
    operand: &Operand,
    view: &View,
) -> Result<Answer> {
    let (subject, mut working) = (context.subject(&operand.text)?.0, view.steps.working());
    let Subject::Regular(language) = &subject else {
        return grammars::unary(context, construction, &subject, view);
    };
    let built =
        construct::unary(context.session, (construction, joints(view)), language, &mut working)?;
    if let (Unary::Reverse, Origin::Textbook(pattern)) = (construction, &language.origin) {
        // The automaton's working stands without this step, so a long expression just goes without.
        _ = working.reversal_of(pattern);
    }
    show_built(context, built, view, working)
}

fn joints(view: &View) -> Joints {
    if view.stage == Some(Stage::EpsilonFree) { Joints::Copies } else { Joints::EmptyMoves }
}

fn show_built(context: &Context, built: Machine, view: &View, working: Working) -> Result<Answer> {
    // What was built for that stage has no empty moves to remove.
    let stage = view.stage.filter(|&stage| stage != Stage::EpsilonFree).unwrap_or(Stage::Nfa);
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
    let result = working.is_wanted().then(|| Panel {
        diagram: Some((&machine).into()),
        ..Panel::untitled(vec![Block::Machine(machine.clone())])
    });
    let json = {
        let text = text.clone();
        move || {
            let mut json = write::json::machine(&machine);
            json["text"] = json!(text);
            Ok(json)
        }
    };
    let answer = Answer { yes: true, text, json: Box::new(json) };
    with_steps(answer, (working, view.steps.shown.step), view.format, || result.unwrap_or_default())
}
