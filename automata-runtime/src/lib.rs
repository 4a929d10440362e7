//! What the macros of the `automata` crate call. Use it through that crate.
//!
//! It is a crate of its own so that Cargo builds it beside the macros, and not after them.
#![no_std]

#[cfg(feature = "alloc")]
extern crate alloc;
#[cfg(any(feature = "std", test))]
extern crate std;

mod api;
#[allow(missing_docs, reason = "only generated code sees these items")]
mod engine;
#[allow(missing_docs, reason = "only generated code sees these items")]
mod simd;
mod strategy;
#[allow(missing_docs, reason = "only the benchmarks see these items")]
mod switches;
mod tuning;

pub use api::captures::Captures;
pub use api::chunked::{ChunkError, ChunkErrorKind, ChunkMatch, Chunked, Piece};
pub use api::compat;
pub use api::compiled::CapturesOf;
pub use api::found::Match;
pub use api::haystack::Haystack;
pub use api::iter::{CaptureMatches, Matches, Split};
pub use api::language::{Engine, Language};
pub use api::lexer::{self, LexError, Lexer};
pub use api::matcher::{DynMatches, Matcher};
pub use api::parse::{FromPattern, ParseError, ParseErrorKind, ParseIter};
pub use api::regex::Regex;
pub use api::replace::{NoExpand, Output, Replacer};
pub use api::set::{RegexSet, SetFindIter, SetMatches, SetMatchesIter};
pub use api::stream::{MatchEnds, Scanner, Stream};

/// What generated code calls. It is no part of the public interface, and changes in any release.
#[doc(hidden)]
pub mod __private {
    pub use core::option::Option::{self, None, Some};
    pub use core::primitive::{bool, str, u8, usize};
    pub use core::result::Result::{self, Err, Ok};

    pub use automata_program::describe::size;
    pub use automata_program::text::Unit;
    pub use automata_program::*;

    pub use crate::__next_item as next_item;
    pub use crate::api::captures::{field, optional_field};
    pub use crate::api::compat::bytes::Regex as BytesRegex;
    pub use crate::api::compat::fancy::Regex as FancyRegex;
    pub use crate::api::compat::lazy::{found, pick_groups, ready};
    #[cfg(feature = "alloc")]
    pub use crate::api::compat::lazy::{remove, replace_groups};
    pub use crate::api::compat::text::Regex as TextRegex;
    pub use crate::api::compiled::{Capturing, Compiled, Front, debug, parameters};
    pub use crate::api::definition::{
        Definition, Fields, Machines, NO_GROUPS, NoSizes, by_table, table_of,
    };
    #[cfg(feature = "__direct")]
    pub use crate::api::direct;
    pub use crate::api::erased::AnyRegex;
    pub use crate::api::language::language;
    pub use crate::api::lexer::callback::{Outcome, Settle, Unsettled, call, holding, plain};
    pub use crate::api::lexer::cursor::{Cursor as LexerCursor, Found};
    pub use crate::api::lexer::program::{LexerProgram, Scanned, keyword, letter, symbol};
    pub use crate::api::lexer::{LexError, Lexer, Token};
    pub use crate::api::parse::{FromPattern, ParseError, ParseIter, field as fields, whole};
    pub use crate::api::regex::regex as regex_methods;
    pub use crate::api::set::{RegexSet, SetProgram, set_methods};
    pub use crate::api::stack::stack_bytes;
    pub use crate::api::stream::{FitsAStream, ReportsOnTime};
    pub use crate::api::value::{AS_LANGUAGE, Pattern};
    pub use crate::engine::decoder::{Decoded, Decoder};
    pub use crate::engine::lexer::runs::{ByteSet, pass_pairs};
    pub use crate::engine::sets::accepts as accepts_by_nfa;
    #[cfg(feature = "__steps")]
    pub use crate::engine::steps::take_steps;
    pub use crate::engine::whole::accepts;
    #[cfg(feature = "__kernels")]
    pub use crate::simd::Kernel;
    #[cfg(feature = "__switches")]
    pub use crate::switches::Mechanism;
    pub use crate::{__run_match as run_match, __run_small as run_small, __tabulate as tabulate};
    pub use crate::{Captures, Engine, Language, Matches, Regex, Scanner, Stream};
}
