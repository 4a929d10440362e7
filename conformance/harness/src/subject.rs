//! A matcher of any type in, one function that answers questions about it out.
//!
//! This is all the code that is compiled for each pattern, so it is kept small: compile time is what
//! the suites cost.

use std::fmt;
use std::ops::Range;

use crate::{Mode, Semantics};

/// A method to call. One that has an offset is the `_at` form, unless the offset is zero.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[allow(missing_docs)]
pub enum Question {
    Accepts,
    LongestPrefix,
    IsMatch(usize),
    ShortestMatch(usize),
    Find(usize),
    FindIter,
    Split,
    Captures(usize),
    CapturesIter,
    /// A stream, fed chunks of this many bytes.
    Stream(usize),
    /// A scanner, fed chunks of this many bytes.
    Scanner(usize),
}

/// What a method returned: a list of results, each with its spans.
#[derive(Clone, Default, PartialEq, Eq)]
pub struct Answer(pub(crate) Vec<Vec<Option<Range<usize>>>>);

impl Answer {
    /// Adds a result that has no spans, if `yes`.
    pub fn flag(&mut self, yes: bool) {
        if yes {
            self.0.push(Vec::new());
        }
    }

    /// Adds a result that is one span.
    pub fn span(&mut self, span: Range<usize>) {
        self.0.push(vec![Some(span)]);
    }

    /// Adds a result that is a piece of the haystack.
    pub fn piece(&mut self, haystack: &[u8], piece: &[u8]) {
        let start = piece.as_ptr().addr().wrapping_sub(haystack.as_ptr().addr());
        // An empty piece may be any empty slice.
        self.span(if piece.is_empty() { 0..0 } else { start..start.wrapping_add(piece.len()) });
    }

    /// Adds a result of `count` groups.
    pub fn groups(&mut self, count: usize, get: &dyn Fn(usize) -> Option<Range<usize>>) {
        self.0.push((0..count).map(get).collect());
    }
}

impl fmt::Debug for Answer {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let show = |span: &Option<_>| span.as_ref().map_or("-".into(), |span| format!("{span:?}"));
        let results = self.0.iter().map(|spans| spans.iter().map(show).collect::<Vec<_>>());
        let results: Vec<_> = results.map(|spans| format!("({})", spans.join(" "))).collect();
        write!(f, "[{}]", results.join(", "))
    }
}

/// A compiled macro call, made by [`subject!`](crate::subject!).
pub struct Subject {
    /// What it reads.
    pub mode: Mode,
    /// Which match it finds.
    pub semantics: Semantics,
    /// Its pattern.
    pub pattern: &'static str,
    /// Whether it runs on the NFA fallback.
    pub fallback: bool,
    /// Calls a method on a haystack, which in text mode is UTF-8.
    pub ask: Box<Ask>,
}

type Ask = dyn Fn(Question, &[u8], &mut Answer);

impl Subject {
    pub(crate) fn answer(&self, question: Question, haystack: &[u8]) -> Answer {
        let mut answer = Answer::default();
        (self.ask)(question, haystack, &mut answer);
        answer
    }
}

/// The [`Subject`] for a [`Mode`], a [`Semantics`], a pattern and the macro call that has them.
#[macro_export]
macro_rules! subject {
    ($mode:ident, $semantics:ident, $pattern:literal, $call:expr) => {{
        let matcher = $call;
        $crate::Subject {
            mode: $crate::Mode::$mode,
            semantics: $crate::Semantics::$semantics,
            pattern: $pattern,
            fallback: matches!(matcher.engine(), ::automata::Engine::Nfa),
            ask: Box::new(move |question, bytes, answer| match question {
                $crate::Question::Accepts => answer.flag(matcher.accepts_bytes(bytes)),
                $crate::Question::LongestPrefix => {
                    if let Some(found) = matcher.longest_prefix($crate::ask!($mode, bytes)) {
                        answer.span(found.range());
                    }
                }
                _ => $crate::ask!($semantics, $mode, matcher, question, bytes, answer),
            }),
        }
    }};
}

/// Calls the method that a question names. `regex`'s matchers and ours share this code.
#[doc(hidden)]
#[macro_export]
macro_rules! ask {
    (Text, $bytes:ident) => {
        ::std::str::from_utf8($bytes).expect("text is UTF-8")
    };
    (Bytes, $bytes:ident) => {
        $bytes
    };
    (Longest, $mode:ident, $matcher:ident, $question:ident, $bytes:ident, $answer:ident) => {{
        let haystack = $crate::ask!($mode, $bytes);
        match $question {
            $crate::Question::Find(at) => {
                let found =
                    if at == 0 { $matcher.find(haystack) } else { $matcher.find_at(haystack, at) };
                if let Some(found) = found {
                    $answer.span(found.range());
                }
            }
            $crate::Question::FindIter => {
                for found in $matcher.find_iter(haystack) {
                    $answer.span(found.range());
                }
            }
            _ => unreachable!("the matcher has no such method"),
        }
    }};
    (First, $mode:ident, $matcher:ident, $question:ident, $bytes:ident, $answer:ident) => {{
        let haystack = $crate::ask!($mode, $bytes);
        match $question {
            $crate::Question::IsMatch(0) => $answer.flag($matcher.is_match(haystack)),
            $crate::Question::IsMatch(at) => $answer.flag($matcher.is_match_at(haystack, at)),
            $crate::Question::Split => {
                for piece in $matcher.split(haystack) {
                    $answer.piece($bytes, piece.as_ref());
                }
            }
            $crate::Question::Captures(at) => {
                let found = match at {
                    0 => $matcher.captures(haystack),
                    _ => $matcher.captures_at(haystack, at),
                };
                if let Some(groups) = found {
                    $answer.groups(groups.len(), &|index| Some(groups.get(index)?.range()));
                }
            }
            $crate::Question::CapturesIter => {
                for groups in $matcher.captures_iter(haystack) {
                    $answer.groups(groups.len(), &|index| Some(groups.get(index)?.range()));
                }
            }
            $crate::Question::ShortestMatch(at) => {
                let found = match at {
                    0 => $matcher.shortest_match(haystack),
                    _ => $matcher.shortest_match_at(haystack, at),
                };
                if let Some(end) = found {
                    $answer.span(end..end);
                }
            }
            _ => $crate::ask!(Longest, $mode, $matcher, $question, $bytes, $answer),
        }
    }};
}
