//! One backward scan, for a pattern whose matches all end where the input does.

use automata_program::Strategy;

use super::survey::{Survey, TOO_LARGE, Verdict};
use crate::construct::subset::Direction;
use crate::lower::dfa::{reversed, start_contexts};
use crate::syntax::look::{Context, Look};

pub(super) fn lower<'a>(survey: &Survey<'a, '_>) -> Verdict<'a> {
    let source = survey.lowering.source;
    let reversed = source.looks.contains(&Look::End).then(|| reversed(source));
    let reversed = reversed
        .filter(|reversed| start_contexts(&reversed.graph, Direction::Backward) == [Context::Edge])
        .ok_or("a match can end elsewhere")?;
    Ok(Strategy::AtEnd(survey.dfas()?.backward(&reversed, survey.optional).ok_or(TOO_LARGE)?))
}
