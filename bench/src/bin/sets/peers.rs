//! The peers, compiled for the rules of one of our sets.

use automata::compat::RegexSet;

#[cfg(hyperscan)]
use crate::hyperscan::Scanner;
use regex::{Regex, RegexSetBuilder};

/// Far above the defaults, under which a large set is refused or keeps clearing its lazy DFA.
const LIMIT: usize = 1 << 30;

/// A `RegexSet` tells only which rules match, so each rule is compiled alone too.
pub struct Plain {
    pub set: regex::RegexSet,
    pub each: Vec<Regex>,
}

impl Plain {
    pub fn new(rules: &[&str]) -> Self {
        let set = RegexSetBuilder::new(rules).size_limit(LIMIT).dfa_size_limit(LIMIT).build();
        let each = rules.iter().map(|rule| Regex::new(rule).expect("`regex` takes the rule"));
        Self { set: set.expect("`regex` takes the set"), each: each.collect() }
    }
}

pub fn filtered(rules: &[&str]) -> regex_filtered::Regexes {
    let builder = regex_filtered::Builder::new().push_all(rules);
    builder.expect("regex-filtered takes the rules").build().expect("regex-filtered takes the set")
}

/// Hyperscan at its fastest, with Unicode off, on those of a set's rules that it takes. Ours runs them all.
pub struct Hyperscan {
    pub rules: Vec<usize>,
    scan: Box<Scan>,
}

/// Tells of each match by its place in `rules`.
type Scan = dyn FnMut(&str, &mut dyn FnMut(usize));

/// Counts the ends of matches in an input, in chunks of a size.
pub type Streaming = Box<dyn FnMut(&[u8], usize) -> usize>;

/// The rules that `build` takes, and what it makes of them.
#[cfg(hyperscan)]
fn taken(set: &RegexSet, build: fn(&[&str]) -> Option<Scanner>) -> Option<(Vec<usize>, Scanner)> {
    let all = set.patterns();
    build(all).map(|scanner| ((0..all.len()).collect(), scanner)).or_else(|| {
        let rules: Vec<_> =
            (0..all.len()).filter(|&rule| build(&all[rule..=rule]).is_some()).collect();
        eprintln!("Hyperscan takes {} of {} rules", rules.len(), all.len());
        let scanner = build(&rules.iter().map(|&rule| all[rule]).collect::<Vec<_>>())?;
        Some((rules, scanner))
    })
}

#[cfg(hyperscan)]
pub fn streaming(set: &RegexSet) -> Option<Streaming> {
    let mut scanner = taken(set, Scanner::for_streams)?.1;
    Some(Box::new(move |input, size| scanner.count_in_chunks(input, size)))
}

#[cfg(not(hyperscan))]
pub fn streaming(_: &RegexSet) -> Option<Streaming> {
    None
}

impl Hyperscan {
    #[cfg(hyperscan)]
    pub fn new(set: &RegexSet) -> Option<Self> {
        let (rules, mut scanner) = taken(set, |rules| Scanner::new(rules, false))?;
        Some(Self { rules, scan: Box::new(move |text, found| scanner.scan(text, found)) })
    }

    #[cfg(not(hyperscan))]
    pub fn new(_: &RegexSet) -> Option<Self> {
        None
    }

    /// A checksum of the rules that match.
    pub fn sum(&mut self, text: &str) -> usize {
        let mut matched = Vec::new();
        (self.scan)(text, &mut |place| matched.push(self.rules[place] + 1));
        matched.sort_unstable();
        matched.dedup();
        matched.into_iter().sum()
    }
}
