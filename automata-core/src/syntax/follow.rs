//! An expression in; out, what can be said of the input where it starts to match.

use super::Expr;
use super::look::{Around, Look, Side};
use crate::SymbolSet;
use crate::symbol::RAW;

/// Stands for the end of the input, among the symbols that can come next.
const END: u32 = RAW + 0x100;

pub(crate) fn anything() -> SymbolSet {
    SymbolSet::span(0, END)
}

/// The symbols that can come next where `expr` starts, if those of `after` can where it ends.
pub(crate) fn next_symbols(expr: &Expr, after: &SymbolSet) -> SymbolSet {
    match expr {
        // A byte outside UTF-8 can be the start of any character.
        Expr::Set(set) if set.has_raw() => set.union(&SymbolSet::span(0x80, END - 1)),
        Expr::Set(set) => set.clone(),
        Expr::Look(Look::End) => after.intersection(&SymbolSet::span(END, END)),
        Expr::Look(Look::LineEnd) => {
            after.intersection(&SymbolSet::span(END, END).union(&'\n'.into()))
        }
        Expr::Around { kind: Around::AHEAD, inner } => {
            after.intersection(&next_symbols(inner, &anything()))
        }
        Expr::Around { kind: Around::NOT_AHEAD, inner } => match &**inner {
            Expr::Set(set) => after.difference(set),
            _ => after.clone(),
        },
        Expr::Look(_) | Expr::Around { .. } | Expr::Tag(_) | Expr::Keep => after.clone(),
        Expr::Concat(parts) => of_parts(parts, after),
        Expr::Union(parts) => {
            let each = parts.iter().flat_map(|part| next_symbols(part, after).spans().to_vec());
            SymbolSet::from_spans(each.collect())
        }
        Expr::Repeat { inner, min: 0, .. } => next_symbols(inner, after).union(after),
        Expr::Repeat { inner, .. } | Expr::Group { inner, .. } | Expr::Atomic(inner) => {
            next_symbols(inner, after)
        }
        Expr::Backreference(_) | Expr::Reverse(_) | Expr::Complement(_) | Expr::Intersection(_) => {
            anything()
        }
    }
}

fn of_parts(parts: &[Expr], after: &SymbolSet) -> SymbolSet {
    let end = parts.iter().position(|part| !part.is_nullable()).map_or(parts.len(), |at| at + 1);
    parts[..end].iter().rev().fold(after.clone(), |after, part| next_symbols(part, &after))
}

/// Whether it is plain to see that `one` and `other`, each followed by `rest`, never match from the same position.
pub(crate) fn are_exclusive(one: &Expr, other: &Expr, rest: &Expr) -> bool {
    let (mut one, mut other) = (one.parts(), other.parts());
    while let ([Expr::Set(ours), our_rest @ ..], [Expr::Set(theirs), their_rest @ ..]) =
        (one, other)
        && !(ours.has_raw() || theirs.has_raw())
    {
        if !ours.meets(theirs) {
            return true;
        }
        (one, other) = (our_rest, their_rest);
    }
    let after = next_symbols(rest, &anything());
    !of_parts(one, &after).meets(&of_parts(other, &after))
}

/// As much of a look-around's body as decides whether it matches: `a+b*` matches wherever `a` does. It has no groups.
pub(crate) fn shortened(body: Expr, side: Side) -> Expr {
    match body {
        Expr::Concat(mut parts) => {
            while !parts.is_empty() {
                let far = if side == Side::After { parts.len() - 1 } else { 0 };
                let part = shortened(parts.remove(far), side);
                if part != Expr::EPSILON {
                    parts.insert(far, part);
                    break;
                }
            }
            Expr::concat(parts)
        }
        Expr::Union(parts) => {
            let parts: Vec<_> = parts.into_iter().map(|part| shortened(part, side)).collect();
            if parts.contains(&Expr::EPSILON) { Expr::EPSILON } else { Expr::union(parts) }
        }
        Expr::Repeat { min: 0, .. } | Expr::Keep => Expr::EPSILON,
        Expr::Repeat { inner, min: 1, .. } | Expr::Atomic(inner) => shortened(*inner, side),
        Expr::Repeat { inner, min, .. } => inner.repeat(min, Some(min)),
        other => other,
    }
}
