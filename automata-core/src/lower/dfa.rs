//! The machines behind `find`. They tell of a match one symbol late, when assertions can be decided.

use automata_program::text::Unit;
use automata_program::{ByteRange, Dfa, Starts};

use super::arena::{Arena, Numbering};
use super::bodies::Bodies;
use super::classes::single_bytes;
use crate::analysis::bytes::{ByteSet, Frequencies};
use crate::analysis::source::Source;
use crate::construct::subset::{self, Direction, Semantics};
use crate::dfa::table::Table;
use crate::id::OutputId;
use crate::limits::Budget;
use crate::nfa::Graph;
use crate::nfa::closure::Priority;
use crate::order::sort_by_number;
use crate::symbol::INVALID;
use crate::syntax::regex::Input;
use crate::tuning::COMMON_BYTE;
use crate::{Nfa, StateId};

const MOST_ACCELERATED: usize = 32;

pub(super) fn starts<'a>(arena: &'a Arena, states: &[u32]) -> Starts<'a> {
    if states.iter().all(|&state| state == states[0]) {
        Starts::One(states[0] as usize)
    } else {
        Starts::ByContext(arena.cells(states))
    }
}

/// Builds the search DFAs of one source.
#[derive(Clone, Copy)]
pub(super) struct Builder<'a, 's> {
    pub(super) arena: &'a Arena,
    pub(super) source: &'s Source,
    pub(super) bodies: &'s Bodies<'a>,
    /// Present if states are to be accelerated. It tells which bytes are rare enough to search for.
    pub(super) tuning: Option<&'s Frequencies>,
}

/// A search DFA. Its states are numbered by kind: the dead one, tests, final matches, other matches, accelerated
/// ones (the first of which may match), idle ones, and the rest.
pub(super) struct Numbered<'a> {
    /// It starts at the first entry.
    pub(super) dfa: &'a Dfa<'a>,
    /// The starts for the last entry.
    pub(super) last_starts: Starts<'a>,
    /// The output of each state below `matching`.
    pub(super) outputs: Vec<u32>,
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Kind {
    Dead,
    Test,
    Final,
    Match,
    AcceleratedMatch,
    Accelerated,
    Idle,
    Ordinary,
}

impl<'a> Builder<'a, '_> {
    /// The DFA of the preferred match, from each of the `entries`.
    pub(super) fn forward(self, entries: &[StateId], budget: Budget) -> Option<Numbered<'a>> {
        Some(self.number(self.forward_table(&self.source.nfa, Priority::First, entries, budget)?))
    }

    /// The minimal table of `nfa`, which is the source's or a variant of it.
    pub(super) fn forward_table(
        self,
        nfa: &Nfa,
        priority: Priority,
        entries: &[StateId],
        budget: Budget,
    ) -> Option<Table> {
        let semantics = Semantics::search(priority, Direction::Forward);
        let mut subsets = subset::construct(nfa, semantics, entries, budget).ok()?;
        for state in subsets.table.states() {
            let is_test = subsets.table.outputs[state.index()].tested().is_some();
            if !is_test && subsets.kernel(state).next() == Some(self.source.anywhere) {
                subsets.table.outputs[state.index()] = OutputId::IDLE;
            }
        }
        Some(subsets.table.minimize())
    }

    pub(super) fn backward(self, reversed: &Nfa, budget: Budget) -> Option<&'a Dfa<'a>> {
        let semantics = Semantics::search(Priority::All, Direction::Backward);
        let subsets = subset::construct(reversed, semantics, &[Graph::START], budget).ok()?;
        Some(self.number(subsets.table.minimize()).dfa)
    }

    /// Numbers a minimal table by kind. The edge's column gives every one a dead state, which is last.
    pub(super) fn number(self, table: Table) -> Numbered<'a> {
        let dead = StateId::new(table.len() - 1);
        let exits = self.tuning.map_or(Vec::new(), |frequencies| self.exits(&table, frequencies));
        let kind = |state: StateId| {
            let skips = exits.iter().any(|(accelerated, _)| *accelerated == state);
            match table.outputs[state.index()] {
                _ if state == dead => Kind::Dead,
                OutputId::IDLE => Kind::Idle,
                output if output.tested().is_some() => Kind::Test,
                OutputId::NONE if skips => Kind::Accelerated,
                OutputId::NONE => Kind::Ordinary,
                _ if skips => Kind::AcceleratedMatch,
                _ if table.row(state).iter().all(|&to| to == dead) => Kind::Final,
                _ => Kind::Match,
            }
        };
        let kinds: Vec<_> = table.states().map(kind).collect();
        let numbering = Numbering::by_rank(table.len(), &|state| kinds[state] as u64);
        let Numbering { order, names } = &numbering;
        let end_of = |kind| order.partition_point(|&state| kinds[state] <= kind);
        let starts = |first: usize| {
            let states = &table.starts[first..first + table.columns];
            starts(self.arena, &states.iter().map(|state| names[state.index()]).collect::<Vec<_>>())
        };
        let mut exits = exits;
        sort_by_number(&mut exits, &|(state, _)| names[state.index()].into());
        let each = exits.iter().map(|(_, ranges)| ranges.len()).max().unwrap_or(0);
        let exits: Vec<_> = exits
            .iter()
            .flat_map(|(_, ranges)| ranges.iter().cycle().take(each))
            .copied()
            .collect();
        let tested = order.iter().filter_map(|&state| table.outputs[state].tested());
        let tests: Vec<_> = tested.map(|around| self.bodies.get(around)).collect();
        let dfa = self.arena.keep(Dfa {
            tests: self.arena.slice(&tests),
            table: self.arena.table(&table.next, table.columns, &numbering),
            starts: starts(0),
            finals: end_of(Kind::Final),
            matching: end_of(Kind::AcceleratedMatch),
            first_accelerated: end_of(Kind::Match),
            first_idle: end_of(Kind::Accelerated),
            idle: end_of(Kind::Idle),
            exits: self.arena.slice(&exits),
            patience: patience(&table),
        });
        let outputs = order[..dfa.matching].iter().map(|&state| table.outputs[state].0).collect();
        let last_starts = starts(table.starts.len() - table.columns);
        Numbered { dfa, last_starts, outputs }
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
            if found.len() == MOST_ACCELERATED
                || table.outputs[state.index()] == OutputId::IDLE
                || table.outputs[state.index()].tested().is_some()
                || !row.contains(&state)
            {
                continue;
            }
            let leaving = bytes.iter().zip(row).filter(|(_, to)| **to != state);
            let exits = leaving.fold(ByteSet::default(), |exits, (&set, _)| exits.union(set));
            let exits = frequencies.cover(exits, 4);
            if frequencies.of(exits) < COMMON_BYTE {
                // A kernel needs a range, and stopping at a byte that text never has does no harm.
                let never = vec![ByteRange::NEVER];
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
