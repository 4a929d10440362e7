//! Refuses, at run time, a pattern whose sets of symbols would take too long to tell apart.
//!
//! Some tables have an entry for each set or state and each class, so a few thousand different characters can make
//! them far larger than the pattern.

use super::options::{Effort, Options};
use crate::nfa::Graph;
use crate::{Error, ErrorKind, Nfa};

/// The most entries of such a table, each of which takes up to four bytes while the plan is made.
const MOST_ENTRIES: usize = 1 << 25;

/// Before the classes are known: the ends of all the ranges cut the symbols into pieces, and each set lists its own.
pub(super) fn check_sets(graph: &Graph, options: Options) -> Result<(), Error> {
    let spans = graph.sets.iter().flat_map(|set| set.spans());
    if options.effort == Effort::Ahead
        || (2 * spans.clone().count()).saturating_mul(graph.sets.len()) <= MOST_ENTRIES
    {
        return Ok(());
    }
    let mut cuts: Vec<_> = spans.clone().flat_map(|&(first, last)| [first, last + 1]).collect();
    cuts.sort();
    cuts.dedup();
    let before = |symbol| cuts.partition_point(|&cut| cut < symbol);
    check(
        spans.fold(0, |sum, &(first, last)| (before(last + 1) - before(first)).saturating_add(sum)),
    )
}

/// Each state and each set has a bit for each class.
pub(super) fn check_classes(nfa: &Nfa, options: Options) -> Result<(), Error> {
    let rows =
        if options.effort == Effort::Ahead { 0 } else { nfa.state_count() + nfa.members.len() };
    check(rows.saturating_mul(nfa.alphabet.class_count().div_ceil(32)))
}

fn check(entries: usize) -> Result<(), Error> {
    if entries <= MOST_ENTRIES {
        return Ok(());
    }
    Err(Error::new(
        ErrorKind::SizeLimit,
        "the pattern tells too many characters apart for its size",
    ))
}
