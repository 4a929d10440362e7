//! An expression with look-around in; out, one with the same matches and groups that needs less of it.
//!
//! A look-around at one symbol costs a search nothing, and any other has a machine of its own. So bodies are cut
//! short, unions in them are taken apart, and a look-ahead that what follows it makes sure of is dropped.

use super::Expr;
use super::follow::{anything, next_symbols, shortened};
use super::look::{Around, Look, Side};
use super::regex::Input;
use crate::SymbolSet;

pub(crate) fn simplify(expr: &mut Expr, input: Input) {
    walk(expr, &anything(), input);
}

/// The symbols that can come next after `expr` are among `after`.
fn walk(expr: &mut Expr, after: &SymbolSet, input: Input) {
    if !expr.looks_around() {
        return;
    }
    match expr {
        Expr::Concat(parts) => {
            let mut after = after.clone();
            for part in parts.iter_mut().rev() {
                walk(part, &after, input);
                after = next_symbols(part, &after);
            }
            *expr = Expr::concat(std::mem::take(parts));
        }
        Expr::Repeat { inner, max: None | Some(2..), .. } => {
            let again = if inner.is_nullable() { anything() } else { reads_first(inner) };
            walk(inner, &after.union(&again), input);
        }
        Expr::Around { kind, inner } => {
            let (kind, mut body) = (*kind, std::mem::replace(&mut **inner, Expr::EPSILON));
            let has_groups = !kind.is_negated && body.group_range().is_some();
            if !has_groups {
                body = shortened(body.without_groups(), kind.side);
            }
            walk(&mut body, &anything(), input);
            // An anchor tells a search where to look only if it stands outside.
            let anchor = match &mut body {
                Expr::Concat(parts)
                    if kind == Around::AHEAD
                        && matches!(
                            parts[..],
                            [Expr::Look(Look::Start | Look::LineStart), _, ..]
                        ) =>
                {
                    parts.remove(0)
                }
                _ => Expr::EPSILON,
            };
            let rest = if has_groups { body.around(kind) } else { split(kind, body, after, input) };
            *expr = Expr::concat(vec![anchor, rest]);
        }
        _ => expr.children_mut().iter_mut().for_each(|part| walk(part, after, input)),
    }
}

/// The symbols with which a match can start, whichever of its look-arounds are dropped.
fn reads_first(expr: &Expr) -> SymbolSet {
    let mut plain = expr.clone();
    plain.replace(&|part| matches!(part, Expr::Around { .. }).then_some(Expr::EPSILON));
    next_symbols(&plain, &anything())
}

/// A look-around with no groups, as up to three: the branches of one symbol, the anchors, and the others.
fn split(kind: Around, body: Expr, after: &SymbolSet, input: Input) -> Expr {
    let (mut near, mut parts, mut far) = (SymbolSet::default(), Vec::new(), Vec::new());
    let mut branches = vec![body];
    while let Some(branch) = branches.pop() {
        match branch {
            Expr::Union(inner) => branches.extend(inner.into_iter().rev()),
            _ if kind == Around::NOT_AHEAD && !next_symbols(&branch, &anything()).meets(after) => {}
            Expr::Set(set) if !set.has_raw() => near = near.union(&set),
            Expr::Look(Look::Origin) => far.push(branch),
            Expr::Look(_) | Expr::Around { .. } if !kind.is_negated => parts.push(branch),
            Expr::Look(look) => match opposite(look, input) {
                Some(opposite) => parts.push(opposite),
                None => far.push(branch),
            },
            Expr::Around { kind, inner } => {
                parts.push(inner.around(Around { is_negated: !kind.is_negated, ..kind }));
            }
            _ if branch == Expr::EPSILON => {
                return if kind.is_negated { Expr::fail() } else { branch };
            }
            _ => far.push(branch),
        }
    }
    parts.extend((!near.is_empty()).then(|| Expr::Set(near).around(kind)));
    parts.extend((!far.is_empty()).then(|| Expr::union(far).around(kind)));
    if kind.is_negated { Expr::concat(parts) } else { Expr::union(parts) }
}

/// In text, whatever is not an edge is a character.
fn opposite(look: Look, input: Input) -> Option<Expr> {
    let (any, line) = (SymbolSet::unicode(), SymbolSet::unicode().difference(&'\n'.into()));
    let (side, set) = match look {
        _ if input == Input::Bytes => return None,
        Look::Start => (Side::Before, any),
        Look::End => (Side::After, any),
        Look::LineStart => (Side::Before, line),
        Look::LineEnd => (Side::After, line),
        _ => return None,
    };
    Some(Expr::Set(set).around(Around { side, is_negated: false }))
}
