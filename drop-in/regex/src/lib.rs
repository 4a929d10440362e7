//! The paths of the `regex` crate, with the types of `automata::compat`.
//!
//! With this entry in a workspace's manifest, every crate in the build that depends on `regex` gets them:
//!
//! ```toml
//! [patch.crates-io]
//! regex = { path = "automata/drop-in/regex" }
//! ```
#![no_std]

pub use automata::compat::{
    CaptureLocations, CaptureMatches, CaptureNames, Captures, Error, Locations, Match, Matches,
    NoExpand, Regex, RegexBuilder, RegexSet, RegexSetBuilder, Replacer, ReplacerRef, SetMatches,
    SetMatchesIntoIter, SetMatchesIter, Split, SplitN, SubCaptureMatches, escape, regex,
};

/// Matching on `&[u8]`.
pub mod bytes {
    pub use automata::compat::bytes::{
        CaptureLocations, CaptureMatches, CaptureNames, Captures, Locations, Match, Matches,
        NoExpand, Regex, RegexBuilder, RegexSet, RegexSetBuilder, Replacer, ReplacerRef,
        SetMatches, SetMatchesIntoIter, SetMatchesIter, Split, SplitN, SubCaptureMatches, regex,
    };
}
