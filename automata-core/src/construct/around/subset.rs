//! The subset construction over threads with conditions. Its tables tell of a match one symbol late.
//!
//! A match whose condition is still open is *pending*. Its end waits in a numbered *slot*, until the input
//! confirms the match, refutes it, or brings a better one.

use automata_program::Deferred;

use super::condition::{ALWAYS, Condition, NEVER};
use super::step::{ACCEPTED, Stepper, Thread};
use crate::dfa::table::Table;
use crate::id::OutputId;
use crate::intern::Interner;
use crate::{Error, ErrorKind, StateId};

/// What a DFA is to find.
#[derive(Clone, Copy)]
pub(crate) enum Aim<'a> {
    /// The best match at the start. A rule that is marked keeps to its priorities, and the others match as
    /// much as they can. Then the longest match wins, and of those the first rule's.
    Best(&'a [bool]),
    /// Whether the one rule matches anywhere.
    Any,
    /// The end of each of its matches. It is an error if one would be pending.
    Ends,
}

pub(crate) struct Subsets {
    /// It has the start of the input once for each column, and then a start for each past.
    pub(crate) table: Table,
    /// For each output, an action of a [`Deferred`]. Output 1 is a match of the first rule that ends here.
    pub(crate) actions: Interner,
}

/// A key is a past, an output, and the number of pending matches. Then come the slot, the rule and the
/// condition of each of those, the best first, and then the threads.
const HEADER: usize = 3;
/// In place of the past, where nothing more can happen.
const OVER: u32 = u32::MAX;

impl Stepper<'_> {
    /// With no more than `most` states, unless that is `None`.
    pub(crate) fn subsets(&mut self, aim: Aim<'_>, most: Option<usize>) -> Result<Subsets, Error> {
        let mut budget = most.map_or(self.budget, |most| self.budget.optional(most));
        let (mut keys, mut actions, mut key) = (Interner::new(), Interner::new(), vec![0; HEADER]);
        actions.intern(&[0, 0, 0]);
        actions.intern(&[Deferred::HERE, 0, 0]);
        if let Aim::Best(ordered) = aim {
            for rule in 0..ordered.len() {
                key.extend_from_slice(&[self.entry(rule).state, ALWAYS.0]);
            }
        }
        let (columns, starts) = (self.columns, vec![StateId(0); self.columns]);
        let mut table = Table { columns, next: Vec::new(), outputs: Vec::new(), starts };
        for past in 0..self.past_count() {
            key[0] = past as u32;
            table.starts.push(StateId::new(keys.intern(&key)));
        }
        while table.len() < keys.len() {
            let from = keys.get(table.len()).to_vec();
            for column in 0..columns {
                key.clear();
                key.extend_from_slice(&[OVER, OutputId::NONE.0, 0]);
                if from[0] != OVER {
                    self.advance(aim, &from, column, &mut actions, &mut key)?;
                }
                table.next.push(StateId::new(keys.intern(&key)));
                self.spend(&mut budget, keys.len())?;
            }
            let is_idle = matches!(aim, Aim::Any) && from.len() == HEADER && from[0] != OVER;
            table.outputs.push(if is_idle { OutputId::IDLE } else { OutputId(from[1]) });
        }
        Ok(Subsets { table, actions })
    }

    /// Turns `key`, which is that of the dead state, into that of the successor of `from`.
    fn advance(
        &mut self,
        aim: Aim<'_>,
        from: &[u32],
        column: usize,
        actions: &mut Interner,
        key: &mut Vec<u32>,
    ) -> Result<(), Error> {
        let cell = from[0] as usize * self.columns + column;
        let (mut pending, threads) = from[HEADER..].split_at(3 * from[2] as usize);
        let mut threads = self.resume(threads, cell, None);
        let ordered = if let Aim::Best(ordered) = aim { ordered } else { &[] };
        if ordered.is_empty() {
            threads.push(self.entry(0));
        }
        let (mut running, mut matches) = self.accept(&threads, cell, ordered);
        while let [slot, rule, condition, rest @ ..] = pending {
            matches.push([*slot, *rule, self.derive(Condition(*condition), cell, 0).0]);
            pending = rest;
        }
        if let Aim::Best(_) = aim {
            key[1] = actions.intern(&self.settle(&matches, key)?) as u32;
        } else {
            let mut any = NEVER;
            for each in &matches {
                any = self.conditions.or(any, Condition(each[2]));
            }
            key[1] = OutputId::accepting(any == ALWAYS).0;
            match (aim, any) {
                (Aim::Any, ALWAYS) => return Ok(()),
                (_, NEVER | ALWAYS) => {}
                (Aim::Any, _) => key.extend_from_slice(&[0, 0, any.0]),
                _ => return Err(Error::new(ErrorKind::Definition, "a match is known too late")),
            }
        }
        key[2] = ((key.len() - HEADER) / 3) as u32;
        self.suspend(&mut running, ordered, key);
        if column + 1 < self.columns && (key.len() > HEADER || ordered.is_empty()) {
            key[0] = self.next_past[cell].0;
        }
        Ok(())
    }

    /// Steps the threads, and sorts them into those that run on and the matches that end here.
    fn accept(
        &mut self,
        threads: &[Thread],
        cell: usize,
        ordered: &[bool],
    ) -> (Vec<Thread>, Vec<[u32; 3]>) {
        let (mut running, mut matches) = (Vec::new(), Vec::<[u32; 3]>::new());
        for mut thread in self.step(threads, cell) {
            let earlier = match matches.as_slice() {
                [.., [_, rule, condition]] if *rule == thread.rule => Condition(*condition),
                _ => NEVER,
            };
            if thread.state == ACCEPTED {
                matches.truncate(matches.len() - usize::from(earlier != NEVER));
                let either = self.conditions.or(earlier, thread.condition);
                matches.push([Deferred::HERE, thread.rule, either.0]);
                continue;
            }
            // A thread that ranks below a match counts only if that match is refuted.
            if earlier.0 != NEVER.0 && matches!(ordered.get(thread.rule as usize), Some(true)) {
                thread.condition = self.conditions.choose(earlier, NEVER, thread.condition, 0);
            }
            running.push(thread);
        }
        (running, matches)
    }

    /// Lists in `key` those `matches` that stay pending, and returns the action of the step.
    fn settle(&mut self, matches: &[[u32; 3]], key: &mut Vec<u32>) -> Result<[u32; 3], Error> {
        let (mut action, mut better, mut taken) = ([0; 3], NEVER, 0u64);
        for &[slot, rule, condition] in matches {
            if condition == ALWAYS.0 {
                action = [slot, rule, 0];
                break;
            } else if self.conditions.widen(&mut better, Condition(condition)) {
                key.extend_from_slice(&[slot, rule, condition]);
                taken |= 1 << slot;
            }
        }
        let (free, mut at) = ((taken | 3).trailing_ones(), HEADER);
        while at < key.len() && key[at] == Deferred::HERE {
            (key[at], action[2], at) = (free, free, at + 3);
        }
        if (action[2] as usize) < Deferred::SLOTS {
            return Ok(action);
        }
        let most = Deferred::SLOTS - 2;
        let message = format!("more than {most} ends of a match can wait for a look-ahead at once");
        Err(Error::new(ErrorKind::SizeLimit, message)
            .with_help("use a smaller count in the look-ahead, or put `\\b` or the like before it"))
    }
}
