//! A pattern that ends in a look-ahead in; out, the pattern with the body in its place. The prefilter is planned from
//! that, and so can use the body's literals.

use crate::analysis::source::Source;
use crate::construct::thompson;
use crate::syntax::Expr;
use crate::syntax::look::{Around, Side};
use crate::{Limits, SymbolSet};

/// It has a match wherever `expr` has one, from the same start. `None` if no look-ahead ends the pattern.
pub(in crate::lower) fn with_last_look_ahead(
    expr: &Expr,
    source: &Source,
    limits: Limits,
) -> Option<Source> {
    if source.written.arounds.is_empty() {
        return None;
    }
    let mut expr = expr.clone();
    let graph = unwrap_last(&mut expr)
        .then(|| thompson(&[&expr], &SymbolSet::unicode(), limits).ok())??;
    if graph.names_bytes() { None } else { Source::new(graph, source.input).ok() }
}

/// Puts the body in the place of each positive look-ahead that nothing follows, and tells whether there was one.
fn unwrap_last(expr: &mut Expr) -> bool {
    match expr {
        Expr::Around { kind: Around { side: Side::After, is_negated: false }, inner } => {
            *expr = std::mem::replace(&mut **inner, Expr::EPSILON);
            unwrap_last(expr);
            true
        }
        Expr::Concat(parts) => parts.last_mut().is_some_and(unwrap_last),
        Expr::Union(parts) => parts.iter_mut().fold(false, |any, part| any | unwrap_last(part)),
        Expr::Group { inner, .. } => unwrap_last(inner),
        _ => false,
    }
}
