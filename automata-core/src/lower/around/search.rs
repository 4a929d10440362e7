//! The search for a pattern with look-around: an anchored DFA that tries the places which a prefilter and an
//! unanchored DFA leave.

use automata_program::{Anchor, AroundSearch, Code, Opened, Search, Short, Strategy};

use super::SPARE_STATES;
use super::machines::Pasts;
use crate::analysis::parts::{Heat, Parts};
use crate::construct::around::{Aim, Stepper, Subsets};
use crate::construct::subset::Direction;
use crate::dfa::table::Table;
use crate::id::OutputId;
use crate::lower::dfa::{Builder, start_contexts};
use crate::lower::lowering::Lowering;
use crate::lower::options::{Codegen, ForcedStrategy, Methods, cannot_apply};
use crate::lower::prefilter;
use crate::lower::room::Room;
use crate::lower::strategy::short;
use crate::{Error, StateId};

/// The `lowering` is that of the loosened pattern.
pub(super) fn lower<'a>(
    lowering: &Lowering<'a, '_>,
    stepper: &mut Stepper<'_>,
    pasts: &Pasts<'a>,
) -> Result<(&'a Search<'a>, Option<Short<'a>>), Error> {
    let Lowering { arena, source, options, classes, .. } = *lowering;
    let may_sift = match options.forced_strategy {
        None | Some(ForcedStrategy::Forward) => options.codegen == Codegen::Speed,
        Some(ForcedStrategy::Attempts) => false,
        Some(forced) => return Err(cannot_apply(&forced)),
    };
    let parts = (options.codegen == Codegen::Speed).then(|| Parts::of(source));
    let builder = Builder { arena, source, tuning: parts.as_ref().map(|parts| &parts.frequencies) };

    let mut best = stepper.subsets(Aim::Best(&[true]), None)?;
    best.table = best.table.minimize();
    let (columns, dead) = (best.table.columns, StateId::new(best.table.len() - 1));
    let is_anchored =
        pasts.starts_apart() && best.table.starts[columns + 1..].iter().all(|&start| start == dead);
    if is_anchored {
        best.table.starts.truncate(columns + 1);
    }
    let anchor = if is_anchored { Anchor::Start } else { Anchor::Neither };
    let any = match may_sift {
        true if is_anchored => Some(until_a_match(&best)),
        true => stepper
            .subsets(Aim::Any, Some(SPARE_STATES + source.nfa.state_count()))
            .ok()
            .map(|any| any.table.minimize()),
        false => None,
    };
    let (table, deferred) = if best.table.outputs.iter().all(|output| output.0 <= 1) {
        (best.table, None)
    } else {
        (until_a_match(&best), Some(pasts.deferred(builder, best)))
    };
    let (dfa, opening, _) = pasts.dfa(builder, table);

    let (prefilter, precheck) = match &parts {
        Some(parts) if !is_anchored => {
            let contexts = start_contexts(&source.written, Direction::Forward);
            let room = Room::full(source, options);
            let stages = prefilter::lower(lowering, None, parts, (anchor, &contexts), room);
            (stages, prefilter::precheck(lowering, parts))
        }
        _ => (&[][..], None),
    };
    let is_cold = !is_anchored && parts.as_ref().is_some_and(|parts| parts.heat() == Heat::Cold);
    let (code, min_len) =
        (if is_cold { Code::Shared } else { Code::Inlined }, source.lengths.shortest);
    let machine = match &any {
        Some(any) if !is_cold || options.methods == Methods::All => short::machine(lowering, any),
        _ => None,
    };
    let sieve = any.filter(|_| !is_anchored).map(|any| {
        let (dfa, opening, _) = pasts.dfa(builder, any);
        Opened { dfa, opening }
    });
    let attempt = Opened { dfa, opening };
    let strategy =
        Strategy::Around(arena.keep(AroundSearch { prefilter, attempt, deferred, sieve }));
    let memo_bits = if is_anchored { 0 } else { dfa.table.states };
    let search =
        Search { classes, anchor, min_len, max_len: None, memo_bits, strategy, precheck, code };
    Ok((
        arena.keep(search),
        machine.map(|machine| Short { min_len, max_len: None, precheck, machine }),
    ))
}

/// The minimal table that stops as soon as `best`, which is minimal, is sure of any match.
fn until_a_match(best: &Subsets) -> Table {
    let (mut table, dead) = (best.table.clone(), StateId::new(best.table.len() - 1));
    for state in 0..table.len() {
        let is_match = best.actions.get(table.outputs[state].index())[0] != 0;
        table.outputs[state] = OutputId::accepting(is_match);
        if is_match {
            table.next[state * table.columns..][..table.columns].fill(dead);
        }
    }
    table.minimize()
}
