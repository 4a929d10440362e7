//! The driver: a pattern or a minimal DFA in, its plan out.

use automata_program::{Program, Whole};

use super::arena::Arena;
use super::groups::Presence;
use super::lowering::{Lowering, Note};
use super::options::Options;
use super::whole::Step;
use super::{ends, groups, nfa, strategy, whole};
use crate::analysis::source::Source;
use crate::construct::thompson;
use crate::limits::Budget;
use crate::nfa::Graph;
use crate::syntax::Expr;
use crate::syntax::regex::Input;
use crate::{Dfa, Error, Pattern};

/// A program, and what only a macro or a reader needs beside it.
pub struct Plan<'a> {
    pub program: Program<'a>,
    pub input: Input,
    /// How a macro writes the transitions of the DFA behind `accepts`.
    pub step: Step,
    /// For each group, whether it takes part in every match.
    pub presence: Vec<Presence>,
    /// In the order of the passes.
    pub notes: Vec<Note>,
}

impl<'a> Plan<'a> {
    /// The plan for a pattern with priorities and groups. A machine that passes the state limit gives
    /// way to the fallback, and takes no other with it.
    pub fn for_regex(
        arena: &'a Arena,
        pattern: &Pattern,
        input: Input,
        options: Options,
    ) -> Result<Self, Error> {
        groups::check_count(pattern)?;
        let graph = thompson(&[&pattern.expr], &pattern.universe, options.limits)?;
        let source = Source::new(graph, input)?;
        let budget = options.limits.budget(source.nfa.state_count());
        let lowering = Lowering::new(arena, &source, options);
        let mut plan = Self::without_groups(&lowering, Some(&pattern.expr), budget)?;
        plan.program.groups = Some(groups::lower(&lowering, pattern, plan.program.search, budget)?);
        (plan.presence, plan.notes) = (groups::presence(pattern), lowering.notes.take());
        Ok(plan)
    }

    /// The plan for the language of a minimal DFA, whose searches are leftmost-longest.
    pub fn for_language(
        arena: &'a Arena,
        dfa: &Dfa,
        input: Input,
        options: Options,
    ) -> Result<Self, Error> {
        let source = Source::new(live_part(dfa), input)?;
        let lowering = Lowering::new(arena, &source, options);
        let plan = Self::without_groups(&lowering, None, Budget::UNLIMITED)?;
        Ok(Self { notes: lowering.notes.take(), ..plan })
    }

    /// `needed` is the budget of the machines that spare the fallback.
    fn without_groups(
        lowering: &Lowering<'a, '_>,
        expr: Option<&Expr>,
        needed: Budget,
    ) -> Result<Self, Error> {
        let source = lowering.source;
        lowering.note("NFA", source.summary());
        let (whole, accepts, step) = whole::lower(lowering, needed)?;
        if let Whole::Nfa(nfa) = whole {
            nfa::check_stack(nfa)?;
        }
        let (search, ends) = (strategy::choose(lowering, expr, needed)?, ends::lower(lowering));
        let program =
            Program { classes: lowering.classes, whole, accepts, search, ends, groups: None };
        Ok(Self { program, input: source.input, step, presence: Vec::new(), notes: Vec::new() })
    }

    /// Whether `accepts` simulates the NFA, because the DFA passed the state limit.
    pub fn is_on_fallback(&self) -> bool {
        matches!(self.program.whole, Whole::Nfa(_))
    }

    /// The tables of every machine, each under the first that uses it.
    #[cfg(feature = "theory")]
    pub fn table_sizes(&self) -> Vec<super::sizes::TableSize> {
        let Program { classes, whole, accepts, search, ends, groups } = &self.program;
        super::sizes::table_sizes(&[
            ("classes", classes),
            ("find", search),
            ("captures", groups),
            ("accepts", whole),
            ("accepts", accepts),
            ("scanner", ends),
        ])
    }

    /// For each kind of method, a phrase that says how it runs.
    pub fn summary(&self) -> Vec<(&'static str, String)> {
        let mut lines = vec![
            ("accepts", whole::summary(&self.program, &self.step)),
            ("find", strategy::summary(self.program.search)),
        ];
        lines.extend(self.program.groups.map(|groups| ("captures", groups::summary(groups))));
        lines
    }
}

/// A DFA as an NFA without its dead state. A state prefers reading on to accepting, so a leftmost-first
/// search of this finds the longest match.
fn live_part(dfa: &Dfa) -> Graph {
    let live = dfa.table.live();
    let mut graph = Graph::default();
    let labels: Vec<_> =
        dfa.alphabet.classes().map(|c| graph.label(dfa.alphabet.class(c))).collect();
    debug_assert_eq!(dfa.start(), Graph::START);
    for state in dfa.table.states() {
        graph.add_state();
        if dfa.is_accepting(state) {
            graph.set_accepting(state);
        }
        for (&label, &to) in labels.iter().zip(dfa.table.row(state)) {
            if live[to.index()] {
                graph.add_edge(state, label, to);
            }
        }
    }
    graph
}
