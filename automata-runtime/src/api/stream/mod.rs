//! Matching an input that comes in chunks. Nothing is buffered but the bytes of one character.

mod scanner;

use core::fmt;
use core::marker::PhantomData;

use super::compiled::Compiled;
use super::definition::Memory;
use crate::engine::stream::whole;
pub use scanner::{MatchEnds, ReportsOnTime, Scanner};

/// No type has this trait, so that `stream()` is an error with these words where there can be no stream.
#[diagnostic::on_unimplemented(
    message = "the look-arounds of this pattern are too large for a stream",
    label = "a stream cannot go back, so it needs every look-around built into its states",
    note = "use smaller counts, raise `state_limit`, or collect the input and call `accepts`"
)]
pub trait FitsAStream {}

/// Decides whether all the bytes fed so far are in the language of the matcher `P`.
///
/// However the input is cut, inside a character too, the answer is that of `accepts_bytes`. A stream
/// is one byte for an ASCII pattern of up to 255 states, and two for one of up to 65,535.
///
/// ```
/// use automata::{Stream, regex};
///
/// regex! { Reply = "(?:OK|ERROR)\r\n" }
/// static FRESH: Stream<Reply> = Reply.stream();
///
/// let mut stream = FRESH;
/// stream.feed(b"OK\r");
/// assert!(!stream.is_accepting());
/// stream.push(b'\n');
/// assert!(stream.is_accepting());
/// stream.push(b'!');
/// assert!(stream.is_dead());
/// assert_eq!(size_of_val(&stream), 1);
/// ```
#[derive(Clone, Copy)]
#[must_use]
pub struct Stream<P: Compiled> {
    memory: P::StreamMemory,
    matcher: PhantomData<P>,
}

impl<P: Compiled> Stream<P> {
    /// A stream that has read nothing, as from the matcher's `stream()`.
    #[inline]
    pub const fn new() -> Self {
        const {
            assert!(
                P::WHOLE.has_stream(),
                "the look-arounds of this pattern are too large for a stream"
            )
        };
        Self { memory: Memory::START, matcher: PhantomData }
    }

    /// Reads the next bytes.
    #[inline]
    pub fn feed(&mut self, chunk: &[u8]) {
        whole::feed(&P::WHOLE, &mut self.memory, chunk);
    }

    /// Reads the next byte.
    #[inline]
    pub fn push(&mut self, byte: u8) {
        whole::feed(&P::WHOLE, &mut self.memory, &[byte]);
    }

    /// Whether the input is in the language, if it ends here.
    #[inline]
    #[must_use]
    pub fn is_accepting(&self) -> bool {
        whole::is_accepting(&P::WHOLE, &self.memory)
    }

    /// Whether the input is out of the language, whatever follows.
    ///
    /// A DFA knows this at the first byte that makes it so. The [fallback](crate::Engine::Nfa) knows it
    /// once no state of its NFA is left, which can be later.
    #[inline]
    #[must_use]
    pub fn is_dead(&self) -> bool {
        whole::is_dead(&P::WHOLE, P::CLASSES, self.memory.as_ref())
    }

    /// Forgets all that was read.
    #[inline]
    pub const fn reset(&mut self) {
        *self = Self::new();
    }
}

impl<P: Compiled> Default for Stream<P> {
    fn default() -> Self {
        Self::new()
    }
}

impl<P: Compiled> fmt::Debug for Stream<P> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Stream")
            .field("pattern", &P::PATTERN)
            .field("is_accepting", &self.is_accepting())
            .field("is_dead", &self.is_dead())
            .finish()
    }
}
