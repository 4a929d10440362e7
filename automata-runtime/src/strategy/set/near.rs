//! One rule's own search, run only where a literal allows a match.
//!
//! A match reaches only so far from the key of its literal. So the rule is first tried on that *window* of
//! the input, which costs little. If it matches there, or the windows have cost too much in all, it searches
//! the rest of the input. The caller keeps that answer, so a rule reads the input about once.

use automata_program::text::{Span, utf8};
use automata_program::{ByteRange, Reach, RuleFilter, RuleSet, Search};

use crate::engine::goal::Goal;
use crate::engine::memo::AnyMemo;
use crate::engine::{literals, simulate, steps};
use crate::simd;
use crate::strategy::job::{Cursor, Job};
use crate::strategy::{bounds, search};
use crate::tuning::REREADS;

/// The bytes that an assertion may look at, past the end of a match.
pub(super) const CONTEXT: usize = 4;

/// The searches of one input by the rules of a set.
#[derive(Clone, Copy)]
pub(super) struct Searches<'a> {
    pub(super) set: &'a RuleSet<'a>,
    pub(super) input: &'a [u8],
}

/// What one search of a rule leaves for the next search of the same rule and input.
#[derive(Clone)]
pub(super) struct Memory {
    pub(super) cursor: Cursor,
    memo: AnyMemo,
}

impl Memory {
    #[inline(always)]
    pub(super) fn new() -> Self {
        Self { cursor: Cursor::NEW, memo: AnyMemo(None) }
    }
}

impl Searches<'_> {
    /// Whether the rule matches from `from` on.
    #[inline(never)]
    pub(super) fn is_match(self, rule: usize, from: usize) -> bool {
        let Some(search) = self.set.searches.get(rule) else { return false };
        let (cursor, memo) = (&mut { Cursor::NEW }, &mut AnyMemo(None));
        let job = &mut Job::new(search, self.input, cursor, memo);
        search::find::<true>(search, job, self.boundary_from(from), Goal::Any).is_some()
    }

    /// The rule's leftmost match from `from` on.
    pub(super) fn find(self, rule: usize, from: usize, memory: &mut Memory) -> Option<Span> {
        let search = self.set.searches.get(rule)?;
        let job = &mut Job::new(search, self.input, &mut memory.cursor, &mut memory.memo);
        search::find::<true>(search, job, self.boundary_from(from), Goal::Leftmost)
    }

    /// The rule and the span of the leftmost match from `from` on.
    pub(super) fn find_by_union(
        self,
        union: &Search<'_>,
        from: usize,
        memory: &mut Memory,
    ) -> Option<(usize, Span)> {
        let job = &mut Job::new(union, self.input, &mut memory.cursor, &mut memory.memo);
        let span = search::find::<true>(union, job, from, Goal::Leftmost)?;
        let (nfa, input) = (union.strategy.fallback()?, self.input);
        let rule = simulate::rule(nfa, input, span, &mut job.memory(union).verdicts);
        Some((rule, bounds::finish(self.set.searches.get(rule)?, job, from, span)))
    }

    /// The first position from `at` on at which a match can start.
    pub(super) fn boundary_from(self, at: usize) -> usize {
        if self.set.is_text { utf8::ceil(self.input, at) } else { at }
    }

    /// The earliest that a match can start, from `from` on, if its key is at `key` or later.
    pub(super) fn start(
        self,
        filter: &RuleFilter<'_>,
        rule: usize,
        from: usize,
        key: usize,
    ) -> usize {
        let [Reach { most_bytes, stops }, _] = filter.reaches(rule);
        let floor = from.max(key.saturating_sub(most_bytes));
        match simd::last_in_ranges(stops, self.input.get(..key).unwrap_or_default(), floor) {
            Some(stop) => stop + 1,
            None if key.saturating_sub(floor) == RuleFilter::FAR => from,
            None => floor,
        }
    }

    /// Whether the rule surely has no match that starts from `start` on and has its key at or before `key`.
    /// `spent` counts the bytes of all windows.
    pub(super) fn is_clear(
        self,
        filter: &RuleFilter<'_>,
        rule: usize,
        (start, key): (usize, usize),
        spent: &mut usize,
    ) -> bool {
        let [_, Reach { most_bytes, stops }] = filter.reaches(rule);
        let allowed = key.saturating_mul(REREADS).saturating_add(2 * RuleFilter::FAR);
        if spent.saturating_add(key.saturating_sub(start)) > allowed {
            return false;
        }
        let room = &self.input[..self.input.len().min(key.saturating_add(most_bytes))];
        let length = next_stop(stops, room, key).saturating_sub(key);
        let end = self.boundary_from(key + length + CONTEXT);
        *spent = spent.saturating_add(end.saturating_sub(start));
        // Cutting the input may make a false match, as for `$`. That does no harm, since the rule then searches the
        // uncut rest.
        length < RuleFilter::FAR
            && end < self.input.len()
            && !Self { input: &self.input[..end], ..self }.is_match(rule, start)
    }
}

/// Visits each rule that has a literal from `from` on, once for each place.
#[inline(always)]
pub(super) fn rules_with_literals(
    filter: &RuleFilter<'_>,
    input: &[u8],
    from: usize,
    mut visit: impl FnMut(usize),
) {
    literals::scan(filter.literals, input, from..input.len(), &mut |literal, _| {
        filter.rules_of(literal).for_each(&mut visit);
        usize::MAX
    });
}

/// The first position from `from` on with one of these bytes, or else the end of the input.
pub(super) fn next_stop(stops: &[ByteRange], input: &[u8], from: usize) -> usize {
    if stops.is_empty() {
        return input.len();
    }
    let stop = simd::first_in_ranges::<true>(stops, input, from.min(input.len()));
    steps::count(stop.saturating_sub(from));
    stop
}
