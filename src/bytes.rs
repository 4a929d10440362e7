//! Matching on `&[u8]`, which need not be UTF-8.

#[doc(inline)]
pub use crate::__bytes_regex as regex;
#[doc(inline)]
pub use crate::__bytes_regex_set as regex_set;
#[doc(no_inline)]
pub use crate::NoExpand;

/// Where a pattern or a group matched in bytes.
///
/// ```
/// let found: automata::bytes::Match<'_> = automata::bytes::regex!("OK").find(b"\xFFOK").unwrap();
/// assert_eq!((found.start(), found.as_bytes()), (1, &b"OK"[..]));
/// ```
pub type Match<'h> = crate::Match<'h, [u8]>;

/// The groups of one match in bytes.
///
/// ```
/// let reply = automata::bytes::regex!(r"\+CSQ: (\d+)").captures(b"+CSQ: 17").unwrap();
/// let groups: &automata::bytes::Captures<'_> = &reply;
/// assert_eq!(&groups[1], b"17");
/// ```
pub type Captures<'h> = crate::Captures<'h, [u8]>;
