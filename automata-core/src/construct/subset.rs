//! The subset construction: an NFA in, a complete table out.
//!
//! A DFA state is the NFA states that the last symbol led to, and that symbol's context. Their
//! ε-closure is taken when the next symbol is known, because that is when assertions can be decided.
//!
//! The next symbol cannot decide a far look-around. Where a transition depends on one, it leads to a *test*,
//! which has a successor for each verdict.

use std::sync::Arc;

use crate::dfa::table::Table;
use crate::id::{AroundId, OutputId, RuleId};
use crate::intern::Interner;
use crate::limits::Budget;
use crate::nfa::Kin;
use crate::nfa::closure::{Closure, Move, Priority};
use crate::order::{group_by_number, sort_by_number};
use crate::syntax::look::{Neighbour, Side};
use crate::{ClassId, Dfa, Error, Limits, Nfa, StateId};

/// When a state's output tells of a match.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Report {
    /// The output is what accepts if the input ends here. Each entry has one start.
    AtEnd,
    /// The output is what accepted before the last symbol. A last column stands for the edge of the
    /// input, and each entry has a start for every column: the one for the symbol already passed.
    Late,
}

/// The way that the machine moves through the input.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Direction {
    Forward,
    Backward,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Semantics {
    pub(crate) priority: Priority,
    pub(crate) report: Report,
    pub(crate) direction: Direction,
}

impl Semantics {
    pub(crate) const LANGUAGE: Self =
        Self { priority: Priority::All, report: Report::AtEnd, direction: Direction::Forward };

    /// That of a machine which searches, and so tells of each match one symbol late.
    pub(crate) const fn search(priority: Priority, direction: Direction) -> Self {
        Self { priority, report: Report::Late, direction }
    }
}

pub(crate) struct Subsets {
    pub(crate) table: Table,
    keys: Interner,
    outputs: Interner,
}

/// A key is a context, an output, and then NFA states. That of a test has its two successors in their place.
const HEADER: usize = 2;
/// The most tests on one transition, which bounds the recursion.
const MOST_TESTS: usize = 256;

impl Subsets {
    /// The NFA states whose ε-closure `state` stands for.
    pub(crate) fn kernel(&self, state: StateId) -> impl Iterator<Item = StateId> + '_ {
        self.keys.get(state.index())[HEADER..].iter().map(|&state| StateId(state))
    }

    /// The rules of an output, in order.
    pub(crate) fn rules(&self, output: OutputId) -> impl Iterator<Item = RuleId> + '_ {
        let output = if output.tested().is_some() { OutputId::NONE } else { output };
        self.outputs.get(output.index()).iter().map(|&rule| RuleId(rule))
    }
}

impl Nfa {
    /// An equivalent DFA, by the subset construction.
    ///
    /// # Errors
    /// If the DFA passes the `limits`.
    pub fn determinize(&self, limits: Limits) -> Result<Dfa, Error> {
        let budget = limits.budget(self.state_count());
        let subsets = construct(self, Semantics::LANGUAGE, &[self.start], budget)?;
        Ok(Dfa::new(Arc::clone(&self.alphabet), subsets.table))
    }

    /// The minimal DFA, unless the subset construction starts to blow up.
    pub(crate) fn modest_dfa(&self) -> Option<Dfa> {
        let limits = Limits::default().with_states(2 * self.state_count() + 16);
        Some(self.determinize(limits).ok()?.minimize())
    }
}

/// Builds the part of the DFA that can be reached from the NFA states `entries`.
pub(crate) fn construct(
    nfa: &Nfa,
    semantics: Semantics,
    entries: &[StateId],
    mut budget: Budget,
) -> Result<Subsets, Error> {
    let mut builder = Builder::new(nfa, semantics);
    let edge = nfa.alphabet.class_count();
    let (columns, passed) = match semantics.report {
        Report::AtEnd => (edge, &builder.passed[edge..]),
        Report::Late => (edge + 1, builder.passed),
    };
    let mut table = Table { columns, next: Vec::new(), outputs: Vec::new(), starts: Vec::new() };
    for entry in entries {
        for &context in passed {
            let key = [context.code(), OutputId::NONE.0, entry.0];
            table.starts.push(StateId::new(builder.keys.intern(&key)));
        }
    }
    let mut key = Vec::new();
    while table.len() < builder.keys.len() {
        key.clear();
        key.extend_from_slice(builder.keys.get(table.len()));
        let (output_at_end, steps) = builder.expand(&key, budget);
        table.next.extend_from_slice(&builder.row[..columns]);
        table.outputs.push(match semantics.report {
            Report::AtEnd => output_at_end,
            Report::Late => OutputId(key[1]),
        });
        // The starts and the dead state are free, so that a limit of n allows n live states.
        budget.spend(builder.keys.len().saturating_sub(entries.len() + 1), steps)?;
    }
    Ok(Subsets { table, keys: builder.keys, outputs: builder.outputs })
}

/// The same construction for a language, one state at a time. State 0 is the start.
pub(super) struct OnDemand<'a>(Builder<'a>);

impl<'a> OnDemand<'a> {
    pub(super) fn new(nfa: &'a Nfa) -> Self {
        let mut builder = Builder::new(nfa, Semantics::LANGUAGE);
        let edge = builder.passed[nfa.alphabet.class_count()];
        builder.keys.intern(&[edge.code(), OutputId::NONE.0, nfa.start.0]);
        Self(builder)
    }

    /// Whether `state` is the empty set.
    pub(super) fn is_empty(&self, state: StateId) -> bool {
        self.0.keys.get(state.index()).len() == HEADER
    }

    /// Whether `state` accepts, its successor on each class, and the work done.
    pub(super) fn expand(&mut self, state: StateId) -> (bool, Vec<StateId>, usize) {
        let key = self.0.keys.get(state.index()).to_vec();
        let (output, steps) = self.0.expand(&key, Budget::UNLIMITED);
        (output != OutputId::NONE, self.0.row[..self.0.nfa.alphabet.class_count()].to_vec(), steps)
    }
}

struct Builder<'a> {
    nfa: &'a Nfa,
    semantics: Semantics,
    /// The context of each column as the symbol just read, and as the one about to be read.
    passed: &'a [Neighbour],
    coming: &'a [Neighbour],
    /// The distinct values of `coming`.
    outlooks: Vec<Neighbour>,
    closure: Closure<'a>,
    keys: Interner,
    outputs: Interner,
    row: Vec<StateId>,
    /// For each column, the NFA states that it leads to.
    targets: Vec<Vec<u32>>,
    key: Vec<u32>,
    /// For each NFA state, the last `round` in which it joined `key`.
    listed: Vec<usize>,
    round: usize,
    /// For each family, the last `round` in which it was met, and its lowest copy then. Empty if the NFA
    /// has none.
    families: Vec<(usize, u32)>,
}

impl<'a> Builder<'a> {
    fn new(nfa: &'a Nfa, semantics: Semantics) -> Self {
        let (behind, ahead) = match semantics.direction {
            Direction::Forward => (Side::Before, Side::After),
            Direction::Backward => (Side::After, Side::Before),
        };
        let (passed, coming) = (nfa.contexts(behind), nfa.contexts(ahead));
        let mut outputs = Interner::new();
        outputs.intern(&[]);
        Self {
            nfa,
            semantics,
            passed,
            coming,
            outlooks: nfa.distinct_contexts(ahead),
            closure: Closure::new(&nfa.graph),
            keys: Interner::new(),
            outputs,
            row: vec![StateId(0); coming.len()],
            targets: vec![Vec::new(); coming.len()],
            key: Vec::new(),
            listed: vec![0; nfa.state_count()],
            round: 0,
            families: vec![
                (0, 0);
                if nfa.graph.states.iter().any(|s| s.kin.is_some()) {
                    nfa.state_count()
                } else {
                    0
                }
            ],
        }
    }

    /// Fills `row` for the state `key`. Returns its output at the end of input, and the work done.
    /// It stops early, with the row unfinished, if that work passes the `budget`.
    fn expand(&mut self, key: &[u32], budget: Budget) -> (OutputId, usize) {
        if OutputId(key[1]).tested().is_some() {
            self.row.fill(StateId(key[HEADER]));
            self.row[1] = StateId(key[HEADER + 1]);
            return (OutputId::NONE, self.row.len());
        }
        let (passed, edge) = (Neighbour::of_code(key[0]), self.coming.len() - 1);
        let (mut output_at_end, mut steps) = (OutputId::NONE, 0);
        for index in 0..self.outlooks.len() {
            let coming = self.outlooks[index];
            let around = match self.semantics.direction {
                Direction::Forward => (passed, coming),
                Direction::Backward => (coming, passed),
            };
            let output = self.close(&key[HEADER..], around, &mut steps);
            // Without an assertion, one closure serves every column.
            let everywhere = !self.closure.met_look && !self.closure.has_doubt;
            let late = self.semantics.report == Report::Late;
            let (mut column, mut previous, mut doubtful) = (0, None, Vec::new());
            while column <= edge {
                if everywhere || self.coming[column].code() == coming.code() {
                    if column == edge {
                        output_at_end = output;
                    }
                    if self.closure.has_doubt {
                        doubtful.push(column);
                    } else if late || column < edge {
                        let reported = if late { output } else { OutputId::NONE };
                        self.fill(column, previous, reported);
                        previous = Some(column);
                    }
                }
                column += 1;
            }
            if everywhere {
                break;
            } else if !doubtful.is_empty() {
                self.branch(&key[HEADER..], around, &doubtful, (&mut steps, budget));
            }
        }
        (output_at_end, steps)
    }

    /// Takes the closure, and sorts its moves by column. Returns what accepts.
    fn close(
        &mut self,
        kernel: &[u32],
        around: (Neighbour, Neighbour),
        steps: &mut usize,
    ) -> OutputId {
        self.closure.run(kernel, around, self.semantics.priority);
        *steps += self.closure.steps + self.distribute() + self.coming.len() - 1;
        self.output()
    }

    /// Fills these `columns` under the verdicts that the closure assumes so far. Where a further look-around matters,
    /// it assumes each verdict in turn, and adds a test if they lead to different states.
    fn branch(
        &mut self,
        kernel: &[u32],
        around: (Neighbour, Neighbour),
        columns: &[usize],
        (steps, budget): (&mut usize, Budget),
    ) {
        let (output, mut doubts) = (self.close(kernel, around, steps), Vec::new());
        if self.closure.verdicts.len() > MOST_TESTS {
            *steps = usize::MAX / 2;
        }
        if !budget.allows(*steps) {
            return;
        }
        for &column in columns {
            *steps += self.closure.moves.len();
            match self.doubt(column) {
                Some(far) => doubts.push((far.index(), column)),
                None => self.fill(column, None, output),
            }
        }
        for (far, columns) in group_by_number(doubts) {
            let [fails, holds] = [false, true].map(|verdict| {
                self.closure.verdicts.push((AroundId::new(far), verdict));
                if budget.allows(*steps) {
                    self.branch(kernel, around, &columns, (steps, budget));
                }
                self.closure.verdicts.pop();
                self.row.clone()
            });
            for column in columns.into_iter().filter(|&column| fails[column] != holds[column]) {
                let key =
                    [0, OutputId::test(AroundId::new(far)).0, fails[column].0, holds[column].0];
                self.row[column] = StateId::new(self.keys.intern(&key));
            }
        }
    }

    /// A far look-around that has no verdict yet, and lies on a path that accepts or reads the `column`. The transition
    /// depends on it.
    fn doubt(&self, column: usize) -> Option<AroundId> {
        let reads =
            |step: &&Move| self.nfa.members[step.set.index()].contains(&ClassId::new(column));
        let mut doubtful = self.closure.moves.iter().filter(|step| step.path.doubt.is_some());
        let accepting = self.closure.accepts.iter().find_map(|(_, path)| path.doubt);
        accepting.or_else(|| doubtful.find(reads)?.path.doubt)
    }

    fn output(&mut self) -> OutputId {
        if self.closure.accepts.is_empty() {
            return OutputId::NONE;
        }
        self.key.clear();
        self.key.extend(self.closure.accepts.iter().map(|(rule, _)| rule.0));
        self.key.sort();
        self.key.dedup();
        OutputId::new(self.outputs.intern(&self.key))
    }

    /// Sorts the closure's moves into `targets`, and returns how many entries that made.
    fn distribute(&mut self) -> usize {
        let (targets, members) = (self.targets.as_mut_slice(), self.nfa.members.as_slice());
        let mut entries = 0;
        while entries < targets.len() {
            targets[entries].clear();
            entries += 1;
        }
        for step in &self.closure.moves {
            let mut classes = members[step.set.index()].as_slice();
            entries += classes.len();
            while let [class, rest @ ..] = classes {
                targets[class.index()].push(step.to.0);
                classes = rest;
            }
        }
        entries
    }

    /// The copies of one state in a count such as `x{0,9}` are a *family*, and a lower copy can do all that a higher
    /// one can. This takes out of `key` each state that has a lower copy before it, or anywhere if order does not
    /// matter. Without this, each way to be in several copies at once would be a state.
    fn drop_dominated(&mut self) {
        let (states, families) = (self.nfa.graph.states.as_slice(), self.families.as_mut_slice());
        // Where order does not matter, the second pass drops those that came before their lowest kin.
        let is_ordered = matches!(self.semantics.priority, Priority::First | Priority::FirstIfLazy);
        for _ in 0..if is_ordered { 1 } else { 2 } {
            let (key, mut read, mut kept) = (self.key.as_mut_slice(), HEADER, HEADER);
            while read < key.len() {
                key[kept] = key[read];
                kept += match states[key[read] as usize].kin {
                    Some(Kin { family, copy }) => match families[family.index()] {
                        (round, lowest) if round == self.round && lowest < copy => 0,
                        _ => {
                            families[family.index()] = (self.round, copy);
                            1
                        }
                    },
                    None => 1,
                };
                read += 1;
            }
            self.key.truncate(kept);
        }
    }

    /// Sets `row[column]`. Neighbouring columns often agree, so `previous` is tried first.
    fn fill(&mut self, column: usize, previous: Option<usize>, output: OutputId) {
        let (row, all) = (self.row.as_mut_slice(), self.targets.as_slice());
        let mut targets = all[column].as_slice();
        let context = if targets.is_empty() { Neighbour::OTHER } else { self.passed[column] };
        if let Some(previous) = previous
            && all[previous].as_slice() == targets
            && (targets.is_empty() || self.passed[previous] == context)
        {
            row[column] = row[previous];
            return;
        }
        self.round += 1;
        self.key.clear();
        self.key.push(context.code());
        self.key.push(output.0);
        let listed = self.listed.as_mut_slice();
        while let [target, rest @ ..] = targets {
            if listed[*target as usize] != self.round {
                listed[*target as usize] = self.round;
                self.key.push(*target);
            }
            targets = rest;
        }
        if !self.families.is_empty() {
            self.drop_dominated();
        }
        match self.semantics.priority {
            Priority::First => {}
            Priority::All | Priority::Shortest => self.key[HEADER..].sort(),
            // The sort is stable, so the states of lazy rules keep their order.
            Priority::FirstIfLazy => {
                let states = self.nfa.graph.states.as_slice();
                let rank = |&s: &u32| states[s as usize].lazy.map_or(s, |_| 0).into();
                sort_by_number(&mut self.key[HEADER..], &rank);
            }
        }
        self.row[column] = StateId::new(self.keys.intern(&self.key));
    }
}
