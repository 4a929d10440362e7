//! `to-regex` and `to-grammar`. Each prints an operand that reads back.

use serde_json::json;

use super::Answer;
use super::output::with_steps;
use crate::args::ToRegex;
use crate::convert::{self, Method};
use crate::error::Result;
use crate::operand::Context;
use crate::spelling::visible;
use crate::write::{self, Notation};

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
    let notation = if notation == Notation::Regex { "regex" } else { "textbook" };
    let json = json!({"expression": operand, "notation": notation});
    let answer = Answer::new(true, format!("{operand}\n"), json);
    let result = || (format!("The result: {}", visible(&operand)), None);
    with_steps(answer, working, &options.steps, options.format, result)
}

pub fn to_grammar(context: &Context, operand: &str) -> Result<Answer> {
    let grammar = context.session.minimal(&context.language(operand)?)?.to_nfa().to_grammar();
    let text = write::grammar::write(&grammar);
    let mut rules = Vec::new();
    for production in grammar.productions() {
        let bodies = write::grammar::alternatives(production).into_iter();
        rules.extend(bodies.map(|body| json!({"head": production.head, "body": body})));
    }
    let json = json!({"start": grammar.start(), "rules": rules, "text": text});
    Ok(Answer::new(true, text, json))
}
