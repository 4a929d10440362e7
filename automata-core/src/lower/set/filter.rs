//! The rules of a set in; out, one scan for the rarest factor of each, and the rules that have none.

use automata_program::RuleFilter;

use crate::Pattern;
use crate::analysis::bytes::{ByteSet, Frequencies};
use crate::analysis::factors::{Extent, Factor, factors};
use crate::analysis::literal_run::Literal;
use crate::intern::Interner;
use crate::lower::arena::Arena;
use crate::lower::literals::{self, Keys, SetList};
use crate::nfa::Graph;
use crate::syntax::Expr;

/// A factor that costs more than this would have its rule run all the time.
const TOO_COMMON: f32 = 0.04;
/// The scan goes at most this far past a match for the sake of leads that have a bound.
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
) -> (Option<&'a RuleFilter<'a>>, Vec<u32>) {
    let frequencies = Frequencies::for_graph(&Graph::default());
    let (mut numbers, mut distinct, mut users) = (Numbers::new(), Vec::new(), Vec::<Vec<_>>::new());
    let (mut sets, mut reaches, mut unfiltered) = (SetList::new(), Vec::new(), Vec::new());
    let (mut near_lead, mut far_lead) = (0, ByteSet::default());
    for (rule, factor) in choose(patterns, &frequencies).into_iter().enumerate() {
        let Some(Factor { literals, lead, own, after }) = factor else {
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
        let before = lead.then(own);
        if before.most <= NEAR {
            near_lead = before.most.max(near_lead);
        } else {
            far_lead = far_lead.union(before.bytes);
        }
        for Extent { bytes, most } in
            [before, if is_plain(&patterns[rule].expr) { after } else { Extent::ANY }]
        {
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
    let far_lead = sets.number(far_lead) as usize;
    // Leaving out a stop only makes a window wider.
    let stops = |&set| arena.slice(&ByteSet::ALL.without(frequencies.cover(set, 2)).ranges());
    let stops: Vec<_> = sets.all().iter().map(stops).collect();
    let filter = RuleFilter {
        literals: literals::lower(arena, &distinct, Keys::Anywhere, &frequencies),
        starts: arena.cells(&starts),
        rules: arena.cells(&rules),
        reaches: arena.cells(&reaches),
        stops: arena.slice(&stops),
        near_lead,
        far_lead,
    };
    (Some(arena.keep(filter)), unfiltered)
}

/// The cheapest factor of each rule, unless all are too common.
fn choose(patterns: &[Pattern], frequencies: &Frequencies) -> Vec<Option<Factor>> {
    let (mut numbers, mut users, mut all) = (Numbers::new(), Vec::new(), Vec::new());
    for pattern in patterns {
        let mut candidates = Vec::new();
        for factor in factors(&pattern.expr, frequencies) {
            if factor.cost(frequencies, &|_| 1) < TOO_COMMON {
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

/// Whether a match depends on no more than one symbol past its end.
fn is_plain(expr: &Expr) -> bool {
    use Expr::{Concat, Group, Look, Repeat, Set, Union};
    matches!(expr, Set(_) | Look(_) | Concat(_) | Union(_) | Repeat { .. } | Group { .. })
        && expr.children().iter().all(is_plain)
}
