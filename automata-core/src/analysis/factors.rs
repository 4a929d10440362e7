//! An expression in, its *factors* out: lists of literals such that every match holds one of each list.
//!
//! Every assertion is taken to hold.

use super::bytes::{ByteSet, Frequencies};
use super::literal_run::{LONGEST, Literal, Run};
use crate::syntax::Expr;

/// The bytes that a part of a match can hold, and how many.
#[derive(Clone, Copy, Default)]
pub(crate) struct Extent {
    pub(crate) bytes: ByteSet,
    /// It saturates, which stands for no bound.
    pub(crate) most: usize,
}

#[derive(Clone, Default)]
pub(crate) struct Factor {
    pub(crate) literals: Vec<Literal>,
    /// From the start of a match to the start of the literal's run.
    pub(crate) lead: Extent,
    /// From there to the end of the literal.
    pub(crate) own: Extent,
    /// From the start of the run to the end of the match.
    pub(crate) after: Extent,
}

impl Extent {
    pub(crate) const ANY: Self = Self { bytes: ByteSet::ALL, most: usize::MAX };

    fn of(expr: &Expr) -> Self {
        match expr {
            Expr::Set(set) => Self { bytes: ByteSet::within(set), most: set.utf8_widths().1 },
            Expr::Look(_) => Self::default(),
            Expr::Concat(parts) => parts.iter().map(Self::of).fold(Self::default(), Self::then),
            Expr::Union(parts) => parts.iter().map(Self::of).fold(Self::default(), Self::or),
            Expr::Group { inner, .. } => Self::of(inner),
            Expr::Repeat { inner, max, .. } => {
                let (inner, times) = (Self::of(inner), max.map_or(usize::MAX, |max| max as usize));
                Self { most: inner.most.saturating_mul(times), ..inner }
            }
            _ => Self::ANY,
        }
    }

    pub(crate) fn then(self, next: Self) -> Self {
        Self { bytes: self.bytes.union(next.bytes), most: self.most.saturating_add(next.most) }
    }

    fn or(self, other: Self) -> Self {
        Self { bytes: self.bytes.union(other.bytes), most: self.most.max(other.most) }
    }
}

/// The share of a text's positions at which a literal is likely to stand. It is more than its bytes'
/// chances give, since literals are words, and the first letters of a word foretell the rest.
fn chance(literal: &[ByteSet], frequencies: &Frequencies) -> f32 {
    let (mut chance, mut at) = (1.0, 0);
    while at < literal.len() && at < 12 {
        let each = frequencies.of(literal[at]);
        chance *= if at < 2 { each } else { each.sqrt() };
        at += 1;
    }
    chance
}

impl Factor {
    /// The work that the factor is likely to cause for each byte of a text, in runs of its rule. `users`
    /// tells, by its index, how many rules could take a literal: a word that many share is a common one.
    pub(crate) fn cost(&self, frequencies: &Frequencies, users: &dyn Fn(usize) -> usize) -> f32 {
        let mut cost = 0.0;
        for (index, literal) in self.literals.iter().enumerate() {
            // A literal with few fixed bytes in a row slows the scan down, however rare the whole is.
            let mut narrow = (0, 0);
            for set in literal {
                narrow.0 = if set.len() <= 4 { narrow.0 + 1 } else { 0 };
                narrow.1 = narrow.1.max(narrow.0);
            }
            let scan = [1.0, 0.03, 1e-3, 1e-5, 0.0][narrow.1.min(4)];
            // A literal outside ASCII may be only the rare spelling of a letter, which many rules share.
            let is_letter = literal.len() < 4 && literal[0].without(ByteSet::HIGH).len() == 0;
            let (users, scan) = if is_letter { (1, 0.0) } else { (users(index), scan) };
            cost += (chance(literal, frequencies) + 1e-6) * users as f32 + scan;
        }
        if self.lead.most == usize::MAX { 8.0 * cost } else { cost }
    }
}

/// The factors of an expression, at least one for each of its runs of literal parts.
pub(crate) fn factors(expr: &Expr, frequencies: &Frequencies) -> Vec<Factor> {
    let mut parts = Vec::new();
    flatten(expr, &mut parts);
    // `before[i]` is the extent of the parts before part `i`, and `after[i]` that of the rest.
    let extents: Vec<_> = parts.iter().map(|part| Extent::of(part)).collect();
    let mut before = vec![Extent::default(); parts.len() + 1];
    let mut after = before.clone();
    for (index, back) in (0..parts.len()).zip((0..parts.len()).rev()) {
        before[index + 1] = before[index].then(extents[index]);
        after[back] = after[back + 1].then(extents[back]);
    }
    let (mut found, mut covered) = (Vec::new(), 0);
    for (index, &part) in parts.iter().enumerate() {
        if let Some(inner) = inside(part, frequencies) {
            let (lead, after) =
                (before[index].then(inner.lead), inner.after.then(after[index + 1]));
            found.push(Factor { lead, after, ..inner });
        }
        // A run that starts after one symbol is only a part of the run that starts with it.
        if index < covered && matches!(parts[index - 1], Expr::Set(_) | Expr::Look(_)) {
            continue;
        }
        let mut run = Run::new();
        let mut own = Extent::default();
        covered = index;
        while covered < parts.len() && run.is_open() {
            run.extend(parts[covered]);
            (own, covered) = (own.then(extents[covered]), covered + 1);
        }
        let literals = run.finish();
        if !literals.is_empty() && literals.iter().all(|literal| !literal.is_empty()) {
            // A part may be a long loop, of which a literal holds only the start.
            own.most = own.most.min(4 * (LONGEST + 1));
            let (lead, after) = (before[index], after[index]);
            found.push(Factor { literals, lead, own, after });
        }
    }
    found
}

fn flatten<'a>(expr: &'a Expr, parts: &mut Vec<&'a Expr>) {
    match expr {
        Expr::Concat(inner) => inner.iter().for_each(|part| flatten(part, parts)),
        Expr::Group { inner, .. } => flatten(inner, parts),
        _ => parts.push(expr),
    }
}

/// The best factor within a union or a loop.
fn inside(part: &Expr, frequencies: &Frequencies) -> Option<Factor> {
    let best = |expr| {
        let mut best: Option<(f32, Factor)> = None;
        for factor in factors(expr, frequencies) {
            let cost = factor.cost(frequencies, &|_| 1);
            if best.as_ref().is_none_or(|best| cost < best.0) {
                best = Some((cost, factor));
            }
        }
        Some(best?.1)
    };
    match part {
        Expr::Union(branches) if !branches.is_empty() => {
            let mut all = Factor::default();
            for branch in branches {
                let mut factor = best(branch)?;
                all.literals.append(&mut factor.literals);
                (all.lead, all.own) = (all.lead.or(factor.lead), all.own.or(factor.own));
                all.after = all.after.or(factor.after);
            }
            Some(all)
        }
        // The literal of the first round.
        Expr::Repeat { inner, min: 1.., .. } if !matches!(**inner, Expr::Set(_)) => {
            Some(Factor { after: Extent::of(part), ..best(inner)? })
        }
        _ => None,
    }
}
