//! Perl's syntax, as fancy-regex reads it, in; an expression with nothing but look-around beyond `regex`'s out.
//!
//! `respell` turns the text into one that `regex-syntax` reads, with a marked group for each construct that it lacks.
//! In the tree, `backreference` and `atomic` then write those two constructs as unions and look-aheads.

mod allowance;
mod atomic;
mod backreference;
mod empty_loop;
mod escape;
mod groups;
mod respell;
mod respelt;

use regex_syntax::hir::Capture;

use super::look::Around;
use super::regex::{self, Input};
use super::settings::Syntax;
use super::{Expr, Reference, Tree, simplify, too_large};
use crate::id::TagId;
use crate::{Error, ErrorKind, Limits};
use allowance::Allowance;
pub use escape::Flavor;
use escape::Mark;
use respelt::{Respelt, Use};

/// Each may need a machine, and is compared with the others.
const MOST_AROUNDS: usize = 2000;

pub(crate) fn parse(
    text: &str,
    input: Input,
    flavor: Flavor,
    syntax: &Syntax,
) -> Result<Tree, Error> {
    let mut respelt = respell::respell(text, flavor, syntax)?;
    let hir =
        regex::translate(&respelt.text, input, syntax).map_err(|error| respelt.placed(error))?.1;
    let written = regex::lower(&hir, &mut |group, inner| marked(&respelt, group, inner));
    groups::check(text, &written, &respelt.groups)?;

    let (mut expr, allowance) = (written.clone(), &mut Allowance::new(text));
    backreference::resolve(&mut expr, &respelt.references, allowance)?;
    atomic::resolve(&mut expr, allowance)?;
    simplify::simplify(&mut expr, input);
    if expr.expanded_size() > Limits::EXPANDED_SIZE {
        return Err(too_large(text, 0..text.len()));
    }
    if count_arounds(&expr) > MOST_AROUNDS {
        let message = format!(
            "the pattern passes the limit of {MOST_AROUNDS} look-arounds, with those that its unions and atomic groups add"
        );
        return Err(Error::new(ErrorKind::SizeLimit, message)
            .at(text, 0..text.len())
            .with_help("join those that stand side by side, as in `(?!one|two)`"));
    }
    let is_keep = |expr: &Expr| *expr == Expr::Keep;
    let kept = expr.any(&is_keep).then(|| {
        let mut kept = expr.clone().without_groups();
        kept.replace(&|part| is_keep(part).then_some(Expr::Tag(TagId::new(2))));
        expr.replace(&|part| is_keep(part).then_some(Expr::EPSILON));
        kept
    });
    let names = respelt.groups.drain(..).map(|group| group.name).collect();
    Ok(Tree { expr, written: Some(written), kept, names, warnings: respelt.warnings })
}

fn count_arounds(expr: &Expr) -> usize {
    usize::from(matches!(expr, Expr::Around { .. }))
        + expr.children().iter().map(count_arounds).sum::<usize>()
}

/// What a group of the respelt text stands for.
fn marked(respelt: &Respelt<'_>, group: &Capture, inner: Expr) -> Expr {
    match respelt.marks[group.index as usize - 1] {
        Mark::Group(index) => Expr::Group { index, inner: Box::new(inner) },
        Mark::Around(kind) => around(kind, inner),
        Mark::Atomic => Expr::Atomic(Box::new(inner)),
        Mark::Backreference(number) => {
            let Use { group, case, .. } = respelt.references[number];
            Expr::Backreference(Reference { number, group, case })
        }
        Mark::Keep => Expr::Keep,
        Mark::Origin => Expr::origin(),
        Mark::Barrier => Expr::EPSILON,
    }
}

fn around(kind: Around, body: Expr) -> Expr {
    let is_ordered =
        kind == Around::BEHIND && body.group_range().is_some() && body.width().is_none();
    match body {
        // The groups are those of the first branch that matches, and not of the longest.
        Expr::Union(parts) if is_ordered => {
            Expr::Union(parts.into_iter().map(|part| part.around(kind)).collect())
        }
        body => body.around(kind),
    }
}
