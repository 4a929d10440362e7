//! A subject in; agreement with `regex`, or a small input on which they differ, out.

use std::ops::Range;

use fastrand::Rng;

use crate::shrink::{quoted, shrink};
use crate::{Answer, Mode, Oracle, Pass, Question, Semantics, Subject, Verdict, guarded, inputs};

/// Asks the subject and `regex` every question, on `rounds` rounds of [`inputs`].
///
/// # Errors
/// At the first difference, or if the subject panics.
pub fn compare(subject: &Subject, rounds: usize) -> Verdict {
    compare_on(subject, inputs(subject.pattern, subject.mode, rounds))
}

pub(crate) fn compare_on(subject: &Subject, inputs: Vec<Vec<u8>>) -> Verdict {
    let oracle = &Oracle::new(subject.pattern, subject.mode).map_err(|error| error.to_string())?;
    let ours = &|question, input: &[u8]| subject.answer(question, input);
    let judge = Judge { mode: subject.mode, semantics: subject.semantics, oracle, ours };
    let mut rng = Rng::with_seed(0);
    for input in inputs {
        for question in questions(&input, &mut rng).chain([Question::Split]) {
            if judge.difference(question, &input).is_some() {
                let (question, input) = judge.shrink(question, input);
                return Err(judge.difference(question, &input).unwrap_or_default());
            }
        }
    }
    Ok(Pass::of(subject))
}

/// The questions that every matcher is asked about an input.
pub(crate) fn questions(input: &[u8], rng: &mut Rng) -> impl Iterator<Item = Question> + use<> {
    use Question::*;
    // Any offset is allowed, even one inside a character.
    let at = rng.u32(..=input.len() as u32) as usize;
    let whole = [Accepts, IsMatch(0), ShortestMatch(0), Find(0), Captures(0)];
    let others = [IsMatch(at), ShortestMatch(at), Find(at), Captures(at)];
    // The oracle tries every prefix, so it gets short inputs only.
    let prefix = (input.len() <= 32).then_some(LongestPrefix);
    whole.into_iter().chain([FindIter, CapturesIter]).chain(others).chain(prefix)
}

pub(crate) struct Judge<'a> {
    pub(crate) mode: Mode,
    pub(crate) semantics: Semantics,
    pub(crate) oracle: &'a Oracle,
    pub(crate) ours: &'a dyn Fn(Question, &[u8]) -> Answer,
}

impl Judge<'_> {
    pub(crate) fn difference(&self, question: Question, input: &[u8]) -> Option<String> {
        let right = self.oracle.answer_for(self.semantics, question, input)?;
        let ours = match guarded(|| Ok((self.ours)(question, input))) {
            Ok(ours) if ours == right => return None,
            Ok(ours) => format!("gives {ours:?}"),
            Err(panic) => panic,
        };
        Some(format!("{question:?} on {} {ours}, but regex gives {right:?}", quoted(input)))
    }

    /// Cuts the input down, for as long as a difference remains.
    pub(crate) fn shrink(&self, mut question: Question, input: Vec<u8>) -> (Question, Vec<u8>) {
        let input = shrink(input, self.mode, &mut |shorter, cut| {
            let moved = question.after_cut(&cut);
            self.difference(moved, shorter).inspect(|_| question = moved).is_some()
        });
        (question, input)
    }
}

impl Question {
    /// The same question, once `cut` is gone from its input.
    pub(crate) fn after_cut(self, cut: &Range<usize>) -> Self {
        let to = |at: usize| at.min(cut.start).max(at.saturating_sub(cut.len()));
        match self {
            Self::IsMatch(at) => Self::IsMatch(to(at)),
            Self::ShortestMatch(at) => Self::ShortestMatch(to(at)),
            Self::Find(at) => Self::Find(to(at)),
            Self::Captures(at) => Self::Captures(to(at)),
            _ => self,
        }
    }
}
