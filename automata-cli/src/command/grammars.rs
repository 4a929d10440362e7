//! The constructions on a context-free grammar, each of which gives another.

use serde_json::{Value, json};

use super::Answer;
use super::output::page;
use crate::args::View;
use crate::construct::{self, Binary, Unary};
use crate::error::{Error, Result};
use crate::grammar::Grammar;
use crate::operand::Context;
use crate::page::Block;
use crate::steps::Working;
use crate::subject::{Beyond, Subject};
use crate::write::{self, Format};

pub fn binary(
    context: &Context,
    construction: Binary,
    subjects: &[Subject; 2],
    view: &View,
) -> Result<Answer> {
    let (session, mut working) = (context.session, view.steps.working());
    let built = match (construction, subjects) {
        (Binary::Union | Binary::Concat, [left, right]) => {
            let left = rules(context, left, "X", &mut working)?;
            let right = rules(context, right, "Y", &mut working)?;
            let how = if construction == Binary::Union {
                "a rule for each old start"
            } else {
                "one rule: the start of X, and then that of Y"
            };
            working.recipe(
                "Join the two",
                &[
                    "A variable that both have gets a prime in Y.",
                    &format!("A new start has {how}."),
                ],
            );
            if construction == Binary::Union { left.union(&right) } else { left.concat(&right) }
        }
        (_, [own, Subject::Regular(language)])
        | (Binary::Intersection, [Subject::Regular(language), own]) => {
            let grammar = rules(context, own, "to intersect", &mut working)?;
            let machine = session.automaton(language);
            working.automaton("The automaton", &machine);
            let dfa = if construction == Binary::Difference {
                let alphabet = machine.alphabet.union(&grammar.terminals());
                construct::complement(session, machine.over(&alphabet), &mut working)?
            } else {
                construct::deterministic(session, machine, &mut working)?
            };
            let lines = [
                "The variable `<p,A,q>` derives the words of `A` that lead from state `p` to state `q`.",
                "Each rule for `A` gives one for each way to lead from `p` to `q` along its body.",
                "The new start has a rule for each accepting state. Only variables that some word uses are kept.",
            ];
            working.recipe("Pair each variable with two states", &lines);
            grammar.intersection(&dfa)?
        }
        _ => return Err(not_closed()),
    };
    answer(built, working, view)
}

pub fn unary(
    context: &Context,
    construction: Unary,
    subject: &Subject,
    view: &View,
) -> Result<Answer> {
    let mut working = view.steps.working();
    let grammar = rules(context, subject, "X", &mut working)?;
    let (built, title, how) = match construction {
        Unary::Star => (
            grammar.star(),
            "Add a start",
            "It derives the empty word, or the old start and then itself.",
        ),
        Unary::Reverse => {
            (grammar.reverse(), "Reverse the rules", "Each body is written backwards.")
        }
        Unary::Complement => return Err(not_closed()),
    };
    working.recipe(title, &[how]);
    answer(built, working, view)
}

fn not_closed() -> Error {
    Error::new("the result of this construction on a context-free grammar need not be context-free")
        .help("a grammar can be intersected with a regular language, or have one taken from it")
}

fn rules(
    context: &Context,
    subject: &Subject,
    name: &str,
    working: &mut Working,
) -> Result<Grammar> {
    let grammar = match subject {
        Subject::Regular(language) => Grammar::of_machine(&context.session.automaton(language)),
        Subject::Sampled(Beyond::Grammar(grammar)) => grammar.clone(),
        Subject::Sampled(Beyond::Builder(_)) => {
            return Err(Error::new(
                "a set-builder language has no automaton or grammar to work on",
            )
            .help("write the operator in the operand, as in `{a^n b^n} ∪ {b^n a^n}`"));
        }
    };
    working.grammar(&format!("The grammar {name}"), &grammar);
    Ok(grammar)
}

fn answer(grammar: Grammar, working: Working, view: &View) -> Result<Answer> {
    if view.stage.is_some() || view.complete {
        return Err(Error::new(
            "the result is a context-free grammar, which has no stages and no dead state",
        ));
    }
    printed(grammar, (working, view.steps.shown.step), view.format)
}

pub fn printed(
    grammar: Grammar,
    steps: (Working, Option<usize>),
    format: Format,
) -> Result<Answer> {
    let alternatives = write::grammar::alternatives(&grammar);
    let rules = alternatives.iter().flat_map(|(head, bodies)| {
        bodies.iter().map(move |body| json!({"head": head, "body": body}))
    });
    let json = json!({"start": alternatives[0].0, "rules": rules.collect::<Value>(), "text": write::grammar::context_free(&grammar)});
    page(true, vec![Block::Grammar(grammar)], json, steps, format)
}
