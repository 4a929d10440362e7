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
    Anchor, Attempt, Body, Candidates, Code, Floor, LookAround, MemoSize, Nfa, Precheck, Search,
    Short, Strategy,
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

pub(super) fn choose<'a>(
    lowering: &Lowering<'a, '_>,
    expr: Option<&Expr>,
    parts: Option<(&Parts, &Source)>,
    room: Room,
) -> Result<(&'a Search<'a>, Option<Short<'a>>), Error> {
    let mut survey = Survey::new(lowering, expr, parts, room);
    let mut strategy = first_that_applies(&survey)?;
    if lowering.options.effort != Effort::Least
        && strategy.fallback().is_some_and(|nfa| !is_good(nfa))
    {
        lowering.note(
            "search",
            "the fallback would be slow or take much stack, so a larger DFA is tried".into(),
        );
        survey.room = Room { side: room.side, ..Room::full(lowering.source, lowering.options) };
        strategy = first_that_applies(&survey)?;
    } else if strategy.fallback().is_some()
        && lowering.options.forced_strategy.is_none()
        && let Some(attempts) = candidates::lower_modest_attempts(&survey)
    {
        lowering
            .note("search", "by an anchored DFA after all, since its minimal form is small".into());
        strategy = attempts;
    }
    if let Strategy::Candidates(Candidates { attempt: Attempt::Dfa(dfa), .. }) = strategy
        && dfa.matching <= 1
        && lowering.options.forced_strategy.is_none()
    {
        lowering.note("search", "nothing can match, so only the start is tried".into());
        survey.anchor = Anchor::Both;
        strategy = first_that_applies(&survey)?;
    }
    let (min_len, max_len) = (lowering.source.lengths.shortest, lowering.source.lengths.longest);
    let states = match strategy {
        Strategy::Candidates(plan) => match (plan.attempt, plan.floor) {
            (Attempt::Dfa(dfa), Floor::Nfa(nfa)) => dfa.table.states.max(nfa.edge_count),
            (Attempt::Dfa(dfa), _) => dfa.table.states,
            (Attempt::Backtracker(nfa), _) => {
                stack::check(nfa, lowering.options).map(|()| nfa.edge_count)?
            }
        },
        _ => 0,
    };
    // Where the length of a match has a bound, so has what a scan can read in vain.
    let states = if max_len.is_none() && !survey.anchor.at_start() { states } else { 0 };
    let memo = MemoSize { trails: lowering.trails.get(), states };
    let look_around = match lowering.source.written.arounds[..] {
        [] => LookAround::Absent,
        _ if lowering.bodies.0.iter().flatten().any(|far| matches!(far.body, Body::Nfa(_))) => {
            LookAround::FarByNfa
        }
        _ if lowering.source.looks_far() => LookAround::Far,
        _ => LookAround::Near,
    };
    let code = code(lowering, &strategy);
    let place =
        if code == Code::Shared { "shared by all patterns" } else { "inlined where it is called" };
    lowering.note("search", format!("its code is {place}"));
    let precheck = match (parts, strategy) {
        // An anchored pattern has no prefilter, and the fallback's one attempt costs more than any precheck.
        (Some((parts, _)), Strategy::Candidates(_)) if survey.anchor.at_start() => {
            prefilter::precheck(lowering.arena, parts, Part::has_literal)
        }
        (Some((parts, _)), Strategy::Candidates(_)) => {
            prefilter::precheck(lowering.arena, parts, Part::is_rare)
        }
        (Some((parts, _)), Strategy::AtEnd(_)) if at_end::may_read_far(lowering.source) => {
            prefilter::precheck(lowering.arena, parts, Part::is_rare)
        }
        (_, Strategy::Literal(literal)) if code == Code::Shared => {
            Some(Precheck { finder: literal.finder, before: Some(0) })
        }
        _ => None,
    };
    // Where the start of the search bears on the match, it cannot be moved.
    let is_movable = survey.anchor == Anchor::Neither && !expr.is_some_and(Expr::has_origin);
    let precheck =
        precheck.map(|each| Precheck { before: each.before.filter(|_| is_movable), ..each });
    let (classes, anchor) = (lowering.classes, survey.anchor);
    let search = Search {
        classes,
        anchor,
        min_len,
        max_len,
        memo,
        look_around,
        strategy,
        precheck,
        code,
        bounds: None,
    };
    let short = short::lower(&survey, &search);
    if short.is_some() {
        lowering.note("search", "`is_match` has a DFA of its own for short inputs".into());
    }
    Ok((lowering.arena.keep(search), short))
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

fn is_good(nfa: &Nfa<'_>) -> bool {
    !nfa.has_empty_cycle && stack::is_modest(nfa)
}

/// Inlining pays where matches are many and short. Elsewhere it only adds bytes and build time.
fn code(lowering: &Lowering<'_, '_>, strategy: &Strategy<'_>) -> Code {
    let is_value = lowering.options.methods == Methods::Searches;
    match (strategy, lowering.heat) {
        // Its code is little more than a call.
        (Strategy::Literal(_), _) if lowering.options.methods == Methods::All => Code::Inlined,
        (_, Heat::Cold) => Code::Shared,
        // A value has the code of every method, and for a large pattern that takes seconds to optimise.
        (Strategy::Candidates(_), _)
            if is_value && lowering.source.nfa.state_count() > LARGE_NFA =>
        {
            Code::Shared
        }
        (_, Heat::Hot) => Code::Inlined,
    }
}
