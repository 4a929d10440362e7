//! What a derive implements for an enum of tokens, and what its generated code calls.

use core::marker::PhantomData;
use core::panic::{RefUnwindSafe, UnwindSafe};

use automata_program::Rules;

use crate::api::definition::Words;
use crate::engine::lexer::runs;
use crate::engine::lexer::table::{self, Tables};

pub trait LexerProgram {
    /// Room for the memo of failures. There is none if no scan can read far in vain. The marker traits let
    /// generic code know that a lexer has them whenever its source and its extras do.
    type Memo: Words + Send + Sync + Unpin + UnwindSafe + RefUnwindSafe;
    const RULES: &'static Rules<'static>;
    /// Whether [`Self::__scan`] ever gives [`Scanned::Unknown`].
    const GIVES_UP: bool;

    /// Passes any number of whole tokens that are dropped.
    #[inline(always)]
    fn __pass_blanks(_: &[u8], at: usize) -> usize {
        at
    }

    /// Reads the token at `start`.
    #[inline(always)]
    fn __scan(_: &[u8], _start: usize) -> Scanned {
        Scanned::Unknown
    }
}

pub enum Scanned {
    /// An action, and the end of its token.
    Token(usize, usize),
    /// The action and end of the last match, and where the scan stopped after it. Without a match,
    /// that end is the token's start.
    Failed((usize, usize), usize),
    /// The table must read the token.
    Unknown,
}

pub(super) struct Constant<P>(pub(super) PhantomData<P>);

impl<P> Clone for Constant<P> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<P> Copy for Constant<P> {}

impl<P: LexerProgram> Tables for Constant<P> {
    #[inline(always)]
    fn rules(&self) -> &Rules<'_> {
        P::RULES
    }
}

#[inline(always)]
pub fn symbol<P: LexerProgram>(input: &[u8], at: usize) -> (usize, usize) {
    table::symbol(Constant::<P>(PhantomData), input, at)
}

#[inline(always)]
pub fn keyword<P: LexerProgram>(input: &[u8], start: usize, end: usize) -> usize {
    match &P::RULES.keywords {
        Some(words) => runs::look_up(words, input, start, end),
        None => 0,
    }
}

/// As [`symbol`], with no call for a character of two bytes. Most alphabets have those.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn letter<P: LexerProgram>(input: &[u8], at: usize) -> (usize, usize) {
    match (&P::RULES.classes.wide, input.get(at..)) {
        (Some(wide), Some(&[high @ 0xC2..=0xDF, low @ 0x80..=0xBF, ..])) => {
            (wide.map.class(u32::from(high & 0x1F) << 6 | u32::from(low & 0x3F)), at + 2)
        }
        _ => symbol::<P>(input, at),
    }
}
