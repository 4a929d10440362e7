//! The names of `regex::bytes`, for matching on `&[u8]`.

#[doc(inline)]
pub use automata_runtime::compat::bytes::*;

#[doc(inline)]
pub use crate::{__compat_bytes_regex as regex, __compat_bytes_regex_set as regex_set};
