//! Patterns in; out, one machine that tells which of them match anywhere in an input.

use super::{Classes, Fallback, Input, Options, SearchDfa, Source, classes, fallback};
use crate::construct::subset::{self, Direction, Report, Semantics};
use crate::construct::thompson;
use crate::id::OutputId;
use crate::nfa::closure::Priority;
use crate::{Error, Limits, Pattern, SymbolSet};

#[derive(Clone, Debug)]
pub struct Set {
    pub classes: Classes,
    pub machine: SetMachine,
}

#[derive(Clone, Debug)]
pub enum SetMachine {
    /// The patterns that state `s` tells of are `patterns[ends[s - 1]..ends[s]]`.
    Dfa { dfa: Box<SearchDfa>, ends: Vec<u32>, patterns: Vec<u32> },
    /// `accepting` has the state in which each pattern accepts.
    Nfa { nfa: Box<Fallback>, accepting: Vec<u32> },
}

impl Set {
    pub fn new(patterns: &[Pattern], input: Input, options: Options) -> Result<Self, Error> {
        let limits = options.limits;
        let exprs: Vec<_> = patterns.iter().map(|pattern| &pattern.expr).collect();
        let source = Source::new(thompson(&exprs, &SymbolSet::unicode(), limits)?, input)?;
        let machine = match dfa(&source, limits) {
            Some(machine) => machine,
            None => {
                let nfa = Box::new(fallback::plan(&source));
                nfa.check_stack()?;
                SetMachine::Nfa { accepting: nfa.accepting_states(), nfa }
            }
        };
        Ok(Self { classes: classes::plan(&source.nfa, source.unit, options.codegen), machine })
    }
}

fn dfa(source: &Source, limits: Limits) -> Option<SetMachine> {
    if !source.allows_dfa() {
        return None;
    }
    let semantics =
        Semantics { priority: Priority::All, report: Report::Late, direction: Direction::Forward };
    let budget = limits.budget(source.nfa.state_count());
    let subsets = subset::construct(&source.nfa, semantics, &[source.anywhere], budget).ok()?;
    let dfa = Box::new(SearchDfa::plain(source, subsets.table.minimize()));
    let (mut ends, mut patterns) = (Vec::new(), Vec::new());
    for &output in &dfa.outputs {
        patterns.extend(subsets.rules(OutputId(output)).map(|rule| rule.0));
        ends.push(patterns.len() as u32);
    }
    Some(SetMachine::Dfa { dfa, ends, patterns })
}
