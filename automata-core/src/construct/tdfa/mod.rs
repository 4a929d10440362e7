//! Laurikari's tagged DFA, with one symbol of look-ahead: an NFA with tags in, a DFA whose transitions
//! move positions between registers out.
//!
//! A state is a list of threads in priority order, and each thread names the version of each tag that
//! it holds. Versions are numbered as they first appear, so states that differ only in their registers
//! are one state. The best match so far rides along as a last thread, so nothing has to be backed up.

pub(crate) mod places;
pub(crate) mod registers;

use std::collections::BTreeMap;

use crate::id::TagId;
use crate::intern::Interner;
use crate::limits::Budget;
use crate::nfa::closure::{Closure, Path, Priority};
use crate::order::sort_by_number;
use crate::syntax::look::{Neighbour, Side};
use crate::{Error, Nfa, StateId};
use places::MATCH_END;

/// Where it is recorded that a thread has not passed a tag.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Unset {
    InStates,
    InRegisters,
}

/// One value of a tag, among those that a state's threads hold.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Name {
    pub(crate) tag: TagId,
    version: u32,
}

impl Name {
    /// A number in the same order.
    fn rank(self) -> u64 {
        u64::from(self.tag.0) << 32 | u64::from(self.version)
    }
}

/// The version of a tag that is set in this very transition.
const FRESH: u32 = u32::MAX;
/// In a key, the NFA state of the thread that has matched.
const MATCHED: u32 = u32::MAX;

/// Gives a name in the next state the value of a name in this one, or else the position.
pub(crate) type Assignment = (Name, Option<Name>);

pub(crate) struct State {
    pub(crate) is_running: bool,
    pub(crate) matched: Option<Vec<Name>>,
    names: Vec<Name>,
}

/// Its columns and starts are those of a search DFA.
pub(crate) struct Tdfa {
    pub(crate) columns: usize,
    pub(crate) states: Vec<State>,
    pub(crate) starts: Vec<StateId>,
    pub(crate) next: Vec<StateId>,
    /// For each transition, an index into `assignments`.
    actions: Vec<usize>,
    assignments: Vec<Vec<Assignment>>,
}

/// An NFA state, and its names in the order of their tags.
type Thread = (u32, Vec<Name>);

pub(crate) fn determinize(
    nfa: &Nfa,
    tracked: &[TagId],
    unset: Unset,
    mut budget: Budget,
) -> Result<Tdfa, Error> {
    let columns = nfa.alphabet.class_count() + 1;
    let mut builder = Builder {
        nfa,
        tracked,
        closure: Closure::new(&nfa.graph),
        keys: Interner::new(),
        action_ids: BTreeMap::new(),
        versions: vec![Vec::new(); tracked.last().map_or(2, |tag| tag.index() + 1)],
        steps: 0,
        tdfa: Tdfa {
            columns,
            states: Vec::new(),
            starts: Vec::new(),
            next: Vec::new(),
            actions: Vec::new(),
            assignments: Vec::new(),
        },
    };
    let held = if unset == Unset::InRegisters { tracked } else { &[] };
    let first = (nfa.start.0, held.iter().map(|&tag| Name { tag, version: 0 }).collect());
    for &context in nfa.contexts(Side::Before) {
        let (start, _) = builder.transition(context, &[&first]);
        builder.tdfa.starts.push(start);
    }
    while builder.tdfa.states.len() < builder.keys.len() {
        builder.expand();
        budget.spend(builder.keys.len(), std::mem::take(&mut builder.steps))?;
    }
    Ok(builder.tdfa)
}

struct Builder<'a> {
    nfa: &'a Nfa,
    tracked: &'a [TagId],
    closure: Closure<'a>,
    /// A key is a context and then, for each thread, its state, a count, and that many names.
    keys: Interner,
    action_ids: BTreeMap<Vec<Assignment>, usize>,
    /// For each tag, the old version of each new one. Empty between transitions.
    versions: Vec<Vec<u32>>,
    steps: usize,
    tdfa: Tdfa,
}

impl Builder<'_> {
    /// Adds the row of the next state that has none.
    fn expand(&mut self) {
        let (passed, mut threads) = decode(self.keys.get(self.tdfa.states.len()));
        let mut names: Vec<_> = threads.iter().flat_map(|thread| &thread.1).copied().collect();
        sort_by_number(&mut names, &|name| name.rank());
        names.dedup();
        let matched = threads.pop_if(|thread| thread.0 == MATCHED);
        let from: Vec<_> = threads.iter().map(|thread| thread.0).collect();
        let (before, after) = (self.nfa.contexts(Side::Before), self.nfa.contexts(Side::After));
        let mut row = vec![(StateId(0), 0); after.len()];

        for coming in self.nfa.distinct_contexts(Side::After) {
            self.closure.run(&from, (passed, coming), Priority::First);
            let accepted = self.closure.accepts.first().map(|&(_, path)| {
                let mut names = self.along(&threads, path);
                names.insert(0, Name { tag: MATCH_END, version: FRESH });
                (MATCHED, names)
            });
            let mut moved: Vec<Thread> = Vec::new();
            let mut takers = vec![Vec::new(); after.len()];
            for (index, step) in self.closure.moves.iter().enumerate() {
                moved.push((step.to.0, self.along(&threads, step.path)));
                let classes = &self.nfa.members[step.set.index()];
                classes.iter().for_each(|class| takers[class.index()].push(index as u32));
                self.steps += classes.len() + moved[index].1.len();
            }
            self.steps += self.closure.steps + after.len();

            // Columns that the same moves take lead to the same place.
            let (mut kinds, mut results) = (Interner::new(), Vec::new());
            let everywhere = !self.closure.met_look;
            for (column, takers) in takers.iter_mut().enumerate() {
                if !everywhere && after[column] != coming {
                    continue;
                }
                takers.push(before[column].code());
                let kind = kinds.intern(takers);
                takers.pop();
                if kind == results.len() {
                    let mut next: Vec<&Thread> = Vec::new();
                    for thread in takers.iter().map(|&index| &moved[index as usize]) {
                        self.steps += next.len() / 4;
                        if next.iter().all(|earlier| earlier.0 != thread.0) {
                            next.push(thread);
                        }
                    }
                    let context = if next.is_empty() { Neighbour::OTHER } else { before[column] };
                    next.extend(accepted.as_ref().or(matched.as_ref()));
                    results.push(self.transition(context, &next));
                }
                row[column] = results[kind];
            }
            if everywhere {
                break;
            }
        }
        self.tdfa.next.extend(row.iter().map(|cell| cell.0));
        self.tdfa.actions.extend(row.iter().map(|cell| cell.1));
        let matched = matched.map(|thread| thread.1);
        self.tdfa.states.push(State { is_running: !threads.is_empty(), matched, names });
    }

    /// The names of a thread after it has followed `path`.
    fn along(&self, threads: &[Thread], path: Path) -> Vec<Name> {
        let mut names = threads[path.origin].1.clone();
        for tag in self.closure.tags(path).filter(|tag| self.tracked.binary_search(tag).is_ok()) {
            match names.binary_search_by_key(&tag, |name| name.tag) {
                Ok(index) => names[index].version = FRESH,
                Err(index) => names.insert(index, Name { tag, version: FRESH }),
            }
        }
        names
    }

    /// The state of these threads once their versions are renumbered, and the action that does so.
    fn transition(&mut self, context: Neighbour, threads: &[&Thread]) -> (StateId, usize) {
        let (mut key, mut assignments) = (vec![context.code()], Vec::new());
        for (state, names) in threads {
            key.extend_from_slice(&[*state, names.len() as u32]);
            for &old in names {
                let seen = &mut self.versions[old.tag.index()];
                let version =
                    seen.iter().position(|&v| v == old.version).unwrap_or(seen.len()) as u32;
                if version as usize == seen.len() {
                    seen.push(old.version);
                    if version != old.version {
                        let source = (old.version != FRESH).then_some(old);
                        assignments.push((Name { version, ..old }, source));
                    }
                }
                key.extend_from_slice(&[old.tag.0, version]);
            }
        }
        for name in threads.iter().flat_map(|thread| &thread.1) {
            self.versions[name.tag.index()].clear();
        }
        self.steps += key.len();
        let all = &mut self.tdfa.assignments;
        let action = *self.action_ids.entry(assignments).or_insert_with_key(|assignments| {
            all.push(assignments.clone());
            all.len() - 1
        });
        (StateId::new(self.keys.intern(&key)), action)
    }
}

fn decode(key: &[u32]) -> (Neighbour, Vec<Thread>) {
    let (mut rest, mut threads) = (&key[1..], Vec::new());
    while let [state, count, tail @ ..] = rest {
        let names;
        (names, rest) = tail.split_at(2 * *count as usize);
        let names = names.chunks(2).map(|name| Name { tag: TagId(name[0]), version: name[1] });
        threads.push((*state, names.collect()));
    }
    (Neighbour::of_code(key[0]), threads)
}
