//! Patterns in; out, one machine that tells which of them match anywhere in an input.

use automata_program::SetMachine;

use super::arena::Arena;
use super::dfa::Builder;
use super::lowering::Lowering;
use super::nfa;
use super::options::Options;
use crate::analysis::source::Source;
use crate::construct::subset::{self, Direction, Report, Semantics};
use crate::construct::thompson;
use crate::id::OutputId;
use crate::nfa::closure::Priority;
use crate::syntax::regex::Input;
use crate::{Error, Limits, Pattern, SymbolSet};

pub fn set<'a>(
    arena: &'a Arena,
    patterns: &[Pattern],
    input: Input,
    options: Options,
) -> Result<SetMachine<'a>, Error> {
    let exprs: Vec<_> = patterns.iter().map(|pattern| &pattern.expr).collect();
    let source = Source::new(thompson(&exprs, &SymbolSet::unicode(), options.limits)?, input)?;
    let lowering = Lowering::new(arena, &source, options);
    if let Some(machine) = dfa(&lowering, options.limits) {
        return Ok(machine);
    }
    let nfa = lowering.nfa();
    nfa::check_stack(nfa)?;
    Ok(SetMachine::Nfa {
        nfa,
        accepting: arena.cells(&nfa::accepting_states(nfa)),
        count: exprs.len(),
    })
}

fn dfa<'a>(lowering: &Lowering<'a, '_>, limits: Limits) -> Option<SetMachine<'a>> {
    let Lowering { arena, source, classes, .. } = *lowering;
    if !source.allows_dfa() {
        return None;
    }
    let semantics =
        Semantics { priority: Priority::All, report: Report::Late, direction: Direction::Forward };
    let budget = limits.budget(source.nfa.state_count());
    let subsets = subset::construct(&source.nfa, semantics, &[source.anywhere], budget).ok()?;
    let numbered = Builder { arena, source, tuning: None }.number(subsets.table.minimize());
    let (mut ends, mut patterns) = (Vec::new(), Vec::new());
    for &output in &numbered.outputs {
        patterns.extend(subsets.rules(OutputId(output)).map(|rule| rule.0));
        ends.push(patterns.len() as u32);
    }
    let (ends, patterns) = (arena.cells(&ends), arena.cells(&patterns));
    Some(SetMachine::Dfa { classes, dfa: numbered.dfa, ends, patterns })
}
