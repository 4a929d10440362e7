//! A set of bytes for each position of a word in, ranges that can be checked in bulk out.

use automata_program::{Plane, Planes};

use super::arena::Arena;
use crate::analysis::bytes::ByteSet;

/// Past this many ranges, a check in bulk is no quicker than the table.
pub(super) const MOST_RANGES: usize = 4;
pub(super) const LONGEST: usize = 256;

/// `None` if a bulk check would not pay, or a set is empty.
pub(super) fn lower<'a>(arena: &'a Arena, sets: &[ByteSet]) -> Option<Planes<'a>> {
    let sets: Vec<_> = sets.iter().map(|set| set.ranges()).collect();
    let count = sets.iter().map(Vec::len).max()?;
    if sets.len() < 8 || count > MOST_RANGES || sets.iter().any(Vec::is_empty) {
        return None;
    }
    let mut planes = Vec::new();
    for index in 0..count {
        let (mut firsts, mut spans) = (Vec::new(), Vec::new());
        for set in &sets {
            let range = set[index.min(set.len() - 1)];
            firsts.push(range.first);
            spans.push(range.span);
        }
        planes.push(Plane { firsts: arena.slice(&firsts), spans: arena.slice(&spans) });
    }
    Some(Planes { len: sets.len(), planes: arena.slice(&planes) })
}
