//! One pattern in, what other engines say of it out.

use std::ops::Range;

use super::pieces::boundary_from;
use crate::{Backtracker, Groups, Mode, Oracle, Question};

/// The naive backtracker gets no longer input.
const LONGEST_NAIVE: usize = 120;

pub(super) enum Reference {
    Regex(Box<Oracle>),
    /// fancy-regex is left out where it has other rules.
    Around {
        naive: Box<Backtracker>,
        fancy: Option<Box<fancy_regex::Regex>>,
        mode: Mode,
    },
}

/// No engine has an answer: the input is too long for those that take the pattern.
pub(super) struct Unknown;

impl Reference {
    pub(super) fn new(pattern: &str, mode: Mode) -> Option<Self> {
        if let Ok(oracle) = Oracle::new(pattern, mode) {
            return Some(Self::Regex(Box::new(oracle)));
        }
        let naive = Box::new(Backtracker::new(pattern, mode)?);
        let plain = naive.for_perl().filter(|_| mode == Mode::Text);
        let fancy = plain.and_then(|plain| fancy_regex::Regex::new(&plain).ok()).map(Box::new);
        Some(Self::Around { naive, fancy, mode })
    }

    pub(super) fn find(&self, input: &[u8], from: usize) -> Result<Option<Range<usize>>, Unknown> {
        Ok(self.answer(Question::Find(from), input)?.pop().map(|groups| whole(&groups)))
    }

    /// The results, in the form of an [`Answer`](crate::Answer).
    pub(super) fn answer(&self, question: Question, input: &[u8]) -> Result<Vec<Groups>, Unknown> {
        let (naive, fancy, mode) = match (self, question) {
            // A slow simulation answers this, so it is spared the input before the leftmost match.
            (Self::Regex(oracle), Question::ShortestMatch(at)) => {
                let shortest = |first: Range<usize>| Question::ShortestMatch(first.start);
                let question = self.find(input, at)?.map(shortest);
                return Ok(question.map_or(Vec::new(), |each| oracle.answer(each, input).0));
            }
            (Self::Regex(oracle), _) => return Ok(oracle.answer(question, input).0),
            (Self::Around { naive, fancy, mode }, _) => (naive, fancy, *mode),
        };
        let text = str::from_utf8(input);
        let search = |from| match (fancy, text) {
            _ if input.len() <= LONGEST_NAIVE => Ok(naive.captures_at(input, from)),
            (Some(fancy), Ok(text)) => {
                let found = fancy.captures_from_pos(text, boundary_from(input, from, mode));
                // It gives up after too much backtracking.
                let found = found.map_err(|_| Unknown)?;
                Ok(found.map(|groups| groups.iter().map(|group| Some(group?.range())).collect()))
            }
            _ => Err(Unknown),
        };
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
