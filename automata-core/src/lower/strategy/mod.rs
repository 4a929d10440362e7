//! Chooses how a pattern is searched for. Each strategy has a file, whose `lower` gives it or says why
//! it does not apply, and the first in [`ORDER`] that applies is taken.

mod at_end;
mod at_start;
mod candidates;
mod literal;
pub(super) mod short;
mod summary;
mod survey;

use automata_program::{
    Anchor, Attempt, Body, Candidates, Code, Floor, LookAround, MemoSize, Precheck, Search, Short,
    Strategy,
};

use super::lowering::Lowering;
use super::options::{Effort, ForcedStrategy, Methods, cannot_apply};
use super::room::Room;
use super::{prefilter, stack};
use crate::Error;
use crate::analysis::parts::{Heat, Part, Parts};
use crate::analysis::source::Source;
use crate::syntax::Expr;
use crate::tuning::LARGE_NFA;
pub(super) use summary::summary;
use survey::{Survey, Verdict};

type Lower = for<'a> fn(&Survey<'a, '_>) -> Verdict<'a>;

const ORDER: [(ForcedStrategy, &str, Lower); 7] = [
    (ForcedStrategy::Literal, "a vector search alone", literal::lower),
    (ForcedStrategy::AtStart, "one scan from the start", at_start::lower),
    (ForcedStrategy::AtEnd, "one scan from the end", at_end::lower),
    (ForcedStrategy::Forward, "an unanchored DFA", candidates::lower),
    (ForcedStrategy::Attempts, "an anchored DFA at each candidate", candidates::lower_attempts),
    (ForcedStrategy::Fallback, "the fallback", candidates::lower_fallback),
    (ForcedStrategy::Simulation, "a simulation", candidates::lower_simulation),
];

/// The search, and the machine with which `is_match` decides a short input.
pub(super) fn choose<'a>(
    lowering: &Lowering<'a, '_>,
    expr: Option<&Expr>,
    parts: Option<(&Parts, &Source)>,
    room: Room,
) -> Result<(&'a Search<'a>, Option<Short<'a>>), Error> {
    let mut survey = Survey::new(lowering, expr, parts, room);
    let strategy = best_strategy(&mut survey)?;
    if let Some(nfa) = strategy.fallback() {
        stack::check(nfa, lowering.options)?;
    }
    let code = code(lowering, &strategy);
    let place =
        if code == Code::Shared { "shared by all patterns" } else { "inlined where it is called" };
    lowering.note("search", format!("its code is {place}"));
    let search = Search {
        classes: lowering.classes,
        anchor: survey.anchor,
        min_len: lowering.source.lengths.shortest,
        max_len: lowering.source.lengths.longest,
        memo: MemoSize { trails: lowering.trails.get(), states: memo_states(&survey, strategy) },
        look_around: look_around(lowering),
        strategy,
        precheck: precheck(&survey, strategy, code),
        code,
        bounds: None,
    };
    let short = short::lower(&survey, &search);
    if short.is_some() {
        lowering.note("search", "`is_match` has a DFA of its own for short inputs".into());
    }
    Ok((lowering.arena.keep(search), short))
}

/// The first strategy that applies, unless its result shows that another choice is better.
fn best_strategy<'a>(survey: &mut Survey<'a, '_>) -> Result<Strategy<'a>, Error> {
    let (lowering, mut strategy) = (survey.lowering, first_that_applies(survey)?);
    let is_free = lowering.options.forced_strategy.is_none();
    if let Some(nfa) = strategy.fallback() {
        if lowering.options.effort != Effort::Least
            && (nfa.has_empty_cycle || !stack::is_modest(nfa))
        {
            lowering.note(
                "search",
                "the fallback would be slow or take much stack, so a larger DFA is tried".into(),
            );
            survey.room =
                Room { side: survey.room.side, ..Room::full(lowering.source, lowering.options) };
            strategy = first_that_applies(survey)?;
        } else if is_free && let Some(attempts) = candidates::lower_modest_attempts(survey) {
            lowering.note(
                "search",
                "by an anchored DFA after all, since its minimal form is small".into(),
            );
            strategy = attempts;
        }
    }
    if let Strategy::Candidates(Candidates { attempt: Attempt::Dfa(dfa), .. }) = strategy
        && dfa.matching <= 1
        && is_free
    {
        lowering.note("search", "nothing can match, so only the start is tried".into());
        survey.anchor = Anchor::Both;
        strategy = first_that_applies(survey)?;
    }
    Ok(strategy)
}

fn first_that_applies<'a>(survey: &Survey<'a, '_>) -> Result<Strategy<'a>, Error> {
    let (lowering, forced) = (survey.lowering, survey.lowering.options.forced_strategy);
    for (_, name, lower) in ORDER.iter().filter(|each| forced.is_none_or(|forced| forced == each.0))
    {
        match lower(survey) {
            Ok(strategy) => {
                lowering.note("search", format!("by {name}"));
                return Ok(strategy);
            }
            Err(reason) => lowering.note("search", format!("not by {name}: {reason}")),
        }
    }
    Err(cannot_apply(&forced))
}

/// The states that the memo of failures must have room for.
fn memo_states(survey: &Survey<'_, '_>, strategy: Strategy<'_>) -> usize {
    // Where the length of a match has a bound, so has what a scan can read in vain.
    let needs_memo = survey.lowering.source.lengths.longest.is_none() && !survey.anchor.at_start();
    match strategy {
        Strategy::Candidates(plan) if needs_memo => match (plan.attempt, plan.floor) {
            (Attempt::Dfa(dfa), Floor::Nfa(nfa)) => dfa.table.states.max(nfa.edge_count),
            (Attempt::Dfa(dfa), _) => dfa.table.states,
            (Attempt::Backtracker(nfa), _) => nfa.edge_count,
        },
        _ => 0,
    }
}

fn look_around(lowering: &Lowering<'_, '_>) -> LookAround {
    if lowering.source.written.arounds.is_empty() {
        LookAround::Absent
    } else if lowering.bodies.0.iter().flatten().any(|far| matches!(far.body, Body::Nfa(_))) {
        LookAround::FarByNfa
    } else if lowering.source.looks_far() {
        LookAround::Far
    } else {
        LookAround::Near
    }
}

fn precheck<'a>(
    survey: &Survey<'a, '_>,
    strategy: Strategy<'a>,
    code: Code,
) -> Option<Precheck<'a>> {
    let Lowering { arena, source, .. } = *survey.lowering;
    let by_parts = |is_fit| prefilter::precheck(arena, survey.parts?.0, is_fit);
    let precheck = match strategy {
        // An anchored pattern has no prefilter, and the fallback's one attempt costs more than any precheck.
        Strategy::Candidates(_) if survey.anchor.at_start() => by_parts(Part::has_literal)?,
        Strategy::Candidates(_) => by_parts(Part::is_rare)?,
        Strategy::AtEnd(_) if at_end::may_read_far(source) => by_parts(Part::is_rare)?,
        Strategy::Literal(literal) if code == Code::Shared => {
            Precheck { finder: literal.finder, before: Some(0) }
        }
        _ => return None,
    };
    // Where the start of the search bears on the match, a hit cannot move it.
    let is_movable = survey.anchor == Anchor::Neither && !survey.expr.is_some_and(Expr::has_origin);
    Some(Precheck { before: precheck.before.filter(|_| is_movable), ..precheck })
}

/// Inlining pays where matches are many and short. Elsewhere it only adds bytes and build time.
fn code(lowering: &Lowering<'_, '_>, strategy: &Strategy<'_>) -> Code {
    let is_compat = lowering.options.methods == Methods::Searches;
    match (strategy, lowering.heat) {
        // Its code is little more than a call.
        (Strategy::Literal(_), _) if lowering.options.methods == Methods::All => Code::Inlined,
        (_, Heat::Cold) => Code::Shared,
        // A `compat::Regex` has the code of every method, and for a large pattern that takes seconds to optimise.
        (Strategy::Candidates(_), _)
            if is_compat && lowering.source.nfa.state_count() > LARGE_NFA =>
        {
            Code::Shared
        }
        (_, Heat::Hot) => Code::Inlined,
    }
}
