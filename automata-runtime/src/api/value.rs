//! The type of a macro call that is an expression. A call that declares a struct gets the same methods written out, but
//! an expression shares these, which saves build time.

use core::fmt;
use core::marker::PhantomData;
use core::ops::Deref;

use super::compiled::{Capturing, Compiled, Front, debug};
use super::definition::{Definition, by_table};
use super::language::{Engine, Language, language};
use super::regex::{Regex, regex};
use super::stream::{Scanner, Stream};
use crate::Matches;

/// The matcher for a definition. `KIND` is `AS_REGEX` or [`AS_LANGUAGE`].
pub struct Pattern<D, const KIND: bool = AS_REGEX>(PhantomData<D>);

pub const AS_REGEX: bool = true;
pub const AS_LANGUAGE: bool = false;

impl<D: Definition, const KIND: bool> Front for Pattern<D, KIND> {
    type Definition = D;
}

impl<D: Definition, const KIND: bool> Pattern<D, KIND> {
    pub const NEW: Self = Self(PhantomData);

    /// Whether `accepts` runs a DFA, or the fallback.
    #[must_use]
    pub const fn engine(&self) -> Engine {
        const { if D::MACHINES.is_past_limit { Engine::Nfa } else { Engine::Dfa } }
    }

    /// Whether the whole input is in the language.
    #[inline]
    #[must_use]
    pub const fn accepts(&self, input: &str) -> bool {
        by_table::<D>(input.as_bytes())
    }

    /// Whether the whole input is in the language.
    #[inline]
    #[must_use]
    pub const fn accepts_bytes(&self, input: &[u8]) -> bool {
        by_table::<D>(input)
    }

    /// The pattern.
    #[must_use]
    pub const fn as_str(&self) -> &'static str {
        Self::PATTERN
    }

    /// Decides an input that comes in chunks.
    #[inline]
    pub const fn stream(&self) -> Stream<Self> {
        Stream::new()
    }

    /// Finds where matches end in an input that comes in chunks.
    #[inline]
    pub const fn scanner(&self) -> Scanner<Self> {
        Scanner::new()
    }

    // Declared here so that it is chosen over `Matcher::find_iter`, whose iterator is larger.
    /// The matches that do not overlap, from left to right.
    #[inline]
    pub fn find_iter<'h>(&self, haystack: &'h D::Haystack) -> Matches<'h, Self> {
        Matches::new((), haystack)
    }
}

impl<D: Definition> Pattern<D, AS_LANGUAGE> {
    /// The states of the minimal DFA, the dead one not counted.
    #[must_use]
    pub const fn states(&self) -> usize {
        const { D::MACHINES.states }
    }
}

impl<D> Deref for Pattern<D, AS_REGEX>
where
    Self: Capturing,
{
    type Target = Regex<Self>;

    #[inline]
    fn deref(&self) -> &Regex<Self> {
        regex()
    }
}

impl<D: Definition> Deref for Pattern<D, AS_LANGUAGE> {
    type Target = Language<Self>;

    #[inline]
    fn deref(&self) -> &Language<Self> {
        language()
    }
}

impl<D, const KIND: bool> Clone for Pattern<D, KIND> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<D, const KIND: bool> Copy for Pattern<D, KIND> {}

impl<D: Definition, const KIND: bool> Default for Pattern<D, KIND> {
    fn default() -> Self {
        Self::NEW
    }
}

impl<D: Definition, const KIND: bool> fmt::Debug for Pattern<D, KIND> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        debug("Pattern", &[Self::PATTERN], f)
    }
}

impl<D: Definition, const KIND: bool> fmt::Display for Pattern<D, KIND> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(Self::PATTERN)
    }
}
