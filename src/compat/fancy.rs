//! fancy-regex's names for this crate's matchers.
//!
#![doc = include_str!("../../docs/moving-from-fancy-regex.md")]

#[doc(inline)]
pub use automata_runtime::compat::fancy::*;

#[doc(inline)]
pub use crate::__compat_fancy_regex as regex;
