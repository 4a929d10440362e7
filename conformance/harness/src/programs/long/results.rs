//! A question and an input in; our results and the right ones, in one form for patterns and sets, out.

use std::ops::Range;

use automata_core::lower::Set;
use automata_runtime::__private::direct;

use super::built::Built;
use super::pieces::boundary_from;
use super::reference::{Reference, Unknown, iterate};
use crate::programs::ask::ask;
use crate::{Groups, Mode, Question};

/// One result of a method. A set is asked `FindIter`, or `IsMatch`, which stands for `first` and `matches` too.
#[derive(Debug, PartialEq, Eq)]
pub(super) enum Item {
    Spans(Groups),
    AnyRule,
    FirstRule(usize),
    MatchingRule(usize),
    RuleAt(usize, Range<usize>),
}

impl Item {
    /// Where the match is, for a result of `FindIter`.
    pub(super) fn span(&self) -> Option<Range<usize>> {
        match self {
            Self::Spans(groups) => groups.first()?.clone(),
            Self::RuleAt(_, span) => Some(span.clone()),
            _ => None,
        }
    }
}

pub(super) fn ours(built: &Built, mode: Mode, question: Question, input: &[u8]) -> Vec<Item> {
    match built {
        Built::Typed(program) | Built::Compat(program) | Built::Least(program) => {
            ask(program, mode, question, input).0.into_iter().map(Item::Spans).collect()
        }
        Built::Set(set) => of_set(set, mode, question, input),
        Built::New(regex) => regex.answer(question, input).0.into_iter().map(Item::Spans).collect(),
        Built::NewSet(set) => match question {
            Question::IsMatch(from) => {
                let (any, all) = set.matches(input, from);
                matching(any, all.first().copied(), all)
            }
            _ => set
                .find_all(input)
                .into_iter()
                .map(|(rule, span)| Item::RuleAt(rule, span))
                .collect(),
        },
    }
}

fn of_set(set: &Set, mode: Mode, question: Question, input: &[u8]) -> Vec<Item> {
    let Question::IsMatch(from) = question else {
        let all = crate::programs::chunks::set_find_all(set, input).into_iter();
        return all.map(|(rule, span)| Item::RuleAt(rule, span.start..span.end)).collect();
    };
    let (machine, count) = (set.machine, set.plans.len());
    let (any, first, all) = match str::from_utf8(input) {
        Ok(text) if mode == Mode::Text => direct::set_matches(machine, count, text, from),
        _ => direct::set_matches(machine, count, input, from),
    };
    matching(any, first, all)
}

fn matching(any: bool, first: Option<usize>, all: Vec<usize>) -> Vec<Item> {
    let summary = any.then_some(Item::AnyRule).into_iter().chain(first.map(Item::FirstRule));
    all.into_iter().map(Item::MatchingRule).chain(summary).collect()
}

/// A set's results are made of those of its rules, each on its own.
pub(super) fn right(
    references: &[Reference],
    mode: Mode,
    question: Question,
    input: &[u8],
) -> Result<Vec<Item>, Unknown> {
    if let [only] = references {
        return Ok(only.answer(question, input)?.into_iter().map(Item::Spans).collect());
    }
    let finders: Vec<_> = references.iter().map(|reference| reference.finder(input)).collect();
    let find = |rule: usize, from| finders[rule](boundary_from(input, from, mode));
    let from = if let Question::IsMatch(from) = question { from } else { 0 };
    let mut next: Vec<_> =
        (0..references.len()).map(|rule| find(rule, from)).collect::<Result<_, _>>()?;
    if question != Question::FindIter {
        let all: Vec<_> = (0..next.len()).filter(|&rule| next[rule].is_some()).collect();
        return Ok(matching(!all.is_empty(), all.first().copied(), all));
    }
    let leftmost = |from| {
        for (rule, next) in next.iter_mut().enumerate() {
            if next.as_ref().is_some_and(|span| span.start < from) {
                *next = find(rule, from)?;
            }
        }
        let found = next.iter().enumerate().filter_map(|(rule, span)| Some((rule, span.clone()?)));
        Ok(found.min_by_key(|(_, span)| span.start))
    };
    let all = iterate(input, leftmost, |(_, span)| span.clone())?;
    Ok(all.into_iter().map(|(rule, span)| Item::RuleAt(rule, span)).collect())
}
