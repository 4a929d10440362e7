//! A pattern in; out, an NFA for the groups inside each of its positive look-arounds.

use std::cell::Cell;

use automata_program::{BodyGroups, BodyStart, Nfa};

use super::bodies;
use crate::analysis::source::Source;
use crate::analysis::variants::reversed;
use crate::id::TagId;
use crate::lower::dfa::Builder;
use crate::lower::lowering::Lowering;
use crate::lower::{classes, nfa, stack};
use crate::syntax::Expr;
use crate::syntax::look::Side;
use crate::{Error, ErrorKind};

/// Adds to `found` an entry for each look-around of `expr` that has groups, before the entries of those inside it.
/// `known` are the look-arounds that have one already, since the parser may have copied them.
pub(in crate::lower) fn lower<'a, 'e>(
    lowering: &Lowering<'a, '_>,
    expr: &'e Expr,
    (found, known): (&mut Vec<BodyGroups<'a>>, &mut Vec<&'e Expr>),
) -> Result<(), Error> {
    if let Expr::Around { kind, inner } = expr {
        let range = inner.group_range().filter(|_| !kind.is_negated && !known.contains(&expr));
        let Some((first, last)) = range else { return Ok(()) };
        known.push(expr);
        let mut body = (**inner).clone();
        lower_indices(&mut body, first - 1);
        let start = match (kind.side, inner.width()) {
            (Side::After, _) => BodyStart::Here,
            (Side::Before, Some(characters)) => BodyStart::Back(characters),
            (Side::Before, None) => furthest(lowering, inner)?,
        };
        let nfa = nfa_of(lowering, &body, &lowering.trails)?;
        found.push(BodyGroups {
            nfa,
            first_slot: 2 * (first - 1),
            slots: 2 * (last + 1 - first),
            start,
        });
    }
    expr.children().iter().try_for_each(|part| lower(lowering, part, (found, known)))
}

/// An NFA that finds the tags of `expr`, with classes of its own.
pub(in crate::lower) fn nfa_of<'a>(
    lowering: &Lowering<'a, '_>,
    expr: &Expr,
    trails: &Cell<usize>,
) -> Result<&'a Nfa<'a>, Error> {
    let (arena, options, source) = (lowering.arena, lowering.options, source_of(lowering, expr)?);
    let bodies = bodies::lower(arena, &source, options, trails)?;
    let classes = classes::lower(arena, &source.nfa, source.unit, options.codegen);
    let nfa = nfa::lower(arena, &source, classes, &bodies, options.effort);
    stack::check(nfa, lowering.options).map(|()| nfa)
}

fn furthest<'a>(lowering: &Lowering<'a, '_>, body: &Expr) -> Result<BodyStart<'a>, Error> {
    let (arena, options, source) = (lowering.arena, lowering.options, source_of(lowering, body)?);
    let bodies = &bodies::lower(arena, &source, options, &lowering.trails)?;
    let (builder, budget) =
        (Builder { arena, source: &source, bodies, tuning: None }, source.budget(options.limits));
    let dfa = source.allows_dfa().then(|| builder.backward(&reversed(&source), budget)).flatten();
    let classes = classes::lower(arena, &source.nfa, source.unit, options.codegen);
    dfa.map(|dfa| BodyStart::Furthest { classes, dfa }).ok_or_else(|| {
        let message = "a look-behind with a group and no fixed length needs a DFA, and has none within the state limit";
        Error::new(ErrorKind::StateLimit, message)
            .with_help("write `(?:...)` in the look-around, or raise the state limit")
    })
}

fn source_of(lowering: &Lowering<'_, '_>, expr: &Expr) -> Result<Source, Error> {
    Source::of_rules(&[expr], lowering.source.input, lowering.options.limits)
}

fn lower_indices(expr: &mut Expr, by: usize) {
    match expr {
        Expr::Group { index, .. } => *index -= by,
        Expr::Tag(tag) => *tag = TagId::new(tag.index() - 2 * by),
        _ => {}
    }
    expr.children_mut().iter_mut().for_each(|part| lower_indices(part, by));
}
