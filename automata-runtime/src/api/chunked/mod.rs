//! Search in input that comes in chunks.
//!
//! This front keeps the window in the caller's buffer, and checks that text is UTF-8. `strategy::chunks` decides what is final.

mod error;
#[cfg(feature = "std")]
mod io;
mod piece;
#[allow(missing_docs, reason = "only generated code sees these items")]
pub(crate) mod subject;

use core::fmt;

pub use error::{ChunkError, ChunkErrorKind};
pub use piece::{ChunkMatch, Piece};
use subject::Subject;

use crate::api::haystack::Sealed;
use crate::strategy::chunks::{Decided, Patterns, Progress, Rest};

/// Of a chunk that is longer than this, only the first `FEW_BYTES` are copied to the buffer. Those usually settle what was
/// kept, and the rest is then searched where it lies.
const LONG_CHUNK: usize = 8192;
const FEW_BYTES: usize = 64;

/// A search of input that comes in chunks, from `chunked` of a matcher or a set. It finds the matches that `find_iter`
/// finds in the whole input, wherever that is cut, and keeps only the undecided bytes in the caller's buffer.
///
/// `S` is the type of a typed matcher, [`RegexSet<P>`](crate::RegexSet) for a typed set, or a reference to a type of `compat`.
///
/// ```
/// use automata::{Piece, regex};
///
/// let (mut buffer, mut offsets) = ([0; 64], Vec::new());
/// let mut search = regex!(r"\bcat\b").chunked(&mut buffer);
/// for chunk in ["a c", "at, a cat", "alogue"] {
///     search.feed(chunk, |piece| if let Piece::Match(found) = piece { offsets.push(found.offset()) })?;
/// }
/// search.finish(|piece| assert!(matches!(piece, Piece::Gap(_))))?;
/// assert_eq!(offsets, [2]);
/// # Ok::<(), automata::ChunkError>(())
/// ```
pub struct Chunked<'b, S: Subject> {
    handle: S::Handle,
    buffer: &'b mut [u8],
    state: State,
}

struct State {
    progress: Progress,
    failure: Option<ChunkError>,
}

impl State {
    const NEW: Self = Self { progress: Progress::NEW, failure: None };

    /// An error stays, since what comes after it could not be judged.
    fn fail(&mut self, kind: ChunkErrorKind, at: usize) -> ChunkError {
        *self.failure.get_or_insert(ChunkError { kind, offset: self.progress.base + at as u64 })
    }
}

impl<'b, S: Subject> Chunked<'b, S> {
    pub(crate) fn new(handle: S::Handle, buffer: &'b mut [u8]) -> Self {
        let mut state = State::NEW;
        if !Patterns(S::chunks(&handle)).are_supported() {
            state.fail(ChunkErrorKind::Unsupported, 0);
        }
        Self { handle, buffer, state }
    }

    /// Takes the next chunk, of any size, and gives `each` the pieces that are now decided.
    ///
    /// # Errors
    /// If a possible match outgrows the buffer, or a text pattern meets bytes that are not UTF-8. No undecided byte has then
    /// been given out, and every later call gives the same error. The input goes on with [`kept`](Self::kept), and after that
    /// with the rest of this chunk, from [`taken`](Self::taken) on.
    pub fn feed(
        &mut self,
        chunk: impl AsRef<[u8]>,
        mut each: impl FnMut(Piece<'_, S>),
    ) -> Result<(), ChunkError> {
        let (chunk, mut taken) = (chunk.as_ref(), 0);
        let each = &mut |piece: Piece<'_, S>| {
            each(piece);
            Ok::<_, ChunkError>(())
        };
        self.state.failure.map_or(Ok(()), Err)?;
        while taken < chunk.len() {
            let (held, mut count) =
                (self.state.progress.end, self.room()?.len().min(chunk.len() - taken));
            // `held` bytes are in the buffer. Once they all come from this chunk, the window is searched in the chunk,
            // with no copy.
            if let Some(start) = taken.checked_sub(held) {
                let (window, base) = (&chunk[start..taken + count], self.state.progress.base);
                self.state.progress.end = window.len();
                let decided = decide(
                    self.handle,
                    &mut self.state,
                    (window, self.buffer.len()),
                    Rest::MayCome,
                    each,
                );
                self.buffer[..self.state.progress.end]
                    .copy_from_slice(&window[(self.state.progress.base - base) as usize..]);
                decided?;
            } else {
                if count > LONG_CHUNK {
                    count = count.min(held.max(FEW_BYTES));
                }
                self.buffer[held..held + count].copy_from_slice(&chunk[taken..taken + count]);
                self.state.progress.end += count;
                self.settle(Rest::MayCome, each)?;
            }
            taken += count;
        }
        Ok(())
    }

    /// Ends the input, and gives `each` the pieces that are left. The search is then ready for another input.
    ///
    /// # Errors
    /// If an earlier call has failed, or a text ends inside a character.
    pub fn finish(&mut self, mut each: impl FnMut(Piece<'_, S>)) -> Result<(), ChunkError> {
        self.settle(Rest::None, &mut |piece| {
            each(piece);
            Ok(())
        })
    }

    /// The bytes that have been taken and not given out.
    pub fn kept(&self) -> &[u8] {
        &self.buffer[self.state.progress.given..self.state.progress.end]
    }

    /// The number of bytes of this input that have been taken.
    pub fn taken(&self) -> u64 {
        self.state.progress.base + self.state.progress.end as u64
    }

    /// The part of the buffer that is free.
    fn room(&mut self) -> Result<&mut [u8], ChunkError> {
        if self.state.failure.is_some() || self.state.progress.end == self.buffer.len() {
            return Err(self.state.fail(ChunkErrorKind::BufferFull, self.state.progress.given));
        }
        Ok(&mut self.buffer[self.state.progress.end..])
    }

    /// [`decide`], for the window in the buffer.
    fn settle<E: From<ChunkError>>(
        &mut self,
        rest: Rest,
        each: &mut impl FnMut(Piece<'_, S>) -> Result<(), E>,
    ) -> Result<(), E> {
        let end = self.state.progress.end;
        decide(self.handle, &mut self.state, (&self.buffer[..end], self.buffer.len()), rest, each)?;
        if self.state.progress.end < end {
            self.buffer.copy_within(end - self.state.progress.end..end, 0);
        }
        Ok(())
    }
}

/// Gives out what is decided of a window, which may grow to `capacity`. Leaves the `state` as it is for the last part of
/// the window, which later searches need.
fn decide<S: Subject, E: From<ChunkError>>(
    handle: S::Handle,
    state: &mut State,
    (mut input, capacity): (&[u8], usize),
    rest: Rest,
    each: &mut impl FnMut(Piece<'_, S>) -> Result<(), E>,
) -> Result<(), E> {
    let (patterns, is_text) = (Patterns(S::chunks(&handle)), S::Text::IS_TEXT);
    state.failure.map_or(Ok(()), Err)?;
    let progress = &mut state.progress;
    if rest == Rest::MayCome {
        let is_full = progress.end >= capacity;
        let Some(part) = progress.worth_searching(patterns, (input, is_text), is_full) else {
            return Ok(());
        };
        input = part;
    }
    let (window, base) = (S::Text::valid_part(input), progress.base);
    let (valid, find) = (window.as_ref(), S::searcher(handle, window));
    let rest = if valid.len() < input.len() { Rest::MayCome } else { rest };
    progress.give_out((patterns, S::rules(&handle)), (valid, is_text), rest, find, |decided| {
        each(match decided {
            Decided::Gap(span) => Piece::Gap(&valid[span.start..span.end]),
            Decided::Match { rule, span, start } => {
                Piece::Match(ChunkMatch { handle, window, base, rule, span, start })
            }
        })
    })?;
    match rest {
        _ if valid.len() < input.len() => {
            return Err(state.fail(ChunkErrorKind::NotUtf8, valid.len()).into());
        }
        Rest::MayCome => progress.drop_given(patterns, (input, is_text)),
        Rest::None => *state = State::NEW,
    }
    Ok(())
}

impl<S: Subject> fmt::Debug for Chunked<'_, S> {
    /// The kept bytes may be a secret, and are not shown.
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Chunked")
            .field("taken", &self.taken())
            .field("kept", &self.kept().len())
            .finish_non_exhaustive()
    }
}

#[cfg(test)]
mod tests {
    use automata_program::text::Span;

    use super::*;
    use crate::strategy::chunks::Start;

    /// Finds no match, so that all input is gap.
    struct Nothing;

    impl Subject for Nothing {
        type Text = str;
        type Handle = ();

        fn chunks((): &()) -> &[Option<&automata_program::Chunks<'_>>] {
            &[]
        }

        fn searcher((): (), _: &str) -> impl FnMut(Start) -> Option<(usize, Span)> {
            |_| None
        }
    }

    #[test]
    fn offsets_go_past_four_gibibytes() {
        let mut buffer = [0; 4];
        let mut search = Chunked::<Nothing>::new((), &mut buffer);
        search.state.progress.base = u32::MAX.into();
        assert_eq!(search.feed(b"0123456789\xFF", |_| {}).unwrap_err().offset(), (1 << 32) + 9);
    }
}
