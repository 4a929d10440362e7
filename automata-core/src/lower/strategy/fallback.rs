//! The NFA itself, which serves every pattern.

use automata_program::{Fallback, Loose, Nfa, Strategy};

use super::survey::{Survey, Verdict};
use crate::analysis::variants::loosened;
use crate::nfa::Graph;
use crate::nfa::closure::Priority;

pub(super) fn lower<'a>(survey: &Survey<'a, '_>) -> Verdict<'a> {
    let (prefilter, nfa) = (survey.prefilter_with_sieve(), survey.lowering.nfa());
    let fallback = Fallback { prefilter, nfa, loose: loose(survey) };
    Ok(Strategy::Fallback(survey.lowering.arena.keep(fallback)))
}

/// For tests, which would otherwise reach the simulation only on the few inputs that need it.
pub(super) fn lower_simulation<'a>(survey: &Survey<'a, '_>) -> Verdict<'a> {
    let arena = survey.lowering.arena;
    let nfa = arena.keep(Nfa { has_empty_cycle: true, most_marked: 0, ..*survey.lowering.nfa() });
    Ok(Strategy::Fallback(arena.keep(Fallback { prefilter: survey.prefilter(), nfa, loose: None })))
}

fn loose<'a>(survey: &Survey<'a, '_>) -> Option<Loose<'a>> {
    let dfas = survey.dfas().ok().filter(|dfas| dfas.tuning.is_some())?;
    let budget = survey.room.loose?;
    let (nfa, within) = loosened(dfas.source)?;
    let table = dfas.forward_table(&nfa, Priority::First, &[Graph::START], budget)?;
    let is_eager = dfas.source.has_long_counts_of_groups();
    Some(Loose { dfa: dfas.number(table).dfa, within, is_eager })
}
