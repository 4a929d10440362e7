//! One backward scan, for a pattern whose matches all end where the input does.

use automata_program::Strategy;

use super::survey::{Survey, TOO_LARGE, Verdict};
use crate::analysis::bytes::ByteSet;
use crate::analysis::source::Source;
use crate::analysis::variants::reversed;
use crate::nfa::Label;

pub(super) fn lower<'a>(survey: &Survey<'a, '_>) -> Verdict<'a> {
    if !survey.anchor.at_end() || survey.lowering.source.is_anchored {
        return Err("a match can end elsewhere");
    } else if survey.anchor.at_start() && survey.lowering.options.forced_strategy.is_none() {
        return Err("it would be no smaller than the scan from the start");
    }
    let dfa = survey.dfas()?.backward(&reversed(survey.lowering.source), survey.room.optional);
    Ok(Strategy::AtEnd(dfa.ok_or(TOO_LARGE)?))
}

/// Whether a loop reads nearly any text, so that the scan may read a whole input that has no match.
pub(super) fn may_read_far(source: &Source) -> bool {
    let graph = &source.written;
    graph.repetitions.iter().filter(|each| each.max.is_none() && each.is_of_set).any(|each| {
        matches!(graph.states[each.body.index()].edges[0].label,
            Label::Set(set) if ByteSet::within(&graph.sets[set.index()]).len() > 250)
    })
}
