//! Search in input that comes in chunks.
//!
//! The buffer holds a *window*: what assertions can see of the input that has been given out, and all that has not. It is
//! searched as a slice is, and `horizon` tells up to where that search's answers are final.

mod error;
mod horizon;
#[cfg(feature = "std")]
mod io;
mod piece;
#[allow(missing_docs, reason = "only generated code sees these items")]
pub(crate) mod subject;

use core::fmt;

use automata_program::UNSET;
use automata_program::text::utf8;
pub use error::{ChunkError, ChunkErrorKind};
use horizon::Patterns;
pub use piece::{ChunkMatch, Piece};
use subject::{Start, Subject};

use crate::api::haystack::Sealed;
use crate::strategy::open::{self, Paused, Window};
use crate::strategy::set::Tail;

/// A window of up to so many bytes is searched after each chunk. A longer one waits until it has grown by a sixteenth of the
/// rest, which keeps the time linear. With a paused attempt there is no need for that.
const SHORT_WINDOW: usize = 256;
/// To copy more than this takes longer than one more search, of so few bytes.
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

/// Its positions are in the window.
struct State {
    /// The offset of the window's first byte in the whole input.
    base: u64,
    /// The bytes before `given` have been given out, and those up to `end` have come.
    given: usize,
    end: usize,
    /// Where the next search starts, which after an empty match is past `given`.
    from: usize,
    origin: Origin,
    /// Where the last match has ended in the whole input. An empty match there is not reported.
    last_end: Option<u64>,
    wait: Wait,
    failure: Option<ChunkError>,
}

/// Where the next search would have started in the whole input, which is where `\G` holds.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Origin {
    Here,
    /// The search has stepped past an empty match, so it holds nowhere.
    Nowhere,
    Earlier,
}

/// What must happen before another search of the window can give anything.
enum Wait {
    /// The window must grow to this length.
    Length(usize),
    /// The first open attempt, which has read up to `at`, must end.
    Attempt { rule: usize, at: usize, paused: Paused },
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Rest {
    MayCome,
    None,
}

impl State {
    const NEW: Self = Self {
        base: 0,
        given: 0,
        end: 0,
        from: 0,
        origin: Origin::Here,
        last_end: None,
        wait: Wait::Length(0),
        failure: None,
    };

    /// An error stays, since what comes after it could not be judged.
    fn fail(&mut self, kind: ChunkErrorKind, at: usize) -> ChunkError {
        *self.failure.get_or_insert(ChunkError { kind, offset: self.base + at as u64 })
    }

    fn window<'a, H: Sealed + ?Sized>(&self, input: &'a [u8]) -> Window<'a> {
        Window {
            input,
            is_text: H::IS_TEXT,
            origin: if self.origin == Origin::Here { self.from } else { UNSET },
        }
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
            let (held, mut count) = (self.state.end, self.room()?.len().min(chunk.len() - taken));
            // Once the window lies in the chunk, it is searched there. A little of a long chunk is likely to bring that about.
            if let Some(start) = taken.checked_sub(held) {
                let (window, base) = (&chunk[start..taken + count], self.state.base);
                self.state.end = window.len();
                let decided = decide(
                    self.handle,
                    &mut self.state,
                    (window, self.buffer.len()),
                    Rest::MayCome,
                    each,
                );
                self.buffer[..self.state.end]
                    .copy_from_slice(&window[(self.state.base - base) as usize..]);
                decided?;
            } else {
                if count > LONG_CHUNK {
                    count = count.min(held.max(FEW_BYTES));
                }
                self.buffer[held..held + count].copy_from_slice(&chunk[taken..taken + count]);
                self.state.end += count;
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
        &self.buffer[self.state.given..self.state.end]
    }

    /// The number of bytes of this input that have been taken.
    pub fn taken(&self) -> u64 {
        self.state.base + self.state.end as u64
    }

    /// The part of the buffer that is free.
    fn room(&mut self) -> Result<&mut [u8], ChunkError> {
        if self.state.failure.is_some() || self.state.end == self.buffer.len() {
            return Err(self.state.fail(ChunkErrorKind::BufferFull, self.state.given));
        }
        Ok(&mut self.buffer[self.state.end..])
    }

    /// [`decide`], for the window in the buffer.
    fn settle<E: From<ChunkError>>(
        &mut self,
        rest: Rest,
        each: &mut impl FnMut(Piece<'_, S>) -> Result<(), E>,
    ) -> Result<(), E> {
        let end = self.state.end;
        decide(self.handle, &mut self.state, (&self.buffer[..end], self.buffer.len()), rest, each)?;
        if self.state.end < end {
            self.buffer.copy_within(end - self.state.end..end, 0);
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
    if rest == Rest::MayCome {
        if input.last() >= Some(&0x80) && (is_text || patterns.read_characters()) {
            input = &input[..utf8::whole_part(input)];
        }
        if waits::<S::Text>(state, patterns, input) && state.end < capacity {
            return Ok(());
        }
    }
    let window = S::Text::valid_part(input);
    let len = window.as_ref().len();
    let rest = if len < input.len() { Rest::MayCome } else { rest };
    state.wait = Wait::Length(0);
    let open = search::<S, E>(handle, state, window, rest, each)?;
    if len < input.len() {
        return Err(state.fail(ChunkErrorKind::NotUtf8, len).into());
    } else if rest == Rest::None {
        *state = State::NEW;
        return Ok(());
    }

    let dropped = patterns.context(&input[..state.given], is_text);
    state.base += dropped as u64;
    (state.given, state.from, state.end) =
        (state.given - dropped, state.from - dropped, state.end - dropped);
    state.wait = match open {
        Some((rule, paused)) => Wait::Attempt { rule, at: len - dropped, paused },
        None => Wait::Length(state.end + state.end.saturating_sub(SHORT_WINDOW) / 16),
    };
    Ok(())
}

/// Whether a search of this longer window would give nothing.
fn waits<H: Sealed + AsRef<[u8]> + ?Sized>(
    state: &mut State,
    patterns: Patterns<'_>,
    input: &[u8],
) -> bool {
    let window = state.window::<H>(input);
    match &mut state.wait {
        Wait::Length(len) => state.end < *len,
        Wait::Attempt { rule, at, paused } => {
            let (Some(Some(chunks)), Some(new)) = (patterns.0.get(*rule), input.get(*at..)) else {
                return false;
            };
            match open::resume(chunks, window, *at, paused) {
                Some(Some(later)) if H::valid_part(new).as_ref().len() == new.len() => {
                    (*at, *paused) = (input.len(), later);
                    true
                }
                _ => false,
            }
        }
    }
}

/// Gives out the window up to its first open attempt. Returns that attempt's pattern and threads, if it can go on.
#[inline]
fn search<S: Subject, E>(
    handle: S::Handle,
    state: &mut State,
    window: &S::Text,
    rest: Rest,
    each: &mut impl FnMut(Piece<'_, S>) -> Result<(), E>,
) -> Result<Option<(usize, Paused)>, E> {
    let (patterns, input, mut find) =
        (Patterns(S::chunks(&handle)), window.as_ref(), S::searcher(handle, window));
    let (from, is_plain) = (state.from.min(input.len()), !patterns.have_bounds());
    let tail = S::rules(&handle).filter(|_| is_plain).and_then(|set| Tail::new(set, input, from));
    let bound =
        if rest == Rest::None { usize::MAX } else { patterns.bound(tail.as_ref(), input, from) };
    loop {
        state.from = window.boundary_from(state.from);
        let start = Start { from: state.from, is_origin: state.origin == Origin::Here };
        let found = if start.from <= input.len() { find(start) } else { None };
        let open = match found {
            Some((_, span)) if span.start < bound => None,
            _ if rest == Rest::None => None,
            _ => patterns.first_open(
                tail.as_ref(),
                state.window::<S::Text>(input),
                (start.from, bound),
                found,
            ),
        };
        let gap_end =
            open.as_ref().map(|(_, open)| open.start).or(found.map(|(_, span)| span.start));
        let gap_end = gap_end.unwrap_or(input.len());
        if gap_end > state.given {
            each(Piece::Gap(&input[state.given..gap_end]))?;
            state.given = gap_end;
        }
        let (Some((rule, span)), None) = (found, &open) else {
            if gap_end > state.from {
                (state.from, state.origin) = (gap_end, Origin::Earlier);
            }
            return Ok(open.and_then(|(rule, open)| Some((rule, open.paused?))));
        };
        let end = Some(state.base + span.end as u64);
        if state.last_end != end {
            let start = if is_plain { Start { from: span.start, ..start } } else { start };
            each(Piece::Match(ChunkMatch { handle, window, base: state.base, rule, span, start }))?;
        }
        let is_stuck = span.end == start.from && state.origin != Origin::Earlier;
        state.origin = if is_stuck { Origin::Nowhere } else { Origin::Here };
        (state.given, state.from, state.last_end) =
            (span.end, span.end + usize::from(span.start == span.end), end);
    }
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
        search.state.base = u32::MAX.into();
        assert_eq!(search.feed(b"0123456789\xFF", |_| {}).unwrap_err().offset(), (1 << 32) + 9);
    }
}
