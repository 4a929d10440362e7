//! A lexer's DFA in, before it is minimised; the rules that its ties show to be mistakes out.

use automata_program::text::Unit;

use super::rule::{Dialect, Mistake, Rule};
use crate::analysis::source::Source;
use crate::compare::example;
use crate::construct::subset::Subsets;
use crate::dfa::table::Table;
use crate::{ClassId, StateId};

pub(super) fn mistakes(
    source: &Source,
    subsets: &Subsets,
    rules: &[Rule<'_>],
    dialect: Dialect,
) -> Vec<Mistake> {
    let table = &subsets.table;
    let (mut is_heeded, mut has_won) = (vec![false; rules.len()], vec![false; rules.len()]);
    // States are in breadth-first order, so the first where a rule loses has a shortest word.
    let mut first_loss = vec![None; rules.len()];
    for state in table.states() {
        let mut matching = subsets.rules(table.outputs[state.index()]);
        let Some(winner) = matching.next().map(|rule| rule.index()) else { continue };
        (is_heeded[winner], has_won[winner]) = (true, true);
        for loser in matching.map(|rule| rule.index()) {
            is_heeded[loser] |= rules[loser].action == rules[winner].action;
            if dialect == Dialect::Own || rules[loser].priority == rules[winner].priority {
                first_loss[loser].get_or_insert((state, winner));
            }
        }
    }
    // With look-around, the DFA has a path for every mixture of verdicts, even those that no input gives. So it shows
    // too many ties, and only an action that never wins is taken for a mistake.
    if !source.written.arounds.is_empty() {
        if dialect == Dialect::Logos {
            return Vec::new();
        }
        let wins = |action| {
            rules.iter().zip(&has_won).any(|(rule, &has_won)| has_won && rule.action == action)
        };
        is_heeded = rules.iter().map(|rule| wins(rule.action)).collect();
    }
    let (mut mistakes, mut paths) = (Vec::new(), None);
    for rule in 0..rules.len() {
        let mut word =
            |state| word(source, table, paths.get_or_insert_with(|| parents(table)), state);
        mistakes.push(match (dialect, first_loss[rule]) {
            (Dialect::Logos, Some((state, with))) => {
                Mistake::Tied { rule, with, word: word(state) }
            }
            (Dialect::Logos, None) => continue,
            (Dialect::Own, _) if is_heeded[rule] => continue,
            (Dialect::Own, Some((state, by))) => Mistake::Hidden { rule, by, word: word(state) },
            (Dialect::Own, None) => Mistake::MatchesNothing(rule),
        });
    }
    mistakes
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
fn word(
    source: &Source,
    table: &Table,
    parents: &[Option<(StateId, ClassId)>],
    state: StateId,
) -> Vec<u8> {
    let path = std::iter::successors(parents[state.index()], |(from, _)| parents[from.index()]);
    let read = path.filter(|(from, _)| table.outputs[from.index()].tested().is_none());
    let classes: Vec<_> = read.skip(1).map(|(_, class)| class).collect();
    let symbols = classes.iter().rev().map(|&class| example(source.nfa.alphabet.class(class)));
    match source.unit {
        Unit::Byte => symbols.map(|byte| byte as u8).collect(),
        Unit::Char => symbols.collect::<String>().into_bytes(),
    }
}
