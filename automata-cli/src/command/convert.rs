//! `to-regex` and `to-grammar`. Each prints an operand that reads back.

use serde_json::json;

use super::output::page;
use super::{Answer, grammars};
use crate::args::{ToGrammar, ToRegex};
use crate::convert::{self, Method};
use crate::error::Result;
use crate::grammar::Grammar;
use crate::operand::Context;
use crate::page::Block;
use crate::session::DeadState;
use crate::write::{Format, Notation};

pub fn to_regex(context: &Context, options: &ToRegex) -> Result<Answer> {
    let (language, mut working) =
        (context.language(&options.operand.text)?, options.steps.working());
    let notation = options.notation.unwrap_or_else(|| convert::usual_notation(&language));
    let operand = match (options.method, options.order.as_deref()) {
        (None, None) if !working.is_wanted() => {
            convert::shortest(context.session, &language, notation)?
        }
        (method, order) => {
            let way = (method.unwrap_or(Method::Elimination), order.unwrap_or_default());
            convert::by_method(context.session, &language, way, notation, &mut working)?
        }
    };
    let name = if notation == Notation::Regex { "regex" } else { "textbook" };
    let json = json!({"expression": operand, "notation": name});
    // Plain text must read back, so it hides nothing behind a code.
    let result = if options.format == Format::Table {
        Block::Paragraph(operand)
    } else {
        Block::Line(notation.text(operand))
    };
    page(true, vec![result], json, (working, options.steps.shown.step), options.format)
}

pub fn to_grammar(context: &Context, options: &ToGrammar) -> Result<Answer> {
    let (session, language) = (context.session, context.language(&options.operand.text)?);
    let mut working = options.steps.working();
    let machine = match options.stage {
        Some(stage) => Some(session.stage(&language, stage, DeadState::Hidden)?),
        None => working.is_wanted().then(|| session.automaton(&language)),
    };
    machine.iter().for_each(|machine| working.rules_of(machine));
    let grammar = match machine {
        Some(machine) => Grammar::of_machine(&machine),
        None => (&session.minimal(&language)?.to_nfa().to_grammar()).into(),
    };
    grammars::printed(grammar, (working, options.steps.shown.step), options.format)
}
