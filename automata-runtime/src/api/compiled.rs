//! What a generated type tells the run time. Each machine is a constant of its own, so a binary holds
//! only those that its calls reach.

use core::fmt;

use automata_program::{
    Classes, Ends, GroupFinder, Groups, Layouts, Search, Short, Whole, register,
};

use super::captures::Captures;
use super::haystack::Haystack;
use crate::engine::memo::Memo;

/// An array of a length that the macro chose. All zeros is the start, so that a `static` needs no
/// initial value in flash.
pub trait Memory: Copy + Send + Sync + AsRef<[u8]> + AsMut<[u8]> + 'static {
    const START: Self;
}

impl<const N: usize> Memory for [u8; N] {
    const START: Self = [0; N];
}

/// An array of a length that the macro chose.
pub trait Words: Copy + fmt::Debug + Memo + AsRef<[usize]> + AsMut<[usize]> + 'static {
    fn filled(word: usize) -> Self;

    /// Forgets the length of a capture's registers.
    fn erase<'a, 'h, H: ?Sized>(captures: &'a Captures<'h, H, Self>) -> &'a Captures<'h, H>;
}

impl<const N: usize> Words for [usize; N] {
    #[inline(always)]
    fn filled(word: usize) -> Self {
        [word; N]
    }

    #[inline(always)]
    fn erase<'a, 'h, H: ?Sized>(captures: &'a Captures<'h, H, Self>) -> &'a Captures<'h, H> {
        captures
    }
}

/// All that an erased pattern takes from a typed one.
pub trait Searchable: 'static {
    type Haystack: Haystack + ?Sized;

    const PATTERN: &'static str;
    const SEARCH: &'static Search<'static>;
    const SHORT: Option<Short<'static>>;
    /// A language has only the whole match.
    const GROUPS: &'static Groups<'static> = NO_GROUPS;

    fn decide(input: &[u8]) -> bool;
}

pub(super) const NO_GROUPS: &Groups<'static> = &Groups {
    layouts: &Layouts {
        names: &[None],
        static_len: Some(1),
        entries: &[register::START, 0, register::SPARE, 0],
        offsets: &[[0, 0]],
    },
    registers: register::SPARE as usize + 1,
    finder: GroupFinder::Fixed,
    record: None,
};

/// Implemented by every matcher.
pub trait Compiled: Searchable + Copy {
    /// What a search remembers between matches.
    type Memo: Words;
    /// What a stream and a scanner remember between chunks.
    type StreamMemory: Memory;
    type ScannerMemory: Memory;

    const CLASSES: &'static Classes<'static>;
    const WHOLE: Whole<'static>;
    const ENDS: Ends<'static>;
}

/// Implemented by the matchers of `regex!`.
pub trait Capturing: Compiled {
    type Registers: Words;
    /// The captures, with a field for each named group.
    type Captures<'h>;

    fn with_fields(captures: Captures<'_, Self::Haystack, Self::Registers>) -> Self::Captures<'_>;
}

/// What [`captures`](crate::Regex::captures) returns for the matcher `P`.
///
/// It has a field for each named group: a `&str` if the group takes part in every match, and
/// otherwise an `Option<&str>`. A reference to it coerces to [`&Captures`](Captures), whose methods
/// it has.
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
