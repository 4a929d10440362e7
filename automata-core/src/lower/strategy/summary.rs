//! A search in, a phrase that says how it runs out.

use automata_program::{Fallback, Search, Strategy};

use crate::lower::{nfa, prefilter};

pub(in crate::lower) fn summary(search: &Search<'_>) -> String {
    let machine = match search.strategy {
        Strategy::Literal(_) => "a vector search for the literal".into(),
        Strategy::AtStart(dfa) => format!("a {}-state DFA", dfa.table.states - 1),
        Strategy::AtEnd(dfa) => format!("a {}-state DFA, from the end", dfa.table.states - 1),
        Strategy::Forward(forward) if forward.unanchored.is_none() => {
            format!("a {}-state anchored DFA", forward.dfa.table.states - 1)
        }
        Strategy::Forward(forward) => format!("a {}-state DFA", forward.dfa.table.states - 1),
        Strategy::Fallback(Fallback { loose: Some(loose), .. }) => {
            let states = loose.dfa.table.states - 1;
            format!("a {states}-state DFA for short matches, and otherwise {}", nfa::NAME)
        }
        Strategy::Fallback(_) => nfa::NAME.into(),
        Strategy::Around(around) => {
            format!("a {}-state anchored DFA with look-around", around.attempt.dfa.table.states - 1)
        }
    };
    match search.strategy.prefilter().map(prefilter::summary).filter(|stages| !stages.is_empty()) {
        Some(stages) => format!("{machine}, after {}", stages.join(" and ")),
        None => machine,
    }
}
