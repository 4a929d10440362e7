//! An expression in; out, one with the same matches and groups, in which the branches of a wide union
//! share their first symbols, as the words of a trie do. No engine then tries them all at each step.
//! Neighbouring branches of one symbol become one set, which a count can take as a run.

use super::Expr;
use crate::SymbolSet;

/// A union is wide from this many branches on.
const WIDE: usize = 6;
/// The most unions that are nested in place of one, which bounds the depth of the tree.
const DEEPEST: usize = 12;

/// `None` if there is nothing to do.
pub(crate) fn factored(expr: &Expr) -> Option<Expr> {
    can_factor(expr).then(|| {
        let mut copy = expr.clone();
        factor(&mut copy, DEEPEST);
        copy
    })
}

fn can_factor(expr: &Expr) -> bool {
    matches!(expr, Expr::Union(parts) if parts.len() >= WIDE
        || parts.windows(2).any(|pair| joined(&pair[0], &pair[1]).is_some()))
        || expr.children().iter().any(can_factor)
}

/// The set of the first symbol of every match, where that is plain to see.
fn first_set(expr: &Expr) -> Option<&SymbolSet> {
    match expr {
        Expr::Set(set) => Some(set),
        Expr::Concat(parts) => first_set(parts.iter().find(|part| !matches!(part, Expr::Look(_)))?),
        Expr::Group { inner, .. } | Expr::Repeat { inner, min: 1.., .. } => first_set(inner),
        _ => None,
    }
}

fn joined(first: &Expr, second: &Expr) -> Option<SymbolSet> {
    Some(lone_set(first)?.union(lone_set(second)?)).filter(|set| !set.has_raw())
}

fn lone_set(expr: &Expr) -> Option<&SymbolSet> {
    match expr {
        Expr::Set(set) => Some(set),
        Expr::Concat(parts) if parts.len() == 1 => lone_set(&parts[0]),
        _ => None,
    }
}

fn factor(expr: &mut Expr, depth: usize) {
    if let Expr::Union(parts) = expr {
        parts.dedup_by(|next, kept| joined(kept, next).map(|set| *kept = Expr::Set(set)).is_some());
        if let [Expr::Set(set)] = parts.as_mut_slice() {
            *expr = Expr::Set(std::mem::take(set));
        }
    }
    match expr {
        Expr::Union(parts) if parts.len() >= WIDE && depth > 0 => {
            *expr = trie(std::mem::take(parts), depth)
        }
        Expr::Union(parts) | Expr::Concat(parts) => {
            parts.iter_mut().for_each(|part| factor(part, depth))
        }
        Expr::Repeat { inner, .. } | Expr::Group { inner, .. } => factor(inner, depth),
        _ => {}
    }
}

fn trie(branches: Vec<Expr>, depth: usize) -> Expr {
    // Each group has a first symbol and the rest of its branches, or else one whole branch.
    let mut groups: Vec<(Option<SymbolSet>, Vec<Expr>)> = Vec::new();
    let may_start = |group: &(Option<SymbolSet>, Vec<Expr>), first: &SymbolSet| {
        let own = group.0.as_ref().or_else(|| first_set(&group.1[0]));
        own.is_none_or(|set| set.meets(first) || set.has_raw() != first.has_raw())
    };
    for branch in branches {
        let (first, rest) = match branch {
            Expr::Concat(mut parts) if matches!(parts.first(), Some(Expr::Set(_))) => {
                match parts.remove(0) {
                    Expr::Set(first) => (first, Expr::Concat(parts)),
                    _ => unreachable!("the first part is a set"),
                }
            }
            other => {
                groups.push((None, vec![other]));
                continue;
            }
        };
        // A branch may move up past those that no input which it matches can start.
        let nearest = groups.iter_mut().rfind(|group| may_start(group, &first));
        match nearest {
            Some((Some(set), rests)) if *set == first => rests.push(rest),
            _ => groups.push((Some(first), vec![rest])),
        }
    }
    let mut union = Vec::new();
    for (first, mut rests) in groups {
        let mut rest = if rests.len() > 1 && depth > 1 {
            trie(rests, depth - 1)
        } else {
            rests.iter_mut().for_each(|rest| factor(rest, depth - 1));
            if rests.len() == 1 { rests.remove(0) } else { Expr::Union(rests) }
        };
        if let Some(first) = first {
            rest = Expr::Concat(vec![Expr::Set(first), rest]);
        }
        union.push(rest);
    }
    if union.len() == 1 { union.remove(0) } else { Expr::Union(union) }
}
