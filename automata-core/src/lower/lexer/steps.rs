//! A lexer's machine in; out, what the generated code must do for each of its transitions.

use automata_program::text::Unit;

use super::mealy::{DEAD, Mealy};
use crate::Alphabet;
use crate::analysis::bytes::ByteSet;
use crate::analysis::source::Source;
use crate::lower::classes::single_bytes;
use crate::order::sort_by_number;
use crate::symbol::INVALID;
use crate::syntax::regex::Input;

/// The action of a token.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Verdict {
    Action(usize),
    /// The one that the table of keywords has given.
    Word,
}

/// Where control goes. `T` names a fork, or a jump to one.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Target<T> {
    Accept(Verdict),
    /// No longer match is possible, so the token ends at the last mark, or is an error.
    BackUp,
    /// The table must read this token.
    GiveUp,
    Go(T),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Step<T> {
    /// The match that ends before the symbol, if the scan may have to back up to it.
    pub mark: Option<Verdict>,
    /// Whether the symbol is part of the token.
    pub reads: bool,
    pub target: Target<T>,
}

impl<T> Step<T> {
    pub(super) fn reading(target: Target<T>) -> Self {
        Self { mark: None, reads: true, target }
    }

    pub(super) fn stopping(target: Target<T>) -> Self {
        Self { mark: None, reads: false, target }
    }
}

pub(super) struct Steps<'a> {
    pub(super) machine: &'a Mealy,
    /// For each class, its symbols of one byte.
    pub(super) bytes: Vec<ByteSet>,
    /// The classes that the input can have outside ASCII, if the machine reads characters.
    pub(super) wide: Vec<usize>,
    pub(super) input: Input,
    alphabet: &'a Alphabet,
    /// For each state that ends the token whatever follows, its verdict; zero for the others.
    endings: Vec<u32>,
}

impl<'a> Steps<'a> {
    pub(super) fn new(source: &'a Source, machine: &'a Mealy) -> Self {
        let (alphabet, mut wide, mut endings) = (&source.nfa.alphabet, Vec::new(), Vec::new());
        let end = if source.input == Input::Text { INVALID } else { u32::MAX };
        for &(first, last, class) in alphabet.spans() {
            if source.unit == Unit::Char && last >= 0x80 && first < end {
                wide.push(class.index());
            }
        }
        sort_by_number(&mut wide, &|&class| class as u64);
        wide.dedup();
        for state in 0..machine.len() as u32 {
            let verdicts = machine.verdicts(state);
            let is_last = machine.row(state) == machine.row(DEAD);
            let is_uniform = verdicts[1..] == verdicts[..verdicts.len() - 1];
            endings.push(if is_last && is_uniform { verdicts[0] } else { 0 });
        }
        let bytes = single_bytes(alphabet, source.unit);
        Self { machine, bytes, wide, input: source.input, alphabet, endings }
    }

    /// The step for each column.
    pub(super) fn of(&self, state: u32) -> Vec<Step<u32>> {
        let verdict = |cell: u32| (cell > 0).then(|| Verdict::Action(cell as usize - 1));
        let (row, verdicts) = (self.machine.row(state), self.machine.verdicts(state));
        let mut steps = Vec::with_capacity(row.len());
        for column in 0..row.len() {
            let (to, here) = (row[column], verdict(verdicts[column]));
            steps.push(match verdict(self.endings[to as usize]) {
                _ if verdicts[column] >= self.machine.first_test => Step::stopping(Target::GiveUp),
                Some(last) => Step::reading(Target::Accept(last)),
                None if to == DEAD => Step::stopping(here.map_or(Target::BackUp, Target::Accept)),
                None if self.machine.is_sure[to as usize] => Step::reading(Target::Go(to)),
                None => Step { mark: here, reads: true, target: Target::Go(to) },
            });
        }
        steps
    }

    /// A bit for each character of two bytes in one of the `classes`.
    pub(super) fn pairs(&self, classes: &[usize]) -> Vec<u64> {
        let mut bits = vec![0; 32];
        for &(first, last, class) in self.alphabet.spans() {
            if first < 0x800 && classes.contains(&class.index()) {
                for scalar in first.max(0x80)..=last.min(0x7FF) {
                    bits[scalar as usize / 64] |= 1 << (scalar % 64);
                }
            }
        }
        bits
    }

    /// The single bytes on which `steps` has `step`.
    pub(super) fn bytes_of(&self, steps: &[Step<u32>], step: Step<u32>) -> ByteSet {
        let mut bytes = ByteSet::default();
        for (class, &members) in self.bytes.iter().enumerate() {
            if steps[class] == step {
                bytes = bytes.union(members);
            }
        }
        bytes
    }
}
