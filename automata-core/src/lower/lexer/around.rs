//! The rules of a lexer with look-around in; out, one DFA that can wait for a look-ahead, and no other table.

use automata_program::{Cells, Opening, Rules, Sparse};

use super::rule::{Dialect, Mistake, Rule};
use crate::construct::around::{Aim, Stepper};
use crate::intern::Interner;
use crate::lower::arena::Arena;
use crate::lower::around::guarded;
use crate::lower::around::machines::Pasts;
use crate::lower::classes;
use crate::lower::dfa::Builder;
use crate::lower::options::Options;
use crate::syntax::regex::Input;

pub(super) fn lower<'a>(
    arena: &'a Arena,
    rules: &[Rule<'_>],
    lazy: &[usize],
    dialect: Dialect,
    input: Input,
    options: Options,
) -> Result<Rules<'a>, Vec<Mistake>> {
    let (mut exprs, mut ordered) = (Vec::new(), Vec::new());
    for (index, rule) in rules.iter().enumerate() {
        exprs.push(&rule.pattern.expr);
        ordered.push(lazy.contains(&index));
    }
    let of_all = |error| vec![Mistake::OfAll(error)];
    let (guards, source) = guarded(&exprs, input, options.limits).map_err(of_all)?;
    let mut stepper = Stepper::new(&source.nfa, &guards, options.limits).map_err(of_all)?;
    let mut best = stepper.subsets(Aim::Best(&ordered), None).map_err(of_all)?;

    // The machine names the action of a rule, and not the rule.
    let (mut actions, mut renamed, mut won) = (Interner::new(), Vec::new(), Vec::new());
    for &[end, rule, hold] in best.actions.all().as_chunks().0 {
        let action = if end == 0 { 0 } else { rules[rule as usize].action };
        renamed.push((actions.intern(&[end, action as u32, hold]) as u32, end != 0, action));
    }
    for output in &mut best.table.outputs {
        let (new, wins, action) = renamed[output.index()];
        if wins && !won.contains(&action) {
            won.push(action);
        }
        output.0 = new;
    }
    let mut mistakes = Vec::new();
    for (index, rule) in rules.iter().enumerate() {
        if dialect == Dialect::Own && !won.contains(&rule.action) {
            mistakes.push(Mistake::NeverWins(index));
        }
    }
    if !mistakes.is_empty() {
        return Err(mistakes);
    }
    (best.table, best.actions) = (best.table.minimize(), actions);
    let builder = Builder { arena, source: &source, tuning: None };
    let deferred = Pasts::new(arena, &stepper).deferred(builder, best);
    let none = Cells::U8(&[]);
    let empty = Sparse { bases: none, cells: none, owners: none, parents: none, usual: none };
    Ok(Rules {
        classes: classes::lower(arena, &source.nfa, source.unit, options.codegen),
        starts: none,
        moves: empty,
        verdicts: empty,
        has_long_errors: dialect == Dialect::Logos,
        leads: &[],
        // Two words on any target, for the last state of the look-behinds and its position.
        memo_bits: if matches!(deferred.opening, Opening::Far { .. }) { 128 } else { 0 },
        keywords: None,
        around: Some(deferred),
    })
}
