//! One backward scan, for a pattern whose matches all end where the input does.

use automata_program::Strategy;

use super::survey::{Survey, TOO_LARGE, Verdict};
use crate::analysis::variants::reversed;

pub(super) fn lower<'a>(survey: &Survey<'a, '_>) -> Verdict<'a> {
    if !survey.pin.at_end() {
        return Err("a match can end elsewhere");
    } else if survey.pin.at_start() && survey.lowering.options.forced_strategy.is_none() {
        return Err("it would be no smaller than the scan from the start");
    }
    let dfa = survey.dfas()?.backward(&reversed(survey.lowering.source), survey.room.optional);
    Ok(Strategy::AtEnd(dfa.ok_or(TOO_LARGE)?))
}
