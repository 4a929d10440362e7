//! `equiv` and `subset`.

use automata_core::{AcceptedBy, Relation};
use serde_json::json;

use super::Answer;
use crate::args::Pair;
use crate::error::Result;
use crate::operand::Context;
use crate::spelling::{self, shorten, visible};

pub fn equiv(context: &Context, pair: &Pair) -> Result<Answer> {
    compare(context, pair, Relation::Equivalent, "equivalent", ["equivalent", "not equivalent"])
}

pub fn subset(context: &Context, pair: &Pair) -> Result<Answer> {
    compare(context, pair, Relation::Subset, "subset", ["a subset", "not a subset"])
}

fn compare(
    context: &Context,
    pair: &Pair,
    relation: Relation,
    key: &str,
    [yes, no]: [&str; 2],
) -> Result<Answer> {
    let operands = [pair.left.text.as_str(), pair.right.as_str()];
    let [left, right] = context.languages(pair)?;
    context.console.working_on("searching for a counterexample");
    let Some(found) =
        relation.counterexample_by_antichains(&left.nfa, &right.nfa, context.session.limits)?
    else {
        let json = json!({key: true, "counterexample": null, "accepted_by": null});
        return Ok(Answer::new(true, context.console.verdict(true, yes) + "\n", json));
    };
    let [left, right] = operands.map(|operand| visible(&shorten(operand, 60)));
    let (side, accepts, rejects) = match found.accepted_by {
        AcceptedBy::Left => ("left", left, right),
        _ => ("right", right, left),
    };
    let (verdict, word) = (context.console.verdict(false, no), spelling::word(&found.word));
    let text = format!("{verdict}: {word}\n  is in      {accepts}\n  but not in {rejects}\n");
    let json = json!({key: false, "counterexample": found.word, "accepted_by": side});
    Ok(Answer::new(false, text, json))
}
