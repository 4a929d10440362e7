//! A lexer's rules in; out, one DFA whose transitions name the rule that wins, or the rules' mistakes.
//!
//! The DFA is kept as a compact table, which can lex anything. For speed it is also laid out as code
//! (`code`), which leaves to the table whatever it cannot finish.

mod blanks;
mod blocks;
mod code;
mod forks;
mod keywords;
pub mod logos;
mod mealy;
mod rule;
mod sparse;
mod steps;
mod ties;

use std::cell::Cell;

use automata_program::text::Unit;
use automata_program::{MemoSize, Rules};

use super::arena::Arena;
use super::around::bodies;
use super::options::{Codegen, Options};
use super::{classes, dfa};
use crate::analysis::source::Source;
use crate::construct::subset::{self, Direction, Semantics};
use crate::construct::thompson;
use crate::id::{OutputId, RuleId};
use crate::nfa::Graph;
use crate::nfa::closure::Priority;
use crate::syntax::regex::Input;
use crate::syntax::{Expr, Greed};
use crate::{Error, ErrorKind, Pattern, SymbolSet};
pub use blocks::{Block, Jump};
pub use code::Code;
pub use forks::{Arm, Behind, Fork, Length, Stay, Test};
use mealy::Mealy;
pub use rule::{Dialect, Mistake, Rule};
use steps::Steps;
pub use steps::{Step, Target, Verdict};

pub struct Lexer<'a> {
    pub rules: Rules<'a>,
    pub code: Option<Code>,
}

impl<'a> Lexer<'a> {
    /// Of the `patterns` that match the longest word, the first wins. Each is an action of its own.
    pub fn new(
        arena: &'a Arena,
        patterns: &[Pattern],
        input: Input,
        options: Options,
    ) -> Result<Self, Vec<Mistake>> {
        let mut rules = Vec::new();
        for (action, pattern) in patterns.iter().enumerate() {
            rules.push(Rule { pattern, priority: 0, action, is_silent: false });
        }
        Self::of(arena, &rules, Dialect::Own, input, options)
    }

    /// Of the `rules` that match the longest word, the first wins, so their priorities must not rise.
    pub fn of(
        arena: &'a Arena,
        rules: &[Rule<'_>],
        dialect: Dialect,
        input: Input,
        options: Options,
    ) -> Result<Self, Vec<Mistake>> {
        let (mut exprs, mut empty, mut lazy) = (Vec::new(), Vec::new(), Vec::new());
        for (index, rule) in rules.iter().enumerate() {
            exprs.push(&rule.pattern.tree.expr);
            if rule.pattern.tree.expr.is_nullable() {
                empty.push(Mistake::MatchesEmpty(index));
            } else if dialect == Dialect::Own && is_lazy(&rule.pattern.tree.expr) {
                lazy.push(index);
            }
        }
        if !empty.is_empty() {
            return Err(empty);
        }
        let of_all = |error| vec![Mistake::OfAll(error)];
        let source = source(&exprs, &lazy, dialect, input, options).map_err(of_all)?;
        let priority = if lazy.is_empty() { Priority::All } else { Priority::FirstIfLazy };
        let semantics = Semantics::search(priority, Direction::Forward);
        let budget = source.budget(options.limits);
        let mut subsets =
            subset::construct(&source.nfa, semantics, &[Graph::START], budget).map_err(of_all)?;
        let mistakes = ties::mistakes(&source, &subsets, rules, dialect);
        if !mistakes.is_empty() {
            return Err(mistakes);
        }
        let (trails, mut tested) = (Cell::new(0), Vec::new());
        let bodies = bodies::lower(arena, &source, options, &trails).map_err(of_all)?;
        let first_test = rules.iter().fold(0, |most, rule| rule.action.max(most)) + 2;
        for state in 0..subsets.table.len() {
            let output = subsets.table.outputs[state];
            let verdict = match output.tested() {
                Some(around) => {
                    if !tested.contains(&around) {
                        tested.push(around);
                    }
                    first_test + tested.iter().take_while(|&&other| other != around).count()
                }
                None => {
                    subsets.rules(output).next().map_or(0, |rule| rules[rule.index()].action + 1)
                }
            };
            subsets.table.outputs[state] = OutputId::new(verdict);
        }
        let tests: Vec<_> = tested.iter().map(|&around| bodies.get(around)).collect();

        let table = subsets.table.minimize();
        let machine = Mealy::new(&table, first_test as u32);
        let (steps, has_long_errors) = (Steps::new(&source, &machine), dialect == Dialect::Logos);
        let mut starts = machine.starts.clone();
        if starts[1..] == starts[..starts.len() - 1] {
            starts.truncate(1);
        }
        let (code, keywords) = if options.codegen == Codegen::Size {
            (None, None)
        } else {
            let (code, keywords) = code::plan(arena, &steps, rules);
            (Some(code), keywords)
        };
        let rules = Rules {
            classes: classes::lower(arena, &source.nfa, source.unit, options.codegen),
            starts: arena.cells(&starts),
            moves: sparse::moves(arena, &machine),
            verdicts: sparse::verdicts(arena, &machine),
            has_long_errors,
            leads: if has_long_errors { arena.slice(&logos::leads(&source, &steps)) } else { &[] },
            memo: MemoSize {
                trails: trails.get(),
                states: if source.looks_far() || machine.can_overshoot(!has_long_errors) {
                    machine.len()
                } else {
                    0
                },
            },
            patience: dfa::patience(&table),
            keywords,
            tests: arena.slice(&tests),
            first_test,
        };
        Ok(Self { rules, code })
    }
}

/// The NFA of all the rules, with the states of the `lazy` ones marked.
fn source(
    exprs: &[&Expr],
    lazy: &[usize],
    dialect: Dialect,
    input: Input,
    options: Options,
) -> Result<Source, Error> {
    let graph = thompson(exprs, &SymbolSet::unicode(), options.limits)?;
    // Among bytes, an error of logos's can end inside a character.
    let mut source = match (dialect, input) {
        (Dialect::Logos, Input::Bytes) if graph.arounds.is_empty() => {
            Source::over(Unit::Byte, graph, input)?
        }
        _ => Source::new(graph, input)?,
    };
    if !source.allows_dfa() {
        let message = "one lexer cannot have both a Unicode word boundary and bytes outside UTF-8";
        return Err(Error::new(ErrorKind::Syntax, message)
            .with_help(r"use the ASCII word boundary, `(?-u:\b)`"));
    }
    let states = &mut source.nfa.graph.states;
    for &rule in lazy {
        let mut work = vec![states[Graph::START.index()].edges[rule].to];
        while let Some(state) = work.pop() {
            let state = &mut states[state.index()];
            if state.lazy.replace(RuleId::new(rule)).is_none() {
                work.extend(state.edges.iter().map(|edge| edge.to));
            }
        }
    }
    Ok(source)
}

/// A rule with a lazy repeat matches what the `regex` crate would, and not as much as it can.
fn is_lazy(expr: &Expr) -> bool {
    match expr {
        Expr::Repeat { greed: Greed::Lazy, min, max, .. } if *max != Some(*min) => true,
        Expr::Around { .. } => false,
        _ => expr.children().iter().any(is_lazy),
    }
}
