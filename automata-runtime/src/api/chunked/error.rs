//! Why a search in chunks has stopped.

use core::fmt;

/// Why a search [in chunks](super::Chunked) has stopped, and where.
///
/// ```
/// use automata::ChunkErrorKind;
///
/// let mut buffer = [0; 4];
/// let mut search = automata::regex!("[0-9]+").chunked(&mut buffer);
/// let error = search.feed("no 12345", |_| {}).unwrap_err();
/// assert_eq!((error.kind(), error.offset()), (ChunkErrorKind::BufferFull, 3));
/// assert_eq!(search.kept(), b"1234");
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct ChunkError {
    pub(super) kind: ChunkErrorKind,
    pub(super) offset: u64,
}

/// The cause of a [`ChunkError`].
///
/// ```
/// let error = automata::regex!("é").chunked(&mut [0; 8]).feed(b"caf\xE9 ", |_| {}).unwrap_err();
/// assert_eq!((error.kind(), error.offset()), (automata::ChunkErrorKind::NotUtf8, 3));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ChunkErrorKind {
    /// A possible match, with what its assertions look at, has outgrown the buffer.
    BufferFull,
    /// The pattern is for text, and the input is not UTF-8.
    NotUtf8,
    /// The pattern has `\G` inside a look-behind, or its NFA passes the limit on working memory.
    Unsupported,
}

impl ChunkError {
    /// The cause.
    pub fn kind(&self) -> ChunkErrorKind {
        self.kind
    }

    /// The offset in the whole input of the possible match, or of the first byte that is not UTF-8.
    pub fn offset(&self) -> u64 {
        self.offset
    }
}

impl fmt::Display for ChunkError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match (self.kind, self.offset) {
            (ChunkErrorKind::BufferFull, at) => write!(f, "a possible match at byte {at} has outgrown the buffer"),
            (ChunkErrorKind::NotUtf8, at) => write!(f, "the input is not UTF-8 at byte {at}"),
            (ChunkErrorKind::Unsupported, _) => {
                f.write_str(r"a pattern that is so large, or has `\G` in a look-behind, cannot take input in chunks")
            }
        }
    }
}

impl core::error::Error for ChunkError {}

/// The result has the kind `InvalidData`, and holds the error.
#[cfg(feature = "std")]
impl From<ChunkError> for std::io::Error {
    fn from(error: ChunkError) -> Self {
        Self::new(std::io::ErrorKind::InvalidData, error)
    }
}
