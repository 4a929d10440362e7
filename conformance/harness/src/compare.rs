//! A subject in; agreement with `regex`, or a small input on which they differ, out.

use fastrand::Rng;

use crate::{Mode, Oracle, Pass, Question, Semantics, Subject, Verdict, guarded, inputs};

/// Asks the subject and `regex` every question, on `rounds` rounds of [`inputs`].
///
/// # Errors
/// At the first difference, or if the subject panics.
pub fn compare(subject: &Subject, rounds: usize) -> Verdict {
    compare_on(subject, inputs(subject.pattern, subject.mode, rounds))
}

pub(crate) fn compare_on(subject: &Subject, inputs: Vec<Vec<u8>>) -> Verdict {
    use Question::*;
    let oracle = Oracle::new(subject.pattern, subject.mode).map_err(|error| error.to_string())?;
    let judge = Judge { subject, oracle };
    let mut rng = Rng::with_seed(0);
    for input in inputs {
        // Any offset is allowed, even one inside a character.
        let at = rng.u32(..=input.len() as u32) as usize;
        let whole = [Accepts, IsMatch(0), ShortestMatch(0), Find(0), Captures(0)];
        let others = [IsMatch(at), ShortestMatch(at), Find(at), Captures(at)];
        // The oracle tries every prefix, so it gets short inputs only.
        let prefix = (input.len() <= 32).then_some(LongestPrefix);
        for question in
            whole.into_iter().chain([FindIter, Split, CapturesIter]).chain(others).chain(prefix)
        {
            if let Some(difference) = judge.difference(question, &input) {
                return Err(judge.shrink(question, input, difference));
            }
        }
    }
    Ok(Pass::of(subject))
}

struct Judge<'a> {
    subject: &'a Subject,
    oracle: Oracle,
}

impl Judge<'_> {
    fn difference(&self, question: Question, input: &[u8]) -> Option<String> {
        use Question::{Accepts, Find, FindIter, LongestPrefix};
        let right = match (self.subject.semantics, question) {
            (Semantics::First, _) => self.oracle.answer(question, input),
            (_, Accepts | LongestPrefix | Find(_) | FindIter) => {
                self.oracle.longest_answer(question, input)
            }
            // A language has no other methods.
            _ => return None,
        };
        let ours = match guarded(|| Ok(self.subject.answer(question, input))) {
            Ok(ours) if ours == right => return None,
            Ok(ours) => format!("gives {ours:?}"),
            Err(panic) => panic,
        };
        let input = match str::from_utf8(input) {
            Ok(text) => format!("{text:?}"),
            Err(_) => format!("b\"{}\"", input.escape_ascii()),
        };
        Some(format!("{question:?} on {input} {ours}, but regex gives {right:?}"))
    }

    /// Cuts ever smaller pieces out of the input, for as long as a difference remains.
    fn shrink(&self, mut question: Question, mut input: Vec<u8>, mut difference: String) -> String {
        let mut width = input.len();
        while width > 0 {
            let mut start = 0;
            while start + width <= input.len() {
                let shorter = [&input[..start], &input[start + width..]].concat();
                let moved = question.moved(|at| at.min(start).max(at.saturating_sub(width)));
                if (self.subject.mode == Mode::Bytes || str::from_utf8(&shorter).is_ok())
                    && let Some(still) = self.difference(moved, &shorter)
                {
                    (question, input, difference) = (moved, shorter, still);
                } else {
                    start += width.div_ceil(4);
                }
            }
            width = if width > 8 { width / 2 } else { width - 1 };
        }
        difference
    }
}

impl Question {
    fn moved(self, to: impl Fn(usize) -> usize) -> Self {
        match self {
            Self::IsMatch(at) => Self::IsMatch(to(at)),
            Self::ShortestMatch(at) => Self::ShortestMatch(to(at)),
            Self::Find(at) => Self::Find(to(at)),
            Self::Captures(at) => Self::Captures(to(at)),
            _ => self,
        }
    }
}
