//! The methods of every matcher.

use core::marker::PhantomData;

use crate::api::compiled::Compiled;
use crate::api::searcher;
use crate::engine::whole;
use crate::{Chunked, Haystack, Match, Matches};
use automata_program::text::Span;

/// How a matcher decides a whole input, or how a set runs.
///
/// A pattern's searches have machines of their own, which its generated docs describe. They count here
/// only if they pass a `state_limit` that the call sets.
///
/// ```
/// use automata::{Engine, regex};
///
/// assert_eq!(regex!("[ab]*a[ab]{3}").engine(), Engine::Dfa);
/// assert_eq!(regex!("[ab]*a[ab]{30}", state_limit = 100).engine(), Engine::Nfa);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Engine {
    /// It runs a deterministic automaton.
    Dfa,
    /// That DFA passed the state limit, so the NFA is simulated: linear in the input and free of
    /// allocation still, but slower.
    Nfa,
}

/// The methods that every matcher has.
///
/// A macro makes a type of no size that dereferences to this one. That type has these as well, which
/// can run in the compiler:
///
/// | item | meaning |
/// |---|---|
/// | `const fn accepts(&self, &str) -> bool` | whether the whole input is in the language |
/// | `const fn accepts_bytes(&self, &[u8]) -> bool` | the same for bytes; a character matches only its valid UTF-8 |
/// | `const fn as_str(&self) -> &'static str` | the pattern |
/// | `const fn stream(&self)` | a [`Stream`](crate::Stream), which is `accepts_bytes` for input in chunks |
/// | `const fn scanner(&self)` | a [`Scanner`](crate::Scanner), which finds where matches end in input in chunks |
/// | `const ENGINE`, `const fn engine(&self)` | the [`Engine`] |
/// | `const STACK_BYTES: usize` | the most stack that one call of a method takes, in Cargo's default profiles |
/// | `const fn states(&self) -> usize` | the states of the minimal DFA, without the dead one; not on a single `regex!` |
///
/// ```
/// automata::dfa! { EndsInOne = "(0+1)*1" }
///
/// const _: () = assert!(EndsInOne.accepts("01"));
/// assert_eq!(EndsInOne.find("x0110").unwrap().as_str(), "011");
/// ```
#[derive(Debug)]
pub struct Language<P>(PhantomData<P>);

impl<H: Haystack + ?Sized, P: Compiled<Haystack = H>> Language<P> {
    pub(crate) const REF: &'static Self = &Self(PhantomData);

    /// The leftmost match: the longest for `dfa!`, and the one that the `regex` crate prefers for
    /// `regex!`.
    ///
    /// ```
    /// # use automata::{dfa, regex};
    /// assert_eq!(dfa!("a+ab").find("cab").unwrap().as_str(), "ab");
    /// assert_eq!(regex!("a|ab").find("cab").unwrap().as_str(), "a");
    /// ```
    #[inline]
    pub fn find<'h>(&self, haystack: &'h H) -> Option<Match<'h, H>> {
        self.find_at(haystack, 0)
    }

    /// As [`find`](Self::find), from the offset `start`. Assertions still see what comes before it. A
    /// `start` past the end finds nothing.
    #[inline]
    pub fn find_at<'h>(&self, haystack: &'h H, start: usize) -> Option<Match<'h, H>> {
        searcher::find_once::<P, ()>((), haystack, start)
    }

    /// The matches that do not overlap, from left to right. All of them together take time linear in
    /// the haystack.
    #[inline]
    pub fn find_iter<'h>(&self, haystack: &'h H) -> Matches<'h, P> {
        Matches::new((), haystack)
    }

    /// As [`find_iter`](Self::find_iter), for input that comes in chunks. The buffer must be larger than any possible match.
    pub fn chunked<'b>(&self, buffer: &'b mut [u8]) -> Chunked<'b, P> {
        Chunked::new((), buffer)
    }

    /// The longest prefix of `haystack` that `accepts` would accept.
    ///
    /// ```
    /// assert_eq!(automata::regex!("a|ab").longest_prefix("abc").unwrap().as_str(), "ab");
    /// ```
    #[inline]
    pub fn longest_prefix<'h>(&self, haystack: &'h H) -> Option<Match<'h, H>> {
        let end = whole::longest_prefix(&P::WHOLE, haystack.as_ref())?;
        Some(Match::new(haystack, Span { start: 0, end }))
    }
}

/// The target of a language's `Deref`.
#[inline]
pub const fn language<P: Compiled>() -> &'static Language<P> {
    Language::REF
}
