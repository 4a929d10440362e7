//! An expression in; out, one in which look-aheads do the work of its atomic groups.
//!
//! An atomic group keeps only the first path through it that matches. So a path may take an option only where no
//! earlier option would get to the end of the group: `(?>(?:a|b)c)` is `(?:a|(?!ac)b)c`, and `x++` is `x+(?!x)`.
//! Such a negative look-ahead is a *guard*. None is needed between options that cannot match at the same place.

use super::allowance::Allowance;
use super::empty_loop;
use crate::Error;
use crate::syntax::follow::{are_exclusive, shortened};
use crate::syntax::look::{Around, Side};
use crate::syntax::{Expr, Greed};

pub(super) fn resolve(expr: &mut Expr, allowance: &mut Allowance<'_>) -> Result<(), Error> {
    while let Expr::Atomic(inner) = expr {
        if empty_loop::is_in(inner) {
            resolve(inner, allowance)?;
            empty_loop::remove(inner, allowance)?;
        }
        *expr = Paths(allowance).first(inner, &Expr::EPSILON)?;
    }
    expr.children_mut().iter_mut().try_for_each(|part| resolve(part, allowance))
}

/// Whether no two paths through `expr` can match from one position.
pub(super) fn has_one_path(expr: &Expr, allowance: &mut Allowance<'_>) -> Result<bool, Error> {
    Ok(!empty_loop::is_in(expr) && Paths(allowance).first(expr, &Expr::EPSILON)? == *expr)
}

/// In its methods, `rest` is what must still match before the group ends.
struct Paths<'a, 't>(&'a mut Allowance<'t>);

/// A repetition, without what it repeats.
#[derive(Clone, Copy)]
struct Count {
    min: u32,
    max: Option<u32>,
    greed: Greed,
}

impl Count {
    fn of(self, inner: Expr) -> Expr {
        Expr::Repeat { inner: Box::new(inner), min: self.min, max: self.max, greed: self.greed }
    }

    fn less(self, copies: u32) -> Self {
        Self { min: self.min.saturating_sub(copies), max: self.max.map(|max| max - copies), ..self }
    }
}

impl Paths<'_, '_> {
    /// `expr` with guards, which leave only the first path after which `rest` matches. An atomic group inside it has
    /// one path already, and is left as it is.
    fn first(&mut self, expr: &Expr, rest: &Expr) -> Result<Expr, Error> {
        match expr {
            Expr::Concat(parts) => self.concat(parts, rest),
            Expr::Union(parts) => self.union(parts, rest),
            Expr::Group { index, inner } => {
                Ok(Expr::Group { index: *index, inner: Box::new(self.first(inner, rest)?) })
            }
            Expr::Repeat { inner, min, max, greed } if *max != Some(0) => {
                self.repeat(inner, Count { min: *min, max: *max, greed: *greed }, rest)
            }
            _ => self.0.copy(expr),
        }
    }

    fn concat(&mut self, parts: &[Expr], rest: &Expr) -> Result<Expr, Error> {
        let mut guarded = Vec::new();
        for (index, part) in parts.iter().enumerate() {
            let rest = match part {
                Expr::Set(_) => Expr::EPSILON,
                _ => self.ahead(parts[index + 1..].iter().chain([rest]))?,
            };
            guarded.push(self.first(part, &rest)?);
        }
        Ok(Expr::Concat(guarded))
    }

    fn union(&mut self, parts: &[Expr], rest: &Expr) -> Result<Expr, Error> {
        let mut guarded = Vec::new();
        for (index, part) in parts.iter().enumerate() {
            self.0.spend(index / 16)?;
            let rivals = parts[..index].iter().filter(|other| !are_exclusive(other, part, rest));
            let rivals = rivals.map(|rival| self.0.copy(rival)).collect::<Result<Vec<_>, _>>()?;
            let mut path = self.first(part, rest)?;
            if !rivals.is_empty() {
                path = Expr::concat(vec![self.unless([&Expr::union(rivals), rest])?, path]);
            }
            guarded.push(path);
        }
        Ok(Expr::Union(guarded))
    }

    fn repeat(&mut self, inner: &Expr, count: Count, rest: &Expr) -> Result<Expr, Error> {
        let Count { min, max, greed } = count;
        let looped = self.ahead([&inner.clone().repeat(0, None), rest])?;
        let (body, is_last) = (self.first(inner, &looped)?, *rest == Expr::EPSILON);
        // Whether the guards in a copy do not depend on how many copies are left.
        let is_uniform = body == *inner || (min <= 1 && (max.is_none() || is_last));
        let is_decided = max == Some(min) || are_exclusive(inner, rest, &Expr::EPSILON);
        Ok(match (max, greed) {
            _ if is_uniform && is_decided => count.of(body),
            (None, _) if !is_uniform => {
                let first = inner.clone().repeat(min - 1, Some(min - 1));
                self.concat(&[first, count.less(min - 1).of(inner.clone())], rest)?
            }
            (None, Greed::Greedy) => {
                Expr::concat(vec![count.of(body), self.unless([inner, &looped])?])
            }
            (None, Greed::Lazy) => {
                let again = Expr::concat(vec![self.unless([rest])?, self.0.copy(&body)?]);
                Expr::concat(vec![body.repeat(min, Some(min)), count.less(min).of(again)])
            }
            (Some(max), Greed::Greedy) if is_uniform && is_last => {
                let fewer = self.0.copy(&body)?.repeat(min, Some(max - 1));
                let fewer = Expr::concat(vec![fewer, self.unless([inner])?]);
                Expr::Union(vec![body.repeat(max, Some(max)), fewer])
            }
            (Some(max), _) => {
                let copies = (1..=max).map(|copy| self.copy_of_count(inner, count, copy, rest));
                Expr::concat(copies.collect::<Result<_, _>>()?)
            }
        })
    }

    /// One copy of a count that is written out. Once a copy is skipped, the guards let no later one be taken.
    fn copy_of_count(
        &mut self,
        inner: &Expr,
        count: Count,
        copy: u32,
        rest: &Expr,
    ) -> Result<Expr, Error> {
        let after = self.ahead([&count.less(copy).of(inner.clone()), rest])?;
        let taken = self.first(inner, &after)?;
        Ok(match count.greed {
            _ if copy <= count.min => taken,
            Greed::Greedy => Expr::Union(vec![taken, self.unless([inner, &after])?]),
            Greed::Lazy => {
                let skipped = self.0.copy(rest)?.around(Around::AHEAD);
                Expr::Union(vec![skipped, Expr::concat(vec![self.unless([rest])?, taken])])
            }
        })
    }

    /// As much of the `parts` as decides whether they match from a position.
    fn ahead<'e>(&mut self, parts: impl IntoIterator<Item = &'e Expr>) -> Result<Expr, Error> {
        Ok(shortened(self.0.join(parts)?.without_groups(), Side::After))
    }

    fn unless<const N: usize>(&mut self, parts: [&Expr; N]) -> Result<Expr, Error> {
        Ok(self.ahead(parts)?.around(Around::NOT_AHEAD))
    }
}
