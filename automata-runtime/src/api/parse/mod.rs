//! Typed parsing: what `derive(FromPattern)` implements.

mod error;
#[allow(missing_docs, reason = "only generated code sees these items")]
pub mod field;
#[allow(missing_docs, reason = "only generated code sees these items")]
mod integer;
#[allow(missing_docs, reason = "only generated code sees these items")]
mod spans;

use core::fmt;
use core::iter::FusedIterator;
use core::marker::PhantomData;

use automata_program::register::{SPARE, START};
use automata_program::text::Span;
use automata_program::{GroupFinder, UNSET};
pub use error::{ParseError, ParseErrorKind};

use super::compiled::Capturing;
use super::definition::Words;
use super::searcher::{Bare, captures_once};
use crate::engine::tagged;
use crate::strategy::groups;
use crate::{Captures, Haystack, Match, Matches};

/// A type that is parsed by a pattern, from input that lives for `'h`. The derive of this name implements it, and also
/// gives the type these two functions as its own, so only generic code needs the trait.
///
/// ```
/// use automata::FromPattern;
///
/// fn each_line<'h, T: FromPattern<'h, Haystack = str>>(text: &'h str) -> Vec<T> {
///     text.lines().filter_map(|line| T::parse(line).ok()).collect()
/// }
///
/// #[derive(FromPattern, Debug, PartialEq)]
/// #[pattern(r"(\d+)x(\d+)")]
/// struct Size(u16, u16);
///
/// assert_eq!(each_line::<Size>("640x480\nlarge"), [Size(640, 480)]);
/// ```
pub trait FromPattern<'h>: Sized {
    /// `str`, or `[u8]` with the option `bytes`.
    type Haystack: Haystack + ?Sized;
    #[doc(hidden)]
    type __Search: Capturing<Haystack = Self::Haystack>;

    /// Parses the whole of `input`.
    ///
    /// # Errors
    /// If the input does not match, or a group does not convert to its field.
    fn parse(input: &'h Self::Haystack) -> Result<Self, ParseError>;

    /// Parses each match in `haystack`, from left to right.
    #[inline]
    fn parse_iter(haystack: &'h Self::Haystack) -> ParseIter<'h, Self> {
        ParseIter(Matches::new((), haystack), PhantomData)
    }

    #[doc(hidden)]
    fn __from_groups(groups: &impl spans::Groups<'h, Self::Haystack>) -> Result<Self, ParseError>;
}

/// A value for each match in a haystack, from [`FromPattern::parse_iter`]. An error does not end it.
///
/// ```
/// #[derive(automata::FromPattern)]
/// #[pattern(r":(\d+)")]
/// struct Port(u16);
///
/// let ports = Port::parse_iter("a:80 b:70000 c:443").map(|port| port.map(|port| port.0).ok());
/// assert!(ports.eq([Some(80), None, Some(443)]));
/// ```
#[must_use = "iterators are lazy"]
pub struct ParseIter<'h, T: FromPattern<'h>>(Matches<'h, T::__Search>, PhantomData<fn() -> T>);

impl<'h, T: FromPattern<'h>> Iterator for ParseIter<'h, T> {
    type Item = Result<T, ParseError>;

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        self.0.next_captures().map(|groups| T::__from_groups(&groups))
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        self.0.size_hint()
    }
}

impl<'h, T: FromPattern<'h>> FusedIterator for ParseIter<'h, T> {}

impl<'h, T: FromPattern<'h>> Clone for ParseIter<'h, T> {
    fn clone(&self) -> Self {
        Self(self.0.clone(), PhantomData)
    }
}

impl<'h, T: FromPattern<'h>> fmt::Debug for ParseIter<'h, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("ParseIter").field(&self.0.haystack()).finish()
    }
}

/// The groups of a pattern that is anchored at both ends. There is one place to try, so it needs no search.
#[inline(always)]
pub fn whole<P: Capturing>(haystack: &P::Haystack) -> Result<Bare<'_, P>, ParseError> {
    let (input, layouts, mut registers) =
        (haystack.as_ref(), P::GROUPS.layouts, P::Registers::filled(UNSET));
    let slots = registers.as_mut();
    let layout = if const { matches!(P::GROUPS.finder, GroupFinder::Nfa { .. }) } {
        return captures_once::<P, ()>((), haystack, 0).ok_or(ParseError::NO_MATCH);
    } else if let Some((_, layout)) = groups::at_once(P::GROUPS, input, 0, slots) {
        Some(layout)
    } else if let GroupFinder::Tagged(tagged) = const { P::GROUPS.finder } {
        let layout = tagged::run::<false>(tagged, P::CLASSES, input, 0, usize::MAX, slots).0;
        // With one layout, the register of each field is a constant.
        let is_only = layouts.get(1).is_none();
        layout.and_then(|layout| layouts.get(if is_only { 0 } else { layout }))
    } else {
        (slots[usize::from(START)], slots[usize::from(SPARE)]) = (0, input.len());
        layouts.get(0).filter(|_| P::decide(input))
    };
    let whole = Match::new(haystack, Span { start: 0, end: input.len() });
    layout
        .map(|layout| Captures::new(whole, layouts, layout, registers))
        .ok_or(ParseError::NO_MATCH)
}
