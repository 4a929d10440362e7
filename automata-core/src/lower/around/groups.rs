//! The machines behind `captures` for a pattern with look-around.
//!
//! One tagged DFA reads the pattern. Each positive look-around that has groups is in a hidden group, which
//! tells where it was last passed, and another tagged DFA reads its body from there.

use automata_program::register::START;
use automata_program::{GroupFinder, Groups, Pass, Search, Starts, Tagged};

use super::machines::Pasts;
use crate::analysis::source::universe;
use crate::construct::around::{Accepting, Guards, Stepper, blown_up};
use crate::construct::tdfa::places::{Place, places};
use crate::lower::groups::{self, Machine, tracked};
use crate::lower::lowering::Lowering;
use crate::syntax::Expr;
use crate::syntax::around::Around;
use crate::syntax::factor::factored;
use crate::syntax::look::Side;
use crate::{Error, ErrorKind, Pattern, StateId};

/// A pattern with hidden groups, which are numbered after its own. The first is around it all.
pub(super) struct Marked {
    pub(super) expr: Expr,
    groups: usize,
}

pub(super) fn marked(pattern: &Pattern) -> Marked {
    let mut inner = factored(&pattern.expr).unwrap_or_else(|| pattern.expr.clone());
    let (index, mut groups) = (pattern.groups.len(), pattern.groups.len() + 1);
    mark(&mut inner, &mut groups);
    Marked { expr: Expr::Group { index, inner: Box::new(inner) }, groups }
}

fn mark(expr: &mut Expr, groups: &mut usize) {
    match expr {
        Expr::Around { kind: Around { is_negated: false, .. }, inner } if captures(inner) => {
            let index = *groups;
            *groups += 1;
            mark(inner, groups);
            *expr = Expr::Group { index, inner: Box::new(std::mem::replace(expr, Expr::EPSILON)) };
        }
        Expr::Concat(parts) | Expr::Union(parts) => {
            parts.iter_mut().for_each(|part| mark(part, groups));
        }
        Expr::Repeat { inner, .. } | Expr::Group { inner, .. } => mark(inner, groups),
        _ => {}
    }
}

fn captures(expr: &Expr) -> bool {
    match expr {
        Expr::Group { .. } => true,
        Expr::Around { kind, .. } if kind.is_negated => false,
        _ => expr.children().iter().any(captures),
    }
}

/// The bodies that have groups, in the order of their hidden groups, each with the characters that it starts
/// before its place.
fn bodies<'e>(expr: &'e Expr, found: &mut Vec<(&'e Expr, usize)>) {
    match expr {
        Expr::Around { kind, inner } if kind.is_negated || !captures(inner) => return,
        Expr::Around { kind, inner } if kind.side == Side::After => found.push((inner, 0)),
        Expr::Around { inner, .. } => found.push((inner, inner.width().unwrap_or(0))),
        _ => {}
    }
    expr.children().iter().for_each(|part| bodies(part, found));
}

pub(super) fn lower<'a>(
    lowering: &Lowering<'a, '_>,
    pattern: &Pattern,
    marked: &Marked,
    guards: &Guards<'_>,
    stepper: &mut Stepper<'_>,
    pasts: &Pasts<'a>,
    search: &Search<'_>,
) -> Result<&'a Groups<'a>, Error> {
    let (arena, count) = (lowering.arena, pattern.groups.len());
    let mut parts = vec![(&marked.expr, 0)];
    bodies(&marked.expr, &mut parts);
    if parts.len() == 1 && tracked(&places(&pattern.expr, count)).is_empty() {
        return groups::lower(lowering, pattern, search, lowering.options.limits.budget(0));
    }
    let mut passes = Vec::new();
    for (index, &(expr, back)) in parts.iter().enumerate() {
        // A machine runs past the end of its match, so no tag can be measured from there.
        let open = Expr::Concat(vec![expr.clone(), Expr::EPSILON.repeat(0, None)]);
        let rule = if index == 0 { 0 } else { guards.rule_of(expr) };
        let starts = if index == 0 && search.anchor.at_start() { 1 } else { stepper.past_count() };
        let places = places(&open, marked.groups);
        passes.push(Pass { back, ..pass(lowering, stepper, pasts, (rule, starts), &places)? });
    }
    let registers = usize::from(START) + 2 * count;
    let entries: Vec<_> = (u32::from(START)..registers as u32).collect();
    let static_len = groups::static_len(&pattern.expr).map(|len| len + 1);
    let layouts =
        groups::layouts(arena, &pattern.groups, static_len, &entries, &vec![0; 2 * count]);
    let finder = GroupFinder::Around(arena.slice(&passes));
    Ok(arena.keep(Groups { layouts, registers, finder, record: None }))
}

/// The machine for one rule, with starts for that many pasts.
fn pass<'a>(
    lowering: &Lowering<'a, '_>,
    stepper: &mut Stepper<'_>,
    pasts: &Pasts<'a>,
    (rule, starts): (usize, usize),
    places: &[Option<Place>],
) -> Result<Pass<'a>, Error> {
    let (arena, tracked) = (lowering.arena, tracked(places));
    let graph = stepper.product(rule, starts, Accepting::OnceSure(&tracked))?;
    let nfa = graph.finish(&universe(lowering.source.unit));
    let entries: Vec<_> = (0..starts).map(StateId::new).collect();
    let budget = lowering.options.limits.budget(lowering.source.nfa.state_count());
    let Some((tdfa, allocation)) = groups::determinize_from(&nfa, &entries, 0, &tracked, budget)
    else {
        let message = "the DFA that finds the capture groups passes the state limit; \
                       write `(?:...)` for those that are not read";
        return Err(blown_up(Error::new(ErrorKind::StateLimit, message)));
    };
    let Machine { finder: GroupFinder::Tagged(tagged), registers, layouts } =
        groups::tagged(arena, &tdfa, &allocation, places)
    else {
        unreachable!("a tagged DFA was given")
    };
    let (mut states, mut offsets) = (Vec::new(), Vec::new());
    for past in 0..starts {
        states.push(match tagged.starts {
            Starts::One(state) => state,
            Starts::ByContext(states) => states.get(past * tdfa.columns),
        } as u32);
    }
    for place in places {
        offsets.push(place.map_or(0, |place| place.offset));
    }
    Ok(Pass {
        tagged: arena.keep(Tagged { starts: Starts::One(0), ..*tagged }),
        opening: pasts.opening(&states),
        layouts: groups::layouts(arena, &vec![None; places.len() / 2], None, &layouts, &offsets),
        registers,
        back: 0,
    })
}
