//! One anchored scan, for a pattern whose matches all start where the input does.

use automata_program::Strategy;

use super::survey::{Survey, TOO_LARGE, Verdict};
use crate::nfa::Graph;

pub(super) fn lower<'a>(survey: &Survey<'a, '_>) -> Verdict<'a> {
    if !survey.anchor.at_start() {
        return Err("a match can start elsewhere");
    }
    Ok(Strategy::AtStart(
        survey.dfas()?.forward(&[Graph::START], survey.room.needed).ok_or(TOO_LARGE)?.dfa,
    ))
}
