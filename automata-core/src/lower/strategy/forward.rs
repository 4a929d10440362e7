//! A DFA that tries the places that a prefilter names, with an unanchored scan where that is small.

use automata_program::{Dfa, Forward, StartOfMatch, Strategy, Unanchored};

use super::survey::{Survey, TOO_LARGE, Verdict};
use crate::analysis::variants::reversed;
use crate::lower::dfa::Builder;
use crate::lower::lowering::Lowering;
use crate::lower::options::{Codegen, Methods};
use crate::lower::room::MODEST_CELLS;
use crate::lower::stack;
use crate::nfa::Graph;

pub(super) fn lower<'a>(survey: &Survey<'a, '_>) -> Verdict<'a> {
    let (dfas, source) = (dfas(survey)?, survey.lowering.source);
    if dfas.tuning.is_none() {
        return Err("it only adds speed, which this `codegen` does not ask for");
    }
    let forward =
        dfas.forward(&[Graph::START, source.anywhere], survey.room.optional).ok_or(TOO_LARGE)?;
    let start_of_match = if source.lengths.longest == Some(source.lengths.shortest) {
        StartOfMatch::FixedLength
    } else {
        StartOfMatch::Reverse(
            Builder { tuning: None, ..dfas }
                .backward(&reversed(source), survey.room.optional)
                .ok_or(TOO_LARGE)?,
        )
    };
    Ok(strategy(
        survey,
        forward.dfa,
        Some(Unanchored { starts: forward.last_starts, start_of_match }),
    ))
}

pub(super) fn lower_attempts<'a>(survey: &Survey<'a, '_>) -> Verdict<'a> {
    let forward = dfas(survey)?.forward(&[Graph::START], survey.room.needed).ok_or(TOO_LARGE)?;
    Ok(strategy(survey, forward.dfa, None))
}

/// The same with the room of a second try.
pub(super) fn lower_modest_attempts<'a>(survey: &Survey<'a, '_>) -> Option<Strategy<'a>> {
    let dfa = dfas(survey).ok()?.forward(&[Graph::START], survey.room.second_try?)?.dfa;
    let cells = dfa.table.states * (survey.lowering.classes.count + 1);
    (cells <= MODEST_CELLS).then(|| strategy(survey, dfa, None))
}

fn dfas<'a, 's>(survey: &'s Survey<'a, '_>) -> Result<Builder<'a, 's>, &'static str> {
    if survey.anchor.at_start() { Err("there is only one place to try") } else { survey.dfas() }
}

fn strategy<'a>(
    survey: &Survey<'a, '_>,
    dfa: &'a Dfa<'a>,
    unanchored: Option<Unanchored<'a>>,
) -> Strategy<'a> {
    let prefilter =
        if unanchored.is_some() { survey.prefilter() } else { survey.prefilter_with_sieve() };
    // The shared engines hold a lazy DFA anyway. A value that is data alone should be small.
    let Lowering { arena, options, .. } = *survey.lowering;
    let nfa = (unanchored.is_none()
        && options.codegen == Codegen::Speed
        && options.methods == Methods::All)
        .then(|| survey.lowering.nfa())
        .filter(|nfa| stack::is_modest(nfa));
    Strategy::Forward(arena.keep(Forward { prefilter, dfa, unanchored, nfa }))
}
