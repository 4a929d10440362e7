//! The candidate loop, with the best machines that there is room for: to try one start, and to try them all.

use automata_program::{Attempt, Candidates, Dfa, Floor, Nfa, StartOfMatch, Strategy};

use super::survey::{Survey, TOO_LARGE, Verdict};
use crate::analysis::variants::reversed;
use crate::lower::dfa::Builder;
use crate::lower::options::Codegen;
use crate::lower::stack;
use crate::nfa::Graph;
use crate::tuning::MODEST_CELLS;

/// One DFA serves both the attempts and the floor.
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
        let reverse =
            Builder { tuning: None, ..dfas }.backward(&reversed(source), survey.room.optional);
        StartOfMatch::Reverse(reverse.ok_or(TOO_LARGE)?)
    };
    let (dfa, starts) = (forward.dfa, forward.last_starts);
    Ok(strategy(survey, Attempt::Dfa(dfa), Floor::Dfa { dfa, starts, start_of_match }))
}

/// An anchored DFA for the attempts, and a lazy DFA for the floor.
pub(super) fn lower_attempts<'a>(survey: &Survey<'a, '_>) -> Verdict<'a> {
    let forward = dfas(survey)?.forward(&[Graph::START], survey.room.needed).ok_or(TOO_LARGE)?;
    Ok(anchored(survey, forward.dfa))
}

/// The same with the room of a second try.
pub(super) fn lower_modest_attempts<'a>(survey: &Survey<'a, '_>) -> Option<Strategy<'a>> {
    let dfa = dfas(survey).ok()?.forward(&[Graph::START], survey.room.second_try?)?.dfa;
    let cells = dfa.table.states * (survey.lowering.classes.count + 1);
    (cells <= MODEST_CELLS).then(|| anchored(survey, dfa))
}

/// The NFA alone, which serves every pattern.
pub(super) fn lower_fallback<'a>(survey: &Survey<'a, '_>) -> Verdict<'a> {
    let nfa = survey.lowering.nfa();
    Ok(strategy(survey, Attempt::Backtracker(nfa), Floor::Nfa(nfa)))
}

/// For tests, which would otherwise reach the simulation only on the few inputs that need it.
pub(super) fn lower_simulation<'a>(survey: &Survey<'a, '_>) -> Verdict<'a> {
    let nfa = Nfa { has_empty_cycle: true, fingerprint: None, ..*survey.lowering.nfa() };
    let nfa = survey.lowering.arena.keep(nfa);
    Ok(strategy(survey, Attempt::Backtracker(nfa), Floor::Nfa(nfa)))
}

fn dfas<'a, 's>(survey: &'s Survey<'a, '_>) -> Result<Builder<'a, 's>, &'static str> {
    if survey.anchor.at_start() { Err("there is only one place to try") } else { survey.dfas() }
}

fn anchored<'a>(survey: &Survey<'a, '_>, dfa: &'a Dfa<'a>) -> Strategy<'a> {
    let nfa = (survey.lowering.options.codegen == Codegen::Speed).then(|| survey.lowering.nfa());
    let nfa = nfa.filter(|nfa| {
        nfa.fingerprint.is_some() && stack::check(nfa, survey.lowering.options).is_ok()
    });
    strategy(survey, Attempt::Dfa(dfa), nfa.map_or(Floor::None, Floor::Nfa))
}

fn strategy<'a>(survey: &Survey<'a, '_>, attempt: Attempt<'a>, floor: Floor<'a>) -> Strategy<'a> {
    let prefilter = survey.prefilter();
    Strategy::Candidates(survey.lowering.arena.keep(Candidates { prefilter, attempt, floor }))
}
