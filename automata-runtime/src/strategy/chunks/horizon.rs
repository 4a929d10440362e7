//! The patterns of a search and a window in; out, where the first open attempt of any of them starts, and how much of
//! the window their assertions still need.

use automata_program::Chunks;
use automata_program::text::{Span, utf8};

use super::open::{self, First, Open, Window};
use crate::strategy::set::Tail;

#[derive(Clone, Copy)]
pub(crate) struct Patterns<'a>(pub(crate) &'a [Option<&'a Chunks<'a>>]);

impl<'a> Patterns<'a> {
    fn each(self) -> impl Iterator<Item = &'a Chunks<'a>> {
        self.0.iter().copied().flatten()
    }

    pub(crate) fn are_supported(self) -> bool {
        self.0.iter().all(Option::is_some)
    }

    pub(super) fn read_characters(self) -> bool {
        self.each().any(|chunks| chunks.reads_characters)
    }

    /// Whether a match depends on where its search has started.
    pub(super) fn have_bounds(self) -> bool {
        self.each().any(|chunks| chunks.has_keep || chunks.has_origin)
    }

    /// A match that starts before this position is final.
    pub(super) fn bound(self, tail: Option<&Tail<'_>>, input: &[u8], from: usize) -> usize {
        self.each()
            .enumerate()
            .map(|pattern| earliest(pattern, tail, input, from))
            .min()
            .unwrap_or(input.len())
    }

    /// The first open attempt from `from` on, and its pattern, unless the match that has been `found` comes first.
    pub(super) fn first_open(
        self,
        tail: Option<&Tail<'_>>,
        window: Window<'_>,
        (from, bound): (usize, usize),
        found: Option<(usize, Span)>,
    ) -> Option<(usize, Open)> {
        let len = window.input.len();
        // An attempt comes before a match if it starts earlier, or there with an earlier pattern.
        let (mut last_rule, mut last) = found.map_or((0, len), |(rule, span)| (rule, span.start));
        let (mut best, mut start) = (None, last);
        for (rule, chunks) in self.each().enumerate() {
            let Some(last_start) =
                last.checked_sub(usize::from(rule > last_rule)).filter(|&last| last >= from)
            else {
                break;
            };
            let first = match bound.max(from) {
                _ if chunks.has_keep && found.is_some() => from,
                first if self.0.len() > 1 => earliest((rule, chunks), tail, window.input, first),
                first => first,
            };
            if first > last_start {
                continue;
            }
            match open::first(chunks, window, first..=last_start) {
                Some(First::Open(open)) => {
                    (last_rule, last, best) = (rule, open.start, Some((rule, open)))
                }
                Some(First::Matched(at)) => start = at,
                None => {}
            }
        }
        // The groups of a look-ahead are final only once nothing could read on to the window's end.
        let has_open_groups = || {
            let chunks = self.each().nth(last_rule.min(self.0.len().saturating_sub(1)));
            chunks.is_some_and(|chunks| {
                chunks.has_groups_ahead
                    && open::earliest(&chunks.ahead, window.input, start) == start
            })
        };
        best.or_else(|| {
            (start == len || has_open_groups()).then_some((0, Open { start, paused: None }))
        })
    }

    /// The start of what the assertions of any later attempt can see of `input`, which ends at the first of those.
    pub(super) fn context(self, input: &[u8], is_text: bool) -> usize {
        let start = |chunks: &Chunks<'_>| {
            let first = open::earliest(chunks.behind.as_ref()?, input, 0);
            // An assertion at that place sees one more symbol.
            Some(first.saturating_sub(if chunks.reads_characters {
                char::MAX.len_utf8()
            } else {
                1
            }))
        };
        let start = self.each().filter_map(start).min().unwrap_or(input.len());
        if is_text { utf8::floor(input, start) } else { start }
    }
}

/// No attempt of the pattern that starts before this position is open.
fn earliest(
    (rule, chunks): (usize, &Chunks<'_>),
    tail: Option<&Tail<'_>>,
    input: &[u8],
    from: usize,
) -> usize {
    let by_literals = tail.and_then(|tail| tail.earliest(rule, from));
    by_literals.unwrap_or_else(|| open::earliest(&chunks.ahead, input, from))
}
