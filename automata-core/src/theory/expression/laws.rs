//! Terms in, their concatenation, union or repetition out, simplified by the algebraic laws.

use super::term::{Count, Term, TermId, Terms};
use crate::SymbolSet;

/// The end of a concatenation at which two are compared.
#[derive(Clone, Copy)]
enum End {
    Front,
    Back,
}

impl Terms {
    /// The label of a move: a set of symbols, or ε.
    pub(super) fn label(&mut self, set: Option<&SymbolSet>) -> TermId {
        set.map_or(TermId::EPSILON, |set| self.intern(Term::Set(set.clone())))
    }

    /// ∅* = ε, (r*)* = r*, (ε+r)* = r*, (r*+s)* = (r*s*)* = (r+s)*.
    pub(super) fn repeat(&mut self, inner: TermId, mut count: Count) -> TermId {
        if self.is_nullable(inner) {
            count.min = 0;
        }
        if inner == TermId::NOTHING && count.min > 0 {
            return TermId::NOTHING;
        }
        if matches!(inner, TermId::NOTHING | TermId::EPSILON) || count.max == Some(0) {
            return TermId::EPSILON;
        }
        if count.max == Some(1) && (count.min == 1 || self.is_nullable(inner)) {
            return inner;
        }
        let body = if count.max.is_none() { self.loop_body(inner) } else { inner };
        match self[body] {
            // Unless the inner count is this small or the outer one exact, the totals have gaps.
            Term::Repeat(base, each) if each.min <= 1 || count.max == Some(count.min) => {
                let max = each.max.zip(count.max).map(|(a, b)| a.saturating_mul(b));
                self.repeat(base, Count { min: each.min.saturating_mul(count.min), max })
            }
            _ => self.intern(Term::Repeat(body, count)),
        }
    }

    /// `id` without the repetitions that a loop around it makes needless.
    fn loop_body(&mut self, id: TermId) -> TermId {
        let parts = match &self[id] {
            Term::Repeat(inner, count) if count.min <= 1 => vec![*inner],
            Term::Concat(parts) if self.is_nullable(id) => parts.clone(),
            Term::Union(parts) => parts.clone(),
            _ => return id,
        };
        let bodies: Vec<_> = parts.iter().map(|&part| self.loop_body(part)).collect();
        if bodies == parts && matches!(self[id], Term::Union(_)) {
            return id;
        }
        bodies.into_iter().fold(TermId::NOTHING, |all, body| self.union(all, body))
    }

    /// r∅ = ∅, rε = r, and the laws of [`Self::fuse`] wherever two parts meet.
    pub(super) fn concat(&mut self, parts: &[TermId]) -> TermId {
        if parts.contains(&TermId::NOTHING) {
            return TermId::NOTHING;
        }
        let mut factors = Vec::new();
        for &part in parts {
            for next in self.factors(part) {
                factors.push(next);
                while let Some((taken, fused)) = self.fuse(&factors) {
                    factors.truncate(factors.len() - taken);
                    factors.extend(self.factors(fused));
                }
            }
        }
        self.sequence(factors)
    }

    pub(super) fn sequence(&mut self, factors: Vec<TermId>) -> TermId {
        match factors[..] {
            [only] => only,
            _ => self.intern(Term::Concat(factors)),
        }
    }

    /// One term for the last few `factors`, and how many it replaces: rr* = r⁺, r*r* = r*,
    /// r*(sr*)* = (r*s)*r* = (r+s)*.
    fn fuse(&mut self, factors: &[TermId]) -> Option<(usize, TermId)> {
        let &[.., left, right] = factors else { return None };
        let ((x, m), (y, n)) = (self.counted(left), self.counted(right));
        if x == y {
            let max = m.max.zip(n.max).map(|(a, b)| a.saturating_add(b));
            return Some((2, self.repeat(x, Count { min: m.min.saturating_add(n.min), max })));
        }
        for (kept, count, other) in [(left, m, right), (right, n, left)] {
            if count == Count::STAR && self.is_nullable(other) && self.is_within(other, kept) {
                return Some((2, kept));
            }
        }
        if (m, n) == (Count::STAR, Count::STAR) {
            let (xs, ys) = (self.factors(x), self.factors(y));
            let nested = ys.strip_suffix(&[left]).map(|rest| (x, rest));
            if let Some((base, rest)) = nested.or(xs.strip_prefix(&[right]).map(|rest| (y, rest))) {
                let rest = self.sequence(rest.to_vec());
                let either = self.union(base, rest);
                return Some((2, self.repeat(either, Count::STAR)));
            }
        }
        match &self[y] {
            Term::Concat(body)
                if n == Count::STAR && factors[..factors.len() - 1].ends_with(body) =>
            {
                Some((body.len() + 1, self.repeat(y, Count::PLUS)))
            }
            _ => self.rotate(factors),
        }
    }

    /// r+∅ = r, ε+r⁺ = r*, and the laws of [`Self::merge`] between any two alternatives.
    pub(super) fn union(&mut self, left: TermId, right: TermId) -> TermId {
        let (mut kept, mut pending) = (Vec::new(), Vec::new());
        let mut optional =
            self.alternatives(left, &mut kept) | self.alternatives(right, &mut pending);
        while let Some(new) = pending.pop() {
            self.steps += kept.len() * Self::STEPS_PER_TRY;
            match (0..kept.len()).find_map(|i| Some((i, self.merge(kept[i], new)?))) {
                Some((i, merged)) => {
                    kept.swap_remove(i);
                    optional |= self.alternatives(merged, &mut pending);
                }
                None => kept.push(new),
            }
        }
        if optional
            && let Some(plus) = kept.iter_mut().find(|id| self.counted(**id).1 == Count::PLUS)
        {
            *plus = self.repeat(*plus, Count::OPTIONAL);
        }
        kept.sort_unstable();
        let union = match kept[..] {
            [] => TermId::NOTHING,
            [only] => only,
            _ => self.intern(Term::Union(kept)),
        };
        if optional { self.repeat(union, Count::OPTIONAL) } else { union }
    }

    /// Lists the alternatives of `id` other than ε, and returns whether ε is one.
    fn alternatives(&self, id: TermId, list: &mut Vec<TermId>) -> bool {
        match &self[id] {
            Term::Union(parts) => list.extend(parts),
            Term::Repeat(inner, Count::OPTIONAL) => return self.alternatives(*inner, list) | true,
            _ if matches!(id, TermId::NOTHING | TermId::EPSILON) => {}
            _ => list.push(id),
        }
        id == TermId::EPSILON
    }

    /// One alternative for two: r+s = s where r is within s, rs+rt = r(s+t), sr+tr = (s+t)r.
    fn merge(&mut self, a: TermId, b: TermId) -> Option<TermId> {
        if let (Term::Set(a), Term::Set(b)) = (&self[a], &self[b]) {
            return Some(self.intern(Term::Set(a.union(b))));
        }
        if self.is_within(a, b) {
            return Some(b);
        }
        if self.is_within(b, a) {
            return Some(a);
        }
        let ((x, m), (y, n)) = (self.counted(a), self.counted(b));
        let reaches = |m: Count, n: Count| m.max.is_none_or(|max| n.min.saturating_sub(1) <= max);
        if x == y && reaches(m, n) && reaches(n, m) {
            let max = m.max.zip(n.max).map(|(a, b)| a.max(b));
            return Some(self.repeat(x, Count { min: m.min.min(n.min), max }));
        }
        self.factor(a, b, End::Front).or_else(|| self.factor(a, b, End::Back))
    }

    /// `a + b`, with what they share at one `end` taken out.
    fn factor(&mut self, a: TermId, b: TermId, end: End) -> Option<TermId> {
        let turned = |mut factors: Vec<TermId>| {
            if let End::Back = end {
                factors.reverse();
            }
            factors
        };
        let [mut a, mut b] = [a, b].map(|id| turned(self.factors(id)));
        let same = a.iter().zip(&b).take_while(|(x, y)| x == y).count();
        let mut shared: Vec<_> = a.drain(..same).collect();
        b.drain(..same);
        if let (Some(first), Some(second)) = (a.first_mut(), b.first_mut()) {
            let ((x, m), (y, n)) = (self.counted(*first), self.counted(*second));
            let copies = m.min.min(n.min);
            if x == y && copies > 0 {
                shared.push(self.repeat(x, Count::exactly(copies)));
                (*first, *second) =
                    (self.repeat(x, m.less(copies)), self.repeat(x, n.less(copies)));
            }
        }
        if shared.is_empty() {
            return None;
        }
        let [a, b] = [a, b].map(|rest| self.concat(&turned(rest)));
        shared.push(self.union(a, b));
        Some(self.concat(&turned(shared)))
    }

    /// Whether a short look shows that every word of `a` is in `b`.
    fn is_within(&self, a: TermId, b: TermId) -> bool {
        self.is_within_by(a, b, &mut 32)
    }

    fn is_within_by(&self, a: TermId, b: TermId, fuel: &mut usize) -> bool {
        if a == b || *fuel == 0 {
            return a == b;
        }
        *fuel -= 1;
        let mut within = |a: TermId, b: TermId| self.is_within_by(a, b, fuel);
        match (&self[a], &self[b]) {
            (Term::Set(a), Term::Set(b)) => a.difference(b).is_empty(),
            (Term::Union(parts), _) => parts.iter().all(|&part| within(part, b)),
            (_, Term::Union(parts)) => parts.iter().any(|&part| within(a, part)),
            (_, &Term::Repeat(body, count)) if count.min <= 1 && within(a, body) => true,
            (&Term::Repeat(inner, _), Term::Repeat(_, Count::STAR)) => within(inner, b),
            (Term::Concat(parts), Term::Repeat(_, Count::STAR)) => {
                parts.iter().all(|&part| within(part, b))
            }
            _ => false,
        }
    }
}
