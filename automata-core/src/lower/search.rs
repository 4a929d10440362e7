//! The machines behind `find`. They tell of a match one symbol late, when assertions can be decided.

use super::classes::single_bytes;
use super::{Codegen, Columns, Input, Prefilter, Source, Unit, fallback, prefilter, renumber};
use crate::analysis::bytes::{ByteRange, ByteSet, Frequencies};
use crate::construct::subset::{self, Direction, Report, Semantics};
use crate::dfa::table::Table;
use crate::id::OutputId;
use crate::limits::Budget;
use crate::nfa::closure::{Closure, Priority};
use crate::nfa::{Graph, Label, State};
use crate::order::sort_by_number;
use crate::symbol::INVALID;
use crate::syntax::Expr;
use crate::syntax::look::{Context, Look};
use crate::{Nfa, StateId};

#[derive(Clone, Debug)]
pub struct Search {
    pub anchor: Anchor,
    pub min_len: usize,
    pub prefilter: Option<Prefilter>,
    pub machine: Machine,
    /// The bits in each set of doomed states; zero where no scan can be long and repeated.
    pub doomed_bits: usize,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Anchor {
    Anywhere,
    Start,
}

#[derive(Clone, Debug)]
pub enum Machine {
    Dfa {
        forward: SearchDfa,
        unanchored: Option<Unanchored>,
    },
    /// Every match ends where the input does.
    Backward(SearchDfa),
    Nfa,
}

#[derive(Clone, Debug)]
pub struct Unanchored {
    pub starts: Starts,
    pub start_of_match: StartOfMatch,
}

#[derive(Clone, Debug)]
pub enum StartOfMatch {
    FixedLength,
    Reverse(Box<SearchDfa>),
}

/// States are numbered by kind: the dead one, final matches, other matches, skipping ones (the first
/// of which may match), idle ones, and the rest.
#[derive(Clone, Debug)]
pub struct SearchDfa {
    pub table: Columns,
    pub starts: Starts,
    pub finals: usize,
    pub matching: usize,
    pub first_skipping: usize,
    pub first_idle: usize,
    pub idle: usize,
    /// The same number of ranges for each skipping state.
    pub exits: Vec<ByteRange>,
    pub patience: usize,
    /// The output of each state below `matching`.
    pub outputs: Vec<u32>,
}

impl SearchDfa {
    /// A minimal table that reports late, with no state skipped through.
    pub(super) fn plain(source: &Source, table: Table) -> Self {
        Planner { source, tuning: None, needed: Budget::UNLIMITED }.number(table, None).0
    }
}

/// The start state for each column that can come before it.
#[derive(Clone, Debug)]
pub enum Starts {
    One(usize),
    ByContext(Vec<u32>),
}

/// The most states, beyond the NFA's own number, of a machine that only adds speed.
pub(super) const OPTIONAL_STATES: usize = 2_000;
/// Marks the states with no match under way, so that minimisation keeps them apart.
const IDLE: OutputId = OutputId(u32::MAX);
const MOST_SKIPPING: usize = 32;
/// A state is worth skipping through if a byte's chance of ending the stay is below this.
const RARE_EXIT: f32 = 0.06;

pub(super) fn plan(
    source: &Source,
    expr: Option<&Expr>,
    needed: Budget,
    wanted: Budget,
    codegen: Codegen,
) -> Search {
    let tuning = (codegen == Codegen::Speed).then(|| Frequencies::for_graph(&source.written));
    let planner = Planner { source, tuning: tuning.as_ref(), needed };
    let optional = wanted.optional(OPTIONAL_STATES + source.nfa.state_count());
    let contexts = start_contexts(&source.written, Direction::Forward);
    let anchor = if contexts == [Context::Edge] { Anchor::Start } else { Anchor::Anywhere };
    let machine = planner.machine(anchor, optional).unwrap_or(Machine::Nfa);
    let prefilter = match (&tuning, anchor, &machine) {
        (None, ..) | (_, Anchor::Start, _) | (.., Machine::Backward(_)) => None,
        (Some(frequencies), ..) => prefilter::plan(source, expr, &contexts, frequencies),
    };
    let doomed_bits = match (&machine, anchor, source.lengths.longest) {
        (Machine::Dfa { forward, .. }, Anchor::Anywhere, None) => forward.table.states,
        _ => 0,
    };
    Search { anchor, min_len: source.lengths.shortest, prefilter, machine, doomed_bits }
}

impl Search {
    pub(super) fn summary(&self) -> String {
        let machine = match &self.machine {
            Machine::Dfa { forward, .. } => format!("a {}-state DFA", forward.table.states - 1),
            Machine::Backward(dfa) => format!("a {}-state DFA, from the end", dfa.table.states - 1),
            Machine::Nfa => fallback::NAME.into(),
        };
        match &self.prefilter {
            Some(prefilter) => {
                format!("{machine}, after a vector search for {}", prefilter.summary())
            }
            None => machine,
        }
    }
}

impl Starts {
    pub(super) fn new(states: Vec<u32>) -> Self {
        if states.iter().all(|&state| state == states[0]) {
            Self::One(states[0] as usize)
        } else {
            Self::ByContext(states)
        }
    }
}

/// The contexts that can have been passed where a match starts.
fn start_contexts(graph: &Graph, direction: Direction) -> Vec<Context> {
    let mut closure = Closure::new(graph);
    let mut can_start = |passed, coming| {
        let around =
            if direction == Direction::Forward { (passed, coming) } else { (coming, passed) };
        closure.run(&[Graph::START.0], around, Priority::All);
        !(closure.moves.is_empty() && closure.accepts.is_empty())
    };
    let all = Context::ALL.into_iter();
    all.filter(|&passed| Context::ALL.iter().any(|&coming| can_start(passed, coming))).collect()
}

struct Planner<'a> {
    source: &'a Source,
    /// Present if speed is the aim.
    tuning: Option<&'a Frequencies>,
    needed: Budget,
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Kind {
    Dead,
    Final,
    Match,
    SkippingMatch,
    Skipping,
    Idle,
    Ordinary,
}

impl Planner<'_> {
    fn machine(&self, anchor: Anchor, optional: Budget) -> Option<Machine> {
        let source = self.source;
        if !source.allows_dfa() {
            return None;
        }
        if anchor == Anchor::Anywhere && source.looks.contains(&Look::End) {
            let reversed = reversed(source);
            if start_contexts(&reversed.graph, Direction::Backward) == [Context::Edge]
                && let Some(dfa) = self.backward(&reversed, optional)
            {
                return Some(Machine::Backward(dfa));
            }
        }
        if anchor == Anchor::Anywhere
            && self.tuning.is_some()
            && let Some(machine) = self.with_unanchored(optional)
        {
            return Some(machine);
        }
        let (forward, _) = self.forward(&[Graph::START], self.needed)?;
        Some(Machine::Dfa { forward, unanchored: None })
    }

    fn with_unanchored(&self, budget: Budget) -> Option<Machine> {
        let source = self.source;
        let (forward, starts) = self.forward(&[Graph::START, source.anywhere], budget)?;
        let start_of_match = if source.lengths.longest == Some(source.lengths.shortest) {
            StartOfMatch::FixedLength
        } else {
            StartOfMatch::Reverse(Box::new(self.backward(&reversed(source), budget)?))
        };
        Some(Machine::Dfa { forward, unanchored: Some(Unanchored { starts, start_of_match }) })
    }

    /// The DFA, which starts at the first entry, and the starts for the last.
    fn forward(&self, entries: &[StateId], budget: Budget) -> Option<(SearchDfa, Starts)> {
        let (priority, direction) = (Priority::First, Direction::Forward);
        let semantics = Semantics { priority, report: Report::Late, direction };
        let mut subsets = subset::construct(&self.source.nfa, semantics, entries, budget).ok()?;
        for state in subsets.table.states() {
            if subsets.kernel(state).next() == Some(self.source.anywhere) {
                subsets.table.outputs[state.index()] = IDLE;
            }
        }
        Some(self.number(subsets.table.minimize(), self.tuning))
    }

    fn backward(&self, reversed: &Nfa, budget: Budget) -> Option<SearchDfa> {
        let (priority, direction) = (Priority::All, Direction::Backward);
        let semantics = Semantics { priority, report: Report::Late, direction };
        let subsets = subset::construct(reversed, semantics, &[Graph::START], budget).ok()?;
        Some(self.number(subsets.table.minimize(), None).0)
    }

    /// Numbers a minimal table by kind. The edge's column gives every one a dead state, which is last.
    fn number(&self, table: Table, skipping: Option<&Frequencies>) -> (SearchDfa, Starts) {
        let dead = StateId::new(table.len() - 1);
        let exits = skipping.map_or(Vec::new(), |frequencies| self.exits(&table, frequencies));
        let kind = |state: StateId| {
            let skips = exits.iter().any(|(skipping, _)| *skipping == state);
            match table.outputs[state.index()] {
                _ if state == dead => Kind::Dead,
                IDLE => Kind::Idle,
                OutputId::NONE if skips => Kind::Skipping,
                OutputId::NONE => Kind::Ordinary,
                _ if skips => Kind::SkippingMatch,
                _ if table.row(state).iter().all(|&to| to == dead) => Kind::Final,
                _ => Kind::Match,
            }
        };
        let kinds: Vec<_> = table.states().map(kind).collect();
        let (order, names) = renumber(table.len(), &|state| kinds[state] as u64);
        let end_of = |kind| order.partition_point(|&state| kinds[state] <= kind);
        let starts = |first: usize| {
            let states = &table.starts[first..first + table.columns];
            Starts::new(states.iter().map(|state| names[state.index()]).collect())
        };
        let mut exits = exits;
        sort_by_number(&mut exits, &|(state, _)| names[state.index()].into());
        let each = exits.iter().map(|(_, ranges)| ranges.len()).max().unwrap_or(0);
        let dfa = SearchDfa {
            table: Columns::new(&table.next, table.columns, &order, &names),
            starts: starts(0),
            finals: end_of(Kind::Final),
            matching: end_of(Kind::SkippingMatch),
            first_skipping: end_of(Kind::Match),
            first_idle: end_of(Kind::Skipping),
            idle: end_of(Kind::Idle),
            exits: exits
                .iter()
                .flat_map(|(_, ranges)| ranges.iter().cycle().take(each))
                .copied()
                .collect(),
            patience: patience(&table),
            outputs: order[..end_of(Kind::SkippingMatch)]
                .iter()
                .map(|&state| table.outputs[state].0)
                .collect(),
        };
        (dfa, starts(table.starts.len() - table.columns))
    }

    /// The states that few bytes leave, each with ranges that hold those bytes.
    fn exits(&self, table: &Table, frequencies: &Frequencies) -> Vec<(StateId, Vec<ByteRange>)> {
        let (source, alphabet) = (self.source, &self.source.nfa.alphabet);
        let mut bytes = single_bytes(alphabet, source.unit);
        if source.unit == Unit::Char {
            // Text has no invalid UTF-8, so the class of that matters only in bytes.
            let end = if source.input == Input::Text { INVALID } else { u32::MAX };
            for span in alphabet.spans().iter().filter(|span| span.1 >= 0x80 && span.0 < end) {
                bytes[span.2.index()] = bytes[span.2.index()].union(ByteSet::HIGH);
            }
        }
        let mut found = Vec::new();
        for state in table.states().take(table.len() - 1) {
            let row = table.row(state);
            if found.len() == MOST_SKIPPING
                || table.outputs[state.index()] == IDLE
                || !row.contains(&state)
            {
                continue;
            }
            let leaving = bytes.iter().zip(row).filter(|(_, to)| **to != state);
            let exits = leaving.fold(ByteSet::default(), |exits, (&set, _)| exits.union(set));
            let exits = frequencies.cover(exits, 4);
            if frequencies.of(exits) < RARE_EXIT {
                // A kernel needs a range, and stopping at a byte that text never has does no harm.
                let never = vec![ByteRange { first: 0xFF, last: 0xFF }];
                found
                    .push((state, Some(exits.ranges()).filter(|r| !r.is_empty()).unwrap_or(never)));
            }
        }
        found
    }
}

/// The bytes that a scan may read in vain before it must be going round a cycle, roughly: a little more
/// than the machine's depth. States are in breadth-first order.
pub(super) fn patience(table: &Table) -> usize {
    let (mut depth, mut level) = (0, 0..1);
    while !level.is_empty() {
        let rows = &table.next[level.start * table.columns..level.end * table.columns];
        let mut end = level.end;
        for to in rows {
            if to.index() >= end && to.index() + 1 < table.len() {
                end = to.index() + 1;
            }
        }
        (depth, level) = (depth + 1, level.end..end);
    }
    32 + 4 * depth
}

/// The source's NFA with its edges turned round, over the same classes. State `s` becomes `s + 1`.
fn reversed(source: &Source) -> Nfa {
    let mut nfa = source.nfa.clone();
    let states = &source.nfa.graph.states[..source.anywhere.index()];
    nfa.graph.states = vec![State::default(); states.len() + 1];
    nfa.graph.set_accepting(StateId::new(Graph::START.index() + 1));
    for (from, state) in states.iter().enumerate() {
        let from = StateId::new(from + 1);
        if state.accept.is_some() {
            nfa.graph.add_edge(Graph::START, Label::Epsilon, from);
        }
        for edge in &state.edges {
            nfa.graph.add_edge(StateId::new(edge.to.index() + 1), edge.label, from);
        }
    }
    nfa
}
