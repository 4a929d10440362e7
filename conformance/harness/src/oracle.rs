//! A pattern in, the right answer to each question out.
//!
//! `regex` answers what it can. It has no `accepts` or `longest_prefix`, and leaves open which end
//! `shortest_match` gives, so its NFA simulation answers those, set to follow every match.

use std::cell::RefCell;
use std::ops::Range;

use regex_automata::nfa::thompson::{self, WhichCaptures, pikevm::Cache, pikevm::PikeVM};
use regex_automata::{Anchored, Input, MatchKind};
use regex_syntax::hir::{Hir, Look};

use crate::{Answer, Mode, Question, Semantics};

/// Above `regex`'s default, which refuses patterns as ordinary as `\w{1,255}`. We compile those.
const SIZE_LIMIT: usize = 1 << 30;

/// The `regex` crate, compiled for one pattern.
pub struct Oracle {
    regex: Regex,
    every_match: PikeVM,
    cache: RefCell<Cache>,
}

enum Regex {
    Text(regex::Regex),
    Bytes(regex::bytes::Regex),
}

impl Oracle {
    /// Compiles the pattern.
    ///
    /// # Errors
    /// If `regex` refuses it.
    pub fn new(pattern: &str, mode: Mode) -> Result<Self, regex::Error> {
        let regex = match mode {
            Mode::Text => {
                Regex::Text(regex::RegexBuilder::new(pattern).size_limit(SIZE_LIMIT).build()?)
            }
            Mode::Bytes => Regex::Bytes(
                regex::bytes::RegexBuilder::new(pattern).size_limit(SIZE_LIMIT).build()?,
            ),
        };
        let mut hir = mode.parse(pattern).expect("`regex` parsed it");
        if mode == Mode::Text {
            // `\b|\B` holds between characters, and nowhere inside one.
            let between = [Look::WordUnicode, Look::WordUnicodeNegate].map(Hir::look);
            hir = Hir::concat(vec![hir, Hir::alternation(between.into())]);
        }
        let config = thompson::Config::new().utf8(false).which_captures(WhichCaptures::Implicit);
        let nfa = thompson::Compiler::new().configure(config).build_from_hir(&hir);
        let every_match = PikeVM::builder()
            .configure(PikeVM::config().match_kind(MatchKind::All))
            .build_from_nfa(nfa.expect("`regex` compiled it"))
            .expect("`regex` compiled it");
        Ok(Self { regex, cache: RefCell::new(every_match.create_cache()), every_match })
    }

    /// Whether the pattern matches the whole haystack.
    pub fn accepts(&self, haystack: &[u8]) -> bool {
        self.end(Input::new(haystack).anchored(Anchored::Yes)) == Some(haystack.len())
    }

    /// `find_at` on one haystack, which is checked for UTF-8 only once.
    pub fn finder<'a>(
        &'a self,
        bytes: &'a [u8],
    ) -> Box<dyn Fn(usize) -> Option<Range<usize>> + 'a> {
        match &self.regex {
            Regex::Text(regex) => {
                let text = str::from_utf8(bytes).expect("text is UTF-8");
                Box::new(move |at| Some(regex.find_at(text, at)?.range()))
            }
            Regex::Bytes(regex) => Box::new(move |at| Some(regex.find_at(bytes, at)?.range())),
        }
    }

    pub(crate) fn answer(&self, question: Question, bytes: &[u8]) -> Answer {
        let mut answer = Answer::default();
        match (question, &self.regex) {
            (Question::Accepts | Question::Stream(_), _) => answer.flag(self.accepts(bytes)),
            (Question::Scanner(_), _) => {
                let last_end = |limit| self.end(Input::new(bytes).range(..limit));
                let earlier = |end: &usize| last_end(end.checked_sub(1)?);
                let ends: Vec<_> = std::iter::successors(last_end(bytes.len()), earlier).collect();
                ends.into_iter().rev().for_each(|end| answer.span(end..end));
            }
            (Question::LongestPrefix, _) => {
                if let Some(end) = (0..=bytes.len()).rfind(|&end| self.accepts(&bytes[..end])) {
                    answer.span(0..end);
                }
            }
            (Question::ShortestMatch(at), _) => {
                if let Some(end) = self.end(Input::new(bytes).range(at..).earliest(true)) {
                    answer.span(end..end);
                }
            }
            // `is_match` can miss a match that `find` gives: `\s|(?-u:\B)` in "s\u{A0}s" is one.
            (Question::IsMatch(at), Regex::Text(regex)) => {
                answer.flag(regex.find_at(str::from_utf8(bytes).expect("text"), at).is_some())
            }
            (_, Regex::Text(regex)) => crate::ask!(First, Text, regex, question, bytes, answer),
            (_, Regex::Bytes(regex)) => crate::ask!(First, Bytes, regex, question, bytes, answer),
        }
        answer
    }

    /// `None` if a matcher with these semantics has no such method.
    pub(crate) fn answer_for(
        &self,
        semantics: Semantics,
        question: Question,
        bytes: &[u8],
    ) -> Option<Answer> {
        use Question::{Accepts, Find, FindIter, LongestPrefix, Scanner, Stream};
        match (semantics, question) {
            (Semantics::First, _) => Some(self.answer(question, bytes)),
            (_, Accepts | LongestPrefix | Find(_) | FindIter | Stream(_) | Scanner(_)) => {
                Some(self.longest_answer(question, bytes))
            }
            _ => None,
        }
    }

    /// As [`answer`](Self::answer), for a matcher that finds the longest match.
    fn longest_answer(&self, question: Question, bytes: &[u8]) -> Answer {
        let mut answer = Answer::default();
        match question {
            Question::Find(at) => self.longest(bytes, at).into_iter().for_each(|m| answer.span(m)),
            Question::FindIter => {
                let (mut at, mut last_end) = (0, None);
                while at <= bytes.len()
                    && let Some(found) = self.longest(bytes, at)
                {
                    at = found.end + usize::from(found.is_empty());
                    if last_end.replace(found.end) != Some(found.end) {
                        answer.span(found);
                    }
                }
            }
            _ => return self.answer(question, bytes),
        }
        answer
    }

    fn longest(&self, bytes: &[u8], at: usize) -> Option<Range<usize>> {
        let start = self.answer(Question::Find(at), bytes).0.pop()?.pop()??.start;
        Some(start..self.end(Input::new(bytes).range(start..).anchored(Anchored::Yes))?)
    }

    fn end(&self, input: Input) -> Option<usize> {
        Some(self.every_match.find(&mut self.cache.borrow_mut(), input)?.end())
    }
}
