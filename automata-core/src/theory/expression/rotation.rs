//! A star with one round of its body cut in two around it in, that round put back in the loop out:
//! r(sr)*s = (rs)⁺.

use super::term::{Count, Term, TermId, Terms};

/// The most factors that are tried on each side of the star.
const REACH: usize = 6;

/// Terms in a row, each with its number of copies. No two neighbours are equal.
type Runs = Vec<(TermId, usize)>;

impl Terms {
    /// One term for the last few `factors`, and how many it replaces.
    pub(super) fn rotate(&mut self, factors: &[TermId]) -> Option<(usize, TermId)> {
        let mut near = (1..factors.len()).rev().take(REACH + 1);
        let star = near.find(|&at| self.counted(factors[at]).1 == Count::STAR)?;
        let (body, after) = (self.counted(factors[star]).0, &factors[star + 1..]);
        let parts = match &self[body] {
            Term::Concat(parts) if parts.len() <= 2 * REACH => &parts[..],
            Term::Repeat(..) => std::slice::from_ref(&body),
            _ => return None,
        };
        let round = self.runs(parts);
        if let [(base, period)] = round[..] {
            return self.join_powers(&factors[star - 1..], base, period);
        }
        let befores = (star.saturating_sub(REACH)..star).map(|first| &factors[first..star]);
        let before = befores
            .into_iter()
            .find(|before| !after.is_empty() && self.runs(&[after, before].concat()) == round)?;
        let turned = self.concat(&[before, after].concat());
        Some((before.len() + 1 + after.len(), self.repeat(turned, Count::PLUS)))
    }

    /// Powers of one term commute: rⁱ(rⁿ)*rʲ = rⁱ⁺ʲ⁻ⁿ(rⁿ)⁺, where i + j ≥ n.
    fn join_powers(
        &mut self,
        factors: &[TermId],
        base: TermId,
        period: usize,
    ) -> Option<(usize, TermId)> {
        let &[before, star, ref after @ ..] = factors else { return None };
        let [(outer, copies)] = self.runs(&[&[before], after].concat())[..] else { return None };
        let spare = copies.checked_sub(period).filter(|_| outer == base)?;
        let spare = self.repeat(base, Count::exactly(spare));
        let rounds = self.repeat(self.counted(star).0, Count::PLUS);
        let joined = [self.factors(spare), vec![rounds]].concat();
        Some((factors.len(), self.sequence(joined)))
    }

    fn runs(&self, factors: &[TermId]) -> Runs {
        let mut runs = Runs::new();
        for &factor in factors {
            let (base, copies) = match self.counted(factor) {
                (base, count) if count.max == Some(count.min) => (base, count.min),
                _ => (factor, 1),
            };
            match runs.last_mut() {
                Some(last) if last.0 == base => last.1 = last.1.saturating_add(copies),
                _ => runs.push((base, copies)),
            }
        }
        runs
    }
}
