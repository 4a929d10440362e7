//! What generated code tells the run time of one pattern.
//!
//! Most of what a pattern adds to a build is rustc's work on each item of its expansion. So that has one
//! `impl` with few items, and the rest follows from them here.

use core::fmt;

use automata_program::{
    Chunks, Classes, Ends, GroupFinder, Groups, Layouts, Loop, Search, Short, Tabled, Whole,
    register,
};

use super::captures::Captures;
use super::haystack::Haystack;
use crate::engine::memo::Memo;
use crate::engine::whole;

/// Implemented by a type in the private module of each expansion.
pub trait Definition: 'static {
    type Haystack: Haystack + ?Sized;
    /// A tuple of arrays.
    type Sizes: Sizes;
    /// For `regex!`, a type with [`Fields`]. A language has `()`.
    type Groups;

    const MACHINES: &'static Machines;
    /// `WHOLE` and `LOOP` are not among the `MACHINES`, since rustc may have to compute their tables, and does so only
    /// for a constant that is used.
    const WHOLE: Whole<'static>;
    const LOOP: Loop<'static> = Loop::Plain;

    /// `accepts`, which is given where that is code and not a table.
    #[inline]
    fn decide(input: &[u8]) -> bool {
        by_table::<Self>(input)
    }
}

/// The run time takes each field in a constant of its own, so a binary holds only those that its calls reach.
pub struct Machines {
    pub pattern: &'static str,
    pub classes: &'static Classes<'static>,
    pub search: &'static Search<'static>,
    pub short: Option<Short<'static>>,
    pub ends: Ends<'static>,
    pub chunks: Option<&'static Chunks<'static>>,
    pub groups: &'static Groups<'static>,
    /// For a language, the live states of its minimal DFA.
    pub states: usize,
    /// Whether a DFA has passed the state limit.
    pub is_past_limit: bool,
}

/// A language has only the whole match.
pub const NO_GROUPS: &Groups<'static> = &Groups {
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

pub const fn table_of(whole: Whole<'static>) -> &'static Tabled<'static> {
    let Whole::Table(dfa) = whole else { panic!("this pattern's `accepts` has no table") };
    dfa
}

#[inline]
pub const fn by_table<D: Definition + ?Sized>(input: &[u8]) -> bool {
    whole::accepts(const { table_of(D::WHOLE) }, &D::LOOP, input)
}

/// What a search remembers between matches, and a stream and a scanner between chunks.
pub trait Sizes {
    type Memo: Words;
    type Stream: Memory;
    type Scanner: Memory;
}

impl<M: Words, S: Memory, E: Memory> Sizes for (M, S, E) {
    type Memo = M;
    type Stream = S;
    type Scanner = E;
}

/// For a pattern that is only used as a `compat::Regex`, which has room for any.
pub type NoSizes = ([usize; 0], [u8; 0], [u8; 0]);

/// Makes the captures that a user sees, with a field for each named group.
pub trait Fields<H: ?Sized + 'static> {
    type Registers: Words;
    type Captures<'h>;

    fn of(bare: Captures<'_, H, Self::Registers>) -> Self::Captures<'_>;
}

/// A pattern with no named group needs no struct, so the type of its registers serves.
impl<H: ?Sized + 'static, const N: usize> Fields<H> for [usize; N] {
    type Registers = Self;
    type Captures<'h> = Captures<'h, H, Self>;

    #[inline(always)]
    fn of(bare: Captures<'_, H, Self>) -> Captures<'_, H, Self> {
        bare
    }
}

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
