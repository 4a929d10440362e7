//! What the passes ask of an expression's look-arounds and groups.

use super::Expr;
use super::look::{Around, Look};

impl Expr {
    pub(crate) fn around(self, kind: Around) -> Self {
        Self::Around { kind, inner: Box::new(self) }
    }

    /// `\G`. No neighbouring symbol can decide it, so it stands as a look-behind.
    pub(crate) fn origin() -> Self {
        Self::Look(Look::Origin).around(Around::BEHIND)
    }

    pub(crate) fn looks_around(&self) -> bool {
        self.any(&|part| matches!(part, Self::Around { .. }))
    }

    pub(crate) fn has_origin(&self) -> bool {
        self.any(&|part| matches!(part, Self::Look(Look::Origin)))
    }

    /// The lowest and the highest index of the groups in it.
    pub(crate) fn group_range(&self) -> Option<(usize, usize)> {
        let mut range = match *self {
            Self::Group { index, .. } => Some((index, index)),
            Self::Tag(tag) => Some((tag.index() / 2, tag.index() / 2)),
            _ => None,
        };
        for (low, high) in self.children().iter().filter_map(Self::group_range) {
            range = Some(range.map_or((low, high), |known| (known.0.min(low), known.1.max(high))));
        }
        range
    }

    pub(crate) fn without_groups(self) -> Self {
        match self {
            Self::Group { inner, .. } => inner.without_groups(),
            Self::Tag(_) => Self::EPSILON,
            mut other => {
                for part in other.children_mut() {
                    *part = std::mem::replace(part, Self::EPSILON).without_groups();
                }
                other
            }
        }
    }

    /// The number of characters in a match, if that is always the same.
    pub(crate) fn width(&self) -> Option<usize> {
        match self {
            Self::Set(set) => (!set.has_raw()).then_some(1),
            Self::Look(_) | Self::Around { .. } | Self::Tag(_) | Self::Keep => Some(0),
            Self::Repeat { inner, min, max, .. } if *max == Some(*min) => {
                Some(inner.width()? * *min as usize)
            }
            Self::Union(parts) => {
                let width = parts.first()?.width();
                parts[1..].iter().all(|part| part.width() == width).then_some(width?)
            }
            Self::Concat(_) | Self::Group { .. } | Self::Atomic(_) => {
                self.children().iter().map(Self::width).sum()
            }
            _ => None,
        }
    }

    /// If every match must start where its search does, the same without the `\G` that says so.
    pub(crate) fn anchored_at_origin(&self) -> Option<Self> {
        let mut plain = self.has_origin().then(|| self.clone())?;
        (plain.drop_leading_origin() && !plain.has_origin()).then_some(plain)
    }

    /// Drops each `\G` that stands before the first symbol. Tells whether every path has one of those, or a `\A`.
    pub(crate) fn drop_leading_origin(&mut self) -> bool {
        match self {
            Self::Look(Look::Start) => true,
            _ if *self == Self::origin() => {
                *self = Self::EPSILON;
                true
            }
            Self::Concat(parts) => {
                let end = parts.iter().position(|part| part.width() != Some(0));
                let leading = parts.iter_mut().take(end.map_or(usize::MAX, |end| end + 1));
                leading.fold(false, |any, part| part.drop_leading_origin() | any)
            }
            Self::Union(parts) => {
                parts.iter_mut().fold(true, |all, part| part.drop_leading_origin() & all)
            }
            Self::Group { inner, .. } => inner.drop_leading_origin(),
            _ => false,
        }
    }
}
