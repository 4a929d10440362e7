//! `equiv` and `subset`.

use automata_core::{AcceptedBy, Relation};
use serde_json::json;

use super::Answer;
use crate::args::Compare;
use crate::bounded::{caveat, counterexample};
use crate::error::Result;
use crate::operand::Context;
use crate::spelling::{self, shorten, visible};
use crate::subject::Subject;

pub fn equiv(context: &Context, options: &Compare) -> Result<Answer> {
    compare(context, options, Relation::Equivalent, "equivalent", ["equivalent", "not equivalent"])
}

pub fn subset(context: &Context, options: &Compare) -> Result<Answer> {
    compare(context, options, Relation::Subset, "subset", ["a subset", "not a subset"])
}

fn compare(
    context: &Context,
    Compare { pair, up_to }: &Compare,
    relation: Relation,
    key: &str,
    [yes, no]: [&str; 2],
) -> Result<Answer> {
    let operands = [pair.left.text.as_str(), pair.right.as_str()];
    let subjects = context.subjects(pair)?;
    context.console.working_on("searching for a counterexample");
    let found =
        counterexample(context.session, subjects.each_ref(), relation, up_to.map(usize::from))?;
    let is_exact = subjects.iter().all(|subject| matches!(subject, Subject::Regular(_)));
    let longest = up_to.map(usize::from).filter(|_| !is_exact);
    let Some((word, accepted_by)) = found else {
        let mut json = json!({key: true, "counterexample": null, "accepted_by": null});
        let mut text = context.console.verdict(true, yes) + "\n";
        if up_to.is_some() {
            json["proof"] = json!(longest.is_none());
        }
        if let Some(longest) = longest {
            let verdict =
                context.console.verdict(true, &format!("no counterexample up to length {longest}"));
            text = format!("{verdict}\n{}\n", caveat(longest));
            (json["up_to"], json["note"]) = (json!(longest), json!(caveat(longest)));
        }
        return Ok(Answer::new(true, text, json));
    };
    let [left, right] = operands.map(|operand| visible(&shorten(operand, 60)));
    let (side, accepts, rejects) = match accepted_by {
        AcceptedBy::Left => ("left", left, right),
        _ => ("right", right, left),
    };
    let (verdict, shown) = (context.console.verdict(false, no), spelling::word(&word));
    let text = format!("{verdict}: {shown}\n  is in      {accepts}\n  but not in {rejects}\n");
    let json = json!({key: false, "counterexample": word, "accepted_by": side});
    Ok(Answer::new(false, text, json))
}
