//! An expression in; out, for each tag, another from which it stands a fixed number of bytes.
//!
//! Tags in one concatenation are passed together, so of those with no variable part between them only
//! one needs a register. A group took part in a match exactly when the base of its end was set.

use crate::id::TagId;
use crate::syntax::Expr;

pub(crate) const MATCH_START: TagId = TagId(0);
pub(crate) const MATCH_END: TagId = TagId(1);

#[derive(Clone, Copy, Debug)]
pub(crate) struct Place {
    /// The tag itself, if it has to be tracked.
    pub(crate) base: TagId,
    pub(crate) offset: i32,
}

/// A tag that is not in the expression has no place.
pub(crate) fn places(expr: &Expr, groups: usize) -> Vec<Option<Place>> {
    let mut places = vec![None; 2 * groups];
    let mut level = Level::new(&mut places, Some(0));
    level.tags.push((MATCH_START, 0));
    level.walk(expr);
    level.tags.push((MATCH_END, level.at));
    level.settle();
    // The end is always tracked: a scan cannot know beforehand whether there is a match.
    places[MATCH_END.index()] = Some(Place { base: MATCH_END, offset: 0 });
    places
}

/// The same with every tag tracked. That is right for any expression, and for a match whose start is moved afterwards.
pub(crate) fn own_places(expr: &Expr, groups: usize) -> Vec<Option<Place>> {
    let counts = tag_counts(expr, groups);
    let own =
        |tag| (tag < 2 || counts[tag] > 0).then(|| Place { base: TagId::new(tag), offset: 0 });
    (0..2 * groups).map(own).collect()
}

/// Whether each group stands once at most, and in one piece, as [`places`] needs.
pub(crate) fn has_whole_groups(expr: &Expr, groups: usize) -> bool {
    !expr.any(&|part| matches!(part, Expr::Tag(_)))
        && tag_counts(expr, groups).into_iter().all(|count| count <= 1)
}

fn tag_counts(expr: &Expr, groups: usize) -> Vec<usize> {
    let (mut counts, mut work) = (vec![0; 2 * groups], vec![expr]);
    while let Some(part) = work.pop() {
        match *part {
            Expr::Group { index, .. } => {
                counts[2 * index..][..2].iter_mut().for_each(|count| *count += 1)
            }
            Expr::Tag(tag) => counts[tag.index()] += 1,
            _ => {}
        }
        work.extend(part.children());
    }
    counts
}

/// One concatenation, read from left to right.
struct Level<'a> {
    places: &'a mut [Option<Place>],
    /// The tags since the last variable part, each with its distance from there.
    tags: Vec<(TagId, i32)>,
    at: i32,
    /// The distance from the start of the match to that point, if it is fixed.
    origin: Option<i32>,
    is_fixed: bool,
}

impl<'a> Level<'a> {
    fn new(places: &'a mut [Option<Place>], origin: Option<i32>) -> Self {
        Self { places, tags: Vec::new(), at: 0, origin, is_fixed: true }
    }

    fn walk(&mut self, expr: &Expr) {
        let here = self.origin.map(|origin| origin + self.at);
        let length = match expr {
            Expr::Look(_) | Expr::Around { .. } => Some(0),
            Expr::Set(set) => {
                let (least, most) = set.utf8_widths();
                (least == most).then_some(least as i32)
            }
            Expr::Concat(parts) => return parts.iter().for_each(|part| self.walk(part)),
            Expr::Group { index, inner } => {
                self.tags.push((TagId::new(2 * index), self.at));
                self.walk(inner);
                return self.tags.push((TagId::new(2 * index + 1), self.at));
            }
            Expr::Union(parts) => {
                let lengths: Vec<_> = parts.iter().map(|part| self.nested(part, here)).collect();
                lengths.into_iter().reduce(|a, b| a.filter(|_| a == b)).flatten()
            }
            Expr::Repeat { inner, min, max, .. } => {
                let each = self.nested(inner, here.filter(|_| *max == Some(1)));
                each.filter(|_| *max == Some(*min)).map(|each| each * *min as i32)
            }
            _ => None,
        };
        match length {
            Some(length) => self.at += length,
            None => {
                self.settle();
                (self.at, self.origin, self.is_fixed) = (0, None, false);
            }
        }
    }

    /// Walks a part that a match may skip or repeat, and returns its length if that is fixed.
    fn nested(&mut self, expr: &Expr, origin: Option<i32>) -> Option<i32> {
        let mut level = Level::new(self.places, origin);
        level.walk(expr);
        level.settle();
        level.is_fixed.then_some(level.at)
    }

    fn settle(&mut self) {
        let Some(&(last, last_at)) = self.tags.last() else { return };
        // A group took part if the base of its end was set, and the start of the match always is. So a group's end may
        // have that base only if every match passes it.
        let needs_no_proof =
            self.tags[0].0 == MATCH_START || self.tags.iter().all(|t| t.0.0 % 2 == 0);
        let (base, base_at) = match self.origin {
            Some(origin) if needs_no_proof => (MATCH_START, -origin),
            _ => (last, last_at),
        };
        for (tag, at) in self.tags.drain(..) {
            self.places[tag.index()] = Some(Place { base, offset: at - base_at });
        }
    }
}
