//! Some rules of a set in, DFAs that each tell which of several of them match anywhere in an input out.

use automata_program::SetDfa;

use crate::Pattern;
use crate::analysis::source::Source;
use crate::construct::subset::{self, Direction, Semantics, Subsets};
use crate::id::OutputId;
use crate::lower::arena::Arena;
use crate::lower::bodies::Bodies;
use crate::lower::classes;
use crate::lower::dfa::Builder;
use crate::lower::options::Options;
use crate::nfa::closure::Priority;
use crate::syntax::regex::Input;

/// The most states of a group's DFA, which keeps it in the cache and quick to build.
const SMALL: usize = 1000;
/// The most rules that are tried together. With it, the time to build grows as the rules do.
const MOST_RULES: usize = 64;

pub(super) struct Sharing<'a, 'p> {
    pub(super) arena: &'a Arena,
    pub(super) patterns: &'p [Pattern],
    pub(super) input: Input,
    pub(super) options: Options,
}

impl<'a> Sharing<'a, '_> {
    /// One DFA for all the rules, within the state limit if `may_be_large`.
    pub(super) fn whole(&self, rules: &[u32], may_be_large: bool) -> Option<SetDfa<'a>> {
        self.dfa(rules, (!may_be_large).then_some(SMALL))
    }

    /// Halves the rules until each part has a small DFA. A rule that ends up `lone` runs its own program.
    pub(super) fn divide(
        &self,
        rules: &[u32],
        groups: &mut Vec<SetDfa<'a>>,
        grouped: &mut Vec<u32>,
        lone: &mut Vec<u32>,
    ) {
        if rules.len() < 2 {
            lone.extend_from_slice(rules);
        } else if rules.len() <= MOST_RULES
            && let Some(dfa) = self.dfa(rules, Some(SMALL))
        {
            groups.push(dfa);
            grouped.extend_from_slice(rules);
        } else {
            let (first, second) = rules.split_at(rules.len() / 2);
            self.divide(first, groups, grouped, lone);
            self.divide(second, groups, grouped, lone);
        }
    }

    pub(super) fn passes_limit(&self, rule: u32) -> bool {
        // A rule with look-around may share no DFA, and still have one of its own.
        !self.patterns[rule as usize].tree.expr.looks_around()
            && self.subsets(&[rule], None).is_none()
    }

    fn subsets(&self, rules: &[u32], most: Option<usize>) -> Option<(Source, Subsets)> {
        let exprs: Vec<_> =
            rules.iter().map(|&rule| &self.patterns[rule as usize].tree.expr).collect();
        let source = Source::of_rules(&exprs, self.input, self.options.limits)
            .ok()
            .filter(|source| source.allows_dfa() && !source.looks_far())?;
        let semantics = Semantics::search(Priority::All, Direction::Forward);
        let budget = source.budget(self.options.limits);
        let budget = most.map_or(budget, |most| budget.optional(most));
        let subsets = subset::construct(&source.nfa, semantics, &[source.anywhere], budget).ok()?;
        Some((source, subsets))
    }

    fn dfa(&self, members: &[u32], most: Option<usize>) -> Option<SetDfa<'a>> {
        let (arena, (source, subsets)) = (self.arena, self.subsets(members, most)?);
        let builder = Builder { arena, source: &source, bodies: &Bodies::NONE, tuning: None };
        let numbered = builder.number(subsets.table.minimize());
        let (mut ends, mut rules) = (Vec::new(), Vec::new());
        for &output in &numbered.outputs {
            rules.extend(subsets.rules(OutputId(output)).map(|rule| members[rule.index()]));
            ends.push(rules.len() as u32);
        }
        let classes = classes::lower(arena, &source.nfa, source.unit, self.options.codegen);
        let (ends, rules) = (arena.cells(&ends), arena.cells(&rules));
        Some(SetDfa { classes, dfa: numbered.dfa, ends, rules })
    }
}
