//! The rules of a set in; out, one scan for the rarest factor of each, and the rules that have none.

use automata_program::{Finder, RuleFilter};

use crate::analysis::bytes::{ByteSet, Frequencies};
use crate::analysis::extent::Extent;
use crate::analysis::factors::{Factor, Literal, factors};
use crate::construct::thompson;
use crate::intern::Interner;
use crate::lower::arena::Arena;
use crate::lower::literals::{self, Keys, SetList};
use crate::tuning::COMMON_BYTE;
use crate::{Limits, Pattern};

/// A literal that lies at most this far from the start of its match counts towards `near_reach`. Any other counts
/// towards `far_stops`.
const NEAR: usize = 512;

/// Gives each distinct literal a number.
struct Numbers {
    sets: SetList,
    literals: Interner,
}

impl Numbers {
    fn new() -> Self {
        Self { sets: SetList::new(), literals: Interner::new() }
    }

    fn of(&mut self, literal: &Literal) -> usize {
        let spelling: Vec<_> = literal.iter().map(|&set| self.sets.number(set)).collect();
        self.literals.intern(&spelling)
    }
}

pub(super) fn lower<'a>(
    arena: &'a Arena,
    patterns: &[Pattern],
    limits: Limits,
) -> (Option<&'a RuleFilter<'a>>, Vec<u32>) {
    let frequencies = Frequencies::english();
    let (mut numbers, mut distinct, mut users) = (Numbers::new(), Vec::new(), Vec::<Vec<_>>::new());
    let (mut sets, mut reaches, mut unfiltered) = (SetList::new(), Vec::new(), Vec::new());
    let (mut near_reach, mut far_stops) = (0, ByteSet::default());
    for (rule, factor) in choose(patterns, limits, &frequencies).into_iter().enumerate() {
        let Some(Factor { literals, before, after }) = factor else {
            unfiltered.push(rule as u32);
            reaches.extend([0; 4]);
            continue;
        };
        for literal in literals {
            let number = numbers.of(&literal);
            if number == distinct.len() {
                distinct.push(literal);
                users.push(Vec::new());
            }
            if users[number].last() != Some(&(rule as u32)) {
                users[number].push(rule as u32);
            }
        }
        if before.most <= NEAR {
            near_reach = before.most.max(near_reach);
        } else {
            far_stops = far_stops.union(before.bytes);
        }
        for Extent { bytes, most } in [before, after] {
            reaches.extend([most.min(RuleFilter::FAR) as u32, sets.number(bytes)]);
        }
    }
    if distinct.is_empty() {
        return (None, unfiltered);
    }
    let (mut starts, mut rules) = (vec![0], Vec::new());
    for mut users in users {
        rules.append(&mut users);
        starts.push(rules.len() as u32);
    }
    let far_stops = sets.number(far_stops) as usize;
    // The stops are the gaps between the ranges of a set. Leaving one out only makes a window wider.
    let stops = |&set| {
        arena.slice(&ByteSet::ALL.without(frequencies.cover(set, Finder::MOST_RANGES - 1)).ranges())
    };
    let stops: Vec<_> = sets.all().iter().map(stops).collect();
    let filter = RuleFilter {
        literals: literals::lower(arena, &distinct, Keys::Anywhere, &frequencies),
        starts: arena.cells(&starts),
        rules: arena.cells(&rules),
        reaches: arena.cells(&reaches),
        stops: arena.slice(&stops),
        near_reach,
        far_stops,
    };
    (Some(arena.keep(filter)), unfiltered)
}

/// The cheapest factor of each rule, unless all are too common.
fn choose(patterns: &[Pattern], limits: Limits, frequencies: &Frequencies) -> Vec<Option<Factor>> {
    let (mut numbers, mut users, mut all) = (Numbers::new(), Vec::new(), Vec::new());
    for pattern in patterns {
        let mut candidates = Vec::new();
        let graph = thompson(&[&pattern.tree.expr], &pattern.universe, limits);
        // `\G` holds where the search of the whole set starts, so such a rule cannot start at its literal.
        let graph = graph.ok().filter(|_| !pattern.tree.expr.has_origin());
        for factor in graph.map_or(Vec::new(), |graph| factors(&graph, frequencies)) {
            if factor.cost(frequencies, &|_| 1) < COMMON_BYTE {
                let own: Vec<_> = factor.literals.iter().map(|each| numbers.of(each)).collect();
                users.resize(numbers.literals.len(), 0);
                own.iter().for_each(|&number| users[number] += 1);
                candidates.push((factor, own));
            }
        }
        all.push(candidates);
    }
    let mut chosen = Vec::new();
    for candidates in all {
        let mut best = (f32::MAX, None);
        for (factor, own) in candidates {
            let cost = factor.cost(frequencies, &|index| users[own[index]]);
            if cost < best.0 {
                best = (cost, Some(factor));
            }
        }
        chosen.push(best.1);
    }
    chosen
}
