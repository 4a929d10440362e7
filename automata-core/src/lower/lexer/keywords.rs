//! A lexer's steps in; out, its keywords in a perfect hash table, if it has a state for names.
//!
//! Following a keyword byte by byte takes a branch for each byte, and text makes those hard to predict.
//! The *name state* is one that accepts, and loops on a set of bytes. Where all other paths over that
//! set are short and accept too, the code passes the whole run of those bytes, and then looks it up.

use automata_program::{Keywords, keyword_slot};

use super::steps::{Step, Steps, Target, Verdict};
use crate::analysis::bytes::ByteSet;
use crate::lower::arena::Arena;

/// A key has 16 bytes, and the last must tell a longer name from every keyword.
const LONGEST: usize = 15;
/// With fewer words a branch for each byte is as quick.
const FEWEST_WORDS: usize = 3;
/// These bound the size of the table, and the time to find the words.
const MOST_WORDS: usize = 800;
const MOST_PREFIXES: usize = 1_000;
const MOST_VISITS: usize = 10_000;
/// The bit that tells an ASCII letter's cases apart.
const CASE: u8 = 0x20;

pub(super) struct Names<'a> {
    steps: &'a Steps<'a>,
    /// The bytes that the name state loops on.
    pub(super) run: ByteSet,
    /// The bytes that start a run.
    pub(super) firsts: ByteSet,
    /// What the symbol after a run does, unless the word is special.
    pub(super) after: Vec<Step<u32>>,
    /// The states of the words that some ASCII byte continues in a way of their own, as `"` does `b`.
    /// In the table their values follow the actions.
    pub(super) specials: Vec<u32>,
    name: u32,
    /// What [`Self::ending`] gives for the name state.
    usual: (usize, Vec<Step<u32>>),
    actions: usize,
    fold: u8,
    words: Vec<(u128, usize)>,
    visits: usize,
}

impl<'a> Names<'a> {
    /// Tries each state within two steps of `start`, and keeps the one with the most words.
    pub(super) fn find(steps: &'a Steps<'a>, start: u32, actions: usize) -> Option<Self> {
        let (machine, mut best) = (steps.machine, None::<Self>);
        let mut is_tried = vec![false; machine.len()];
        for &first in machine.row(start) {
            for &name in machine.row(first) {
                if !std::mem::replace(&mut is_tried[name as usize], true)
                    && machine.row(name).contains(&name)
                    && let Some(names) = Self::around(steps, start, name, actions)
                    && names.words.len() > best.as_ref().map_or(FEWEST_WORDS - 1, |b| b.words.len())
                {
                    best = Some(names);
                }
            }
        }
        best
    }

    fn around(steps: &'a Steps<'a>, start: u32, name: u32, actions: usize) -> Option<Self> {
        let run = steps.bytes_of(&steps.of(name), Step::reading(Target::Go(name)));
        let (usual, first) = (Self::ending(steps, name)?, by_byte(steps, start));
        let is_caseless =
            first[b'A' as usize..=b'Z' as usize] == first[b'a' as usize..=b'z' as usize];
        let mut this = Self {
            steps,
            run,
            firsts: ByteSet::default(),
            after: usual.1.clone(),
            specials: Vec::new(),
            name,
            usual,
            actions,
            fold: if is_caseless { CASE } else { 0 },
            words: Vec::new(),
            visits: 0,
        };
        // A key is padded with zeros.
        if run.has(0) {
            return None;
        }
        for byte in (0..=u8::MAX).rev() {
            let (step, twin) = (first[usize::from(byte)], byte | this.fold);
            let before = (this.words.len(), this.specials.len(), this.after.clone());
            let most_visits = MOST_VISITS.min(this.visits + MOST_PREFIXES);
            let is_listed = if this.firsts.has(twin) {
                step == first[usize::from(twin)]
            } else {
                this.visit(step, twin.into(), 1, most_visits).is_some()
            };
            if is_listed {
                this.firsts.add_range(byte, byte);
            } else {
                this.words.truncate(before.0);
                this.specials.truncate(before.1);
                this.after = before.2;
            }
        }
        Some(this)
    }

    /// The action of a state that always accepts, and its steps with [`Verdict::Word`] for that action.
    fn ending(steps: &Steps<'_>, state: u32) -> Option<(usize, Vec<Step<u32>>)> {
        if !steps.machine.is_sure[state as usize] {
            return None;
        }
        let action = *steps.machine.verdicts(state).last()? as usize - 1;
        let mut row = steps.of(state);
        for step in &mut row {
            if step.mark == Some(Verdict::Action(action)) {
                step.mark = Some(Verdict::Word);
            } else if *step == Step::stopping(Target::Accept(Verdict::Action(action))) {
                step.target = Target::Accept(Verdict::Word);
            }
        }
        Some((action, row))
    }

    /// Lists the words that start with the `len` bytes of `key`, the last of which takes `step`.
    /// Returns `None` if a table cannot hold them.
    fn visit(&mut self, step: Step<u32>, key: u128, len: usize, most_visits: usize) -> Option<()> {
        let Target::Go(state) = step.target else { return None };
        if state == self.name {
            return Some(());
        }
        self.visits += 1;
        if len > LONGEST || self.visits > most_visits || self.words.len() == MOST_WORDS {
            return None;
        }
        let value = self.value(state)?;
        if value != self.usual.0 {
            self.words.push((key, value));
        }
        let row = by_byte(self.steps, state);
        for byte in self.run.iter() {
            let (step, twin) = (row[usize::from(byte)], byte | self.fold);
            if twin == byte || !self.run.has(twin) {
                self.visit(step, key | u128::from(twin) << (8 * len), len + 1, most_visits)?;
            } else if step != row[usize::from(twin)] {
                return None;
            }
        }
        Some(())
    }

    /// What the table says of a word that leads to `state`.
    fn value(&mut self, state: u32) -> Option<usize> {
        let (action, row) = Self::ending(self.steps, state)?;
        for (class, bytes) in self.steps.bytes.iter().enumerate() {
            let is_in_run = bytes.len() > 0 && bytes.without(self.run).len() == 0;
            let is_usual = row[class] == self.usual.1[class];
            if is_usual || (is_in_run && !self.steps.wide.contains(&class)) {
                continue;
            }
            if is_in_run || bytes.ascii().len() == 0 {
                // Such as the `ſ` that a caseless `s` also matches.
                self.after[class] = Step::stopping(Target::GiveUp);
                continue;
            }
            if !self.specials.contains(&state) {
                self.specials.push(state);
            }
            return Some(self.actions + self.specials.iter().position(|&it| it == state)?);
        }
        Some(action)
    }

    /// Draws multipliers until one gives each word a slot of its own. With n²/12 slots, about one in
    /// 400 does.
    pub(super) fn table<'k>(&self, arena: &'k Arena) -> Option<Keywords<'k>> {
        let count = self.words.len();
        let mut slots = vec![0; (count * count / 12).max(2 * count).next_power_of_two()];
        let (mut keys, mut values) = (vec![0; 16], vec![self.usual.0 as u32]);
        for &(key, value) in &self.words {
            keys.extend_from_slice(&key.to_le_bytes());
            values.push(value as u32);
        }
        let (mut multiplier, mut taken) = (0_u64, Vec::new());
        for _ in 0..20_000 {
            multiplier =
                (multiplier ^ multiplier >> 29 ^ 1).wrapping_mul(0x9E37_79B9_7F4A_7C15) | 1;
            while taken.len() < count {
                let slot = keyword_slot(self.words[taken.len()].0, multiplier, slots.len());
                if slots[slot] != 0 {
                    break;
                }
                taken.push(slot);
                slots[slot] = taken.len() as u32;
            }
            if taken.len() == count {
                let (slots, values) = (arena.cells(&slots), arena.cells(&values));
                let keys = arena.slice(&keys);
                return Some(Keywords { fold: self.fold, multiplier, slots, keys, values });
            }
            while let Some(slot) = taken.pop() {
                slots[slot] = 0;
            }
        }
        None
    }
}

/// The step of `state` on each byte that is a whole symbol.
fn by_byte(steps: &Steps<'_>, state: u32) -> Vec<Step<u32>> {
    let (row, mut bytes) = (steps.of(state), vec![Step::stopping(Target::BackUp); 256]);
    for (class, members) in steps.bytes.iter().enumerate() {
        for byte in members.iter() {
            bytes[usize::from(byte)] = row[class];
        }
    }
    bytes
}
