//! A pattern in; out, an NFA for the groups inside each of its positive look-arounds.

use automata_program::BodyGroups;

use super::bodies;
use crate::analysis::source::Source;
use crate::construct::thompson;
use crate::lower::lowering::Lowering;
use crate::lower::{classes, nfa, stack};
use crate::syntax::Expr;
use crate::syntax::look::Side;
use crate::{Error, SymbolSet};

/// Adds to `found` those of `expr`, each before the ones inside it.
pub(in crate::lower) fn lower<'a>(
    lowering: &Lowering<'a, '_>,
    expr: &Expr,
    found: &mut Vec<BodyGroups<'a>>,
) -> Result<(), Error> {
    if let Expr::Around { kind, inner } = expr {
        let Some((first, last)) = inner.group_range().filter(|_| !kind.is_negated) else {
            return Ok(());
        };
        let (arena, options, mut body) = (lowering.arena, lowering.options, (**inner).clone());
        lower_indices(&mut body, first - 1);
        let source = Source::new(
            thompson(&[&body], &SymbolSet::unicode(), options.limits)?,
            lowering.source.input,
        )?;
        let bodies = bodies::lower(arena, &source, options, &lowering.trails)?;
        let nfa = nfa::lower(
            arena,
            &source,
            classes::lower(arena, &source.nfa, source.unit, options.codegen),
            &bodies,
        );
        stack::check(nfa)?;
        let back = if kind.side == Side::Before { inner.width().unwrap_or(0) } else { 0 };
        found.push(BodyGroups {
            nfa,
            first_slot: 2 * (first - 1),
            slots: 2 * (last + 1 - first),
            back,
        });
    }
    expr.children().iter().try_for_each(|part| lower(lowering, part, found))
}

fn lower_indices(expr: &mut Expr, by: usize) {
    if let Expr::Group { index, .. } = expr {
        *index -= by;
    }
    expr.children_mut().iter_mut().for_each(|part| lower_indices(part, by));
}
