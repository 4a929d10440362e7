//! A search in, a phrase that says how it runs out.

use automata_program::{Attempt, Floor, Search, Strategy};

use crate::lower::{nfa, prefilter};

pub(in crate::lower) fn summary(search: &Search<'_>) -> String {
    let machine = match search.strategy {
        Strategy::Literal(_) => "a vector search for the literal".into(),
        Strategy::AtStart(dfa) => format!("a {}-state DFA", dfa.table.states - 1),
        Strategy::AtEnd(dfa) => format!("a {}-state DFA, from the end", dfa.table.states - 1),
        Strategy::Candidates(plan) => match (plan.attempt, plan.floor) {
            (Attempt::Dfa(dfa), Floor::Dfa { .. }) => {
                format!("a {}-state DFA", dfa.table.states - 1)
            }
            (Attempt::Dfa(dfa), _) => format!("a {}-state anchored DFA", dfa.table.states - 1),
            (Attempt::Backtracker(_), _) => nfa::NAME.into(),
        },
    };
    match prefilter::summary(search.strategy.prefilter()) {
        stages if stages.is_empty() => machine,
        stages => format!("{machine}, after {}", stages.join(" and ")),
    }
}
