//! A lexer's steps in; out, everything that its generated code is written from.

use automata_program::Keywords;

use super::blanks;
use super::blocks::{self, Block};
use super::forks::{Forks, Stay};
use super::keywords::Names;
use super::rule::Rule;
use super::steps::Steps;
use crate::lower::arena::Arena;

#[derive(Clone, Debug)]
pub struct Code {
    /// What is passed before each token.
    pub blanks: Option<Stay>,
    /// A token starts in block 0.
    pub blocks: Vec<Block>,
    /// Bit `s % 8` of `sets[s / 8 * 256 + byte]` tells whether set `s` holds the byte.
    pub sets: Vec<u8>,
    /// Whether the code leaves any token to the table.
    pub gives_up: bool,
}

pub(super) fn plan<'a>(
    arena: &'a Arena,
    steps: &Steps<'_>,
    rules: &[Rule<'_>],
) -> (Code, Option<Keywords<'a>>) {
    let mut is_silent = Vec::new();
    for rule in rules {
        is_silent.resize(is_silent.len().max(rule.action + 1), false);
        is_silent[rule.action] = rule.is_silent;
    }
    // Where assertions give the machine several starts, the code is for the one after a space.
    let space = steps.bytes.iter().position(|set| set.has(b' '));
    let usual = steps.machine.starts[space.unwrap_or(0)];

    let names =
        if steps.machine.has_tests() { None } else { Names::find(steps, usual, is_silent.len()) };
    let keywords = names.as_ref().and_then(|names| names.table(arena));
    let names = if keywords.is_some() { names.as_ref() } else { None };
    let mut forks = Forks { steps, names, actions: is_silent.len(), sets: Vec::new() };
    let blanks = blanks::find(steps, usual, &is_silent);
    let first = forks.first(usual, blanks);
    let blanks = (blanks.len() > 0).then(|| forks.stay(blanks, Vec::new()));
    let (blocks, gives_up) = blocks::plan(&mut forks, &first);

    let mut sets = vec![0; forks.sets.len().div_ceil(8) * 256];
    for (index, set) in forks.sets.iter().enumerate() {
        for byte in set.iter() {
            sets[index / 8 * 256 + usize::from(byte)] |= 1 << (index % 8);
        }
    }
    (Code { blanks, blocks, sets, gives_up }, keywords)
}
