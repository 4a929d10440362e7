//! Matching on `&[u8]`, which need not be UTF-8.

#[doc(inline)]
pub use crate::__bytes_regex as regex;
#[doc(inline)]
pub use crate::__bytes_regex_set as regex_set;
#[doc(no_inline)]
pub use crate::NoExpand;

/// Where a pattern or a group matched in bytes.
pub type Match<'h> = crate::Match<'h, [u8]>;

/// The groups of one match in bytes.
pub type Captures<'h> = crate::Captures<'h, [u8]>;
