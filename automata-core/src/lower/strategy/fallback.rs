//! The NFA itself, which serves every pattern.

use automata_program::{Fallback, Strategy};

use super::survey::{Survey, Verdict};

pub(super) fn lower<'a>(survey: &Survey<'a, '_>) -> Verdict<'a> {
    let Survey { lowering, anchor, prefilter, .. } = *survey;
    Ok(Strategy::Fallback(lowering.arena.keep(Fallback { anchor, prefilter, nfa: lowering.nfa() })))
}
