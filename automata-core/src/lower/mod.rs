//! A pattern in, a *plan* out: which machines its matcher has, and how each is run.
//!
//! A plan is plain data for the macros and the command. It is no part of the public interface.

mod classes;
mod combination;
mod ends;
mod fallback;
mod groups;
pub mod lexer;
mod packed;
mod prefilter;
mod record;
mod search;
mod set;
mod whole;

pub use crate::analysis::bytes::{ByteRange, Planes};
use crate::analysis::source::Source;
pub use crate::analysis::source::Unit;
use crate::construct::thompson;
use crate::limits::Budget;
use crate::nfa::Graph;
pub use crate::order::{group_by_number, sort_by_number};
use crate::syntax::Expr;
pub use crate::syntax::regex::Input;
use crate::{Dfa, Error, ErrorKind, Limits, Pattern, StateId};
pub use classes::{Classes, Wide, WideMap};
pub use combination::{Combination, Formula};
pub use ends::{Ends, EndsDfa};
pub use fallback::{Fallback, Looks};
pub use groups::{Group, GroupFinder, Groups, Presence, Tagged};
pub use packed::Packed;
pub use prefilter::{BucketProbe, ByteProbe, Edges, Exact, Finder, Place, Prefilter, Run, Scope};
pub use record::{Pin, Record};
pub use search::{Anchor, Machine, Search, SearchDfa, StartOfMatch, Starts, Unanchored};
pub use set::{Set, SetMachine};
pub use whole::{Loop, SelfLoop, Whole};

/// What the generated code should be good at.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Codegen {
    #[default]
    Speed,
    Size,
    Match,
}

/// A loop for `accepts` that tests ask for. A machine that does not allow it gets the table.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ForcedLoop {
    Table,
    Pairs,
    Shift,
    Forgetful,
    Fixed,
    /// These three are forms of `codegen = size`.
    Match,
    EdgeLists,
    Grid,
}

#[derive(Clone, Copy, Debug, Default)]
pub struct Options {
    pub codegen: Codegen,
    pub limits: Limits,
    pub forced_loop: Option<ForcedLoop>,
}

#[derive(Clone, Debug)]
pub struct Plan {
    pub input: Input,
    pub unit: Unit,
    /// Shared by all the machines.
    pub classes: Classes,
    /// `None` if the DFA passed the state limit, so that `accepts` runs on the fallback.
    pub whole: Option<Whole>,
    pub search: Search,
    pub ends: Ends,
    /// `None` for a language.
    pub groups: Option<Groups>,
    /// Present if any of the above needs it.
    pub fallback: Option<Fallback>,
}

/// A transition table, one column after another.
#[derive(Clone, Debug)]
pub struct Columns {
    pub states: usize,
    pub cells: Vec<u32>,
}

impl Columns {
    /// Lays out the rows of `order`, with each cell `c` written as `names[c]`.
    fn new(rows: &[StateId], width: usize, order: &[usize], names: &[u32]) -> Self {
        let mut cells = vec![0; order.len() * width];
        let slots = cells.as_mut_slice();
        for (state, &old) in order.iter().enumerate() {
            let mut column = 0;
            while column < width {
                slots[column * order.len() + state] = names[rows[old * width + column].index()];
                column += 1;
            }
        }
        Self { states: order.len(), cells }
    }

    pub fn next(&self, state: usize, column: usize) -> usize {
        self.cells.as_slice()[column * self.states + state] as usize
    }
}

/// The bytes in which the run time keeps numbers up to `most`.
pub fn width_for(most: usize) -> usize {
    match most {
        0..0x100 => 1,
        0x100..0x1_0000 => 2,
        _ => 4,
    }
}

/// Sorts the states `0..count` by `rank`, keeping their order otherwise. Returns the old number of each
/// new state, and the new number of each old one.
fn renumber(count: usize, rank: &dyn Fn(usize) -> u64) -> (Vec<usize>, Vec<u32>) {
    let mut order: Vec<_> = (0..count).collect();
    sort_by_number(&mut order, &|&state| rank(state));
    let mut names = vec![0; count];
    for (new, &old) in order.iter().enumerate() {
        names[old] = new as u32;
    }
    (order, names)
}

impl Plan {
    /// The plan for a pattern with priorities and groups. A machine that passes the state limit gives
    /// way to the fallback, and takes no other with it.
    pub fn for_regex(pattern: &Pattern, input: Input, options: Options) -> Result<Self, Error> {
        if pattern.groups.len() > groups::MOST_GROUPS {
            let message = format!("the pattern passes the limit of {} groups", groups::MOST_GROUPS);
            return Err(Error::new(ErrorKind::SizeLimit, message)
                .with_help("write `(?:...)` for the groups that you do not read"));
        }
        let graph = thompson(&[&pattern.expr], &pattern.universe, options.limits)?;
        let source = Source::new(graph, input)?;
        let budget = options.limits.budget(source.nfa.state_count());
        let mut plan = Self::without_groups(&source, Some(&pattern.expr), budget, budget, options);
        let mut groups = groups::plan(pattern, &source, &plan.search, budget, options.codegen);
        if plan.is_on_fallback() || matches!(groups.finder, GroupFinder::Nfa { .. }) {
            let fallback = plan.fallback.take().unwrap_or_else(|| fallback::plan(&source));
            fallback.check_stack()?;
            if let GroupFinder::Nfa { width } = &mut groups.finder {
                *width = fallback.widest_window(*width);
            }
            plan.fallback = Some(fallback);
        }
        plan.groups = Some(groups);
        Ok(plan)
    }

    /// The plan for the language of a minimal DFA, whose searches are leftmost-longest.
    pub fn for_language(dfa: &Dfa, input: Input, options: Options) -> Result<Self, Error> {
        let source = Source::new(live_part(dfa), input)?;
        let budget = options.limits.budget(source.nfa.state_count());
        Ok(Self::without_groups(&source, None, Budget::UNLIMITED, budget, options))
    }

    /// `needed` is the budget of the machines that spare the fallback, and `wanted` that of the rest.
    fn without_groups(
        source: &Source,
        expr: Option<&Expr>,
        needed: Budget,
        wanted: Budget,
        options: Options,
    ) -> Self {
        let classes = classes::plan(&source.nfa, source.unit, options.codegen);
        let ends = ends::plan(source, wanted);
        Self {
            input: source.input,
            unit: source.unit,
            whole: whole::plan(source, &classes, needed, options),
            classes,
            search: search::plan(source, expr, needed, wanted, options.codegen),
            groups: None,
            fallback: matches!(ends, Ends::Nfa).then(|| fallback::plan(source)),
            ends,
        }
    }

    /// Whether `accepts` or the searches simulate the NFA.
    pub fn is_on_fallback(&self) -> bool {
        self.whole.is_none() || matches!(self.search.machine, Machine::Nfa)
    }

    /// For each kind of method, a phrase that says how it runs.
    pub fn summary(&self) -> Vec<(&'static str, String)> {
        let mut lines = vec![
            ("accepts", self.whole.as_ref().map_or(fallback::NAME.into(), Whole::summary)),
            ("find", self.search.summary()),
        ];
        lines.extend(self.groups.as_ref().map(|groups| ("captures", groups.summary())));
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
