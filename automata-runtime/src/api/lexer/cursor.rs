//! A place in a source, and the step from it to the next token. Both kinds of lexer are fronts to it.
//!
//! The generated code finds nearly every token. The table is asked for one that the code gives up on,
//! that reads far in vain, or that comes near the end of a partial input.

use core::marker::PhantomData;
use core::ops::Range;

use super::program::{Constant, LexerProgram, Scanned};
use crate::api::definition::Words;
use crate::api::haystack::Haystack;
use crate::engine::lexer::table::{Failed, Longest, longest};

pub enum Found {
    Action(usize),
    Error,
    End,
}

pub struct Cursor<'s, S: ?Sized, W> {
    source: &'s S,
    /// What the generated code may read. It is the source, or empty while the table must read the next token.
    direct: &'s [u8],
    place: Place<W>,
    /// In a partial source, the table reads all tokens that start before this.
    resume: usize,
    /// The step by the table, if the source is partial. Through this pointer, a program that lexes only
    /// whole sources holds no table unless its code needs one.
    partial: Option<fn(&mut Place<W>, &S) -> Found>,
}

#[derive(Clone, Copy)]
struct Place<W> {
    start: usize,
    end: usize,
    failed: Failed<W>,
}

impl<'s, S: Haystack + ?Sized, W: Words> Cursor<'s, S, W> {
    #[inline]
    pub fn new(source: &'s S) -> Self {
        let place = Place { start: 0, end: 0, failed: Failed::new(W::filled(0)) };
        Self { source, direct: source.as_ref(), place, resume: 0, partial: None }
    }

    #[inline]
    pub fn partial<P: LexerProgram<Memo = W>>(source: &'s S) -> Self {
        Self { partial: Some(Place::by_table::<P, S, true>), ..Self::new(source) }
    }

    /// The same place, for the rules of `P`.
    #[inline]
    pub fn morph<P: LexerProgram>(self) -> Cursor<'s, S, P::Memo> {
        let Self { source, place: Place { start, end, .. }, partial, .. } = self;
        let new =
            if partial.is_some() { Cursor::partial::<P>(source) } else { Cursor::new(source) };
        Cursor { place: Place { start, end, ..new.place }, ..new }
    }

    #[inline]
    pub fn source(&self) -> &'s S {
        self.source
    }

    #[inline]
    pub fn span(&self) -> Range<usize> {
        self.place.start..self.place.end
    }

    #[inline]
    pub fn slice(&self) -> &'s S {
        self.source.part(self.span())
    }

    #[inline]
    pub fn remainder(&self) -> &'s S {
        self.source.part(self.place.end..self.source.as_ref().len())
    }

    #[inline]
    #[track_caller]
    pub fn bump(&mut self, bytes: usize) {
        let end = self.place.end.saturating_add(bytes);
        assert!(end <= self.source.as_ref().len(), "`bump` passes the end of the source");
        assert!(self.source.boundary_from(end) == end, "`bump` ends inside a character");
        self.place.end = end;
    }

    /// Whether a scan that stopped at `stop` has seen all that it needs. The symbol there has up to four
    /// bytes.
    #[inline(always)]
    fn is_final(&self, stop: usize) -> bool {
        self.partial.is_none() || stop + 3 < self.direct.len()
    }

    /// Moves the span on to the next token or error, if the generated code can tell what that is.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn by_code<P: LexerProgram<Memo = W>>(&mut self) -> Option<Found> {
        let (input, rules, remembers) = (self.direct, P::RULES, P::RULES.memo.states > 0);
        let start = P::__pass_blanks(input, self.place.end);
        match P::__scan(input, start) {
            Scanned::Token(action, end) if self.is_final(end) => {
                (self.place.start, self.place.end) = (start, end);
                return Some(Found::Action(action));
            }
            Scanned::Failed((action, end), stop) if self.is_final(stop) && start < input.len() => {
                let is_near = !remembers || stop - end <= rules.patience;
                let is_plain = rules.leads.is_empty() || input.get(stop) < Some(&0xC0);
                if end > start && is_near {
                    (self.place.start, self.place.end) = (start, end);
                    return Some(Found::Action(action));
                } else if end == start && if rules.has_long_errors { is_plain } else { is_near } {
                    self.place.start = start;
                    return Some(self.place.fail::<P, S>(self.source, stop));
                }
            }
            _ if !Self::has_table::<P>() && self.partial.is_none() => {
                (self.place.start, self.place.end) = (start, start);
                return Some(Found::End);
            }
            _ => {}
        }
        // The code must not pass the same blanks again after each token that the table finds in them.
        // In a partial source they may be a token that is not finished, so the table reads them all.
        if self.partial.is_some() {
            self.resume = self.resume.max(start);
        } else {
            self.place.end = start;
        }
        None
    }

    #[inline(always)]
    fn has_table<P: LexerProgram>() -> bool {
        P::GIVES_UP || size_of::<W>() > 0 || !P::RULES.leads.is_empty()
    }

    /// Moves the span on to the next token or error by the table, which can always tell.
    #[inline(always)]
    pub fn by_table<P: LexerProgram<Memo = W>>(&mut self) -> Found {
        let by_table = match self.partial {
            Some(by_table) => by_table,
            None if Self::has_table::<P>() => Place::by_table::<P, S, false>,
            None => return Found::End,
        };
        // The call gets a copy, so that the optimiser may keep this cursor in registers.
        let (input, mut place) = (self.source.as_ref(), self.place);
        let found = by_table(&mut place, self.source);
        let is_past = self.partial.is_none() || place.end >= self.resume;
        self.direct = if place.failed.is_empty() && is_past { input } else { &input[..0] };
        self.place = place;
        found
    }
}

impl<W: Words> Place<W> {
    #[inline(always)]
    fn fail<P: LexerProgram, S: Haystack + ?Sized>(&mut self, source: &S, stop: usize) -> Found {
        let end = if P::RULES.has_long_errors { stop.max(self.start + 1) } else { self.start + 1 };
        self.end = source.boundary_from(end);
        Found::Error
    }

    #[cold]
    #[inline(never)]
    fn by_table<P: LexerProgram, S: Haystack + ?Sized, const IS_PARTIAL: bool>(
        &mut self,
        source: &S,
    ) -> Found {
        let (input, tables) = (source.as_ref(), Constant::<P>(PhantomData));
        self.start = self.end;
        if self.start >= input.len() {
            return Found::End;
        }
        match longest::<IS_PARTIAL>(tables, &mut self.failed, input, self.start) {
            Longest::Match { action, end } => {
                self.end = end;
                Found::Action(action)
            }
            Longest::None { stop } => self.fail::<P, S>(source, stop),
            Longest::Unsettled => Found::End,
        }
    }
}

impl<S: ?Sized, W: Copy> Clone for Cursor<'_, S, W> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<S: ?Sized, W: Copy> Copy for Cursor<'_, S, W> {}

/// The body of `next` for a `$lexer` with a `cursor`, whose tokens are of the type `$token`.
#[doc(hidden)]
#[macro_export]
macro_rules! __next_item {
    ($lexer:ident, $token:ident) => {{
        use $crate::__private::{Found, Outcome};
        loop {
            let action = match $lexer.cursor.by_code::<$token>() {
                Some(Found::Action(action)) => action,
                other => match if let Some(found) = other {
                    found
                } else {
                    $lexer.cursor.by_table::<$token>()
                } {
                    Found::Action(action) => action,
                    Found::Error => return Some(Err($token::__error($lexer))),
                    Found::End => return None,
                },
            };
            match $token::__act($lexer, action) {
                Outcome::Item(item) => return Some(item),
                Outcome::Refusal => return Some(Err($token::__error($lexer))),
                Outcome::Skip => {}
            }
        }
    }};
}
