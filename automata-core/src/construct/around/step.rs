//! Threads of an NFA with its look-arounds' bodies and a symbol in, the threads that follow out.
//!
//! A variable of a condition is a state of a look-ahead's body, and says that the body can accept from
//! there on some prefix of the rest of the input. A *cell* is a past and the column that comes next. It is
//! all that a step depends on, and its number is `past * columns + column`.

use super::blown_up;
use super::condition::{ALWAYS, Condition, Conditions, DEEPEST, NEVER};
use crate::intern::Interner;
use crate::limits::Budget;
use crate::nfa::{Graph, Kin, Label};
use crate::order::sort_by_number;
use crate::syntax::look::{Look, Neighbour, Side};
use crate::{Error, Limits, Nfa, StateId};

/// A state of the NFA, or [`ACCEPTED`], which is reached only if the condition holds.
#[derive(Clone, Copy)]
pub(super) struct Thread {
    pub(super) state: u32,
    pub(super) condition: Condition,
    pub(super) rule: u32,
}

pub(super) const ACCEPTED: u32 = u32::MAX;

#[derive(Clone, Copy)]
struct Notes {
    rule: u32,
    /// Whether it accepts by empty moves alone, whatever surrounds it.
    is_certain: bool,
    /// The last round in which it was met, and under what condition.
    met: (usize, Condition),
    /// For a family of copies: the last round in which it was met, its lowest copy, and that one's condition.
    family: (usize, u32, Condition),
}

pub(crate) struct Stepper<'n> {
    pub(super) nfa: &'n Nfa,
    /// The classes, and the edge of the input.
    pub(super) columns: usize,
    /// For each cell, the next past. The input starts with past 0.
    pub(super) next_past: Vec<StateId>,
    pub(super) conditions: Conditions,
    pub(super) budget: Budget,
    /// The work since the last call of [`Self::spend`].
    pub(super) steps: usize,
    /// A past is a context, and then the threads of the look-behinds.
    pasts: Interner,
    /// For each cell and look-around, the condition on what follows the symbol under which it holds.
    holds: Vec<Condition>,
    arounds: usize,
    notes: Vec<Notes>,
    /// For each set and column, whether the set has it.
    members: Vec<bool>,
    /// Pairs of a condition and a cell, and what the cell leaves of the condition.
    questions: Interner,
    answers: Vec<Condition>,
    round: usize,
}

impl<'n> Stepper<'n> {
    pub(crate) fn new(nfa: &'n Nfa, limits: Limits) -> Result<Self, Error> {
        let columns = nfa.alphabet.class_count() + 1;
        let mut members = vec![false; nfa.members.len() * columns];
        for (set, classes) in nfa.members.iter().enumerate() {
            for class in classes {
                members[set * columns + class.index()] = true;
            }
        }
        let mut stepper = Self {
            nfa,
            columns,
            next_past: Vec::new(),
            conditions: Conditions::new(),
            budget: limits.budget(nfa.state_count()),
            steps: 0,
            pasts: Interner::new(),
            holds: Vec::new(),
            arounds: nfa.graph.arounds.len(),
            notes: notes(&nfa.graph),
            members,
            questions: Interner::new(),
            answers: Vec::new(),
            round: 0,
        };
        stepper.pasts.intern(&[nfa.contexts(Side::Before)[columns - 1].code()]);
        let mut budget = stepper.budget;
        while stepper.next_past.len() < stepper.pasts.len() * columns {
            stepper.add_cell();
            stepper.spend(&mut budget, stepper.pasts.len())?;
        }
        Ok(stepper)
    }

    fn add_cell(&mut self) {
        let (cell, mut running) = (self.next_past.len(), Vec::new());
        let (column, past) = (cell % self.columns, self.pasts.get(cell / self.columns).to_vec());
        for (index, (kind, _)) in self.nfa.graph.arounds.iter().enumerate() {
            let (entry, mut holds) = (self.entry(1 + index), NEVER);
            if kind.side == Side::After {
                holds = self.value(entry.state, cell);
            } else {
                let mut threads = self.resume(&past[1..], cell, Some(entry.rule));
                threads.push(entry);
                for thread in self.step(&threads, cell) {
                    match thread.state {
                        ACCEPTED => holds = self.conditions.or(holds, thread.condition),
                        _ => running.push(thread),
                    }
                }
            }
            self.holds.push(if kind.is_negated { self.conditions.not(holds) } else { holds });
        }
        let mut key = vec![self.nfa.contexts(Side::Before)[column].code()];
        self.suspend(&mut running, &mut key);
        let is_edge = column + 1 == self.columns;
        self.next_past.push(StateId::new(if is_edge { 0 } else { self.pasts.intern(&key) }));
    }

    /// Pays for the work so far, with `states` built.
    pub(super) fn spend(&mut self, budget: &mut Budget, states: usize) -> Result<(), Error> {
        let steps = std::mem::take(&mut self.steps);
        let steps = if self.conditions.is_exhausted { usize::MAX } else { steps };
        budget.spend(states, steps).map_err(blown_up)
    }

    pub(super) fn entry(&self, rule: usize) -> Thread {
        let state = self.nfa.graph.states[Graph::START.index()].edges[rule].to.0;
        Thread { state, condition: ALWAYS, rule: rule as u32 }
    }

    /// The threads that a key lists, or `only` those of one rule, as far as `cell` leaves them a chance.
    pub(super) fn resume(
        &mut self,
        mut key: &[u32],
        cell: usize,
        only: Option<u32>,
    ) -> Vec<Thread> {
        let mut threads = Vec::new();
        while let [state, condition, rest @ ..] = key {
            let rule = self.notes[*state as usize].rule;
            if only.is_none() || only == Some(rule) {
                let condition = self.derive(Condition(*condition), cell, 0);
                threads.push(Thread { state: *state, condition, rule });
            }
            key = rest;
        }
        threads
    }

    /// Lists the threads in `key`, less those that add nothing to the others.
    pub(super) fn suspend(&mut self, threads: &mut [Thread], key: &mut Vec<u32>) {
        // The earlier copies of a count have the higher numbers, and so come first.
        sort_by_number(threads, &|each| u64::from(each.rule) << 32 | u64::from(!each.state));
        self.round += 1;
        self.steps += 4 + 2 * threads.len();
        let mut last = ACCEPTED;
        for thread in &*threads {
            if self.is_dominated(thread) || !self.meet(thread.state, thread.condition) {
                continue;
            }
            if last == thread.state {
                let end = key.len() - 1;
                key[end] = self.notes[last as usize].met.1.0;
            } else {
                key.extend_from_slice(&[thread.state, thread.condition.0]);
            }
            last = thread.state;
        }
    }

    /// Whether an earlier thread of this round has more copies of a count left, and holds when this one does.
    fn is_dominated(&mut self, thread: &Thread) -> bool {
        let Some(Kin { family, copy }) = self.nfa.graph.states[thread.state as usize].kin else {
            return false;
        };
        let (round, lowest, mut condition) = self.notes[family.index()].family;
        if round == self.round && lowest < copy {
            return !self.conditions.widen(&mut condition, thread.condition);
        }
        self.notes[family.index()].family = (self.round, copy, thread.condition);
        false
    }

    /// Notes that `state` is reached under `condition`. Tells whether that is new in this round.
    fn meet(&mut self, state: u32, condition: Condition) -> bool {
        let met = &mut self.notes[state as usize].met;
        if met.0 != self.round {
            *met = (self.round, condition);
            return condition.0 != NEVER.0;
        }
        self.conditions.widen(&mut met.1, condition)
    }

    /// Follows the empty moves in order of priority, and then reads the cell's symbol. The conditions, given
    /// and returned, are on what follows that symbol.
    pub(super) fn step(&mut self, threads: &[Thread], cell: usize) -> Vec<Thread> {
        let (nfa, column) = (self.nfa, cell % self.columns);
        let before = Neighbour::of_code(self.pasts.get(cell / self.columns)[0]);
        // With each thread is the number of the edge that it tries next.
        let (mut next, mut stack) = (Vec::new(), Vec::new());
        self.round += 1;
        self.steps += 4;
        for thread in threads {
            if self.meet(thread.state, thread.condition) {
                stack.push((*thread, 0));
            }
            while let Some((mut thread, index)) = stack.pop() {
                let from = thread.state as usize;
                let state = &nfa.graph.states.as_slice()[from];
                let edges = state.edges.as_slice();
                self.steps += 2;
                if index == edges.len() {
                    if state.accept.is_some() {
                        next.push(Thread { state: ACCEPTED, ..thread });
                    }
                    continue;
                } else if index + 1 < edges.len() || state.accept.is_some() {
                    stack.push((thread, index + 1));
                }
                thread.state = edges[index].to.0;
                match edges[index].label {
                    Label::Set(set) => {
                        if self.members.as_slice()[set.index() * self.columns + column] {
                            next.push(thread);
                        }
                        continue;
                    }
                    Label::Look(Look::Far(around)) => {
                        let holds = self.holds[cell * self.arounds + around.index()];
                        thread.condition = self.conditions.and(thread.condition, holds);
                    }
                    Label::Look(look)
                        if !look.holds_between(before, nfa.contexts(Side::After)[column]) =>
                    {
                        continue;
                    }
                    Label::Look(_) | Label::Tag(_) | Label::Epsilon => {}
                }
                if self.meet(thread.state, thread.condition) {
                    stack.push((thread, 0));
                }
            }
        }
        next
    }

    /// What is left of `condition` once the cell's symbol has been read. At the edge, it is settled.
    pub(super) fn derive(&mut self, condition: Condition, cell: usize, depth: usize) -> Condition {
        self.conditions.is_exhausted |= depth > DEEPEST;
        if matches!(condition, NEVER | ALWAYS) || self.conditions.is_exhausted {
            return condition;
        }
        self.steps += 4;
        let question = self.questions.intern(&[condition.0, cell as u32]);
        if question == self.answers.len() {
            self.answers.push(NEVER);
            self.answers[question] = match self.conditions.parts(condition) {
                (state, NEVER, ALWAYS) => self.value(state, cell),
                (state, low, high) => {
                    let variable = self.conditions.variable(state);
                    match self.derive(variable, cell, depth) {
                        NEVER => self.derive(low, cell, depth + 1),
                        test => {
                            let high = self.derive(high, cell, depth + 1);
                            let low = self.derive(low, cell, depth + 1);
                            self.conditions.choose(test, high, low, depth)
                        }
                    }
                }
            };
        }
        self.answers[question]
    }

    /// The condition under which the body of a look-ahead accepts from `state`.
    fn value(&mut self, state: u32, cell: usize) -> Condition {
        let mut value = NEVER;
        for thread in self.step(&[Thread { state, condition: ALWAYS, rule: 0 }], cell) {
            let rest = match thread.state {
                ACCEPTED => ALWAYS,
                state if self.notes[state as usize].is_certain => ALWAYS,
                state => self.conditions.variable(state),
            };
            let both = self.conditions.and(thread.condition, rest);
            value = self.conditions.or(value, both);
        }
        value
    }
}

fn notes(graph: &Graph) -> Vec<Notes> {
    let (met, family) = ((0, NEVER), (0, 0, NEVER));
    let blank = Notes { rule: u32::MAX, is_certain: false, met, family };
    let mut notes = vec![blank; graph.states.len()];
    let (mut sources, mut certain) = (vec![Vec::new(); notes.len()], Vec::new());
    for (rule, entry) in graph.states[Graph::START.index()].edges.iter().enumerate() {
        let mut work = vec![entry.to.index()];
        while let Some(state) = work.pop() {
            if std::mem::replace(&mut notes[state].rule, rule as u32) == rule as u32 {
                continue;
            }
            if graph.states[state].accept.is_some() {
                certain.push(state);
            }
            for edge in &graph.states[state].edges {
                work.push(edge.to.index());
                let is_empty = matches!(edge.label, Label::Epsilon | Label::Tag(_));
                if is_empty {
                    sources[edge.to.index()].push(state);
                }
            }
        }
    }
    while let Some(state) = certain.pop() {
        notes[state].is_certain = true;
        certain.append(&mut sources[state]);
    }
    notes
}
