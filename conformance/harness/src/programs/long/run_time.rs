//! Patterns in; out, the values that `Regex::new` and `RegexSet::new` give, asked through their public methods.

use std::ops::Range;

use automata_runtime::compat::{Error, bytes, text};

use crate::{Answer, Mode, Question};

/// Evaluates `$body` with the types of either kind of haystack.
macro_rules! either {
    ($value:expr, $input:ident, |$this:ident| $body:expr) => {
        match $value {
            Self::Text($this) => {
                let $input = str::from_utf8($input).expect("text is UTF-8");
                $body
            }
            Self::Bytes($this) => $body,
        }
    };
}

/// A `Regex` for either kind of haystack.
#[allow(missing_docs)]
pub enum NewRegex {
    Text(text::Regex),
    Bytes(bytes::Regex),
}

/// A `RegexSet` for either kind of haystack.
#[allow(missing_docs)]
pub enum NewSet {
    Text(text::RegexSet),
    Bytes(bytes::RegexSet),
}

impl NewRegex {
    pub(super) fn new(pattern: &str, mode: Mode) -> Result<Self, Error> {
        match mode {
            Mode::Text => text::Regex::new(pattern).map(Self::Text),
            Mode::Bytes => bytes::Regex::new(pattern).map(Self::Bytes),
        }
    }

    /// The answer to a question about a search.
    pub fn answer(&self, question: Question, input: &[u8]) -> Answer {
        let mut answer = Answer::default();
        either!(self, input, |regex| match question {
            Question::IsMatch(at) => answer.flag(regex.is_match_at(input, at)),
            Question::ShortestMatch(at) => {
                regex
                    .shortest_match_at(input, at)
                    .into_iter()
                    .for_each(|end| answer.span(end..end));
            }
            Question::Find(at) =>
                regex.find_at(input, at).into_iter().for_each(|found| answer.span(found.range())),
            Question::FindIter =>
                regex.find_iter(input).for_each(|found| answer.span(found.range())),
            Question::Captures(at) => regex.captures_at(input, at).into_iter().for_each(|groups| {
                answer.groups(groups.len(), &|index| Some(groups.get(index)?.range()));
            }),
            Question::CapturesIter => regex.captures_iter(input).for_each(|groups| {
                answer.groups(groups.len(), &|index| Some(groups.get(index)?.range()));
            }),
            _ => unreachable!("{question:?} is no search"),
        });
        answer
    }
}

impl NewSet {
    pub(super) fn new(patterns: &[String], mode: Mode) -> Result<Self, Error> {
        match mode {
            Mode::Text => text::RegexSet::new(patterns).map(Self::Text),
            Mode::Bytes => bytes::RegexSet::new(patterns).map(Self::Bytes),
        }
    }

    /// Whether any rule matches from `from` on, and which do.
    pub fn matches(&self, input: &[u8], from: usize) -> (bool, Vec<usize>) {
        either!(self, input, |set| (
            set.is_match_at(input, from),
            set.matches_at(input, from).iter().collect()
        ))
    }

    pub(super) fn find_all(&self, input: &[u8]) -> Vec<(usize, Range<usize>)> {
        either!(self, input, |set| set
            .find_iter(input)
            .map(|(rule, found)| (rule, found.range()))
            .collect())
    }
}
