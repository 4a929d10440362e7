//! The traits that a matcher's methods are written over. They follow from its [`Definition`].

use core::fmt;

use automata_program::{Chunks, Classes, Ends, Groups, Search, Short, Whole};

use super::captures::Captures;
use super::definition::{Definition, Fields, Memory, Sizes, Words};
use super::haystack::Haystack;

/// Implemented by the type of a matcher: a struct that a call declares, or the value of an expression.
pub trait Front: Copy + 'static {
    type Definition: Definition;
}

/// Implemented by every matcher.
#[diagnostic::on_unimplemented(message = "`{Self}` is not a matcher from one of automata's macros")]
pub trait Compiled: Copy + 'static {
    type Haystack: Haystack + ?Sized;
    type Memo: Words;
    type StreamMemory: Memory;
    type ScannerMemory: Memory;

    const PATTERN: &'static str;
    const CLASSES: &'static Classes<'static>;
    const SEARCH: &'static Search<'static>;
    const SHORT: Option<Short<'static>>;
    const GROUPS: &'static Groups<'static>;
    const WHOLE: Whole<'static>;
    const ENDS: Ends<'static>;
    const CHUNKS: Option<&'static Chunks<'static>>;

    fn decide(input: &[u8]) -> bool;
}

#[diagnostic::do_not_recommend]
impl<D: Definition, F: Front<Definition = D>> Compiled for F {
    type Haystack = D::Haystack;
    type Memo = <D::Sizes as Sizes>::Memo;
    type StreamMemory = <D::Sizes as Sizes>::Stream;
    type ScannerMemory = <D::Sizes as Sizes>::Scanner;

    const PATTERN: &'static str = D::MACHINES.pattern;
    const CLASSES: &'static Classes<'static> = D::MACHINES.classes;
    const SEARCH: &'static Search<'static> = D::MACHINES.search;
    const SHORT: Option<Short<'static>> = D::MACHINES.short;
    const GROUPS: &'static Groups<'static> = D::MACHINES.groups;
    const WHOLE: Whole<'static> = D::WHOLE;
    const ENDS: Ends<'static> = D::MACHINES.ends;
    const CHUNKS: Option<&'static Chunks<'static>> = D::MACHINES.chunks;

    #[inline]
    fn decide(input: &[u8]) -> bool {
        D::decide(input)
    }
}

/// Implemented by the matchers of `regex!`.
#[diagnostic::on_unimplemented(message = "`{Self}` is not a matcher of one pattern from `regex!`")]
pub trait Capturing: Compiled {
    type Registers: Words;
    /// The captures, with a field for each named group.
    type Captures<'h>;

    fn with_fields(captures: Captures<'_, Self::Haystack, Self::Registers>) -> Self::Captures<'_>;
}

#[diagnostic::do_not_recommend]
impl<G: Fields<D::Haystack>, D: Definition<Groups = G>, F: Front<Definition = D>> Capturing for F {
    type Registers = G::Registers;
    type Captures<'h> = G::Captures<'h>;

    #[inline(always)]
    fn with_fields(captures: Captures<'_, D::Haystack, G::Registers>) -> G::Captures<'_> {
        G::of(captures)
    }
}

/// What [`captures`](crate::Regex::captures) returns for the matcher `P`.
///
/// It has a field for each named group: a `&str` if the group takes part in every match, and
/// otherwise an `Option<&str>`. A reference to it coerces to [`&Captures`](Captures), whose methods
/// it has.
///
/// ```
/// automata::regex! { Pair = r"(?<key>\w+)=(?<value>\w+)?" }
///
/// fn is_unset(pair: automata::CapturesOf<'_, Pair>) -> bool {
///     pair.value.is_none()
/// }
/// assert!(is_unset(Pair.captures("debug=").unwrap()));
/// ```
pub type CapturesOf<'h, P> = <P as Capturing>::Captures<'h>;

/// What `{:?}` shows of a matcher or a set.
#[inline]
pub fn debug(name: &str, patterns: &[&str], formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
    let mut tuple = formatter.debug_tuple(name);
    for pattern in patterns {
        tuple.field(pattern);
    }
    tuple.finish()
}

/// The names of the generated methods' parameters. A parameter cannot have the name of a `static` or a
/// `const` of the caller's, but it can have that of a function, so the methods are written under these.
pub mod parameters {
    pub const fn formatter() {}
    pub const fn haystack() {}
    pub const fn input() {}

    // Those of a lexer, and the variables of its code.
    pub const fn at() {}
    pub const fn byte() {}
    pub const fn chunk() {}
    pub const fn end() {}
    pub const fn extras() {}
    pub const fn last() {}
    pub const fn source() {}
    pub const fn start() {}
    pub const fn symbol() {}
    pub const fn word() {}
}
