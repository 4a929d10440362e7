//! A program that is written for `regex`, and has moved one literal to the macro.

use regex::{Regex, RegexSet};

fn main() -> Result<(), regex::Error> {
    let rules: [Regex; 2] = [r"(?<n>\d+)px".parse()?, regex::regex!(r"(?<n>\d+)em").clone()];
    assert!(rules.iter().map(|rule| rule.replace("1px 2em", "$n")).eq(["1 2em", "1px 2"]));
    let set = RegexSet::new(["a", "b"])?;
    let patterns: &[String] = set.patterns();
    assert!(patterns == ["a", "b"] && set.is_match("b"));
    assert!(regex::bytes::Regex::new(r"(?-u)\xFF")?.is_match(b"\xFF") && Regex::new("(").is_err());
    Ok(())
}
