//! One pattern in, what other engines say of it out.

use std::ops::Range;

use super::pieces::boundary_from;
use crate::{Backtracker, Groups, Mode, Oracle, Question};

/// The naive backtracker gets no longer input.
const LONGEST_NAIVE: usize = 120;

pub(super) enum Reference {
    Regex(Box<Oracle>),
    Around(Box<Around>),
}

/// The engines that have look-around.
pub(super) struct Around {
    naive: Backtracker,
    /// It is left out where it has other rules.
    fancy: Option<fancy_regex::Regex>,
}

/// No engine has an answer: the input is too long for those that take the pattern.
pub(super) struct Unknown;

/// Gives the leftmost match of one input from an offset on.
pub(super) type Finder<'a> = Box<dyn Fn(usize) -> Result<Option<Range<usize>>, Unknown> + 'a>;

impl Reference {
    pub(super) fn new(pattern: &str, mode: Mode) -> Option<Self> {
        if let Ok(oracle) = Oracle::new(pattern, mode) {
            return Some(Self::Regex(Box::new(oracle)));
        }
        let naive = Backtracker::new(pattern, mode)?;
        let plain = naive.for_perl().filter(|_| mode == Mode::Text);
        let fancy = plain.and_then(|plain| fancy_regex::Regex::new(&plain).ok());
        Some(Self::Around(Box::new(Around { naive, fancy })))
    }

    pub(super) fn finder<'a>(&'a self, input: &'a [u8]) -> Finder<'a> {
        match self {
            Self::Regex(oracle) => {
                let find = oracle.finder(input);
                Box::new(move |from| Ok(find(from)))
            }
            Self::Around(around) => {
                let search = around.searcher(input);
                Box::new(move |from| Ok(search(from)?.as_ref().map(whole)))
            }
        }
    }

    /// The results, in the form of an [`Answer`](crate::Answer).
    pub(super) fn answer(&self, question: Question, input: &[u8]) -> Result<Vec<Groups>, Unknown> {
        match (self, question) {
            // A slow simulation answers this, so it is spared the input before the leftmost match.
            (Self::Regex(oracle), Question::ShortestMatch(at)) => {
                let shortest = |first: Range<usize>| Question::ShortestMatch(first.start);
                let question = oracle.finder(input)(at).map(shortest);
                Ok(question.map_or(Vec::new(), |each| oracle.answer(each, input).0))
            }
            (Self::Regex(oracle), _) => Ok(oracle.answer(question, input).0),
            (Self::Around(around), _) => around.answer(question, input),
        }
    }
}

impl Around {
    fn searcher(&self, input: &[u8]) -> impl Fn(usize) -> Result<Option<Groups>, Unknown> {
        let text = str::from_utf8(input);
        move |from| match (&self.fancy, text) {
            _ if input.len() <= LONGEST_NAIVE => Ok(self.naive.captures_at(input, from)),
            (Some(fancy), Ok(text)) => {
                let found = fancy.captures_from_pos(text, boundary_from(input, from, Mode::Text));
                // It gives up after too much backtracking.
                let found = found.map_err(|_| Unknown)?;
                Ok(found.map(|groups| groups.iter().map(|group| Some(group?.range())).collect()))
            }
            _ => Err(Unknown),
        }
    }

    fn answer(&self, question: Question, input: &[u8]) -> Result<Vec<Groups>, Unknown> {
        let search = self.searcher(input);
        let found = match question {
            Question::IsMatch(at)
            | Question::ShortestMatch(at)
            | Question::Find(at)
            | Question::Captures(at) => search(at)?.into_iter().collect(),
            _ => iterate(input, search, whole)?,
        };
        let shaped = |groups: Groups| match question {
            Question::IsMatch(_) => Vec::new(),
            Question::ShortestMatch(_) => vec![Some(whole(&groups).end..whole(&groups).end)],
            Question::Find(_) | Question::FindIter => vec![Some(whole(&groups))],
            _ => groups,
        };
        Ok(found.into_iter().map(shaped).collect())
    }
}

fn whole(groups: &Groups) -> Range<usize> {
    groups[0].clone().expect("a match has group 0")
}

/// The matches that do not overlap, by the `regex` crate's rule for empty ones.
pub(super) fn iterate<T>(
    input: &[u8],
    mut search: impl FnMut(usize) -> Result<Option<T>, Unknown>,
    span: impl Fn(&T) -> Range<usize>,
) -> Result<Vec<T>, Unknown> {
    let (mut all, mut from, mut last_end) = (Vec::new(), 0, None);
    while from <= input.len()
        && let Some(found) = search(from)?
    {
        let span = span(&found);
        from = span.end + usize::from(span.is_empty());
        if last_end.replace(span.end) != Some(span.end) {
            all.push(found);
        }
    }
    Ok(all)
}
