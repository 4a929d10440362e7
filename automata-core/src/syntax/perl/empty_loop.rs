//! An expression in; out, one in which every round of a loop reads a symbol. Guards need that, since they take a loop
//! to go on whenever its body matches.
//!
//! It keeps the `regex` crate's rule: the first round of a loop may match nothing, which ends the loop, and no later
//! round may.

use super::allowance::Allowance;
use crate::Error;
use crate::syntax::{Expr, Greed};

/// Whether there is such a loop outside look-arounds.
pub(super) fn is_in(expr: &Expr) -> bool {
    match expr {
        Expr::Repeat { inner, max: None, .. } if inner.is_nullable() => true,
        Expr::Around { .. } => false,
        _ => expr.children().iter().any(is_in),
    }
}

/// The expression has no atomic groups.
pub(super) fn remove(expr: &mut Expr, allowance: &mut Allowance<'_>) -> Result<(), Error> {
    if matches!(expr, Expr::Around { .. }) {
        return Ok(());
    }
    expr.children_mut().iter_mut().try_for_each(|part| remove(part, allowance))?;
    let Expr::Repeat { ref inner, min, max: None, greed } = *expr else { return Ok(()) };
    if !inner.is_nullable() {
        return Ok(());
    }
    let ways = ways(inner, allowance)?;
    let rounds = ways.iter().filter(|way| !way.is_nullable()).cloned().collect();
    let later = Expr::Repeat { inner: Box::new(Expr::union(rounds)), min: 0, max: None, greed };
    let mut first = Vec::new();
    for way in ways {
        first.push(if way.is_nullable() { way } else { allowance.join([&way, &later])? });
    }
    *expr = match min {
        0 => Expr::union(first).optional(greed),
        _ => Expr::concat(vec![inner.clone().repeat(min - 1, Some(min - 1)), Expr::union(first)]),
    };
    Ok(())
}

/// Branches with the paths of `expr` in the same order. Each of them always reads a symbol, or never does.
fn ways(expr: &Expr, allowance: &mut Allowance<'_>) -> Result<Vec<Expr>, Error> {
    Ok(match expr {
        _ if !expr.is_nullable() => vec![allowance.copy(expr)?],
        Expr::Union(parts) => {
            let each = parts.iter().map(|part| ways(part, allowance));
            each.collect::<Result<Vec<_>, _>>()?.concat()
        }
        Expr::Group { index, inner } => {
            let group = |way| Expr::Group { index: *index, inner: Box::new(way) };
            ways(inner, allowance)?.into_iter().map(group).collect()
        }
        Expr::Concat(parts) => in_sequence(parts.iter(), allowance)?,
        Expr::Repeat { max: Some(0), .. } => vec![Expr::EPSILON],
        Expr::Repeat { inner, min: min @ 1.., max, greed } => {
            let spare = max.map(|max| max - min);
            let spare = Expr::Repeat { inner: inner.clone(), min: 0, max: spare, greed: *greed };
            in_sequence(std::iter::repeat_n(&**inner, *min as usize).chain([&spare]), allowance)?
        }
        Expr::Repeat { inner, max: Some(max @ 2..), greed, .. } if inner.is_nullable() => {
            let copy = inner.clone().optional(*greed);
            in_sequence(std::iter::repeat_n(&copy, *max as usize), allowance)?
        }
        Expr::Repeat { inner, max, greed, .. } => {
            let mut ways = match inner.is_nullable() {
                true => ways(inner, allowance)?,
                false => {
                    let inner = Box::new(allowance.copy(inner)?);
                    vec![Expr::Repeat { inner, min: 1, max: *max, greed: *greed }]
                }
            };
            ways.insert(if *greed == Greed::Lazy { 0 } else { ways.len() }, Expr::EPSILON);
            ways
        }
        _ => vec![allowance.copy(expr)?],
    })
}

fn in_sequence<'e>(
    parts: impl Iterator<Item = &'e Expr>,
    allowance: &mut Allowance<'_>,
) -> Result<Vec<Expr>, Error> {
    let mut all = vec![Expr::EPSILON];
    for part in parts {
        let (own, mut longer) = (ways(part, allowance)?, Vec::new());
        for way in &all {
            for next in if way.is_nullable() { &own[..] } else { std::slice::from_ref(part) } {
                longer.push(allowance.join([way, next])?);
            }
        }
        all = longer;
    }
    Ok(all)
}
