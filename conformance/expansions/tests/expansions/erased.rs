//! Iteration stays linear through the types that serve every pattern.

use automata::{Matcher, compat, regex};
use automata_runtime::__private::take_steps;

// In a run of capitals, each match is found only after a scan to the end has failed.
regex! { Wasteful = ".*[^A-Z]|([A-Z])" }

/// An input four times as long takes 4 times the steps if the search is linear, and 16 if it is not.
fn assert_linear(count: impl Fn(&str) -> usize) {
    let [short, long] = [500, 2000].map(|len| {
        take_steps();
        assert_eq!(count(&"A".repeat(len)), len);
        take_steps()
    });
    assert!(short > 0 && long < 6 * short, "{short} steps, then {long}");
}

#[test]
fn through_matcher() {
    fn count(matcher: impl Matcher, text: &str) -> usize {
        matcher.find_iter(text).count()
    }
    assert_linear(|text| count(Wasteful, text));
    assert_linear(|text| (&Wasteful as &dyn Matcher).find_iter(text).count());
}

#[test]
fn through_compat() {
    for regex in [&compat::Regex::from(Wasteful), compat::regex!(".*[^A-Z]|([A-Z])")] {
        assert_linear(|text| regex.find_iter(text).count());
        assert_linear(|text| regex.captures_iter(text).count());
        assert_linear(|text| regex.split(text).count() - 1);
        assert_linear(|text| regex.replace_all(text, "$1").len());
    }
}
