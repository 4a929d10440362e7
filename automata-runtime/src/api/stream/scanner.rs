//! The public face of [`ends`](crate::engine::stream::ends): it counts the bytes, and so turns positions into offsets.

use core::fmt;
use core::iter::FusedIterator;
use core::marker::PhantomData;

use crate::api::compiled::Compiled;
use crate::api::definition::Memory;
use crate::engine::stream::ends::Cursor;
use crate::engine::stream::window::Input;

/// Finds each offset at which a match of `P` ends, in an input that comes in chunks.
///
/// Every match counts, not only those that `find_iter` would choose: `a+` ends at 1, 2 and 3 in `aaa`.
/// Each offset comes once, in order, however the input is cut. It comes with the match's last byte,
/// unless an assertion such as `$` or `\b` must first see what follows.
///
/// ```
/// use automata::regex;
///
/// let mut scanner = regex!("OK\r\n").scanner();
/// assert_eq!(scanner.feed(b"AT\r\nO").next(), None);
/// assert_eq!(scanner.feed(b"K\r\n").next(), Some(8));
///
/// let mut scanner = regex!(r"\d+\b").scanner();
/// assert!(scanner.feed(b"12 345").eq([2]));
/// assert_eq!(scanner.finish(), Some(6));
/// ```
#[derive(Clone, Copy)]
#[must_use]
pub struct Scanner<P: Compiled> {
    /// The bytes taken from the input.
    taken: u64,
    cursor: Cursor,
    finished: bool,
    memory: P::ScannerMemory,
    matcher: PhantomData<P>,
}

/// No type has this trait. It is the bound of `scanner()` where look-around allows no scanner.
#[diagnostic::on_unimplemented(
    message = "a scanner cannot report the matches of this pattern on time",
    label = "its look-around allows no scanner",
    note = "a look-ahead reads more than one character past the end of a match, or the DFA is too large",
    note = "make the look-ahead a part of the match, or keep the input and call `find_iter`"
)]
pub trait ReportsOnTime {}

impl<P: Compiled> Scanner<P> {
    /// A scanner that has read nothing, as from the matcher's `scanner()`.
    #[inline]
    pub const fn new() -> Self {
        const {
            assert!(!P::ENDS.is_none(), "the look-around of this pattern allows it no scanner");
        }
        let (cursor, memory) = (Cursor::NEW, Memory::START);
        Self { taken: 0, cursor, finished: false, memory, matcher: PhantomData }
    }

    /// Reads the next bytes, and gives the offsets, from the start of the input, at which matches end.
    ///
    /// If the iterator is dropped early, the rest of the chunk is still read; only its offsets are lost.
    #[inline]
    pub fn feed<'a>(&'a mut self, chunk: &'a [u8]) -> MatchEnds<'a, P> {
        if self.finished {
            self.reset();
        }
        MatchEnds { scanner: self, input: Input { rest: chunk, ends: false } }
    }

    /// Ends the input, and gives a match that was waiting to see what follows it. The next
    /// [`feed`](Self::feed) starts a new input.
    ///
    /// Only an input that stops inside a character can leave more than one; each further call gives
    /// the next.
    #[inline]
    pub fn finish(&mut self) -> Option<u64> {
        self.finished = true;
        self.next_end(&mut { Input::END })
    }

    /// The number of bytes read.
    #[inline]
    #[must_use]
    pub const fn offset(&self) -> u64 {
        self.taken
    }

    /// Forgets all that was read.
    #[inline]
    pub const fn reset(&mut self) {
        *self = Self::new();
    }

    #[inline]
    fn next_end(&mut self, input: &mut Input<'_>) -> Option<u64> {
        // Copies can stay in registers through the loop.
        let (mut cursor, mut left) = (self.cursor, Input { ..*input });
        let past = cursor.next_end(P::ENDS, &mut self.memory, &mut left);
        self.taken += (input.rest.len() - left.rest.len()) as u64;
        (self.cursor, input.rest) = (cursor, left.rest);
        Some(self.taken - past? as u64)
    }
}

impl<P: Compiled> Default for Scanner<P> {
    fn default() -> Self {
        Self::new()
    }
}

impl<P: Compiled> fmt::Debug for Scanner<P> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Scanner")
            .field("pattern", &P::PATTERN)
            .field("offset", &self.taken)
            .finish()
    }
}

/// The offsets at which matches end, from [`Scanner::feed`].
///
/// ```
/// assert!(automata::regex!(";").scanner().feed(b"a;b;").eq([2, 4]));
/// ```
#[derive(Debug)]
pub struct MatchEnds<'a, P: Compiled> {
    scanner: &'a mut Scanner<P>,
    input: Input<'a>,
}

impl<P: Compiled> Iterator for MatchEnds<'_, P> {
    type Item = u64;

    #[inline]
    fn next(&mut self) -> Option<u64> {
        self.scanner.next_end(&mut self.input)
    }
}

impl<P: Compiled> FusedIterator for MatchEnds<'_, P> {}

impl<P: Compiled> Drop for MatchEnds<'_, P> {
    #[inline]
    fn drop(&mut self) {
        while self.next().is_some() {}
    }
}
