//! A lexer's rules in; out, one DFA whose states name the rule that wins, or the rules' mistakes.
//!
//! The DFA is a table, which can lex anything. For speed it is also laid out as code (`forks`, then
//! `blocks`), which leaves to the table whatever it cannot finish.

mod blocks;
mod forks;
mod hidden;

use automata_program::Rules;

use super::arena::Arena;
use super::classes;
use super::dfa::Builder;
use super::options::{Codegen, Options};
use crate::analysis::source::Source;
use crate::construct::subset::{self, Direction, Report, Semantics};
use crate::construct::thompson;
use crate::id::{OutputId, RuleId};
use crate::nfa::Graph;
use crate::nfa::closure::Priority;
use crate::syntax::regex::Input;
use crate::syntax::{Expr, Greed};
use crate::{Error, ErrorKind, Pattern, SymbolSet};
pub use blocks::{Block, Code, Jump};
pub use forks::{Arm, Fork, Stay, Target, Test};

pub struct Lexer<'a> {
    pub rules: Rules<'a>,
    pub code: Option<Code>,
}

/// Why there is no lexer. Rules are named by their numbers.
#[derive(Clone, Debug)]
pub enum Mistake {
    MatchesEmpty(usize),
    MatchesNothing(usize),
    /// Other rules win all that `rule` matches, as `by` wins `word`.
    Hidden {
        rule: usize,
        by: usize,
        word: Vec<u8>,
    },
    OfAll(Error),
}

impl<'a> Lexer<'a> {
    /// Of the `rules` that match the longest word, the first wins.
    pub fn new(
        arena: &'a Arena,
        rules: &[Pattern],
        input: Input,
        options: Options,
    ) -> Result<Self, Vec<Mistake>> {
        let exprs: Vec<_> = rules.iter().map(|rule| &rule.expr).collect();
        let empty: Vec<_> = (0..exprs.len()).filter(|&rule| exprs[rule].is_nullable()).collect();
        if !empty.is_empty() {
            return Err(empty.into_iter().map(Mistake::MatchesEmpty).collect());
        }
        let of_all = |error| vec![Mistake::OfAll(error)];
        let source = source(&exprs, input, options).map_err(of_all)?;
        let priority = if exprs.iter().any(|expr| is_lazy(expr)) {
            Priority::FirstIfLazy
        } else {
            Priority::All
        };
        let semantics = Semantics { priority, report: Report::Late, direction: Direction::Forward };
        let budget = options.limits.budget(source.nfa.state_count());
        let mut subsets =
            subset::construct(&source.nfa, semantics, &[Graph::START], budget).map_err(of_all)?;
        let hidden = hidden::rules(&source, &subsets, rules.len());
        if !hidden.is_empty() {
            return Err(hidden);
        }

        let winner = |&output| subsets.rules(output).next().map_or(0, |rule| rule.0 + 1);
        subsets.table.outputs = subsets.table.outputs.iter().map(winner).map(OutputId).collect();
        let table = subsets.table.minimize();
        let code = (options.codegen != Codegen::Size).then(|| blocks::plan(&source, &table));
        let memo_bits = if source.lengths.longest.is_some() { 0 } else { table.len() };
        let classes = classes::lower(arena, &source.nfa, source.unit, options.codegen);
        let numbered = Builder { arena, source: &source, tuning: None }.number(table);
        let (dfa, winners) = (numbered.dfa, arena.cells(&numbered.outputs));
        Ok(Self { rules: Rules { classes, dfa, winners, memo_bits }, code })
    }
}

/// The NFA of all the rules, with the states of the lazy ones marked.
fn source(exprs: &[&Expr], input: Input, options: Options) -> Result<Source, Error> {
    let mut source = Source::new(thompson(exprs, &SymbolSet::unicode(), options.limits)?, input)?;
    if !source.allows_dfa() {
        let message = "one lexer cannot have both a Unicode word boundary and bytes outside UTF-8";
        return Err(Error::new(ErrorKind::Syntax, message)
            .with_help(r"use the ASCII word boundary, `(?-u:\b)`"));
    }
    let states = &mut source.nfa.graph.states;
    for rule in (0..exprs.len()).filter(|&rule| is_lazy(exprs[rule])) {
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
        _ => expr.children().iter().any(is_lazy),
    }
}
