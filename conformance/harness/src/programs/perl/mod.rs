//! Compares the programs of random patterns that have Perl's constructs with a naive backtracker and with fancy-regex.

mod tree;

use automata_core::lower::{Arena, Flavor, Input, Methods, Options, Plan, Set};
use automata_core::{ErrorKind, Pattern};
use automata_runtime::__private::direct::{self, Found, Searches};
use fastrand::Rng;
use tree::{Drawer, LETTERS, Naive, Node, Within};

use super::around_options;
use crate::backtracker::Groups;

/// What became of some patterns.
#[derive(Debug, Default)]
pub struct PerlTally {
    /// The patterns that compiled, and were checked against the naive backtracker.
    pub checked: usize,
    /// Those of them that fancy-regex takes, and those on which it gave the same answers.
    pub beside_fancy: usize,
    /// See `beside_fancy`.
    pub like_fancy: usize,
}

/// Puts every question to the pattern of each seed.
///
/// # Panics
/// At the first answer that is not the naive backtracker's, or at a refusal that names no construct.
pub fn check_perl(seeds: std::ops::Range<u64>) -> PerlTally {
    let mut tally = PerlTally::default();
    for seed in seeds {
        let rng = &mut Rng::with_seed(seed);
        let mut drawer = Drawer { rng, groups: 0, closed: Vec::new() };
        let parts = [3, 3, 2].map(|most| {
            let depth = drawer.rng.usize(..=most);
            drawer.draw(depth, Within::Match)
        });
        let case = Case { node: Node::Concat(parts.into()), groups: drawer.groups };
        let letters: Vec<_> = LETTERS.chars().collect();
        let mut haystack = |len| (0..len).map(|_| letters[rng.usize(..letters.len())]).collect();
        let haystacks: Vec<String> = (0..48).map(|index| haystack(index / 4)).collect();
        let methods = if seed % 2 == 0 { Methods::All } else { Methods::Searches };
        case.check(&haystacks, Options { methods, ..around_options(seed as usize) }, &mut tally);
    }
    tally
}

struct Case {
    node: Node,
    groups: usize,
}

impl Case {
    fn check(&self, haystacks: &[String], options: Options, tally: &mut PerlTally) {
        let (text, arena) = (self.node.to_string(), Arena::new());
        let pattern = match Pattern::flavored(&text, Input::Text, Flavor::Fancy) {
            Ok(pattern) => pattern,
            Err(error) => {
                let is_named = ["backreference", "look-around"]
                    .iter()
                    .any(|name| error.message().contains(name));
                return assert!(is_named || error.kind() == ErrorKind::SizeLimit, "{error}");
            }
        };
        let program = Plan::for_regex(&arena, &pattern, Input::Text, options).expect(&text).program;
        let rules = [pattern, Pattern::regex("xyz").expect("it is valid")];
        let set = Set::new(&arena, &rules, Input::Text, options).expect(&text);
        let (mut found, peer) = (
            Found::new(&program).expect("a regex has groups"),
            fancy_regex::Regex::new(&text).ok(),
        );
        let groups = |found: &Found<'_>| -> Groups {
            found.groups().map(|span| span.map(|s| s.start..s.end)).collect()
        };
        let mut is_like_fancy = true;
        for haystack in haystacks.iter().map(String::as_str) {
            let (new, case) = (
                || Searches::new(&program, haystack),
                format!("{text} with {options:?} on {haystack:?}"),
            );
            for from in (0..=haystack.len().min(2)).filter(|&from| haystack.is_char_boundary(from))
            {
                let right = self.captures(haystack, from, Some(from));
                assert_eq!(
                    new().captures_at(from, &mut found).map(|_| groups(&found)),
                    right,
                    "from {from}: {case}"
                );
                assert_eq!(
                    new().is_match_at(from),
                    right.is_some(),
                    "is_match from {from}: {case}"
                );
                assert_eq!(
                    direct::set_matches(set.machine, 2, haystack, from).0,
                    right.is_some(),
                    "set from {from}: {case}"
                );
            }
            let whole = Naive { haystack, origin: Some(0) }.anchored(
                (&self.node, self.groups),
                0,
                Some(haystack.len()),
            );
            assert_eq!(
                direct::accepts(&program, haystack.as_bytes()),
                whole.is_some(),
                "accepts: {case}"
            );

            let (right, mut captures, mut spans) = (self.all(haystack), new(), new());
            let ours =
                std::iter::from_fn(|| captures.next_captures(&mut found).map(|_| groups(&found)));
            assert_eq!(ours.collect::<Vec<_>>(), right, "captures_iter: {case}");
            let wholes: Vec<_> = right.iter().flat_map(|groups| groups[0].clone()).collect();
            let ours = std::iter::from_fn(|| spans.next_match()).map(|span| span.start..span.end);
            assert_eq!(ours.collect::<Vec<_>>(), wholes, "find_iter: {case}");
            super::chunks::check_program(&program, haystack);
            let ours = super::chunks::set_find_all(&set, haystack.as_bytes()).into_iter();
            assert_eq!(
                ours.map(|(_, span)| span.start..span.end).collect::<Vec<_>>(),
                wholes,
                "set: {case}"
            );

            let spans = |groups: fancy_regex::Captures<'_, str>| {
                groups.iter().map(|group| Some(group?.range())).collect()
            };
            let theirs = peer.as_ref().map(|peer| {
                peer.captures_iter(haystack).flatten().map(spans).collect::<Vec<Groups>>()
            });
            if theirs.as_ref().is_some_and(|theirs| *theirs != right)
                && std::mem::take(&mut is_like_fancy)
            {
                println!(
                    "fancy-regex gives {theirs:?}, and not {right:?}, for {text} on {haystack:?}"
                );
            }
        }
        tally.checked += 1;
        tally.beside_fancy += usize::from(peer.is_some());
        tally.like_fancy += usize::from(peer.is_some() && is_like_fancy);
    }

    fn captures(&self, haystack: &str, from: usize, origin: Option<usize>) -> Option<Groups> {
        let mut starts = (from..=haystack.len()).filter(|&start| haystack.is_char_boundary(start));
        starts.find_map(|start| {
            Naive { haystack, origin }.anchored((&self.node, self.groups), start, None)
        })
    }

    /// The matches of `captures_iter`, by fancy-regex's rule for `\G` after an empty match.
    fn all(&self, haystack: &str) -> Vec<Groups> {
        let (mut all, mut from, mut last_end, mut is_stuck) = (Vec::new(), 0, None, false);
        while let Some(groups) = self.captures(haystack, from, (!is_stuck).then_some(from)) {
            let whole = groups[0].clone().expect("a match has group 0");
            if last_end.replace(whole.end) != Some(whole.end) {
                all.push(groups);
            }
            let step = haystack[whole.end..].chars().next().map_or(1, char::len_utf8);
            (is_stuck, from) =
                (whole.end == from, whole.end + if whole.is_empty() { step } else { 0 });
        }
        all
    }
}
