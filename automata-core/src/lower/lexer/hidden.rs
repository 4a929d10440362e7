//! A lexer's DFA in, before it is minimised; the rules that win in none of its states out.

use automata_program::text::Unit;

use super::Mistake;
use crate::analysis::source::Source;
use crate::compare::example;
use crate::construct::subset::Subsets;
use crate::dfa::table::Table;
use crate::{ClassId, StateId};

pub(super) fn rules(source: &Source, subsets: &Subsets, count: usize) -> Vec<Mistake> {
    let table = &subsets.table;
    let mut wins = vec![false; count];
    // States are in breadth-first order, so the first where a rule loses has a shortest word.
    let mut first_loss = vec![None; count];
    for state in table.states() {
        let mut rules = subsets.rules(table.outputs[state.index()]);
        let Some(winner) = rules.next() else { continue };
        wins[winner.index()] = true;
        for loser in rules {
            first_loss[loser.index()].get_or_insert((state, winner.index()));
        }
    }
    if !wins.contains(&false) {
        return Vec::new();
    }
    let parents = parents(table);
    let mistake = |rule: usize| match first_loss[rule] {
        Some((state, by)) => Mistake::Hidden { rule, by, word: word(source, &parents, state) },
        None => Mistake::MatchesNothing(rule),
    };
    (0..count).filter(|&rule| !wins[rule]).map(mistake).collect()
}

/// The state and column from which each state, other than a start, is first reached.
fn parents(table: &Table) -> Vec<Option<(StateId, ClassId)>> {
    let mut parents = vec![None; table.len()];
    for state in table.states() {
        for (column, to) in table.row(state).iter().enumerate() {
            parents[to.index()].get_or_insert((state, ClassId::new(column)));
        }
    }
    table.starts.iter().for_each(|start| parents[start.index()] = None);
    parents
}

/// The word that `state` tells of, which ends one symbol before the state is reached.
fn word(source: &Source, parents: &[Option<(StateId, ClassId)>], state: StateId) -> Vec<u8> {
    let path = std::iter::successors(parents[state.index()], |(from, _)| parents[from.index()]);
    let classes: Vec<_> = path.skip(1).map(|(_, class)| class).collect();
    let symbols = classes.iter().rev().map(|&class| example(source.nfa.alphabet.class(class)));
    match source.unit {
        Unit::Byte => symbols.map(|byte| byte as u8).collect(),
        Unit::Char => symbols.collect::<String>().into_bytes(),
    }
}
