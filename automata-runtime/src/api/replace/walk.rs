//! The loop that goes from match to match, and passes on the text between them.

use crate::api::haystack::Haystack;
use crate::api::iter::Matches;
use crate::api::searcher::{Bare, Finding, Grouping, Searched};
use automata_program::text::Span;

/// Takes the output in pieces.
pub trait Sink<H: ?Sized> {
    fn put(&mut self, piece: &H);

    /// Tells that about `bytes` bytes will follow.
    fn expect(&mut self, _bytes: usize) {}
}

impl<H: ?Sized> Sink<H> for dyn FnMut(&H) + '_ {
    fn put(&mut self, piece: &H) {
        self(piece);
    }
}

/// Passes `out` the haystack up to the end of the last match that it replaces, and returns the rest;
/// `None` if there is no match. A `limit` of zero is no limit.
#[inline]
pub(crate) fn by_constant<'h, P: Searched, R: Finding<P>, S: Sink<P::Text> + ?Sized>(
    matches: &mut Matches<'h, P, R>,
    limit: usize,
    constant: &P::Text,
    out: &mut S,
) -> Option<&'h P::Text> {
    let mut walk = Walk::new(matches.haystack(), limit);
    while walk.left > 0
        && let Some(found) = matches.next()
    {
        walk.pass(found.span(), out);
        out.put(constant);
    }
    walk.rest()
}

/// As [`by_constant`], with what `write` makes of each match's groups.
#[inline]
pub(crate) fn by_groups<'h, P: Searched, R: Grouping<P>, S: Sink<P::Text> + ?Sized>(
    matches: &mut Matches<'h, P, R>,
    limit: usize,
    out: &mut S,
    mut write: impl FnMut(&Bare<'h, P, R>, &mut S),
) -> Option<&'h P::Text> {
    let mut walk = Walk::new(matches.haystack(), limit);
    while walk.left > 0
        && let Some(captures) = &matches.next_captures()
    {
        walk.pass(captures.get_match().span(), out);
        write(captures, out);
    }
    walk.rest()
}

struct Walk<'h, H: ?Sized> {
    haystack: &'h H,
    /// The matches that may still be replaced.
    left: usize,
    /// The end of the last match.
    done: Option<usize>,
}

impl<'h, H: Haystack + ?Sized> Walk<'h, H> {
    fn new(haystack: &'h H, limit: usize) -> Self {
        Self { haystack, left: if limit == 0 { usize::MAX } else { limit }, done: None }
    }

    /// Passes on the text before a match.
    #[inline]
    fn pass<S: Sink<H> + ?Sized>(&mut self, found: Span, out: &mut S) {
        if self.done.is_none() {
            out.expect(self.haystack.as_ref().len());
        }
        out.put(self.haystack.part(self.done.unwrap_or(0)..found.start));
        (self.left, self.done) = (self.left - 1, Some(found.end));
    }

    fn rest(&self) -> Option<&'h H> {
        Some(self.haystack.part(self.done?..self.haystack.as_ref().len()))
    }
}
