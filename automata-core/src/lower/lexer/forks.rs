//! A lexer's minimal table in; out, what each state does with the next byte, as the arms of a `match`.
//!
//! A fork never goes back. Where a token fails past the last place that accepted, it gives up, and the
//! table reads that token again.

use automata_program::ByteRange;
use automata_program::text::Unit;

use crate::StateId;
use crate::analysis::bytes::ByteSet;
use crate::analysis::source::Source;
use crate::dfa::table::Table;
use crate::id::OutputId;
use crate::intern::Interner;
use crate::lower::classes::single_bytes;
use crate::order::sort_by_number;
use crate::symbol::INVALID;
use crate::syntax::regex::Input;

/// Where control goes. `T` names a fork, or a jump to one.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Target<T> {
    Accept(usize),
    GiveUp,
    Go(T),
}

#[derive(Clone, Debug)]
pub struct Fork<T> {
    /// The bytes to pass over first.
    pub stay: Option<Stay>,
    pub arms: Vec<Arm<T>>,
    /// Where any other byte leads, unread, and the end of the input.
    pub otherwise: Target<T>,
}

#[derive(Clone, Debug)]
pub struct Stay {
    pub set: usize,
    /// The other bytes, if a vector should look for them; else empty.
    pub exits: Vec<ByteRange>,
}

#[derive(Clone, Debug)]
pub struct Arm<T> {
    pub test: Test,
    /// The set that must hold the byte before, if this arm depends on what precedes the token.
    pub behind: Option<usize>,
    /// Whether the symbol is part of the token.
    pub reads: bool,
    pub target: Target<T>,
}

#[derive(Clone, Debug)]
pub enum Test {
    Bytes(Vec<u8>),
    Set(usize),
    /// Classes of what lies outside ASCII.
    Wide(Vec<usize>),
}

/// More bytes than this are looked up in a set, except by the first fork, which is a jump table.
const MOST_LISTED: usize = 4;
/// The most ranges that a vector looks for.
const MOST_EXITS: usize = 4;

/// What one column does.
#[derive(Clone, Copy, PartialEq, Eq)]
struct Step {
    reads: bool,
    target: Target<StateId>,
}

pub(super) struct Forks<'a> {
    table: &'a Table,
    /// The step into each state.
    entries: Vec<Step>,
    /// For each class, its symbols of one byte.
    bytes: Vec<ByteSet>,
    /// The classes that the input can have outside ASCII, if the machine reads characters.
    wide: Vec<usize>,
    input: Input,
    pub(super) sets: Vec<ByteSet>,
}

impl<'a> Forks<'a> {
    /// Only the `most` states nearest the start are given forks.
    pub(super) fn new(source: &Source, table: &'a Table, most: usize) -> Self {
        let alphabet = &source.nfa.alphabet;
        let end = if source.input == Input::Text { INVALID } else { u32::MAX };
        let spans = alphabet.spans().iter().filter(|_| source.unit == Unit::Char);
        let mut wide: Vec<_> =
            spans.filter(|span| span.1 >= 0x80 && span.0 < end).map(|s| s.2.index()).collect();
        sort_by_number(&mut wide, &|&class| class as u64);
        wide.dedup();
        let (entries, bytes) = (entries(table, most), single_bytes(alphabet, source.unit));
        Self { table, entries, bytes, wide, input: source.input, sets: Vec::new() }
    }

    /// The fork for a token's first byte. It is that of the start after a space, so an arm that
    /// differs at another start checks the byte before.
    pub(super) fn first(&mut self) -> Fork<StateId> {
        let starts = &self.table.starts;
        let space = self.bytes.iter().position(|set| set.iter().any(|byte| byte == b' '));
        let usual = starts[space.unwrap_or(0)];
        let alike = self.bytes.iter().zip(starts).filter(|(_, start)| **start == usual);
        let before = alike.fold(ByteSet::default(), |all, (&set, _)| all.union(set));

        let steps = self.steps(usual);
        let mut varies = vec![false; steps.len()];
        let mut others = starts.clone();
        sort_by_number(&mut others, &|state| state.0.into());
        others.dedup();
        for other in others {
            for (column, step) in self.steps(other).into_iter().enumerate() {
                varies[column] |= step != steps[column];
            }
        }
        let taken = |column: usize| steps[column].target != Target::GiveUp;
        let mut arms = self.arms(&steps, |column| taken(column) && !varies[column], usize::MAX);
        for arm in self.arms(&steps, |column| taken(column) && varies[column], usize::MAX) {
            arms.push(Arm { behind: Some(self.set(before)), ..arm });
        }
        Fork { stay: None, arms, otherwise: Target::GiveUp }
    }

    pub(super) fn of(&mut self, state: StateId) -> Fork<StateId> {
        let (steps, again) = (self.steps(state), self.entries[state.index()]);
        let at_end = steps[steps.len() - 1];
        if steps.contains(&again) {
            return self.looping(&steps, again);
        }
        // A keyword's states differ from the identifier's on a byte or two, and borrow the rest.
        let mut fewest = (steps.iter().filter(|&&step| step != at_end).count(), None);
        let mut tried = Vec::new();
        for step in &steps {
            if let Target::Go(other) = step.target
                && !tried.contains(&other)
            {
                tried.push(other);
                let theirs = self.steps(other);
                let unlike = steps.iter().zip(&theirs).filter(|(a, b)| a != b).count();
                if unlike < fewest.0 && theirs.last() == Some(&at_end) && theirs.contains(step) {
                    fewest = (unlike, Some((step.target, theirs)));
                }
            }
        }
        let (otherwise, implied) = fewest.1.unwrap_or((at_end.target, vec![at_end; steps.len()]));
        let arms = self.arms(&steps, |column| steps[column] != implied[column], MOST_LISTED);
        Fork { stay: None, arms, otherwise }
    }

    /// The fork of a state that some columns lead back to, by the step `again`.
    fn looping(&mut self, steps: &[Step], again: Step) -> Fork<StateId> {
        let at_end = steps[steps.len() - 1];
        let staying = self.bytes.iter().zip(steps).filter(|(_, step)| **step == again);
        let mut stay = staying.fold(ByteSet::default(), |all, (&set, _)| all.union(set));
        let wide_stays = self.wide.iter().all(|&class| steps[class] == again);
        // In text, characters that all stay need no decoding.
        if wide_stays && !self.wide.is_empty() && self.input == Input::Text {
            stay = stay.union(ByteSet::HIGH);
        }
        let mut arms = self.arms(steps, |c| steps[c] != at_end && steps[c] != again, MOST_LISTED);
        let wide: Vec<_> = self.wide.iter().copied().filter(|&c| steps[c] == again).collect();
        if !wide.is_empty() && ByteSet::HIGH.without(stay).len() > 0 {
            let test = Test::Wide(wide);
            arms.push(Arm { test, behind: None, reads: true, target: again.target });
        }
        let mut exits = ByteSet::ALL.without(stay).ranges();
        if exits.len() > MOST_EXITS || stay.without(ByteSet::HIGH).len() < 80 {
            exits.clear();
        }
        let stay = (stay.len() > 0).then(|| Stay { set: self.set(stay), exits });
        Fork { stay, arms, otherwise: at_end.target }
    }

    fn steps(&self, state: StateId) -> Vec<Step> {
        self.table.row(state).iter().map(|to| self.entries[to.index()]).collect()
    }

    /// An arm or two for each distinct step among the `wanted` columns.
    fn arms(
        &mut self,
        steps: &[Step],
        wanted: impl Fn(usize) -> bool,
        most_listed: usize,
    ) -> Vec<Arm<StateId>> {
        let mut groups: Vec<(Step, ByteSet, Vec<usize>)> = Vec::new();
        for class in (0..self.bytes.len()).filter(|&class| wanted(class)) {
            let index = groups.iter().position(|group| group.0 == steps[class]);
            let index = index.unwrap_or_else(|| {
                groups.push((steps[class], ByteSet::default(), Vec::new()));
                groups.len() - 1
            });
            let (_, bytes, wide) = &mut groups[index];
            *bytes = bytes.union(self.bytes[class]);
            wide.extend(self.wide.binary_search(&class).map(|_| class));
        }
        let mut arms = Vec::new();
        for (Step { reads, target }, bytes, wide) in groups {
            let narrow = match bytes.len() {
                0 => None,
                count if count <= most_listed => Some(Test::Bytes(bytes.iter().collect())),
                _ => Some(Test::Set(self.set(bytes))),
            };
            let tests = narrow.into_iter().chain((!wide.is_empty()).then_some(Test::Wide(wide)));
            arms.extend(tests.map(|test| Arm { test, behind: None, reads, target }));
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

/// The step into each state. A state's output tells of the position before, which a fork has left
/// behind, so states with equal rows share one fork.
fn entries(table: &Table, most: usize) -> Vec<Step> {
    let dead = StateId::new(table.len() - 1);
    let only_successor = |state: StateId| {
        let row = table.row(state);
        row.iter().all(|&to| to == row[0]).then_some(row[0])
    };
    let verdict = |state: StateId| match table.outputs[state.index()] {
        OutputId::NONE => Target::GiveUp,
        output => Target::Accept(output.index() - 1),
    };
    let (mut rows, mut firsts) = (Interner::new(), Vec::new());
    let entry = |state: StateId| match only_successor(state) {
        Some(next) if next == dead => Step { reads: false, target: verdict(state) },
        // The edge's column is among those that lead to `next`, so nothing lies beyond it.
        Some(next) => Step { reads: true, target: verdict(next) },
        None => {
            let row = rows.intern(&table.row(state).iter().map(|to| to.0).collect::<Vec<_>>());
            if row == firsts.len() {
                firsts.push(state);
            }
            let reads = row < most;
            Step { reads, target: if reads { Target::Go(firsts[row]) } else { Target::GiveUp } }
        }
    };
    table.states().map(entry).collect()
}
