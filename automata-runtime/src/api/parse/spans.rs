//! The groups that fields are made of, from a search or from a machine that is code; and what such code calls.

use automata_program::register::START;
use automata_program::text::Span;
use automata_program::{Classes, Side, UNSET};

use super::error::ParseError;
use crate::{Captures, Haystack, Match};

pub trait Groups<'h, H: Haystack + ?Sized> {
    fn group(&self, index: usize) -> Option<Match<'h, H>>;
    /// For a group that takes part in every match of its variant.
    fn sure(&self, index: usize) -> Match<'h, H>;
}

impl<'h, H: Haystack + ?Sized, R: AsRef<[usize]>> Groups<'h, H> for Captures<'h, H, R> {
    #[inline(always)]
    fn group(&self, index: usize) -> Option<Match<'h, H>> {
        self.get(index)
    }

    #[inline(always)]
    fn sure(&self, index: usize) -> Match<'h, H> {
        self.get_sure(index)
    }
}

/// The groups from 1 on.
pub struct Spans<'h, H: ?Sized, const N: usize>(&'h H, [Option<Span>; N]);

/// The groups of the whole of `haystack`, by the `machine` that a macro has written.
#[inline(always)]
pub fn by_code<H: Haystack + ?Sized, const N: usize>(
    haystack: &H,
    machine: impl FnOnce(&[u8]) -> Option<[Option<Span>; N]>,
) -> Result<Spans<'_, H, N>, ParseError> {
    machine(haystack.as_ref()).map(|spans| Spans(haystack, spans)).ok_or(ParseError::NO_MATCH)
}

impl<'h, H: Haystack + ?Sized, const N: usize> Groups<'h, H> for Spans<'h, H, N> {
    #[inline(always)]
    fn group(&self, index: usize) -> Option<Match<'h, H>> {
        Some(Match::new(self.0, (*self.1.get(index - 1)?)?))
    }

    #[inline(always)]
    fn sure(&self, index: usize) -> Match<'h, H> {
        self.group(index).unwrap_or(Match::new(self.0, Span { start: 0, end: 0 }))
    }
}

/// The registers, the position and the state.
#[inline(always)]
pub fn start<const REGISTERS: usize>() -> ([usize; REGISTERS], usize, u16) {
    let mut registers = [UNSET; REGISTERS];
    registers[usize::from(START)] = 0;
    (registers, 0, 0)
}

#[inline(always)]
pub fn expect<const N: usize>(input: &[u8], at: usize, text: &[u8; N]) -> Option<()> {
    (input.get(at..)?.first_chunk()? == text).then_some(())
}

/// The class of a symbol outside ASCII, and its end.
#[inline(always)]
pub fn wide(classes: &Classes<'_>, input: &[u8], at: usize) -> (usize, usize) {
    classes.next_to(input, at, Side::After)
}

#[inline(always)]
pub fn span([start, end]: [usize; 2], [before, after]: [isize; 2]) -> Option<Span> {
    (end != UNSET).then_some(Span {
        start: start.wrapping_add_signed(before),
        end: end.wrapping_add_signed(after),
    })
}
