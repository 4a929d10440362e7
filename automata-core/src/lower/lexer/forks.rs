//! A lexer's steps in; out, what each state does with the next byte, as the arms of a `match`.
//!
//! That `match` is the state's *fork*, and has the state's number. After the states' numbers come that of the fork
//! which looks a word up among the keywords, and then one for each special word, as `keywords.rs` defines those.

use automata_program::ByteRange;

use super::keywords::Names;
use super::steps::{Step, Steps, Target};
use crate::analysis::bytes::ByteSet;
use crate::syntax::regex::Input;

#[derive(Clone, Debug)]
pub struct Fork<T> {
    /// The symbols to pass over first.
    pub stay: Option<Stay>,
    /// Whether the token so far is then looked up among the keywords.
    pub looks_up: bool,
    pub arms: Vec<Arm<T>>,
    /// Where any other symbol leads, unread, and the end of the input.
    pub otherwise: Target<T>,
}

#[derive(Clone, Debug)]
pub struct Stay {
    pub set: usize,
    /// The other bytes, if a vector should look for them; else empty. A range may wrap around.
    pub exits: Vec<ByteRange>,
    pub length: Length,
    /// The classes outside ASCII that stay too, where that takes decoding.
    pub wide: Vec<usize>,
    /// A bit for each of their characters of two bytes.
    pub pairs: Vec<u64>,
}

/// How long a run is likely to be, going by the number of bytes that stay.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Length {
    /// Often empty, as white space is.
    Short,
    /// Within one vector, as a name or a number is.
    Medium,
    /// As a string or a comment is.
    Long,
}

#[derive(Clone, Debug)]
pub struct Arm<T> {
    pub test: Test,
    /// Present if the arm holds only after some symbols. After the others the code gives up.
    pub behind: Option<Behind>,
    pub step: Step<T>,
}

#[derive(Clone, Copy, Debug)]
pub struct Behind {
    /// The set that must hold the byte before the token.
    pub set: usize,
    /// Whether the arm holds at the start of the input.
    pub at_start: bool,
}

#[derive(Clone, Debug)]
pub enum Test {
    Bytes(Vec<u8>),
    Set(usize),
    /// Classes of what lies outside ASCII.
    Wide(Vec<usize>),
    /// A value of the table of keywords.
    Word(usize),
}

/// More bytes than this are looked up in a set, except by the first fork, which is a jump table.
const MOST_LISTED: usize = 4;
/// The most ranges that a vector looks for.
const MOST_EXITS: usize = 6;

pub(super) struct Forks<'a> {
    pub(super) steps: &'a Steps<'a>,
    pub(super) names: Option<&'a Names<'a>>,
    /// The number of actions.
    pub(super) actions: usize,
    pub(super) sets: Vec<ByteSet>,
}

impl Forks<'_> {
    pub(super) fn count(&self) -> usize {
        self.steps.machine.len() + self.names.map_or(0, |names| 1 + names.specials.len())
    }

    /// The fork for a token's first byte, which is not one of the `blanks`. It is that of the `usual`
    /// start, so an arm that differs at another start checks the byte before.
    pub(super) fn first(&mut self, usual: u32, blanks: ByteSet) -> Fork<u32> {
        let (machine, bytes) = (self.steps.machine, &self.steps.bytes);
        let steps = self.steps.of(usual);
        let (mut before, mut varies) = (ByteSet::default(), vec![false; steps.len()]);
        for (class, &start) in machine.starts.iter().enumerate() {
            if start == usual {
                before = before.union(bytes.get(class).copied().unwrap_or_default());
            } else if !machine.starts[..class].contains(&start) {
                for (column, step) in self.steps.of(start).into_iter().enumerate() {
                    varies[column] |= step != steps[column];
                }
            }
        }
        let names = self.names.map_or(ByteSet::default(), |names| names.firsts).without(blanks);
        let (mut steady, mut do_names_vary) = (Vec::new(), false);
        for class in 0..bytes.len() {
            steady.push(!varies[class] && steps[class].target != Target::BackUp);
            do_names_vary |= varies[class] && bytes[class].without(names) != bytes[class];
        }
        let mut arms = self.arms(&steps, &steady, blanks.union(names), usize::MAX);
        let mut checked = self.arms(&steps, &varies, blanks.union(names), usize::MAX);
        if names.len() > 0 {
            let step = Step::reading(Target::Go(machine.len() as u32));
            let arm = Arm { test: Test::Bytes(names.iter().collect()), behind: None, step };
            if do_names_vary { &mut checked } else { &mut arms }.push(arm);
        }
        for arm in checked {
            let at_start = machine.starts.last() == Some(&usual);
            arms.push(Arm { behind: Some(Behind { set: self.set(before), at_start }), ..arm });
        }
        Fork { stay: None, looks_up: false, arms, otherwise: Target::BackUp }
    }

    pub(super) fn of(&mut self, fork: u32) -> Fork<u32> {
        if let Some(names) = self.names
            && let Some(index) = (fork as usize).checked_sub(self.steps.machine.len())
        {
            return match index.checked_sub(1) {
                None => self.looking_up(names),
                Some(special) => {
                    self.ending(&self.steps.of(names.specials[special]), names.run, &[])
                }
            };
        }
        let (steps, again) = (self.steps.of(fork), Step::reading(Target::Go(fork)));
        if steps.contains(&again) { self.looping(&steps, again) } else { self.branching(&steps) }
    }

    fn looking_up(&mut self, names: &Names<'_>) -> Fork<u32> {
        let mut fork = self.ending(&names.after, names.run, &[]);
        for index in 0..names.specials.len() {
            let step = Step::stopping(Target::Go((self.steps.machine.len() + 1 + index) as u32));
            fork.arms.push(Arm { test: Test::Word(self.actions + index), behind: None, step });
        }
        Fork { stay: Some(self.stay(names.run, Vec::new())), looks_up: true, ..fork }
    }

    /// The fork of a state that some columns lead back to, by the step `again`.
    fn looping(&mut self, steps: &[Step<u32>], again: Step<u32>) -> Fork<u32> {
        let mut bytes = self.steps.bytes_of(steps, again);
        let mut wide = self.steps.wide.clone();
        wide.retain(|&class| steps[class] == again);
        let fork = self.ending(steps, bytes, &wide);
        // In text, characters that all stay need no decoding.
        if !wide.is_empty() && wide == self.steps.wide && self.steps.input == Input::Text {
            (bytes, wide) = (bytes.union(ByteSet::HIGH), Vec::new());
        }
        Fork { stay: Some(self.stay(bytes, wide)), ..fork }
    }

    /// The fork at a symbol that is known to be none of the `bytes`, and not of the `wide` classes.
    fn ending(&mut self, steps: &[Step<u32>], bytes: ByteSet, wide: &[usize]) -> Fork<u32> {
        let (at_end, mut wanted) = (steps[steps.len() - 1], Vec::new());
        for (class, &step) in steps.iter().enumerate() {
            wanted.push(step != at_end && !wide.contains(&class));
        }
        let arms = self.arms(steps, &wanted, bytes, MOST_LISTED);
        Fork { stay: None, looks_up: false, arms, otherwise: at_end.target }
    }

    /// The fork of a state with no loop. If it differs in few columns from a looping state that it leads to, it tests
    /// only those, and jumps to that state for all others.
    fn branching(&mut self, steps: &[Step<u32>]) -> Fork<u32> {
        let at_end = steps[steps.len() - 1];
        let differing = |others: &[Step<u32>]| {
            let (mut wanted, mut count) = (Vec::new(), 0);
            for column in 0..steps.len() {
                wanted.push(steps[column] != others[column]);
                count += usize::from(wanted[column]);
            }
            (wanted, count)
        };
        let (mut best, mut otherwise) = (differing(&vec![at_end; steps.len()]), at_end.target);
        let mut tried = Vec::new();
        for step in steps {
            if let Target::Go(other) = step.target
                && !tried.contains(&other)
            {
                tried.push(other);
                if !self.steps.machine.row(other).contains(&other) {
                    continue;
                }
                let theirs = self.steps.of(other);
                let loops = theirs.contains(&Step::reading(step.target));
                let these = differing(&theirs);
                if these.1 < best.1 && loops && theirs.last() == Some(&at_end) {
                    (best, otherwise) = (these, step.target);
                }
            }
        }
        let arms = self.arms(steps, &best.0, ByteSet::default(), MOST_LISTED);
        Fork { stay: None, looks_up: false, arms, otherwise }
    }

    pub(super) fn stay(&mut self, bytes: ByteSet, wide: Vec<usize>) -> Stay {
        let mut exits = ByteSet::ALL.without(bytes).ranges();
        if exits.len() > 1 && !bytes.has(0) && !bytes.has(u8::MAX) {
            let last = exits.len() - 1;
            exits[last].span += exits[0].span + 1;
            exits.remove(0);
        }
        if exits.len() > MOST_EXITS || bytes.len() == 0 {
            exits.clear();
        }
        let length = match bytes.ascii().len() {
            ..10 => Length::Short,
            10..80 => Length::Medium,
            _ => Length::Long,
        };
        let pairs = if wide.is_empty() { Vec::new() } else { self.steps.pairs(&wide) };
        Stay { set: self.set(bytes), exits, length, wide, pairs }
    }

    /// An arm or two for each distinct step among the `wanted` columns, without the `absent` bytes.
    fn arms(
        &mut self,
        steps: &[Step<u32>],
        wanted: &[bool],
        absent: ByteSet,
        most_listed: usize,
    ) -> Vec<Arm<u32>> {
        let mut groups: Vec<(Step<u32>, ByteSet, Vec<usize>)> = Vec::new();
        for class in 0..self.steps.bytes.len() {
            if !wanted[class] {
                continue;
            }
            let index = groups.iter().position(|group| group.0 == steps[class]);
            let index = index.unwrap_or_else(|| {
                groups.push((steps[class], ByteSet::default(), Vec::new()));
                groups.len() - 1
            });
            let (_, bytes, wide) = &mut groups[index];
            *bytes = bytes.union(self.steps.bytes[class].without(absent));
            if self.steps.wide.contains(&class) {
                wide.push(class);
            }
        }
        let mut arms = Vec::new();
        for (step, bytes, wide) in groups {
            let mut add = |test| arms.push(Arm { test, behind: None, step });
            match bytes.len() {
                0 => {}
                count if count <= most_listed => add(Test::Bytes(bytes.iter().collect())),
                _ => add(Test::Set(self.set(bytes))),
            }
            if !wide.is_empty() {
                add(Test::Wide(wide));
            }
        }
        arms
    }

    fn set(&mut self, bytes: ByteSet) -> usize {
        self.sets.iter().position(|&set| set == bytes).unwrap_or_else(|| {
            self.sets.push(bytes);
            self.sets.len() - 1
        })
    }
}
