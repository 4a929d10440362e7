//! The `regex` crate's test cases in; a check for each, or the reason why there is none, out.

pub mod builders;
mod case;

use std::path::Path;

use automata_harness::{Call, Many, Mode};
use case::Case;

use crate::Result;
use crate::check::{Check, Expected, Tally};

/// A value, or why the public interface of `regex` cannot express the case.
type Applicable<T> = std::result::Result<T, &'static str>;

pub fn checks(data: &Path, adjust: &dyn Fn(Call) -> Call, tally: &mut Tally) -> Result<Vec<Check>> {
    let mut checks = Vec::new();
    for case in case::load(&data.join("regex-testdata"))? {
        let check = match case.regex.as_slice() {
            [pattern] => call(&case, pattern).and_then(|call| single(&case, &adjust(call))),
            _ => set(&case, adjust),
        };
        match check {
            Ok(check) => checks.push(check),
            Err(reason) => tally.inapplicable(reason),
        }
    }
    Ok(checks)
}

/// The call for one of a case's patterns, with the case's settings written as flags.
fn call(case: &Case, pattern: &str) -> Applicable<Call> {
    if case.line_terminator.as_ref().is_some_and(|end| !["\n", r"\n"].contains(&end.as_str())) {
        return Err("a line terminator that only RegexBuilder can set");
    }
    check_haystack(case)?;
    let fold = if case.case_insensitive { "(?i)" } else { "" };
    let ascii = if case.unicode { "" } else { "(?-u)" };
    let mode = if case.utf8 { Mode::Text } else { Mode::Bytes };
    Ok(Call::new(mode, format!("{fold}{ascii}{pattern}")))
}

fn check_haystack(case: &Case) -> Applicable<()> {
    let haystack = case.haystack();
    if case.utf8 && str::from_utf8(&haystack).is_err() {
        return Err("UTF-8 mode on a haystack that is not UTF-8");
    } else if case.bounds.is_some_and(|bounds| bounds.end < haystack.len()) {
        return Err("a search that stops before the haystack's end");
    }
    Ok(())
}

fn check_search(case: &Case) -> Applicable<()> {
    if case.search_kind.as_ref().is_some_and(|kind| kind != "leftmost") {
        return Err("an earliest or overlapping search");
    } else if case.match_kind.as_ref().is_some_and(|kind| kind != "leftmost-first") {
        return Err("all matches, not the leftmost first");
    }
    Ok(())
}

fn single(case: &Case, call: &Call) -> Applicable<Check> {
    check_search(case)?;
    let matches: Vec<_> = case.matches.iter().map(|m| format!("&{:?}", m.groups())).collect();
    let known = format!(
        "automata_harness::Known {{ haystack: b\"{}\", start: {}, anchored: {}, limit: {:?}, \
         matches: &[{}] }}",
        case.haystack().escape_ascii(),
        case.bounds.map_or(0, |bounds| bounds.start),
        case.anchored,
        case.match_limit,
        matches.join(", "),
    );
    Ok(Check {
        name: format!("{}: {}", case.name, call.source()),
        expression: format!("automata_harness::check_known(&{}, &{known})", call.subject()),
        expected: if case.compiles { Expected::Pass } else { Expected::Refusal },
    })
}

/// Only a case that lists all overlapping matches says which patterns match. Any other is still compared
/// with `regex`, on its haystack too.
fn set(case: &Case, adjust: &dyn Fn(Call) -> Call) -> Applicable<Check> {
    let calls = case.regex.as_slice().iter().map(|pattern| Ok(call(case, pattern)?.pattern));
    let mode = if case.utf8 { Mode::Text } else { Mode::Bytes };
    let many = Many { mode, patterns: calls.collect::<Applicable<_>>()? };
    let (haystack, options) = (case.haystack(), adjust(Call::new(mode, "")).options);
    Ok(Check {
        name: format!("{}: {many:?}", case.name),
        expression: many.set_check(&options, &haystack, case.matching_patterns().as_deref()),
        expected: if case.compiles { Expected::Pass } else { Expected::Refusal },
    })
}
