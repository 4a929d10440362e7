//! Refuses what stands in a look-around and cannot be found again after the match.

use super::respelt::Group;
use crate::Error;
use crate::syntax::Expr;

/// What stands around a part of a pattern, as far as that bears on the value of a group.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Scope {
    Once,
    Repeated,
    /// In a look-around that a match can pass more than once. Only the last pass is looked at again.
    RepeatedAround,
    Refused,
}

pub(super) fn check(text: &str, expr: &Expr, groups: &[Group]) -> Result<(), Error> {
    let Some(index) = refused(expr, Scope::Once) else { return Ok(()) };
    let message = "a capture group cannot be optional in a look-around that is repeated";
    Err(Error::syntax(message, text, groups[index].place.clone())
        .with_help("write `(?:...)`, which groups without capturing"))
}

fn refused(expr: &Expr, scope: Scope) -> Option<usize> {
    let inside = match (expr, scope) {
        (Expr::Around { kind, .. }, _) if kind.is_negated => return None,
        (Expr::Group { index, .. }, Scope::Refused) => return Some(*index),
        (Expr::Around { .. }, Scope::Repeated) => Scope::RepeatedAround,
        (Expr::Union(_) | Expr::Repeat { min: 0, .. }, Scope::RepeatedAround) => Scope::Refused,
        (Expr::Repeat { max: None | Some(2..), .. }, Scope::Once) => Scope::Repeated,
        _ => scope,
    };
    expr.children().iter().find_map(|part| refused(part, inside))
}
