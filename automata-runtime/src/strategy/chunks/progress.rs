//! A window and its search in; out, the gaps and the matches that no further input can change.

use automata_program::text::{Span, utf8};
use automata_program::{RuleSet, UNSET};

use super::horizon::Patterns;
use super::open::{self, Paused, Window};
use crate::strategy::set::Tail;

/// A window of up to so many bytes is searched after each chunk. A longer one waits until it has grown by a sixteenth of the
/// rest, which keeps the time linear. With a paused attempt there is no need for that.
const SHORT_WINDOW: usize = 256;

/// How far a search in chunks has come. Its positions are in the window.
pub(crate) struct Progress {
    /// The offset of the window's first byte in the whole input.
    pub(crate) base: u64,
    /// The bytes before `given` have been given out, and those up to `end` have come.
    pub(crate) given: usize,
    pub(crate) end: usize,
    /// Where the next search starts, which after an empty match is past `given`.
    from: usize,
    origin: Origin,
    /// Where the last match has ended in the whole input. An empty match there is not reported.
    last_end: Option<u64>,
    wait: Wait,
}

/// Where the next search would have started in the whole input, which is where `\G` holds.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Origin {
    Here,
    /// The search has stepped past an empty match, so it holds nowhere.
    Nowhere,
    Earlier,
}

/// What must happen before another search of the window can give anything.
enum Wait {
    /// The window must grow to this length.
    Length(usize),
    /// The first open attempt, which has read up to `at`, must end.
    Attempt { rule: usize, at: usize, paused: Paused },
}

/// What follows the window.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Rest {
    MayCome,
    None,
}

/// Where a search starts, and whether `\G` holds there.
#[derive(Clone, Copy, Debug)]
pub struct Start {
    pub(crate) from: usize,
    pub(crate) is_origin: bool,
}

/// The next part of the window.
pub(crate) enum Decided {
    Gap(Span),
    /// A search from `start` finds this match again, and with it the groups.
    Match {
        rule: usize,
        span: Span,
        start: Start,
    },
}

impl Progress {
    pub(crate) const NEW: Self = Self {
        base: 0,
        given: 0,
        end: 0,
        from: 0,
        origin: Origin::Here,
        last_end: None,
        wait: Wait::Length(0),
    };

    #[inline]
    fn window<'a>(&self, input: &'a [u8], is_text: bool) -> Window<'a> {
        Window {
            input,
            is_text,
            origin: if self.origin == Origin::Here { self.from } else { UNSET },
        }
    }

    /// The part of the window that is worth a search while more input may come: all but a character that is cut. `None`
    /// if the search would give nothing. A window that `is_full` is searched in any case.
    #[inline]
    pub(crate) fn worth_searching<'a>(
        &mut self,
        patterns: Patterns<'_>,
        (mut input, is_text): (&'a [u8], bool),
        is_full: bool,
    ) -> Option<&'a [u8]> {
        if input.last() >= Some(&0x80) && (is_text || patterns.read_characters()) {
            input = &input[..utf8::whole_part(input)];
        }
        let window = self.window(input, is_text);
        let waits = match &mut self.wait {
            Wait::Length(len) => self.end < *len,
            Wait::Attempt { rule, at, paused } => {
                if let (Some(Some(chunks)), Some(new)) = (patterns.0.get(*rule), input.get(*at..))
                    && let Some(Some(later)) = open::resume(chunks, window, *at, paused)
                    && (!is_text || str::from_utf8(new).is_ok())
                {
                    (*at, *paused) = (input.len(), later);
                    true
                } else {
                    false
                }
            }
        };
        (is_full || !waits).then_some(input)
    }

    /// Gives out the window up to its first open attempt. `find` gives the rule and the span of the leftmost match from a
    /// start, and `set` has the rules, if they are a set's.
    #[inline]
    pub(crate) fn give_out<E>(
        &mut self,
        (patterns, set): (Patterns<'_>, Option<&RuleSet<'_>>),
        (input, is_text): (&[u8], bool),
        rest: Rest,
        mut find: impl FnMut(Start) -> Option<(usize, Span)>,
        mut each: impl FnMut(Decided) -> Result<(), E>,
    ) -> Result<(), E> {
        let (from, is_plain) = (self.from.min(input.len()), !patterns.have_bounds());
        let tail = set
            .filter(|_| is_plain && rest == Rest::MayCome)
            .and_then(|set| Tail::new(set, input, from));
        let bound = if rest == Rest::None {
            usize::MAX
        } else {
            patterns.bound(tail.as_ref(), input, from)
        };
        self.wait = Wait::Length(0);
        loop {
            self.from = if is_text { utf8::ceil(input, self.from) } else { self.from };
            let start = Start { from: self.from, is_origin: self.origin == Origin::Here };
            let found = if start.from <= input.len() { find(start) } else { None };
            let open = match found {
                Some((_, span)) if span.start < bound => None,
                _ if rest == Rest::None => None,
                _ => patterns.first_open(
                    tail.as_ref(),
                    self.window(input, is_text),
                    (start.from, bound),
                    found,
                ),
            };
            let gap_end =
                open.as_ref().map(|(_, open)| open.start).or(found.map(|(_, span)| span.start));
            let gap_end = gap_end.unwrap_or(input.len());
            if gap_end > self.given {
                each(Decided::Gap(Span { start: self.given, end: gap_end }))?;
                self.given = gap_end;
            }
            let (Some((rule, span)), None) = (found, &open) else {
                if gap_end > self.from {
                    (self.from, self.origin) = (gap_end, Origin::Earlier);
                }
                if let Some((rule, open::Open { paused: Some(paused), .. })) = open {
                    self.wait = Wait::Attempt { rule, at: input.len(), paused };
                }
                return Ok(());
            };
            let end = Some(self.base + span.end as u64);
            if self.last_end != end {
                let start = if is_plain { Start { from: span.start, ..start } } else { start };
                each(Decided::Match { rule, span, start })?;
            }
            let is_stuck = span.end == start.from && self.origin != Origin::Earlier;
            self.origin = if is_stuck { Origin::Nowhere } else { Origin::Here };
            (self.given, self.from, self.last_end) =
                (span.end, span.end + usize::from(span.start == span.end), end);
        }
    }

    /// Moves the window's start past all that no later search needs.
    #[inline]
    pub(crate) fn drop_given(&mut self, patterns: Patterns<'_>, (input, is_text): (&[u8], bool)) {
        let dropped = patterns.context(&input[..self.given], is_text);
        self.base += dropped as u64;
        (self.given, self.from, self.end) =
            (self.given - dropped, self.from - dropped, self.end - dropped);
        match &mut self.wait {
            Wait::Attempt { at, .. } => *at -= dropped,
            Wait::Length(len) => *len = self.end + self.end.saturating_sub(SHORT_WINDOW) / 16,
        }
    }
}
