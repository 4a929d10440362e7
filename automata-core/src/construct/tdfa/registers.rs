//! A tagged DFA in, few registers for its names and the code of each action out.
//!
//! Two names share a register unless some state holds both.

use automata_program::register::{ABSENT, POSITION, PROGRAM, SPARE, STAY};

use super::{Assignment, Name, Tdfa};
use crate::order::sort_by_number;

pub(crate) struct Allocation {
    pub(crate) registers: Registers,
    pub(crate) count: usize,
    /// For each transition: `STAY`; two registers to set; or `PROGRAM` and where that starts.
    pub(crate) actions: Vec<(u8, u32)>,
    /// Pairs of a register and its source. A program ends at the register `ABSENT`.
    pub(crate) programs: Vec<u8>,
}

/// The register of each name, in the order of the names.
pub(crate) struct Registers(Vec<(Name, u8)>);

impl Registers {
    pub(crate) fn of(&self, name: Name) -> u8 {
        self.0[self.0.partition_point(|&(other, _)| other < name)].1
    }
}

/// `None` if a byte cannot number the registers.
pub(crate) fn allocate(tdfa: &Tdfa) -> Option<Allocation> {
    let mut held = Vec::new();
    for (index, state) in tdfa.states.iter().enumerate() {
        state.names.iter().for_each(|&name| held.push((name, index)));
    }
    sort_by_number(&mut held, &|(name, _)| name.rank());
    let mut taken = vec![[0u128; 2]; tdfa.states.len()];
    let mut registers = Registers(Vec::new());
    for holders in held.chunk_by(|a, b| a.0 == b.0) {
        let used =
            holders.iter().fold([0; 2], |u, &(_, s)| [u[0] | taken[s][0], u[1] | taken[s][1]]);
        let free =
            (SPARE + 1..=u8::MAX).find(|&r| used[usize::from(r / 128)] >> (r % 128) & 1 == 0)?;
        holders
            .iter()
            .for_each(|&(_, state)| taken[state][usize::from(free / 128)] |= 1 << (free % 128));
        registers.0.push((holders[0].0, free));
    }
    let mut programs = Vec::new();
    let encode = |assignments: &Vec<_>| {
        let steps = sequence(assignments, &registers);
        if steps.len() <= 2 && steps.iter().all(|step| step[1] == POSITION) {
            let target = |index| steps.get(index).map_or(SPARE, |step: &[u8; 2]| step[0]);
            return (target(0), target(1).into());
        }
        let start = programs.len() as u32;
        programs.extend(steps.into_iter().flatten().chain([ABSENT; 2]));
        (PROGRAM, start)
    };
    let codes: Vec<_> = tdfa.assignments.iter().map(encode).collect();
    let mut actions: Vec<_> = tdfa.actions.iter().map(|&action| codes[action]).collect();
    for (cell, to) in tdfa.next.iter().enumerate() {
        let state = cell / tdfa.columns;
        if to.index() == state
            && tdfa.states[state].is_running
            && (actions[cell].0 == SPARE || is_futile(tdfa, state, tdfa.actions[cell]))
        {
            actions[cell] = (STAY, SPARE.into());
        }
    }
    let count = usize::from(registers.0.iter().map(|pair| pair.1).max().unwrap_or(SPARE)) + 1;
    Some(Allocation { registers, count, actions, programs })
}

/// Whether no transition out of `state` uses or keeps anything that `action` assigns.
fn is_futile(tdfa: &Tdfa, state: usize, action: usize) -> bool {
    tdfa.assignments[action].iter().all(|&(name, _)| {
        (state * tdfa.columns..(state + 1) * tdfa.columns).all(|cell| {
            let later = &tdfa.assignments[tdfa.actions[cell]];
            let is_held = tdfa.states[tdfa.next[cell].index()].names.binary_search(&name).is_ok();
            later.iter().all(|&(_, source)| source != Some(name))
                && (!is_held || later.iter().any(|&(target, _)| target == name))
        })
    })
}

/// Orders assignments that are meant to happen at once, so that none spoils the source of another.
fn sequence(assignments: &[Assignment], registers: &Registers) -> Vec<[u8; 2]> {
    let step = |&(to, from): &Assignment| {
        [registers.of(to), from.map_or(POSITION, |from| registers.of(from))]
    };
    let mut pending: Vec<_> =
        assignments.iter().map(step).filter(|[to, from]| to != from).collect();
    let mut steps = Vec::new();
    while let Some(&[first, _]) = pending.first() {
        match pending.iter().position(|[to, _]| pending.iter().all(|[_, from]| from != to)) {
            Some(ready) => steps.push(pending.remove(ready)),
            None => {
                // Only cycles are left. Setting one value aside opens its cycle.
                steps.push([SPARE, first]);
                pending.iter_mut().filter(|step| step[1] == first).for_each(|step| step[1] = SPARE);
            }
        }
    }
    steps
}
