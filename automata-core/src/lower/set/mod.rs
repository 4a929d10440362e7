//! Patterns in; out, a program for each, and the machines that search for all of them at once.
//!
//! A rule that has a rare literal goes behind the `filter`. The others share DFAs (`shared`), and so do all
//! the rules of a small set.

mod filter;
mod shared;
mod union;

use automata_program::{Chunks, RuleSet, Search, SetMachine};

use super::arena::Arena;
use super::options::{Codegen, Methods, Options};
use super::plan::Plan;
use crate::syntax::regex::Input;
use crate::{Error, ErrorKind, Pattern};
use shared::Sharing;

/// From this many rules on, a scan for literals pays for its tables.
const FEW_RULES: usize = 8;

pub struct Set<'a> {
    pub machine: SetMachine<'a>,
    /// What `find_iter` runs.
    pub by_rule: &'a RuleSet<'a>,
    /// For each rule; or, if the union has bounds, for that.
    pub chunks: &'a [Option<&'a Chunks<'a>>],
    pub plans: Vec<Plan<'a>>,
    /// Whether some rule has neither a rare literal nor a DFA within the state limit.
    pub passes_limit: bool,
}

impl<'a> Set<'a> {
    /// An error comes with the index of its rule.
    pub fn new(
        arena: &'a Arena,
        patterns: &[Pattern],
        input: Input,
        options: Options,
    ) -> Result<Self, (usize, Error)> {
        let (mut plans, options) = (Vec::new(), Options { methods: Methods::Searches, ..options });
        for (rule, pattern) in patterns.iter().enumerate() {
            plans.push(Plan::for_regex(arena, pattern, input, options).map_err(|e| (rule, e))?);
        }
        let (filter, unfiltered) = filter::lower(arena, patterns, options.limits);
        let sharing = Sharing { arena, patterns, input, options };
        let all: Vec<_> = (0..patterns.len() as u32).collect();
        let (is_few, is_for_size) = (patterns.len() < FEW_RULES, options.codegen == Codegen::Size);
        let may_be_large = is_for_size || (is_few && !unfiltered.is_empty());
        let may_be_whole = is_for_size || is_few || filter.is_none();
        let whole = may_be_whole.then(|| sharing.whole(&all, may_be_large)).flatten();

        let (mut groups, mut order, mut lone) = (Vec::new(), Vec::new(), Vec::new());
        match whole {
            Some(_) => lone = unfiltered,
            None => sharing.divide(&unfiltered, &mut groups, &mut order, &mut lone),
        }
        let passes_limit = whole.is_none() && lone.iter().any(|&rule| sharing.passes_limit(rule));
        let shared = order.len();
        order.append(&mut lone);
        let searches: Vec<_> = plans.iter().map(|plan| plan.program.search).collect();
        let rules = RuleSet {
            union: None,
            searches: arena.slice(&searches),
            is_text: input == Input::Text,
            filter,
            unfiltered: arena.cells(&order),
            shared,
            groups: arena.slice(&groups),
        };
        let machine = whole.map_or_else(
            || SetMachine::ByRule(arena.keep(rules)),
            |dfa| SetMachine::Dfa(arena.keep(dfa)),
        );
        let reads_far = |search: &&Search<'_>| search.max_len.is_none() || search.memo.trails > 0;
        let needs_union =
            union::has_bounds(patterns) || searches.len() > 1 && searches.iter().any(reads_far);
        let union = needs_union.then(|| union::lower(arena, patterns, input, options)).flatten();
        if let (None, Some(rule)) =
            (union, searches.iter().position(|search| search.bounds.is_some()))
        {
            let message = format!(
                r"a set with `\G` or `\K` passes the limit of {} symbols",
                union::MOST_SYMBOLS
            );
            return Err((
                rule,
                Error::new(ErrorKind::SizeLimit, message)
                    .with_help("search for this pattern on its own"),
            ));
        }
        let chunks = match union {
            Some((Search { bounds: Some(_), .. }, chunks)) => vec![chunks],
            _ => plans.iter().map(|plan| plan.program.chunks).collect(),
        };
        let by_rule = arena.keep(RuleSet { union: union.map(|(search, _)| search), ..rules });
        Ok(Self { machine, by_rule, chunks: arena.slice(&chunks), plans, passes_limit })
    }
}
