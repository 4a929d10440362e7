//! The `regex` crate's test cases in; each through the builders, with its settings as their options, out.

use std::path::Path;

use automata_harness::programs::long::{NewRegex, NewSet};
use automata_harness::{Known, check_answers, guarded};
use automata_runtime::compat::{Error, bytes, text};
use bstr::ByteVec;

use super::case::{self, Case};
use super::{check_haystack, check_search};
use crate::check::Tally;

/// A search of this takes a pattern to its later stage.
static LONG: [u8; 1 << 16] = [0; 1 << 16];

macro_rules! build {
    ($builder:expr, $case:ident) => {{
        let terminator =
            $case.line_terminator.as_ref().map_or(b'\n', |text| Vec::unescape_bytes(text)[0]);
        $builder
            .case_insensitive($case.case_insensitive)
            .unicode($case.unicode)
            .line_terminator(terminator)
            .build()
    }};
}

pub fn run(data: &Path) -> crate::Result<Tally> {
    let mut tally = Tally::default();
    for case in case::load(&data.join("regex-testdata"))? {
        let is_set = case.regex.as_slice().len() != 1;
        match check_haystack(&case)
            .and_then(|()| if is_set { check_set(&case) } else { check_search(&case) })
        {
            Err(reason) => tally.inapplicable(reason),
            Ok(()) => match guarded(|| if is_set { set(&case) } else { single(&case) }) {
                Ok(()) => tally.count("passed in both stages"),
                Err(failure) => tally.fail(&case.name, &failure),
            },
        }
    }
    Ok(tally)
}

fn check_set(case: &Case) -> super::Applicable<()> {
    case.matching_patterns().map(drop).ok_or("a set whose case does not say which patterns match")
}

/// `None` if it is refused, as it should be.
fn built<T>(case: &Case, result: Result<T, Error>) -> Result<Option<T>, String> {
    match (result, case.compiles) {
        (Ok(value), true) => Ok(Some(value)),
        (Err(_), false) => Ok(None),
        (Ok(_), false) => Err("compiles, but regex refuses it".into()),
        (Err(error), true) => Err(error.to_string()),
    }
}

fn single(case: &Case) -> Result<(), String> {
    let pattern = &case.regex.as_slice()[0];
    let regex = match case.utf8 {
        true => build!(text::RegexBuilder::new(pattern), case).map(NewRegex::Text),
        false => build!(bytes::RegexBuilder::new(pattern), case).map(NewRegex::Bytes),
    };
    let Some(regex) = built(case, regex)? else { return Ok(()) };
    let (haystack, matches) =
        (case.haystack(), case.matches.iter().map(case::Match::groups).collect::<Vec<_>>());
    let known = Known {
        haystack: &haystack,
        start: case.bounds.map_or(0, |bounds| bounds.start),
        anchored: case.anchored,
        limit: case.match_limit,
        matches: &matches.iter().map(Vec::as_slice).collect::<Vec<_>>(),
    };
    let check = || check_answers(&|question| regex.answer(question, &haystack), &known);
    check()?;
    regex.answer(automata_harness::Question::IsMatch(0), &LONG);
    check().map_err(|failure| format!("in the later stage, {failure}"))
}

fn set(case: &Case) -> Result<(), String> {
    let patterns = case.regex.as_slice();
    let set = match case.utf8 {
        true => build!(text::RegexSetBuilder::new(patterns), case).map(NewSet::Text),
        false => build!(bytes::RegexSetBuilder::new(patterns), case).map(NewSet::Bytes),
    };
    let Some(set) = built(case, set)? else { return Ok(()) };
    let right = case.matching_patterns().unwrap_or_default();
    for stage in ["first", "later"] {
        let ours = set.matches(&case.haystack(), 0);
        if ours != (!right.is_empty(), right.clone()) {
            return Err(format!("the {stage} stage gives {ours:?}, but the case has {right:?}"));
        }
        set.matches(&LONG, 0);
    }
    Ok(())
}
