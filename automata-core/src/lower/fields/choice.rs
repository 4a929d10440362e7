//! The patterns of a type's variants in, one pattern whose groups tell the variant and its fields out.

use crate::analysis::source::Source;
use crate::construct::subset::{self, Semantics};
use crate::id::TagId;
use crate::nfa::Graph;
use crate::syntax::look::Look;
use crate::syntax::regex::Input;
use crate::syntax::{Expr, Tree};
use crate::{Error, ErrorKind, Limits, Pattern, SymbolSet};

/// One pattern of a type.
pub struct Arm<'p> {
    pub pattern: &'p Pattern,
    /// The groups that are read, in rising order.
    pub groups: Vec<usize>,
}

/// How much of the input a match must take.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Reach {
    Whole,
    Anywhere,
}

/// The union of the arms, with only the groups that are read, numbered in order. Each arm but the last has one more group
/// after its own, which is empty, and takes part if that arm has matched. An error comes with the index of its arm.
pub fn choice(arms: &[Arm<'_>], reach: Reach) -> Result<Pattern, (usize, Error)> {
    let (mut branches, mut next) = (Vec::new(), 1);
    for (index, Arm { pattern, groups }) in arms.iter().enumerate() {
        if pattern.tree.kept.is_some() || pattern.tree.expr.has_origin() {
            let message = r"a pattern with fields cannot have `\G` or `\K`";
            return Err((
                index,
                Error::new(ErrorKind::Syntax, message)
                    .with_help("put a group around the part that you want"),
            ));
        }
        let mut expr = pattern.tree.expr.clone();
        renumber(&mut expr, &|old| Some(next + groups.iter().position(|&group| group == old)?));
        next += groups.len();
        let mut parts = vec![expr];
        if index + 1 < arms.len() {
            parts.push(Expr::Group { index: next, inner: Box::new(Expr::EPSILON) });
            next += 1;
        }
        branches.push(Expr::concat(parts));
    }
    let mut expr = Expr::union(branches);
    if reach == Reach::Whole {
        expr = Expr::concat(vec![Expr::Look(Look::Start), expr, Expr::Look(Look::End)]);
    }
    // The planner takes more care with the groups of a tree that has Perl's constructs written out.
    let written = arms.iter().any(|arm| arm.pattern.tree.written.is_some()).then(|| expr.clone());
    Ok(Pattern {
        tree: Tree { written, names: vec![None; next], ..Tree::plain(expr) },
        universe: SymbolSet::unicode(),
    })
}

/// Drops the groups that get no number.
fn renumber(expr: &mut Expr, number: &dyn Fn(usize) -> Option<usize>) {
    expr.children_mut().iter_mut().for_each(|part| renumber(part, number));
    match expr {
        Expr::Group { index, inner } => match number(*index) {
            Some(new) => *index = new,
            None => *expr = std::mem::replace(&mut **inner, Expr::EPSILON),
        },
        Expr::Tag(tag) => {
            let moved =
                number(tag.index() / 2).map(|group| TagId::new(2 * group + tag.index() % 2));
            *expr = moved.map_or(Expr::EPSILON, Expr::Tag);
        }
        _ => {}
    }
}

/// The first pattern that can never win, since earlier ones match all that it does. A pattern with look-around may
/// depend on what stands beside a match, and is not judged. None is judged if their DFA passes the `limits`.
pub fn first_loser(patterns: &[&Pattern], input: Input, limits: Limits) -> Option<usize> {
    let plain: Vec<_> =
        (0..patterns.len()).filter(|&index| !patterns[index].tree.expr.looks_around()).collect();
    let exprs: Vec<_> = plain.iter().map(|&index| &patterns[index].tree.expr).collect();
    let source = Source::of_rules(&exprs, input, limits).ok().filter(Source::allows_dfa)?;
    let budget = source.budget(limits);
    let subsets =
        subset::construct(&source.nfa, Semantics::LANGUAGE, &[Graph::START], budget).ok()?;
    let mut wins = vec![false; plain.len()];
    for rule in subsets.table.outputs.iter().filter_map(|&output| subsets.rules(output).next()) {
        wins[rule.index()] = true;
    }
    Some(plain[wins.iter().position(|wins| !wins)?])
}

/// A lexer's rule, for the text of its token alone. The lexer has tested the assertions at its two ends, and no other
/// could be tested without the text around it.
pub fn without_outer_assertions(rule: &Pattern) -> Result<Pattern, Error> {
    let is_assertion = |part: &Expr| matches!(part, Expr::Look(_) | Expr::Around { .. });
    let is_outer = |part: &Expr| is_assertion(part) && part.group_range().is_none();
    let mut parts = rule.tree.expr.parts();
    while let [outer, rest @ ..] = parts
        && is_outer(outer)
    {
        parts = rest;
    }
    while let [rest @ .., outer] = parts
        && is_outer(outer)
    {
        parts = rest;
    }
    if parts.iter().any(|part| part.any(&is_assertion)) {
        let message = "a rule with named fields can have assertions only at its start and its end, with no group in them";
        return Err(Error::new(ErrorKind::Syntax, message)
            .with_help("hold one value, and make it in a callback"));
    }
    let mut plain = rule.clone();
    plain.tree.expr = Expr::Concat(parts.to_vec());
    Ok(plain)
}
