//! fancy-regex's names for text. Its searches can fail, so each answer of [`super::text::Regex`] is put in an `Ok`.

#[cfg(feature = "runtime")]
mod builder;
mod error;

#[cfg(feature = "alloc")]
use alloc::borrow::Cow;
use core::fmt;
use core::iter::FusedIterator;

#[cfg(feature = "runtime")]
pub use builder::RegexBuilder;
pub use error::*;

use super::text;
pub use super::text::{CaptureNames, Match};
#[cfg(feature = "alloc")]
pub use super::text::{NoExpand, Replacer, ReplacerRef};
use crate::api::captures::GroupsIter;
use crate::api::erased::{Any, AnyRegex};
use crate::api::held::Handle;
use crate::api::iter;
use crate::api::registers::Registers;

/// The result of a search, which is always `Ok`, or of `Regex::new`.
pub type Result<T> = core::result::Result<T, Error>;

/// The groups of one match. [`Captures`](crate::Captures) has the methods.
pub type Captures<'t, S = str> = crate::Captures<'t, S, Registers>;
/// The groups of a match in order, from `Captures::iter`.
pub type SubCaptureMatches<'c, 't, S = str> = GroupsIter<'c, 't, S, Registers>;
/// The matches in a text, from [`Regex::find_iter`].
pub type Matches<'r, 't, S = str> = Results<'r, 't, iter::Matches<'t, Any<S>, Handle<'r, S>>>;
/// The groups of each match, from [`Regex::captures_iter`].
pub type CaptureMatches<'r, 't, S = str> =
    Results<'r, 't, iter::CaptureMatches<'t, Any<S>, Handle<'r, S>>>;
/// The parts between matches, from [`Regex::split`].
pub type Split<'r, 't> = Results<'r, 't, text::Split<'r, 't>>;
/// The parts between matches, from [`Regex::splitn`].
pub type SplitN<'r, 't> = Split<'r, 't>;

/// The items of a search's iterator, each in an `Ok`.
///
/// ```
/// let words = automata::compat::fancy::regex!(r"\w+(?=!)").find_iter("no, yes!");
/// assert!(words.map(|word| word.unwrap().as_str()).eq(["yes"]));
/// ```
#[derive(Clone, Debug)]
#[must_use = "iterators are lazy"]
pub struct Results<'r, 't, I> {
    regex: &'r Regex,
    text: &'t str,
    items: I,
}

impl<'r, 't, I> Results<'r, 't, I> {
    /// The pattern that is searched for.
    pub fn regex(&self) -> &'r Regex {
        self.regex
    }

    /// The text that is searched.
    pub fn text(&self) -> &'t str {
        self.text
    }
}

impl<I: Iterator> Iterator for Results<'_, '_, I> {
    type Item = Result<I::Item>;

    #[inline]
    fn next(&mut self) -> Option<Self::Item> {
        self.items.next().map(Ok)
    }

    #[inline]
    fn size_hint(&self) -> (usize, Option<usize>) {
        self.items.size_hint()
    }
}

impl<I: FusedIterator> FusedIterator for Results<'_, '_, I> {}

/// A compiled pattern, with the methods of fancy-regex's type of this name. This module's `regex!` makes one.
///
/// ```
/// let price = automata::compat::fancy::regex!(r"(?<=\$)\d++");
/// assert_eq!(price.find("2 for $15")?.unwrap().as_str(), "15");
/// # Ok::<(), automata::compat::fancy::Error>(())
/// ```
#[derive(Clone)]
pub struct Regex(text::Regex);

impl Regex {
    #[doc(hidden)]
    #[inline]
    pub const fn __new(program: &'static AnyRegex<str>) -> Self {
        Self(text::Regex::__new(program))
    }

    /// Is there so that a call gets an error which says what to do.
    #[cfg(not(feature = "runtime"))]
    #[doc(hidden)]
    pub fn new<T: super::NeedsRuntime>(_: T) -> Result<Self> {
        T::refuse()
    }

    /// A search of input that comes in chunks. fancy-regex has no such method.
    pub fn chunked<'b>(&self, buffer: &'b mut [u8]) -> crate::Chunked<'b, &text::Regex> {
        self.0.chunked(buffer)
    }

    /// The pattern.
    #[inline]
    pub fn as_str(&self) -> lent!(str) {
        self.0.as_str()
    }

    /// Whether there is a match anywhere.
    #[inline]
    pub fn is_match(&self, text: &str) -> Result<bool> {
        Ok(self.0.is_match(text))
    }

    /// The leftmost match.
    #[inline]
    pub fn find<'t>(&self, text: &'t str) -> Result<Option<Match<'t>>> {
        self.find_from_pos(text, 0)
    }

    /// As [`find`](Self::find), from the offset `pos`. `\G` holds there, and assertions see what comes before it.
    #[inline]
    pub fn find_from_pos<'t>(&self, text: &'t str, pos: usize) -> Result<Option<Match<'t>>> {
        Ok(self.0.find_at(text, pos))
    }

    /// The matches that do not overlap, from left to right.
    #[inline]
    pub fn find_iter<'r, 't>(&'r self, text: &'t str) -> Matches<'r, 't> {
        Results { regex: self, text, items: self.0.find_iter(text) }
    }

    /// The groups of the leftmost match.
    #[inline]
    pub fn captures<'t>(&self, text: &'t str) -> Result<Option<Captures<'t>>> {
        self.captures_from_pos(text, 0)
    }

    /// As [`captures`](Self::captures), from the offset `pos`.
    #[inline]
    pub fn captures_from_pos<'t>(&self, text: &'t str, pos: usize) -> Result<Option<Captures<'t>>> {
        Ok(self.0.captures_at(text, pos))
    }

    /// The groups of each match that [`find_iter`](Self::find_iter) gives.
    #[inline]
    pub fn captures_iter<'r, 't>(&'r self, text: &'t str) -> CaptureMatches<'r, 't> {
        Results { regex: self, text, items: self.0.captures_iter(text) }
    }

    /// The number of groups, the whole match included.
    #[inline]
    pub fn captures_len(&self) -> usize {
        self.0.captures_len()
    }

    /// The name of each group, starting with `None` for the whole match.
    #[inline]
    pub fn capture_names(&self) -> CaptureNames<'_> {
        self.0.capture_names()
    }

    /// The parts of `text` between matches.
    #[inline]
    pub fn split<'r, 't>(&'r self, text: &'t str) -> Split<'r, 't> {
        self.splitn(text, usize::MAX)
    }

    /// As [`split`](Self::split), with at most `limit` parts. The last is the rest.
    #[inline]
    pub fn splitn<'r, 't>(&'r self, text: &'t str, limit: usize) -> SplitN<'r, 't> {
        Results { regex: self, text, items: self.0.splitn(text, limit) }
    }
}

#[cfg(feature = "alloc")]
impl Regex {
    /// Replaces the leftmost match. Without one, the result borrows `text`.
    #[inline]
    pub fn replace<'t, R: Replacer>(&self, text: &'t str, with: R) -> Cow<'t, str> {
        self.replacen(text, 1, with)
    }

    /// Replaces every match.
    #[inline]
    pub fn replace_all<'t, R: Replacer>(&self, text: &'t str, with: R) -> Cow<'t, str> {
        self.replacen(text, 0, with)
    }

    /// Replaces the first `limit` matches, or every match if `limit` is zero.
    #[inline]
    pub fn replacen<'t, R: Replacer>(&self, text: &'t str, limit: usize, with: R) -> Cow<'t, str> {
        self.0.replacen(text, limit, with)
    }

    /// As [`replacen`](Self::replacen), in an `Ok`.
    #[inline]
    pub fn try_replacen<'t, R: Replacer>(
        &self,
        text: &'t str,
        limit: usize,
        with: R,
    ) -> Result<Cow<'t, str>> {
        Ok(self.replacen(text, limit, with))
    }
}

impl fmt::Display for Regex {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(self.as_str())
    }
}

impl fmt::Debug for Regex {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}

/// The pattern that matches `text` and nothing else, for an engine that takes patterns at run time.
///
/// ```
/// assert_eq!(automata::compat::fancy::escape("1+1"), r"1\+1");
/// ```
#[cfg(feature = "alloc")]
#[inline]
pub fn escape(text: &str) -> Cow<'_, str> {
    let special = r"\.+*?()|[]{}^$#";
    if text.contains(|symbol| special.contains(symbol)) {
        Cow::Owned(super::escape_each(special, text))
    } else {
        Cow::Borrowed(text)
    }
}
