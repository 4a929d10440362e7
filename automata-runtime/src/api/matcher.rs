//! The trait that lets different matchers share a slice or a parameter.

use core::fmt;
use core::iter::FusedIterator;

use crate::api::compiled::Compiled;
use crate::api::erased::{Any, AnyFinder};
use crate::{Haystack, Language, Match, Matches};

/// Any matcher over `H`. The macros implement it; no other type can.
///
/// It has the methods that `dfa!` and `regex!` share. For `is_match`, groups and replacement under one
/// type, use `compat::Regex`.
///
/// ```
/// use automata::{Matcher, dfa, regex};
///
/// let rules: [&dyn Matcher; 2] = [&dfa!("(0+1)*1"), &regex!("[a-z]+")];
/// assert_eq!(rules.iter().position(|rule| rule.accepts("word")), Some(1));
/// ```
pub trait Matcher<H: Haystack + ?Sized = str>: Sealed + Send + Sync {
    /// The pattern.
    fn as_str(&self) -> &'static str;

    /// Whether the whole input is in the language.
    fn accepts(&self, input: &str) -> bool {
        self.accepts_bytes(input.as_bytes())
    }

    /// Whether the whole input is in the language.
    fn accepts_bytes(&self, input: &[u8]) -> bool;

    /// See [`Language::find`].
    fn find<'h>(&self, haystack: &'h H) -> Option<Match<'h, H>> {
        self.find_at(haystack, 0)
    }

    /// See [`Language::find_at`].
    fn find_at<'h>(&self, haystack: &'h H, start: usize) -> Option<Match<'h, H>>;

    /// See [`Language::find_iter`].
    fn find_iter<'h>(&self, haystack: &'h H) -> DynMatches<'h, H>;

    /// See [`Language::longest_prefix`].
    fn longest_prefix<'h>(&self, haystack: &'h H) -> Option<Match<'h, H>>;
}

pub trait Sealed {}

impl<P: Compiled> Sealed for P {}

impl<H: Haystack + ?Sized, P: Compiled<Haystack = H> + Send + Sync> Matcher<H> for P {
    fn as_str(&self) -> &'static str {
        P::PATTERN
    }

    fn accepts_bytes(&self, input: &[u8]) -> bool {
        P::decide(input)
    }

    fn find_at<'h>(&self, haystack: &'h H, start: usize) -> Option<Match<'h, H>> {
        Language::<P>::REF.find_at(haystack, start)
    }

    fn find_iter<'h>(&self, haystack: &'h H) -> DynMatches<'h, H> {
        DynMatches(Matches::new(const { &AnyFinder::of::<P>() }, haystack))
    }

    fn longest_prefix<'h>(&self, haystack: &'h H) -> Option<Match<'h, H>> {
        Language::<P>::REF.longest_prefix(haystack)
    }
}

/// The matches in a haystack, from [`Matcher::find_iter`].
///
/// ```
/// let word: &dyn automata::Matcher = &automata::regex!("[a-z]+");
/// assert!(word.find_iter("to be").map(|found| found.as_str()).eq(["to", "be"]));
/// ```
#[must_use = "iterators are lazy"]
pub struct DynMatches<'h, H: Haystack + ?Sized = str>(Matches<'h, Any<H>, &'static AnyFinder<H>>);

impl<'h, H: Haystack + ?Sized> Iterator for DynMatches<'h, H> {
    type Item = Match<'h, H>;

    fn next(&mut self) -> Option<Self::Item> {
        self.0.next()
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        self.0.size_hint()
    }
}

impl<H: Haystack + ?Sized> fmt::Debug for DynMatches<'_, H> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

impl<H: Haystack + ?Sized> FusedIterator for DynMatches<'_, H> {}
