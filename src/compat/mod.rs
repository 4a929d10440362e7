//! Other crates' names for this crate's matchers, so that a program moves over by changing its imports.
//!
//! [fallback]: crate::Engine
//! [fallback/memory]: crate::Engine
//! [fancy]: fancy
//! [firmware]: crate::Stream
//! [look-around]: crate::regex!
//! [look-around/time]: crate::regex!
//! [notations/writing-a-pattern]: crate::regex!
//! [parsing]: macro@crate::FromPattern
//!
#![doc = include_str!("../../docs/moving-from-regex.md")]

pub mod bytes;
pub mod fancy;
mod lazy;
pub mod logos;
mod macros;
mod set;

#[cfg(feature = "runtime")]
#[doc(inline)]
pub use automata_runtime::compat::Error;
#[doc(inline)]
pub use automata_runtime::compat::Lazy;
#[cfg(feature = "alloc")]
#[doc(inline)]
pub use automata_runtime::compat::escape;
#[doc(inline)]
pub use automata_runtime::compat::text::*;

#[doc(inline)]
pub use crate::{
    __compat_bytes_regex as bytes_regex, __compat_regex as regex, __compat_regex_set as regex_set,
    __lazy_bytes_lazy_regex as bytes_lazy_regex,
    __lazy_bytes_regex_captures as bytes_regex_captures,
    __lazy_bytes_regex_captures_iter as bytes_regex_captures_iter,
    __lazy_bytes_regex_find as bytes_regex_find, __lazy_bytes_regex_if as bytes_regex_if,
    __lazy_bytes_regex_is_match as bytes_regex_is_match,
    __lazy_bytes_regex_remove as bytes_regex_remove,
    __lazy_bytes_regex_remove_all as bytes_regex_remove_all,
    __lazy_bytes_regex_replace as bytes_regex_replace,
    __lazy_bytes_regex_replace_all as bytes_regex_replace_all,
    __lazy_bytes_regex_switch as bytes_regex_switch, __lazy_lazy_regex as lazy_regex,
    __lazy_regex_captures as regex_captures, __lazy_regex_captures_iter as regex_captures_iter,
    __lazy_regex_find as regex_find, __lazy_regex_if as regex_if,
    __lazy_regex_is_match as regex_is_match, __lazy_regex_remove as regex_remove,
    __lazy_regex_remove_all as regex_remove_all, __lazy_regex_replace as regex_replace,
    __lazy_regex_replace_all as regex_replace_all, __lazy_regex_switch as regex_switch,
};
#[doc(no_inline)]
pub use bytes::Regex as BytesRegex;
