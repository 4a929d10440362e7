//! `equiv` and `subset`.

use automata_core::{AcceptedBy, Relation};
use serde_json::json;

use super::Answer;
use crate::args::Compare;
use crate::bounded::{Listable, caveat, unbounded};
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
    let (found, longest) = match (&subjects, up_to.map(usize::from)) {
        ([Subject::Regular(left), Subject::Regular(right)], _) => {
            let found = relation.counterexample_by_antichains(
                &left.nfa,
                &right.nfa,
                context.session.limits,
            )?;
            (found.map(|found| (found.word, found.accepted_by)), None)
        }
        (_, Some(longest)) => {
            (among_short_words(context, &subjects, relation, longest)?, Some(longest))
        }
        ([Subject::Sampled(beyond), _] | [_, Subject::Sampled(beyond)], None) => {
            return Err(unbounded(beyond));
        }
    };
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

fn among_short_words(
    context: &Context,
    [left, right]: &[Subject; 2],
    relation: Relation,
    longest: usize,
) -> Result<Option<(String, AcceptedBy)>> {
    let (left, right) =
        (Listable::of(context.session, left)?, Listable::of(context.session, right)?);
    let (mut left, mut right) = (left.words(), right.words());
    for length in 0..=longest {
        let mut found = Vec::from_iter(
            left.first_outside(&mut right, length)?.map(|word| (word, AcceptedBy::Left)),
        );
        if relation == Relation::Equivalent {
            found.extend(
                right.first_outside(&mut left, length)?.map(|word| (word, AcceptedBy::Right)),
            );
        }
        if let Some(first) = found.into_iter().min_by(|a, b| a.0.cmp(&b.0)) {
            return Ok(Some(first));
        }
    }
    Ok(None)
}
