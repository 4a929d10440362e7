//! Compares the program of a pattern with look-around with fancy-regex, an engine that others wrote.

use automata_core::Pattern;
use automata_core::lower::{Arena, Input, Options, Plan};
use automata_runtime::__private::direct::{Found, Searches};

use crate::backtracker::{Backtracker, Groups};

/// Whether fancy-regex can parse a pattern that is not in the `regex` crate's syntax.
pub fn is_perl(text: &str) -> bool {
    regex_syntax::parse(text).is_err() && fancy_regex::Expr::parse_tree(text).is_ok()
}

/// Returns how many searches were compared. That is none if either engine refuses the pattern, or if it has
/// something to which they give different meanings. The haystacks must be UTF-8.
///
/// # Panics
/// At the first difference.
pub fn check_beside_fancy(text: &str, oracle: &Backtracker, haystacks: &[Vec<u8>]) -> usize {
    let (arena, options) = (Arena::new(), Options::default());
    let plan =
        Pattern::regex(text).and_then(|each| Plan::for_regex(&arena, &each, Input::Text, options));
    // fancy-regex reads flags and classes in its own way, so it is given the pattern with those spelt out.
    let peer = oracle.for_perl().and_then(|plain| fancy_regex::Regex::new(&plain).ok());
    let (Ok(Plan { program, .. }), Some(peer)) = (plan, peer) else { return 0 };
    let (mut found, mut compared) = (Found::new(&program).expect("a regex has groups"), 0);
    for haystack in haystacks {
        let haystack = str::from_utf8(haystack).expect("text");
        for from in oracle.starts(haystack.as_bytes(), 0).take(4) {
            // It gives up after too much backtracking.
            let Ok(right) = peer.captures_from_pos(haystack, from) else { continue };
            let right: Option<Groups> =
                right.map(|groups| groups.iter().map(|group| Some(group?.range())).collect());
            let ours = Searches::new(&program, haystack).captures_at(from, &mut found);
            let ours: Option<Groups> =
                ours.map(|_| found.groups().map(|span| span.map(|s| s.start..s.end)).collect());
            assert_eq!(ours, right, "{text:?} on {haystack:?} from {from}, beside {peer}");
            compared += 1;
        }
    }
    compared
}
