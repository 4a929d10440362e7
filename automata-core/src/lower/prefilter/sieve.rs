//! A pattern in; out, a small unanchored DFA that passes every match, and as little else as it can.
//!
//! Leaving out priorities often makes the pattern's own DFA small enough. Failing that, long counts
//! become loops, and then the states that little input reaches are cut off.

use automata_program::Sieve;

use crate::Nfa;
use crate::analysis::parts::Heat;
use crate::analysis::variants::{Surprise, relaxed};
use crate::dfa::table::Table;
use crate::limits::Budget;
use crate::lower::dfa::Builder;
use crate::nfa::closure::Priority;

/// The surprise, in bits, past which states are cut off in each further try.
const DEPTHS: [usize; 3] = [28, 18, 12];
/// A sieve that passes more than about one place in two to this power does not pay.
const LEAST_SURPRISE: usize = 5;

/// `exact` is the table of the pattern itself, if that was small enough.
pub(in crate::lower) fn sieve<'a>(
    dfas: Builder<'a, '_>,
    exact: Option<&Table>,
    heat: Heat,
    budget: Budget,
) -> Option<Sieve<'a>> {
    let (source, frequencies) = (dfas.source, dfas.tuning?);
    if source.lengths.shortest == 0 {
        return None;
    } else if let Some(table) = exact {
        return Some(Sieve { dfa: dfas.number(table.clone()).dfa, exact: true, reach: None });
    }
    let relaxed = relaxed(source);
    let surprise = Surprise::of(&relaxed.graph, frequencies);
    if surprise.of_match(&relaxed.graph) < LEAST_SURPRISE * Surprise::BIT {
        return None;
    }
    let build = |nfa: &Nfa| dfas.forward_table(nfa, Priority::Shortest, &[source.anywhere], budget);
    let whole = source.has_long_counts().then(|| build(&relaxed)).flatten();
    // What is left of a cold pattern once it is cut tells no more than its literal has.
    let depths = if heat == Heat::Hot { &DEPTHS[..] } else { &[] };
    let table = whole.or_else(|| {
        depths.iter().find_map(|bits| build(&surprise.pruned(&relaxed, bits * Surprise::BIT)))
    })?;
    Some(Sieve { dfa: dfas.number(table).dfa, exact: false, reach: source.lengths.longest })
}
