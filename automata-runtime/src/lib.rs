//! What the macros of the `automata` crate call. Use it through that crate.
//!
//! It is a crate of its own so that Cargo builds it beside the macros, and not after them.
#![no_std]

#[cfg(feature = "alloc")]
extern crate alloc;
#[cfg(any(feature = "std", test))]
extern crate std;

mod captures;
mod found;
mod haystack;
mod iter;
mod language;
pub mod lexer;
#[allow(missing_docs, reason = "only generated code sees these items")]
mod machine;
mod matcher;
mod regex;
mod replace;
#[allow(missing_docs, reason = "only generated code sees these items")]
mod search;
mod searcher;
mod set;
#[allow(missing_docs, reason = "only generated code sees these items")]
mod simd;
#[allow(missing_docs, reason = "only generated code sees the items without docs")]
mod stream;

pub use captures::{Captures, CapturesOf};
pub use found::Match;
pub use haystack::Haystack;
pub use iter::{CaptureMatches, Matches, Split};
pub use language::{Engine, Language};
pub use lexer::{LexError, Lexer};
pub use matcher::{DynMatches, Matcher};
pub use regex::Regex;
pub use replace::{NoExpand, Output, Replacer};
pub use set::{RegexSet, SetMatches, SetMatchesIter};
pub use stream::{MatchEnds, Scanner, Stream};

/// What generated code calls. It is no part of the public interface, and changes in any release.
#[doc(hidden)]
pub mod __private {
    pub use core::option::Option::{self, None, Some};
    pub use core::primitive::{bool, str, u8, usize};
    pub use core::result::Result::Ok;

    pub use crate::captures::{field, optional_field};
    pub use crate::language::language;
    pub use crate::lexer::callback::{Returned, call};
    pub use crate::lexer::scan::{ByteSet, LexerProgram, Rules, symbol};
    pub use crate::lexer::{LexError, Lexer, Token};
    pub use crate::machine::bulk::{ByteRange, Plane, Planes};
    pub use crate::machine::cells::{Cells, Table};
    pub use crate::machine::classes::{Classes, Wide, WideMap};
    pub use crate::machine::decoder::{Decoded, Decoder};
    pub use crate::machine::nfa::{Looks, Nfa};
    pub use crate::machine::packed::{EdgeLists, Grid};
    pub use crate::machine::program::{Capturing, Program, words_for};
    pub use crate::machine::run_lengths::RunLengths;
    pub use crate::machine::whole::{Landmarks, SelfLoop, Steps, Tabled, Unit, Whole};
    pub use crate::regex::regex as regex_methods;
    pub use crate::search::dfa::{Dfa, Starts};
    pub use crate::search::groups::{GroupFinder, Groups, Layouts};
    pub use crate::search::prefilter::{Finder, Place, Prefilter};
    pub use crate::search::record::{Pin, Record};
    pub use crate::search::runs::{Edges, Exact, Run, Scope};
    pub use crate::search::set::{SetMachine, SetProgram};
    pub use crate::search::tagged::Tagged;
    pub use crate::search::{Anchor, Machine, Search, StartOfMatch, Unanchored};
    pub use crate::set::{RegexSet, set_methods};
    #[cfg(feature = "__kernels")]
    pub use crate::simd::Kernel;
    pub use crate::simd::{BucketProbe, ByteProbe, NibbleSet};
    pub use crate::stream::WINDOW_BYTES;
    pub use crate::stream::ends::{Ends, EndsDfa};
    pub use crate::{__run_match as run_match, __run_small as run_small, __tabulate as tabulate};
    pub use crate::{Captures, Engine, Language, Matches, Regex, Scanner, Stream};
}
