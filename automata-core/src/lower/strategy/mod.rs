//! Chooses how a pattern is searched for. Each strategy has a file, whose `lower` gives it or says why
//! it does not apply, and the first in [`ORDER`] that applies is taken.

mod at_end;
mod at_start;
mod fallback;
mod forward;
mod survey;

use automata_program::{Code, Search, Strategy};

use super::lowering::Lowering;
use super::options::{ForcedStrategy, cannot_apply};
use super::{nfa, prefilter};
use crate::Error;
use crate::limits::Budget;
use crate::syntax::Expr;
use survey::{Survey, Verdict};

type Lower = for<'a> fn(&Survey<'a, '_>) -> Verdict<'a>;

const ORDER: [(ForcedStrategy, &str, Lower); 5] = [
    (ForcedStrategy::AtStart, "one scan from the start", at_start::lower),
    (ForcedStrategy::AtEnd, "one scan from the end", at_end::lower),
    (ForcedStrategy::Forward, "an unanchored DFA", forward::lower),
    (ForcedStrategy::Attempts, "an anchored DFA at each place", forward::lower_attempts),
    (ForcedStrategy::Fallback, "the fallback", fallback::lower),
];

/// `needed` is the budget of a DFA that spares the fallback.
pub(super) fn choose<'a>(
    lowering: &Lowering<'a, '_>,
    expr: Option<&Expr>,
    needed: Budget,
) -> Result<&'a Search<'a>, Error> {
    let (survey, forced) = (Survey::new(lowering, expr, needed), lowering.options.forced_strategy);
    for (id, name, lower) in ORDER {
        if forced.is_some_and(|forced| forced != id) {
            continue;
        }
        let strategy = match lower(&survey) {
            Ok(strategy) => strategy,
            Err(reason) => {
                lowering.note("search", format!("not by {name}: {reason}"));
                continue;
            }
        };
        lowering.note("search", format!("by {name}"));
        let lengths = &lowering.source.lengths;
        let memo_bits = match strategy {
            Strategy::Forward(forward) if lengths.longest.is_none() => forward.dfa.table.states,
            Strategy::Fallback(fallback) => nfa::check_stack(fallback.nfa).map(|()| 0)?,
            _ => 0,
        };
        let (classes, min_len) = (lowering.classes, lengths.shortest);
        return Ok(lowering.arena.keep(Search {
            classes,
            min_len,
            memo_bits,
            strategy,
            code: Code::Inlined,
        }));
    }
    Err(cannot_apply(&forced))
}

pub(super) fn summary(search: &Search<'_>) -> String {
    let machine = match search.strategy {
        Strategy::AtStart(dfa) => format!("a {}-state DFA", dfa.table.states - 1),
        Strategy::AtEnd(dfa) => format!("a {}-state DFA, from the end", dfa.table.states - 1),
        Strategy::Forward(forward) => format!("a {}-state DFA", forward.dfa.table.states - 1),
        Strategy::Fallback(_) => nfa::NAME.into(),
    };
    match search.strategy.prefilter() {
        Some(filter) => {
            format!("{machine}, after a vector search for {}", prefilter::summary(filter))
        }
        None => machine,
    }
}
