//! A subject and a case whose answer is written down in; a verdict out.

use std::ops::Range;

use crate::compare::compare_on;
use crate::{Answer, Question, Subject, Verdict, inputs};

/// A case of the `regex` crate's test data.
pub struct Known<'a> {
    /// The input.
    pub haystack: &'a [u8],
    /// Where the search starts. Past zero, only the first match is checked.
    pub start: usize,
    /// Whether a match counts only if it starts where the search does. Only the first is checked.
    pub anchored: bool,
    /// The most matches to look for.
    pub limit: Option<usize>,
    /// The groups of each match. A case may give group 0 alone.
    pub matches: &'a [&'a [Option<Range<usize>>]],
}

/// Checks the matches and their groups against the case, then compares the subject with `regex` on
/// the case's haystack and on drawn inputs.
///
/// # Errors
/// At the first difference.
pub fn check_known(subject: &Subject, case: &Known) -> Verdict {
    check_answers(&|question| subject.answer(question, case.haystack), case)?;
    let mut haystacks = vec![case.haystack.to_vec()];
    haystacks.extend(inputs(subject.pattern, subject.mode, 2));
    compare_on(subject, haystacks)
}

/// Checks only the case's own matches and groups.
///
/// # Errors
/// At the first difference.
pub fn check_answers(answer: &dyn Fn(Question) -> Answer, case: &Known) -> Result<(), String> {
    let (questions, limit) = if case.start > 0 || case.anchored {
        ([Question::Find(case.start), Question::Captures(case.start)], 1)
    } else {
        ([Question::FindIter, Question::CapturesIter], case.limit.unwrap_or(usize::MAX))
    };
    let counts = |spans: &&Vec<Option<Range<usize>>>| {
        !case.anchored || matches!(spans.first(), Some(Some(whole)) if whole.start == case.start)
    };
    let groups_given = case.matches.iter().map(|groups| groups.len()).max().unwrap_or(1);
    for (question, groups) in questions.into_iter().zip([1, groups_given]) {
        let cut = |spans: &[Option<Range<usize>>]| spans[..groups.min(spans.len())].to_vec();
        let all = answer(question).0;
        let ours = Answer(all.iter().filter(counts).take(limit).map(|spans| cut(spans)).collect());
        let right = Answer(case.matches.iter().take(limit).map(|spans| cut(spans)).collect());
        if ours != right {
            return Err(format!("{question:?} gives {ours:?}, but the case has {right:?}"));
        }
    }
    Ok(())
}
