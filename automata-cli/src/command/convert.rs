//! `to-regex` and `to-grammar`. Each prints an operand that reads back.

use serde_json::json;

use super::Answer;
use crate::args::{Notation, ToRegex};
use crate::error::Result;
use crate::operand::{Context, Origin, Spelling};
use crate::write;

/// The largest alphabet for which textbook notation, which has no classes, is the default.
const TEXTBOOK_ALPHABET: usize = 36;

pub fn to_regex(context: &Context, options: &ToRegex) -> Result<Answer> {
    let language = context.language(&options.operand.text)?;
    context.console.working_on("eliminating states");
    let expression = language.nfa.to_expression(context.limits)?;
    let usual = match language.origin {
        Origin::Regex(_) => Notation::Regex,
        Origin::Written(_) if language.nfa.alphabet().symbols().len() > TEXTBOOK_ALPHABET => {
            Notation::Regex
        }
        _ => Notation::Textbook,
    };
    let (notation, operand) = match options.notation.unwrap_or(usual) {
        Notation::Regex => ("regex", format!("/{}/", expression.to_regex()?)),
        Notation::Textbook => ("textbook", unmistakable(expression.to_textbook()?)),
    };
    Ok(Answer::new(
        true,
        format!("{operand}\n"),
        json!({"expression": operand, "notation": notation}),
    ))
}

/// Brackets an expression that would be taken for an option, a path, a regex or a rule, or whose
/// last symbol a shell would trim.
fn unmistakable(textbook: String) -> String {
    let is_plain = Spelling::of(&textbook) == Spelling::Textbook
        && !textbook.starts_with('-')
        && !textbook.ends_with(char::is_whitespace);
    if is_plain { textbook } else { format!("({textbook})") }
}

pub fn to_grammar(context: &Context, operand: &str) -> Result<Answer> {
    let grammar = context.minimal(&context.language(operand)?)?.to_nfa().to_grammar();
    let text = write::grammar::write(&grammar);
    let mut rules = Vec::new();
    for production in grammar.productions() {
        let bodies = write::grammar::alternatives(production).into_iter();
        rules.extend(bodies.map(|body| json!({"head": production.head, "body": body})));
    }
    let json = json!({"start": grammar.start(), "rules": rules, "text": text});
    Ok(Answer::new(true, text, json))
}
