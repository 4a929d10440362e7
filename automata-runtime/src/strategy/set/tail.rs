//! A set and what has come of an input in; out, for most rules, a short stretch at its end in which any open attempt starts.
//!
//! An attempt that has not come to the end of its rule's literal has read only what can stand before that. So one scan
//! of the last bytes for the literals spares a search in chunks most of its work on each rule.

use automata_program::text::utf8;
use automata_program::{LookAround, RuleFilter, RuleSet, words_for};

use super::near::{CONTEXT, Searches, rules_with_literals};
use crate::engine::bits::{has, put};
use crate::switches::Mechanism;

/// The bytes that are scanned. Few rules read so far past their literals.
const SCANNED: usize = 512;
/// Rule `r` has the bit `r % BITS`. Sharing one only makes a rule seem to have a literal there.
const BITS: usize = 512;

pub(crate) struct Tail<'a> {
    searches: Searches<'a>,
    filter: &'a RuleFilter<'a>,
    /// The bytes that were scanned, or `usize::MAX` if no attempt starts before them.
    scanned: usize,
    /// The rules that have a literal there.
    seen: [usize; words_for(BITS)],
}

impl<'a> Tail<'a> {
    /// For the attempts from `from` on.
    pub(crate) fn new(set: &'a RuleSet<'a>, input: &'a [u8], from: usize) -> Option<Self> {
        let (filter, mut seen) = (set.filter.filter(|_| Mechanism::TailLiterals.is_on())?, [0; _]);
        let start = input.len().saturating_sub(SCANNED).max(from);
        rules_with_literals(filter, input, start, |rule| put(&mut seen, rule % BITS, true));
        let scanned = if start == from { usize::MAX } else { SCANNED };
        Some(Self { searches: Searches { set, input }, filter, scanned, seen })
    }

    /// The earliest start, from `from` on, of an attempt of the rule that could read all the rest. `None` if the
    /// literals do not tell.
    pub(crate) fn earliest(&self, rule: usize, from: usize) -> Option<usize> {
        let (Searches { set, input }, [_, after]) = (self.searches, self.filter.reaches(rule));
        let is_quiet = self.filter.has_literals(rule)
            && !has(&self.seen, rule % BITS)
            && after.most_bytes + CONTEXT <= self.scanned
            && set.searches.get(rule)?.look_around == LookAround::Absent;
        let start = is_quiet.then(|| self.searches.start(self.filter, rule, from, input.len()))?;
        Some(utf8::floor(input, start).max(from))
    }
}
