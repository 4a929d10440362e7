//! The NFA itself, which serves every pattern.

use automata_program::{Fallback, Nfa, Strategy};

use super::survey::{Survey, Verdict};

pub(super) fn lower<'a>(survey: &Survey<'a, '_>) -> Verdict<'a> {
    let fallback =
        Fallback { prefilter: survey.prefilter_with_sieve(), nfa: survey.lowering.nfa() };
    Ok(Strategy::Fallback(survey.lowering.arena.keep(fallback)))
}

/// For tests, which would otherwise reach the simulation only on the few inputs that need it.
pub(super) fn lower_simulation<'a>(survey: &Survey<'a, '_>) -> Verdict<'a> {
    let arena = survey.lowering.arena;
    let nfa = arena.keep(Nfa { has_empty_cycle: true, ..*survey.lowering.nfa() });
    Ok(Strategy::Fallback(arena.keep(Fallback { prefilter: survey.prefilter(), nfa })))
}
