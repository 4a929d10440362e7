//! The searches of a set of patterns, which are called its *rules*.
//!
//! A small set is one DFA (`shared`). In any other, one scan finds the literals that the rules require,
//! and a rule runs its own program only near those (`near`). `which` tells which rules match, and `iter`
//! where. `tail` serves a search in chunks.

mod iter;
mod near;
mod shared;
mod tail;
mod which;

pub(crate) use iter::{Progress, next};
pub(crate) use tail::Tail;
pub(crate) use which::{Want, first, matches};
