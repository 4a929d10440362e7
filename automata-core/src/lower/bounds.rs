//! A pattern and its search in; out, the search with what `\G` and `\K` add to it.

use std::cell::Cell;

use automata_program::{Bounds, LookAround, Origin, Search};

use super::around::groups::nfa_of;
use super::lowering::Lowering;
use crate::Error;
use crate::syntax::{Expr, Tree};

pub(super) fn lower<'a>(
    lowering: &Lowering<'a, '_>,
    tree: &Tree,
    search: &'a Search<'a>,
) -> Result<&'a Search<'a>, Error> {
    let origin = match tree.expr.has_origin() {
        true if lowering.source.is_anchored => Origin::Anchors,
        true => Origin::Tested,
        false => Origin::Unused,
    };
    let keep = tree.kept.as_ref().map(|kept| nfa_of(lowering, kept, &Cell::new(0))).transpose()?;
    let bounds = (origin != Origin::Unused || keep.is_some())
        .then(|| lowering.arena.keep(Bounds { origin, keep }));
    // What `shortest_match` gives follows from the pattern as it is written, whatever has been simplified away.
    let is_plain = |expr: &Expr| {
        !expr.any(&|part| matches!(part, Expr::Around { .. } | Expr::Atomic(_) | Expr::Keep))
    };
    let look_around = match search.look_around {
        _ if tree.written.as_ref().is_none_or(is_plain) => return Ok(search),
        LookAround::Absent | LookAround::Near if keep.is_some_and(|nfa| nfa.looks_far()) => {
            LookAround::Far
        }
        LookAround::Absent => LookAround::Near,
        other => other,
    };
    Ok(lowering.arena.keep(Search { bounds, look_around, ..*search }))
}
