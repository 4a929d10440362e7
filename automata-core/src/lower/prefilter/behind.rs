//! A pattern that starts with a look-behind in; out, a filter for the text that must stand before each match.

use automata_program::{Filter, Place};

use super::probes;
use crate::analysis::bytes::Frequencies;
use crate::analysis::spellings::{Bounds, Speller};
use crate::construct::thompson;
use crate::lower::arena::Arena;
use crate::nfa::Graph;
use crate::syntax::Expr;
use crate::syntax::look::Around;
use crate::tuning::ATTEMPT;
use crate::{Limits, SymbolSet};

/// The filter and its cost. Its needle goes on into the match.
pub(super) fn lower<'a>(
    arena: &'a Arena,
    expr: &Expr,
    frequencies: &Frequencies,
) -> Option<(f32, Filter<'a>)> {
    let branches = match leading_body(expr)? {
        Expr::Union(branches) => branches.as_slice(),
        body => std::slice::from_ref(body),
    };
    let bytes = branches
        .iter()
        .map(|branch| tail(branch, usize::MAX).1)
        .min()
        .filter(|&bytes| bytes > 0)?;
    let tails =
        branches.iter().map(|branch| Some(tail(branch, bytes)).filter(|tail| tail.1 == bytes));
    let tails = tails.map(|tail| Some(Expr::Concat(tail?.0.to_vec()))).collect::<Option<_>>()?;
    let whole = Expr::Concat(vec![Expr::Union(tails), expr.clone()]);
    let graph = thompson(&[&whole], &SymbolSet::unicode(), Limits::default()).ok()?;
    let spellings = Speller::new(&graph, frequencies).spell(&[Graph::START], Bounds::PROBES);
    let (cost, needle) = probes::choose(arena, &spellings, ATTEMPT, frequencies)?;
    Some((cost, Filter::Required { needle, place: Place::Before(bytes) }))
}

/// The body of the first look-behind that every match passes before it reads a symbol.
fn leading_body(expr: &Expr) -> Option<&Expr> {
    match expr {
        Expr::Around { kind: Around::BEHIND, inner } => Some(inner),
        Expr::Group { inner, .. } => leading_body(inner),
        Expr::Concat(parts) => {
            let end = parts.iter().position(|part| part.width() != Some(0));
            parts.iter().take(end.map_or(usize::MAX, |end| end + 1)).find_map(leading_body)
        }
        _ => None,
    }
}

/// The last symbols of a branch that have a fixed number of bytes, and that number, which is at most `most`.
fn tail(branch: &Expr, most: usize) -> (&[Expr], usize) {
    let (parts, mut bytes) = (branch.parts(), 0);
    let fits = |part: &&Expr| {
        let Expr::Set(set) = part else { return false };
        let (least, widest) = set.utf8_widths();
        let is_fixed = least == widest && !set.has_raw() && bytes + least <= most;
        bytes += if is_fixed { least } else { 0 };
        is_fixed
    };
    let count = parts.iter().rev().take_while(fits).count();
    (&parts[parts.len() - count..], bytes)
}
