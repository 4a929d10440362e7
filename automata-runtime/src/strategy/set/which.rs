//! A set and an input in, the rules that match in it out.

use automata_program::{RuleFilter, RuleSet, SetMachine, words_for};

use super::near::{Searches, rules_with_literals};
use super::shared;
use crate::engine::bits::{has, lowest, put};
use crate::engine::literals;
use crate::engine::scratch::with_scratch;
use crate::tuning::SHORT_INPUT;

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Want {
    Any,
    Lowest,
    All,
}

/// Sets the bit of each of the `count` rules that matches from `from` on.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn matches(
    machine: SetMachine<'_>,
    count: usize,
    input: &[u8],
    from: usize,
    bits: &mut [usize],
) {
    match machine {
        SetMachine::Dfa(dfa) => {
            let mut left = count;
            shared::scan(dfa, input, from, |rule| {
                left -= usize::from(!has(bits, rule));
                put(bits, rule, true);
                left == 0
            });
        }
        SetMachine::ByRule(set) => _ = by_rule(set, input, from, Want::All, bits),
    }
}

/// Any rule that matches from `from` on, or the lowest.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn first(
    machine: SetMachine<'_>,
    input: &[u8],
    from: usize,
    want: Want,
) -> Option<usize> {
    match machine {
        SetMachine::Dfa(dfa) => {
            let mut found = Found { want, bits: &mut [], lowest: usize::MAX, wanted: usize::MAX };
            shared::scan(dfa, input, from, |rule| found.note(rule));
            found.lowest()
        }
        SetMachine::ByRule(set) => by_rule(set, input, from, want, &mut []),
    }
}

/// The rules that have matched so far.
struct Found<'a> {
    want: Want,
    bits: &'a mut [usize],
    lowest: usize,
    /// Only the rules below this can still change the answer.
    wanted: usize,
}

impl Found<'_> {
    /// Tells whether the answer is now known.
    #[inline(always)]
    fn note(&mut self, rule: usize) -> bool {
        self.lowest = self.lowest.min(rule);
        match self.want {
            Want::Any => self.wanted = 0,
            Want::Lowest => self.wanted = self.lowest,
            Want::All => put(self.bits, rule, true),
        }
        self.wanted == 0
    }

    fn lowest(&self) -> Option<usize> {
        (self.lowest != usize::MAX).then_some(self.lowest)
    }
}

fn by_rule(
    set: &RuleSet<'_>,
    input: &[u8],
    from: usize,
    want: Want,
    bits: &mut [usize],
) -> Option<usize> {
    if from > input.len() {
        return None;
    }
    let searches = Searches { set, input };
    let mut found = Found { want, bits, lowest: usize::MAX, wanted: usize::MAX };
    with_scratch(words_for(set.searches.len()), |waiting| {
        match set.filter {
            // Here a rule costs no more than its window would, so the rules wait and are then tried in order.
            Some(filter) if input.len() - from <= SHORT_INPUT => {
                rules_with_literals(filter, input, from, |rule| put(waiting, rule, true));
            }
            Some(filter) => {
                try_near_literals(searches, filter, from, waiting, &mut found);
                waiting.fill(0);
            }
            None => {}
        }
        for group in set.groups {
            if found.wanted > 0 {
                shared::scan(group, input, from, |rule| found.note(rule));
            }
        }
        for index in set.shared..set.unfiltered.count() {
            put(waiting, set.unfiltered.get(index), true);
        }
        let mut next = 0;
        while let Some(rule) = lowest(waiting, next).filter(|&rule| rule < found.wanted) {
            if searches.is_match(rule, from) {
                found.note(rule);
            }
            next = rule + 1;
        }
    });
    found.lowest()
}

fn try_near_literals(
    searches: Searches<'_>,
    filter: &RuleFilter<'_>,
    from: usize,
    settled: &mut [usize],
    found: &mut Found<'_>,
) {
    let (input, mut spent) = (searches.input, 0);
    literals::scan(filter.literals, input, from..input.len(), &mut |literal, key| {
        for rule in filter.rules_of(literal) {
            if rule >= found.wanted || has(settled, rule) {
                continue;
            }
            let start = searches.start(filter, rule, from, key);
            if !searches.is_clear(filter, rule, (start, key), &mut spent) {
                put(settled, rule, true);
                if searches.is_match(rule, start) {
                    found.note(rule);
                }
            }
        }
        if found.wanted == 0 { 0 } else { usize::MAX }
    });
}
